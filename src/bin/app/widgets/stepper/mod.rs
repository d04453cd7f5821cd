//! Walking through a run of DBZ or Abramov–Zima, one pivot at a time.

mod commentary;
mod matrix;
mod playback;
mod recording;
mod shape;
mod timeline;

pub use commentary::ReachedShape;
pub use matrix::{MatrixChoice, ShownMatrix, StepMatrix};
pub use recording::Recording;

use crate::platform::binding::Binding;
use crate::platform::browser::held_height;
use crate::platform::workers::Job;
use crate::widgets::controls::lasting;
use crate::widgets::math::EntryOpener;
use crate::widgets::status::Status;
use commentary::Commentary;
use leptos::prelude::*;
use playback::{Playback, Position};
use shape::ShapeBadges;
use timeline::Timeline;
use uncouple::internal::FrameQuery;

#[component]
pub fn Stepper(
    recording: Recording,
    step: Binding<usize>,
    /// The furthest step that may be visited, for a lesson that asks before it reveals.
    #[prop(into, optional)]
    limit: MaybeProp<usize>,
    /// Which matrix is shown and how; kept in the component unless given.
    #[prop(optional)]
    matrix_choice: Option<MatrixChoice>,
    /// Set where an editor beside it already shows what is wrong with the input.
    #[prop(optional)]
    beside_editor: bool,
    /// Put at the head, such as a choice of method.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let matrix_choice = matrix_choice.unwrap_or_else(MatrixChoice::local);
    let position = Position::new(recording, step, limit);
    let current = move || {
        Some(FrameQuery {
            // While a new run is computed the worker no longer has the old one at hand.
            trace: recording.steppable()?,
            step: position.current(),
            parts: matrix_choice.part.get() > 0,
        })
    };
    let frame = Job::prefetching(recording.queue, current, move |shown: &FrameQuery| {
        (shown.step < position.furthest()).then(|| FrameQuery {
            step: shown.step + 1,
            ..shown.clone()
        })
    });
    let heading = move || {
        let (frame, last) = (frame.answer()?, recording.trace.answer()?.last_step());
        let total = if position.hides_the_end() {
            String::new()
        } else {
            format!(" of {last}")
        };
        Some(view! {
            <strong>{format!("Step {}{total}", frame.step)}</strong>
            {format!(" · {}", frame.position)}
        })
    };
    let announcement = move || {
        let frame = frame.answer()?;
        let meaning = frame.meaning.as_deref().unwrap_or_default();
        Some(format!(
            "Step {}, {}. {} {meaning}",
            frame.step, frame.position, frame.reason
        ))
    };
    // The controls are below the matrix, and must not slip from under the pointer at every step.
    let body = NodeRef::new();
    let height = held_height(body);
    Effect::new(move || {
        recording.trace.answer();
        height.set(0);
    });
    let has_frame = Memo::new(move |_| frame.answer().is_some());
    view! {
        <section
            class="stepper"
            class:stale=lasting(move || recording.trace.is_stale())
            aria-label="Steps"
            aria-busy=move || (recording.trace.is_working() || frame.is_working()).to_string()
        >
            <header class="stepper-head">
                {children.map(|children| children())}
                <p class="stepper-position">{heading}</p>
                <ShapeBadges frame />
            </header>
            <div class="stepper-status">
                <Status job=recording.trace beside_editor />
                <Status job=frame />
            </div>
            <Show when=move || has_frame.get()>
                <div class="stepper-body" node_ref=body style=move || format!("--held:{}px", height.get())>
                    <StepMatrix frame=Signal::derive(move || frame.answer()) matrix_choice opener=EntryOpener::of(frame) />
                    <Commentary frame />
                </div>
                <footer class="stepper-foot">
                    <Playback position />
                    <Timeline position />
                </footer>
            </Show>
        </section>
        <p class="unseen" role="status">{announcement}</p>
    }
}
