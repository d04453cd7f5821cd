//! The two results, side by side: that of the method being stepped, and another beside it.

mod agreement;
mod options;
mod panel;

pub use options::ResultOptions;

use crate::platform::keyword::Keyword;
use crate::platform::workers::{Job, JobState, WorkerQueue};
use crate::widgets::controls::{Segmented, lasting};
use crate::widgets::degree_chart::ComparedDegree;
use crate::widgets::stepper::Recording;
use leptos::prelude::*;
use options::{SecondMethod, Variants, VectorOptions};
use panel::Panel;
use uncouple::OperatorKind;
use uncouple::internal::solving::ExportedSolution;
use uncouple::internal::{Approach, ReadQuery, SolveQuery, Stepped};

const DBZ_IN_BRIEF: &str = "Danilevski, Barkatou and Zürcher’s method: pivot after pivot.";

#[derive(Clone, Copy)]
pub struct Results {
    recording: Recording,
    is_stepped: Memo<bool>,
    options: ResultOptions,
    /// As the system was read.
    operator: Memo<OperatorKind>,
    own: Job<SolveQuery>,
    other: Job<SolveQuery>,
    solution: Signal<Option<ExportedSolution>>,
}

impl Results {
    pub fn new(
        options: ResultOptions,
        reading: Job<ReadQuery>,
        recording: Recording,
        is_stepped: Memo<bool>,
        solution: Signal<Option<ExportedSolution>>,
    ) -> Self {
        let own = Job::new(recording.queue, move || {
            let task = match recording.trace.state() {
                _ if !is_stepped.get() => return None,
                // The recording comes first, and then gives the result at no further cost.
                JobState::Settled => recording.trace.answered_query()?.task(),
                // A system that is too large to step through still has a result.
                JobState::Refused(_) => untrack(|| options.trace_query()).task(),
                _ => return None,
            };
            Some(options.query(task))
        });
        // A cascade is laid out unlike the other results, so neither stands in for the other.
        let subject = Memo::new(move |_| {
            2 * options.input.subject.get()
                + usize::from(options.other.get() == SecondMethod::Cascade)
        });
        // A queue of its own, so that a slow DBZ never holds it back.
        let other = Job::new(WorkerQueue::about(subject.into()), move || {
            Some(options.query(options.task()))
        });
        Self {
            recording,
            is_stepped,
            options,
            operator: Memo::new(move |_| {
                reading.answer().map(|it| it.operator).unwrap_or_default()
            }),
            own,
            other,
            solution,
        }
    }

    /// The degree of the other result, if it is for the whole of the system that the chart shows.
    pub fn for_chart(self) -> Signal<Option<ComparedDegree>> {
        let compared = Memo::new(move |_| {
            let (query, measures) = (self.other.answered_query()?, &self.other.answer()?.measures);
            let is_comparable = measures.is_whole()
                && query.task.problem == self.recording.outline.get()?.query.problem;
            is_comparable.then(|| ComparedDegree {
                name: match query.task.approach {
                    Approach::Hybrid => "The hybrid",
                    Approach::Cascade(_) => "The cascade",
                    Approach::Dbz => "DBZ",
                    _ => "CVM",
                },
                degree: measures.degree,
            })
        });
        compared.into()
    }
}

#[component]
pub fn SteppedResult(results: Results) -> impl IntoView {
    let Results {
        options,
        own,
        recording,
        ..
    } = results;
    let introduction = move || {
        match options.method.get() {
        Stepped::Dbz => view! { <p class="aside">{DBZ_IN_BRIEF}</p> }.into_any(),
        Stepped::Az => view! { <p class="aside">"Abramov and Zima’s method: the equation of the first unknown only."</p> }.into_any(),
        Stepped::Cvm => view! { <VectorOptions options job=own operator=results.operator /> }.into_any(),
    }
    };
    view! {
        <section class="result result-own" aria-labelledby="own-title">
            <header class="panel-head">
                <h2 id="own-title">{move || format!("{}’s result", options.method.get().label())}</h2>
            </header>
            {introduction}
            <Panel job=own options solution=results.solution recording />
        </section>
    }
}

#[component]
pub fn SecondResult(results: Results, reading: Job<ReadQuery>) -> impl IntoView {
    let Results { options, other, .. } = results;
    let unknown = options.unknown;
    let title = move || match (unknown.get(), options.other.get()) {
        (Some(name), SecondMethod::Cascade) => format!("The cascade to {name}"),
        (None, SecondMethod::Cascade) => "The cascade".into(),
        (Some(name), _) => format!("Equation of {name}"),
        (None, SecondMethod::Hybrid) => "The hybrid’s result".into(),
        (None, method) => format!("{}’s result", method.label()),
    };
    let is_cascade = Memo::new(move |_| options.other.get() == SecondMethod::Cascade);
    let has_unknown = Memo::new(move |_| unknown.read().is_some());
    let kind =
        Memo::new(move |_| (!has_unknown.get() || is_cascade.get()).then(|| options.other.get()));
    let except = Signal::derive(move || {
        Some(
            if options.method.get() == Stepped::Cvm && results.is_stepped.get() {
                SecondMethod::Cvm
            } else {
                SecondMethod::Dbz
            },
        )
    });
    let switch = move |_| {
        options.other.set(match is_cascade.get() {
            true => SecondMethod::Cvm,
            false => SecondMethod::Cascade,
        });
    };
    let choice = move || {
        match has_unknown.get() {
        true => view! {
            <button class="plain" on:click=switch>{move || if is_cascade.get() { "As one equation" } else { "As a cascade" }}</button>
            <button on:click=move |_| options.input.choose_unknown(None)>"All unknowns"</button>
        }.into_any(),
        false => view! { <Segmented label="Method beside it" value=options.other except /> }.into_any(),
    }
    };
    let introduction = move || {
        match kind.get() {
        Some(SecondMethod::Cvm) => view! { <VectorOptions options job=other operator=results.operator /> }.into_any(),
        Some(SecondMethod::Hybrid) => view! { <p class="aside">"It splits the system where it can, and keeps CVM’s small degrees."</p> }.into_any(),
        Some(SecondMethod::Cascade) => view! { <p class="aside">"A small equation for each block, driven by earlier blocks."</p> }.into_any(),
        Some(SecondMethod::Dbz) => view! { <p class="aside">{DBZ_IN_BRIEF}</p> }.into_any(),
        None => view! { <p class="aside">"The equation of least order that this unknown satisfies."</p> }.into_any(),
    }
    };
    let agreement = agreement(results);
    let expected = Signal::derive(move || {
        is_cascade.get().then(|| {
            reading
                .answer()
                .map(|it| it.blocks.clone())
                .unwrap_or_default()
        })
    });
    view! {
        <section class="result result-beside" aria-labelledby="beside-title">
            <header class="panel-head">
                <h2 id="beside-title">{title}</h2>
                {choice}
            </header>
            {introduction}
            <Panel job=other options solution=results.solution expected remark=ViewFn::from(move || agreement) />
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
        _ if !results.is_stepped.get() => None,
        true => last.filter(|_| !is_outdated.get())?.clone(),
        false => {
            let is_dbz = other.answered_query()?.task.approach == Approach::Dbz;
            Some(agreement::explain(
                recording.method()?,
                &*own.answer()?,
                &*other.answer()?,
                is_dbz,
            ))
        }
    });
    move || {
        let (verdict, reason) = words.get()?;
        Some(view! { <p class="agreement"><strong>{verdict}</strong> " " {reason}</p> })
    }
}
