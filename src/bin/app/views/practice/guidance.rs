//! Help on the way, a hint at a time, and the result at the end.

use super::assignment::Assignment;
use super::history::Moves;
use crate::platform::workers::Job;
use crate::widgets::math::{EntryOpener, FormulaLine};
use crate::widgets::solution::SolutionDisplay;
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::practice::{Advice, PracticeQuery, Verdict};

const BYPASSED: &str = "Your moves do uncouple the system, and the equations below are right. But this exercise is \
    about restarts, and you have not met Shape III. Undo, and go by way of it: the hints will lead you there.";

#[component]
pub fn Guidance(
    attempt: Job<PracticeQuery>,
    assignment: Assignment,
    moves: Moves,
) -> impl IntoView {
    let advice = Memo::new(move |_| match &attempt.answer()?.verdict {
        Verdict::Unfinished(advice) => Some(advice.clone()),
        Verdict::Finished { .. } => None,
    });
    let result = move || {
        let answer = attempt.answer()?;
        let Verdict::Finished {
            solution,
            par,
            has_restarted,
        } = answer.verdict.clone()
        else {
            return None;
        };
        let is_bypassed = assignment.asks_for_restart() && !has_restarted;
        let (title, words) = match is_bypassed {
            true => ("Not finished yet", BYPASSED.into()),
            false => ("Uncoupled", score(answer.history.len(), par)),
        };
        let another = (assignment.is_generated() && !is_bypassed).then(|| {
            view! { <button class="primary" on:click=move |_| assignment.go_to_next()>"Next exercise"</button> }
        });
        Some(view! {
            <section class="practice-result" class:practice-bypassed=is_bypassed aria-label="Result">
                <div class="panel-head">
                    <h3>{title}</h3>
                    {another}
                </div>
                <p>{words}</p>
                <SolutionDisplay solution=Arc::new(solution) opener=EntryOpener::of(attempt) is_old=Signal::derive(move || attempt.is_stale() || assignment.problem.read().is_none()) />
            </section>
        })
    };
    view! {
        <Show when=move || advice.read().is_some()>
            <Help advice attempt moves />
        </Show>
        {result}
    }
}

#[component]
fn Help(advice: Memo<Option<Advice>>, attempt: Job<PracticeQuery>, moves: Moves) -> impl IntoView {
    let (shown, shows_move) = (RwSignal::new(0), RwSignal::new(false));
    Effect::new(move || {
        attempt.answered_query();
        shown.set(0);
        shows_move.set(false);
    });
    let available = move || {
        advice
            .read()
            .as_ref()
            .map_or(0, |advice| advice.hints.len())
    };
    let hints = move || {
        let hints = advice.get()?.hints.into_iter().take(shown.get());
        (shown.get() > 0).then(
            || view! { <ol>{hints.map(|hint| view! { <li>{hint}</li> }).collect_view()}</ol> },
        )
    };
    let show_move_button = NodeRef::<leptos::html::Button>::new();
    let answer = move || {
        let pivot = advice.get().filter(|_| shows_move.get())?.pivot;
        let make = move |_| {
            // A second press before the answer arrives must not repeat the move.
            if !attempt.is_stale() {
                moves.make(&pivot.text);
                show_move_button.get().map(|button| button.focus());
            }
        };
        Some(view! {
            <div class="practice-advice">
                <FormulaLine formula=pivot.change opener=EntryOpener::of(attempt) />
                <button on:click=make>"Make this move"</button>
            </div>
        })
    };
    view! {
        <section class="practice-help" aria-label="Help">
            <div class="panel-head">
                <h3>"Stuck?"</h3>
                <button
                    aria-disabled=move || (shown.get() == available()).to_string()
                    on:click=move |_| shown.set(available().min(shown.get() + 1))
                >
                    {move || if shown.get() == 0 { "Hint" } else { "Another hint" }}
                </button>
                <button node_ref=show_move_button aria-expanded=move || shows_move.get().to_string() on:click=move |_| shows_move.set(!shows_move.get())>
                    "What would DBZ do?"
                </button>
            </div>
            <div aria-live="polite">{hints} {answer}</div>
        </section>
    }
}

fn score(moves: usize, par: usize) -> String {
    let plural = if moves == 1 { "" } else { "s" };
    match moves {
        0 => "This system is uncoupled as it stands.".into(),
        _ if moves < par => {
            format!("You did it in {moves} move{plural}, and beat DBZ, which needs {par}.")
        }
        _ if moves == par => format!("You did it in {moves} move{plural}, just as many as DBZ."),
        _ => format!("You did it in {moves} move{plural}. DBZ needs {par}."),
    }
}
