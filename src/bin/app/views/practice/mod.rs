//! The Practice view: the learner chooses each pivot, and sees what it does, or solves a system.

mod assignment;
mod form;
mod guidance;
mod history;
mod homework;

use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::controls::lasting;
use crate::widgets::math::EntryOpener;
use crate::widgets::status::Status;
use crate::widgets::stepper::{Commentary, Panes, StepView, ViewTools};
pub use assignment::OPERATOR_KEY;
use assignment::{Assignment, AssignmentForm};
use form::MoveForm;
use guidance::Guidance;
use history::{MoveHistory, Moves};
use homework::Homework;
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::practice::PracticeQuery;

#[component]
pub fn Practice() -> impl IntoView {
    let queue = WorkerQueue::new();
    let assignment = Assignment::new(queue);
    let is_homework = Memo::new(move |_| assignment.homework.read().is_some());
    let (moves, view) = (Moves::new(), StepView::local(Signal::stored(true)));
    let attempt = Job::brief(queue, move || {
        Some(PracticeQuery {
            problem: assignment.problem.get()?,
            moves: moves.made(),
            aspect: view.aspect(),
        })
    });
    let form = move || {
        let [after, before] = &attempt.answer()?.sides;
        Some(view! { "of " <i>{format!("{after} = M·{before}")}</i> })
    };
    let title = move || match is_homework.get() {
        true => "Solve it yourself",
        false => "Uncouple it yourself",
    };
    view! {
        <div class="practice">
            <header class="practice-head">
                <h2>{title}</h2>
                <AssignmentForm assignment />
                <p class="practice-goal" hidden=is_homework>
                    "Change the unknowns " {form} " until " <i>"M"</i> " is a " <i>"companion matrix"</i>
                    ": ones just above the diagonal, anything in the last row, zeros elsewhere. "
                    {move || match assignment.asks_for_restart() {
                        true => "Phase I will stall: go by way of Shape III.",
                        false => "Several such blocks on the diagonal will do.",
                    }}
                </p>
            </header>
            <Show when=move || is_homework.get() fallback=move || view! { <Pivoting assignment attempt moves view /> }>
                <Homework queue assignment />
            </Show>
        </div>
    }
}

#[component]
fn Pivoting(
    assignment: Assignment,
    attempt: Job<PracticeQuery>,
    moves: Moves,
    view: StepView,
) -> impl IntoView {
    let queue = attempt.queue();
    let frame = Memo::new(move |_| Some(Arc::new(attempt.answer()?.frame.clone())));
    let unknowns = Memo::new(move |_| {
        attempt
            .answer()
            .map(|it| (it.letter.clone(), it.size, it.variable.clone()))
    });
    let opener = EntryOpener::of(attempt);
    let is_stale = move || attempt.is_stale() || assignment.problem.read().is_none();
    let position = move || match frame.get().map_or(0, |frame| frame.step) {
        0 => "The start".into(),
        step => format!("After move {step}"),
    };
    let announcement = move || {
        Some(format!(
            "{}. {}",
            position(),
            frame.get()?.meaning.clone().unwrap_or_default()
        ))
    };
    view! {
        <section class="stepper" class:stale=lasting(is_stale) aria-label="The matrix" aria-busy=move || (attempt.is_working() || assignment.exercise.is_working()).to_string()>
            <header class="stepper-head">
                <p class="stepper-position"><strong>{position}</strong></p>
            </header>
            <Status job=assignment.exercise />
            <Status job=attempt />
            <Show when=move || unknowns.read().is_some()>
                <ViewTools view frame=frame.into() />
                <div class="stepper-body">
                    <Panes frame=frame.into() opener />
                    <Commentary frame=frame.into() opener />
                </div>
            </Show>
        </section>
        <div class="practice-side">
            {move || unknowns.get().map(|(letter, size, variable)| view! { <MoveForm letter size variable queue assignment moves /> })}
            <Guidance attempt assignment moves />
            <MoveHistory attempt moves />
        </div>
        <p class="unseen" role="status">{announcement}</p>
    }
}
