//! The closed form and its steps, at the end of a printed derivation.

use super::{LARGEST_UNASKED, Wish};
use crate::platform::link::Link;
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::math::Passages;
use crate::widgets::solution::ClosedFormDisplay;
use crate::widgets::status::Status;
use leptos::prelude::*;
use uncouple::internal::Problem;
use uncouple::internal::solving::ClosedFormQuery;

#[component]
pub fn PrintedSolution(queue: WorkerQueue, problem: Problem, size: usize) -> impl IntoView {
    let link = Link::current();
    let (wish, initial) = (link.choice("solve"), link.text("initial"));
    let job = Job::new(queue, move || {
        let is_wanted = match wish.get() {
            Wish::IfSmall => size <= LARGEST_UNASKED && problem.modulus.is_none(),
            wish => wish == Wish::Shown,
        };
        let problem = Problem {
            initial: initial.get(),
            ..problem.clone()
        };
        is_wanted.then_some(ClosedFormQuery { problem })
    });
    let solution = move || {
        let form = job.fresh_answer().filter(|it| !it.values.is_empty())?;
        Some(view! {
            <section>
                <h3>"The solution"</h3>
                <div class="passages solving-steps"><Passages passages=form.steps.clone() /></div>
                <div class="closed-form"><ClosedFormDisplay form /></div>
            </section>
        })
    };
    // A solution that nobody asked for may be refused in silence, as a q-difference equation's is.
    let is_silent = move || wish.get() == Wish::IfSmall && job.error().is_some();
    view! { <div hidden=is_silent><Status job /></div> {solution} }
}
