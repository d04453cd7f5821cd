//! The two results, side by side: that of the method being stepped, and another beside it.

mod agreement;
mod export;
mod options;
mod panel;

use super::input::SystemInput;
use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::platform::workers::{Job, JobState, WorkerQueue};
use crate::widgets::controls::{Segmented, lasting};
use crate::widgets::degree_chart::ComparedDegrees;
use crate::widgets::stepper::Recording;
use leptos::prelude::*;
use options::{ResultOptions, SecondMethod, Variants, VectorOptions};
use panel::Panel;
use uncouple::internal::{Approach, SolveQuery, Stepped, Task, TraceQuery};

#[derive(Clone, Copy)]
pub struct Results {
    recording: Recording,
    options: ResultOptions,
    method: Binding<Stepped>,
    own: Job<SolveQuery>,
    other: Job<SolveQuery>,
}

impl Results {
    pub fn new(input: SystemInput, recording: Recording, method: Binding<Stepped>) -> Self {
        let options = ResultOptions::new(input);
        let own = Job::new(recording.queue, move || {
            let TraceQuery { problem, method } = match recording.trace.state() {
                // The recording comes first, and then gives the result at no further cost.
                JobState::Settled => TraceQuery::clone(&*recording.trace.answered_query()?),
                // A system that is too large to step through still has a result.
                JobState::Refused(_) => TraceQuery {
                    problem: input.problem.get_untracked(),
                    method: untrack(|| method.get()),
                },
                _ => return None,
            };
            Some(options.query(Task::new(problem, Approach::Stepped(method))))
        });
        // A queue of its own, so that a slow DBZ never holds it back.
        let other = Job::new(WorkerQueue::new(), move || {
            Some(options.query(options.task()))
        });
        Self {
            recording,
            options,
            method,
            own,
            other,
        }
    }

    /// The degrees of the rows of the other result's P, and of its equations.
    pub fn for_chart(self) -> Signal<Option<ComparedDegrees>> {
        Signal::derive(move || {
            let solution = self.other.answer()?;
            let is_hybrid = self.other.answered_query()?.task.approach == Approach::Hybrid;
            Some(ComparedDegrees {
                name: if is_hybrid { "Hybrid" } else { "CVM" },
                rows: solution.row_degrees.clone(),
                degree: solution.measures.degree,
            })
        })
    }
}

#[component]
pub fn SteppedResult(results: Results) -> impl IntoView {
    let title = move || format!("{}’s result", results.method.get().label());
    let meaning = move || match results.method.get() {
        Stepped::Dbz => "Danilevski, Barkatou and Zürcher’s method: pivot after pivot, as above.",
        Stepped::Az => "Abramov and Zima’s method: the equation of the first unknown, as above.",
    };
    view! {
        <section class="result result-own" aria-labelledby="own-title">
            <header class="panel-head">
                <h2 id="own-title">{title}</h2>
            </header>
            <p class="aside">{meaning}</p>
            <Panel job=results.own options=results.options recording=results.recording />
        </section>
    }
}

#[component]
pub fn SecondResult(results: Results) -> impl IntoView {
    let Results { options, other, .. } = results;
    let unknown = options.unknown;
    let title = move || match (unknown.get(), options.other.get()) {
        (Some(name), _) => format!("Equation of {name}"),
        (None, SecondMethod::Cvm) => "CVM’s result".into(),
        (None, SecondMethod::Hybrid) => "The hybrid’s result".into(),
    };
    let kind = Memo::new(move |_| unknown.read().is_none().then(|| options.other.get()));
    let choice = move || {
        match unknown.read().is_some() {
        true => view! { <button on:click=move |_| options.link.set("unknown", None)>"All unknowns"</button> }.into_any(),
        false => view! { <Segmented label="Method beside it" value=options.other /> }.into_any(),
    }
    };
    let introduction = move || {
        match kind.get() {
        Some(SecondMethod::Cvm) => view! { <VectorOptions options job=other /> }.into_any(),
        Some(SecondMethod::Hybrid) => view! { <p class="aside">"It splits as DBZ does, with the small degrees of CVM."</p> }.into_any(),
        None => view! { <p class="aside">"The equation of least order that this unknown satisfies."</p> }.into_any(),
    }
    };
    let agreement = agreement(results);
    view! {
        <section class="result result-beside" aria-labelledby="beside-title">
            <header class="panel-head">
                <h2 id="beside-title">{title}</h2>
                {choice}
            </header>
            {introduction}
            <Panel job=other options remark=ViewFn::from(move || agreement) />
            <Variants options />
        </section>
    }
}

/// During a quick recomputation the last remark stays, so that the page does not jump.
fn agreement(results: Results) -> impl IntoView + Copy + Sync {
    let Results {
        recording,
        own,
        other,
        ..
    } = results;
    let is_pending = move || recording.is_unfinished() || own.is_stale() || other.is_stale();
    let is_outdated = lasting(is_pending);
    let words = Memo::new(move |last: Option<&Option<_>>| match is_pending() {
        true => last.filter(|_| !is_outdated.get())?.clone(),
        false => {
            let (own, other) = (own.answer()?, other.answer()?);
            Some(agreement::explain(results.method.get(), &own, &other))
        }
    });
    move || {
        let (verdict, reason) = words.get()?;
        Some(view! { <p class="agreement"><strong>{verdict}</strong> " " {reason}</p> })
    }
}
