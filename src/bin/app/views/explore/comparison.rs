//! Every method on the current system, in one table.

use super::input::SystemInput;
use crate::platform::workers::{AnyJob, Job, JobState, WorkerQueue};
use crate::widgets::controls::Fold;
use crate::widgets::wording::{duration, list, orders, sentence};
use leptos::prelude::*;
use uncouple::Vector;
use uncouple::internal::{Approach, MeasureQuery, Task};

/// The slow ones last: they share a worker, so that their times are comparable.
const METHODS: [(&str, Approach); 6] = [
    ("Cascade", Approach::Cascade(None)),
    ("Hybrid", Approach::Hybrid),
    ("CVM, e₁ or searched (DetCV)", Approach::Cvm(Vector::Search)),
    ("CVM, random (ProbCV)", Approach::Cvm(Vector::Random)),
    ("Abramov–Zima", Approach::Az),
    ("DBZ", Approach::Dbz),
];

#[component]
pub fn Comparison(input: SystemInput) -> impl IntoView {
    view! {
        <section class="comparison" aria-label="Comparison of methods">
            <Fold title="Compare all methods on this system" open=input.link.choice("compare")>
                <ComparisonTable input />
            </Fold>
        </section>
    }
}

#[component]
fn ComparisonTable(input: SystemInput) -> impl IntoView {
    let queue = WorkerQueue::about(input.subject);
    let seed = input
        .link
        .parsed("seed", |text| text.parse().ok(), u64::to_string);
    let row = move |(name, approach): (&'static str, Approach)| {
        let job = Job::new(queue, move || {
            let task = Task::new(input.problem.get(), approach.clone());
            let seed = seed.get();
            Some(MeasureQuery {
                task: Task { seed, ..task },
            })
        });
        view! { <tr><th scope="row">{name}</th> <Figures job /></tr> }
    };
    let heading = |heading| view! { <th scope="col">{heading}</th> };
    view! {
        <table class="table">
            <thead>
                <tr>{["Method", "Orders", "Degree", "Size", "Time"].map(heading)}</tr>
            </thead>
            <tbody>{METHODS.map(row)}</tbody>
        </table>
        <p class="aside">
            "Degree is the largest among the equations’ coefficients, and size is the memory that they take. \
             Each time includes the check."
        </p>
    }
}

#[component]
fn Figures(job: Job<MeasureQuery>) -> impl IntoView {
    let any_job = AnyJob::from(job);
    let outcome =
        Memo::new(move |_| Some(job.state()).filter(|it| !matches!(it, JobState::Working { .. })));
    let wide = |content: AnyView| view! { <td colspan="4" class="aside">{content}</td> }.into_any();
    let again = move |words: String| {
        wide(view! { {words} " " <button on:click=move |_| any_job.queue.try_again()>"Run again"</button> }.into_any())
    };
    move || match (outcome.get(), job.answer()) {
        (Some(JobState::Settled), Some(measures)) if !measures.is_whole() => {
            let (order, size) = (list(&measures.orders), measures.size);
            wide(format!("Not comparable: the first unknown’s equation only, of order {order} in a system of size {size}.").into_any())
        }
        (Some(JobState::Settled), Some(measures)) => {
            let bytes = measures.words.saturating_mul(8);
            let size = match bytes {
                0..10_000 => format!("{bytes} B"),
                _ => format!("{} kB", bytes / 1000),
            };
            let cells = [
                orders(&measures.orders),
                measures.degree.to_string(),
                size,
                duration(measures.milliseconds),
            ];
            cells.map(|text| view! { <td>{text}</td> }).into_any()
        }
        (Some(JobState::Refused(diagnostic)), _) => wide(sentence(&diagnostic.cause).into_any()),
        (Some(JobState::Stopped), _) => again("Stopped.".into()),
        (Some(JobState::Failed(why)), _) => again(why.to_string()),
        _ => wide(
            view! { "Computing… " <button on:click=move |_| any_job.skip()>"Stop"</button> }
                .into_any(),
        ),
    }
}
