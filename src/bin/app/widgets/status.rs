//! What a job is doing, or why it has no answer.

use crate::platform::workers::{AnyJob, JobState};
use crate::widgets::controls::lasting;
use crate::widgets::wording::{sentence, with_code};
use leptos::prelude::*;
use uncouple::internal::{Diagnostic, Part};

/// Progress with a Stop button, a refusal, or a failure with a way to try again.
#[component]
pub fn Status(
    #[prop(into)] job: AnyJob,
    /// Set where an editor beside it already shows what is wrong with the input.
    #[prop(optional)]
    beside_editor: bool,
) -> impl IntoView {
    let is_slow = lasting(move || job.is_working());
    // Progress must not rebuild the button under the pointer.
    let outcome = Memo::new(move |_| match job.state.get() {
        JobState::Working { .. } if is_slow.get() => None,
        JobState::Working { .. } => Some(JobState::Settled),
        state => Some(state),
    });
    let again = move |message: String, label: &'static str| {
        view! {
            <p class="status status-halted" role="alert">
                <span>{message}</span>
                <button on:click=move |_| job.queue.try_again()>{label}</button>
            </p>
        }
        .into_any()
    };
    move || match outcome.get() {
        None => view! { <Progress job /> }.into_any(),
        Some(JobState::Stopped) => again("Stopped.".into(), "Run again"),
        Some(JobState::Failed(why)) => again(format!("{why} Your input is kept."), "Try again"),
        Some(JobState::Refused(diagnostic)) if beside_editor && concerns_editor(&diagnostic) => {
            let (class, words) = match job.has_answer.get() {
                true => ("status status-stale", "Out of date"),
                false => ("aside", "Nothing to show"),
            };
            view! { <p class=class>{words} " until the input is mended."</p> }.into_any()
        }
        Some(JobState::Refused(diagnostic)) => {
            view! { <DiagnosticDisplay diagnostic /> }.into_any()
        }
        Some(_) => ().into_any(),
    }
}

fn concerns_editor(diagnostic: &Diagnostic) -> bool {
    let part = diagnostic.place.as_ref().map(|place| &place.part);
    !matches!(
        part,
        None | Some(Part::Vector | Part::Unknown | Part::Factor)
    )
}

#[component]
fn Progress(job: AnyJob) -> impl IntoView {
    let words = move || match job.state.get() {
        JobState::Working { stage, done, total } if !stage.is_empty() => {
            let stage = sentence(&stage);
            let stage = stage.trim_end_matches('.');
            match (done, total) {
                (_, Some(total)) => format!("{stage}: {done} of {total}"),
                (0, None) => format!("{stage}…"),
                (_, None) => format!("{stage}: {done}"),
            }
        }
        _ => "Computing…".into(),
    };
    let share = move || match job.state.get() {
        JobState::Working { done, total, .. } => {
            Some((done as f64 / total?.max(1) as f64).to_string())
        }
        _ => None,
    };
    view! {
        <p class="status status-working">
            <progress aria-label="Progress" value=share></progress>
            <span>{words}</span>
            <button on:click=move |_| job.queue.stop()>"Stop"</button>
        </p>
    }
}

/// An error: its place, the offending characters, the cause and the cure.
#[component]
pub fn DiagnosticDisplay(diagnostic: Diagnostic) -> impl IntoView {
    let Diagnostic {
        cause, fix, place, ..
    } = diagnostic;
    let excerpt = place.as_ref().and_then(|place| place.excerpt.clone());
    let place = place.map(|mut place| {
        // A field of one line needs no line and column: its characters are marked.
        if place.part != Part::System || excerpt.as_ref().is_some_and(|it| it.line == 1) {
            place.excerpt = None;
        }
        format!("In {place}: ")
    });
    let cause = match place {
        Some(place) => format!("{place}{cause}."),
        None => sentence(&cause),
    };
    let excerpt = excerpt.map(|excerpt| {
        view! { <code>{excerpt.before} <mark>{excerpt.marked}</mark> {excerpt.after}</code> }
    });
    view! {
        <div class="diagnostic" role="alert">
            <p>{with_code(&cause)}</p>
            {excerpt}
            {fix.map(|fix| view! { <p class="diagnostic-fix">{with_code(&sentence(&fix))}</p> })}
        </div>
    }
}
