//! The Practice view: the learner chooses each pivot, and sees what it does.

mod assignment;
mod coach;
mod form;
mod history;

use crate::platform::workers::{Job, Lane};
use crate::widgets::controls::lasting;
use crate::widgets::math::Opener;
use crate::widgets::status::Status;
use crate::widgets::stepper::{Board, Lens, Outlook};
use assignment::{Assignment, AssignmentForm};
use coach::Coach;
use form::MoveForm;
use history::{History, Moves};
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::practice::PracticeQuery;

#[component]
pub fn Practice() -> impl IntoView {
    let lane = Lane::new();
    let (assignment, moves) = (Assignment::new(lane), Moves::new());
    let game = Job::brief(lane, move || {
        Some(PracticeQuery {
            problem: assignment.problem.get()?,
            moves: moves.made(),
        })
    });
    let frame = Memo::new(move |_| Some(Arc::new(game.answer()?.frame.clone())));
    let unknowns = Memo::new(move |_| {
        frame
            .get()
            .map(|frame| (frame.letter.clone(), frame.matrix.height))
    });
    let is_stale = move || game.is_stale() || assignment.problem.read().is_none();
    let position = move || match frame.get().map_or(0, |frame| frame.step) {
        0 => "The start".into(),
        step => format!("After move {step}"),
    };
    let announcement = move || {
        Some(format!(
            "{}. {}",
            position(),
            frame.get()?.outlook.clone().unwrap_or_default()
        ))
    };
    view! {
        <div class="practice">
            <header class="practice-head">
                <h2>"Uncouple it yourself"</h2>
                <AssignmentForm assignment />
                <p class="practice-goal">
                    "Change the unknowns of " <i>"Z′ = M·Z"</i> " until " <i>"M"</i> " is a " <i>"companion matrix"</i>
                    ": ones just above the diagonal, anything in the last row, zeros elsewhere. "
                    "Several such blocks on the diagonal will do."
                </p>
            </header>
            <section class="stepper" class:stale=lasting(is_stale) aria-label="The matrix" aria-busy=move || (game.is_working() || assignment.exercise.is_working()).to_string()>
                <header class="stepper-head">
                    <p class="stepper-position"><strong>{position}</strong></p>
                </header>
                <Status job=assignment.exercise />
                <Status job=game />
                <Show when=move || unknowns.read().is_some()>
                    <Board frame=frame.into() lens=Lens::local() opener=Opener::of(game) />
                    <Outlook frame=frame.into() />
                </Show>
            </section>
            <div class="practice-side">
                {move || unknowns.get().map(|(letter, size)| view! { <MoveForm letter size lane assignment moves /> })}
                <Coach game assignment moves />
                <History game moves />
            </div>
        </div>
        <p class="unseen" role="status">{announcement}</p>
    }
}
