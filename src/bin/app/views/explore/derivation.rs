//! Every step of a run on one page, laid out for paper.

use super::solving::PrintedSolution;
use crate::platform::keyword::Keyword;
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::math::{FormulaLine, MatrixDisplay};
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
        let derivation = job.fresh_answer()?;
        let frames = derivation.frames.iter().map(|frame| step(frame.clone()));
        let omitted = (derivation.omitted > 0).then(|| {
            let words = format!("{} more steps are left out here.", derivation.omitted);
            view! { <p>{words}</p> }
        });
        Some(view! {
            <p class="derivation-print">
                <button class="primary" on:click=|_| drop(window().print())>"Print"</button>
            </p>
            <p class="aside">
                "Each matrix is the one after its step. A dashed box marks the step’s target and a solid one the 1 that clears it; \
                 the entries that changed are tinted and underlined. A long entry is named by its place, and is written out \
                 under the matrix in which it last changed."
            </p>
            {frames.collect_view()}
            {omitted}
            <section>
                <h3>"Result"</h3>
                <SolutionDisplay solution=Arc::new(derivation.solution.clone()) opener=None />
                <Exhibits exhibits=derivation.solution.exhibits.clone() opener=None />
            </section>
            <PrintedSolution queue=job.queue() problem=job.answered_query()?.trace.problem.clone() size=derivation.solution.measures.size />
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

fn step(frame: FrameView) -> impl IntoView {
    let number = frame.step;
    let mut matrix = frame.panes[frame.current]
        .matrix()
        .cloned()
        .unwrap_or_default();
    matrix.name += &format!(" at step {number}");
    view! {
        <section>
            <h3>{format!("Step {number}")} <span class="aside">{format!(" · {}", frame.position)}</span></h3>
            <FormulaLine formula=frame.change opener=None />
            <p>{frame.reason}</p>
            <MatrixDisplay matrix opener=None />
            {frame.meaning.map(|meaning| view! { <p><em>{meaning}</em></p> })}
        </section>
    }
}
