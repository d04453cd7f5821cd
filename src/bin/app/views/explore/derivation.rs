//! Every step of a run on one page, laid out for paper.

use crate::platform::keyword::Keyword;
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::math::{EntryOpener, FormulaLine, SystemDisplay};
use crate::widgets::solution::{Exhibits, SolutionDisplay};
use crate::widgets::status::Status;
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::{DerivationQuery, FrameView, TraceQuery};

#[component]
pub fn Derivation(query: Signal<TraceQuery>) -> impl IntoView {
    let job = Job::new(WorkerQueue::new(), move || {
        Some(DerivationQuery { trace: query.get() })
    });
    let opener = EntryOpener::of(job);
    let setting = move || {
        let problem = query.get().problem;
        let modulus = problem.modulus.map(|prime| format!("modulo {prime}"));
        let values = problem
            .values
            .iter()
            .map(|(name, value)| format!("with {name} = {value}"));
        let conditions: Vec<_> = modulus.into_iter().chain(values).collect();
        (!conditions.is_empty())
            .then(|| view! { <p>{format!("Computed {}.", conditions.join(", "))}</p> })
    };
    let body = move || {
        let derivation = job.answer()?;
        let frames = derivation
            .frames
            .iter()
            .map(|frame| step(frame.clone(), opener));
        let omitted = (derivation.omitted > 0).then(|| {
            let words = format!(
                "{} more steps are left out here. The LaTeX download has them all.",
                derivation.omitted
            );
            view! { <p>{words}</p> }
        });
        Some(view! {
            <p class="derivation-print">
                <button class="primary" on:click=|_| drop(window().print())>"Print"</button>
            </p>
            <p class="aside">
                "Each matrix is the one after its step. A dashed box marks the step’s target and a solid one its pivot; \
                 the entries that changed are tinted and underlined. A shaded box gives a long entry’s degrees."
            </p>
            {frames.collect_view()}
            {omitted}
            <section>
                <h3>"Result"</h3>
                <SolutionDisplay solution=Arc::new(derivation.solution.clone()) opener />
                <Exhibits exhibits=derivation.solution.exhibits.clone() opener />
            </section>
        })
    };
    view! {
        <article class="derivation">
            <h2>{move || format!("Uncoupling by {}, step by step", query.get().method.label())}</h2>
            {setting}
            <Status job />
            {body}
        </article>
    }
}

fn step(frame: FrameView, opener: EntryOpener) -> impl IntoView {
    let number = frame.step;
    view! {
        <section>
            <h3>{format!("Step {number}")} <span class="aside">{format!(" · {}", frame.position)}</span></h3>
            {frame.change.map(|formula| view! { <FormulaLine formula opener lines=f32::INFINITY /> })}
            <p>{frame.reason}</p>
            <SystemDisplay matrix=frame.matrix rhs=Signal::stored(frame.rhs) name=format!("M at step {number}") opener />
            {frame.meaning.map(|meaning| view! { <p><em>{meaning}</em></p> })}
        </section>
    }
}
