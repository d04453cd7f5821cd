//! Walking through a run of DBZ, Abramov–Zima or CVM, one step at a time.

mod commentary;
mod frames;
mod panes;
mod playback;
mod position;
mod recording;
mod shape;
mod timeline;
mod view;

pub use commentary::Commentary;
pub use panes::Panes;
pub use playback::{Player, USUAL_PACE};
pub use recording::Recording;
pub use view::{Part, Shown, StepView, ViewTools};

use crate::platform::binding::Binding;
use crate::platform::browser::held_height;
use crate::widgets::controls::lasting;
use crate::widgets::math::EntryOpener;
use crate::widgets::status::Status;
use frames::Frames;
use leptos::prelude::*;
use playback::Playback;
use position::Position;
use shape::ShapeBadges;
use timeline::Timeline;

#[component]
pub fn Stepper(
    recording: Recording,
    step: Binding<usize>,
    view: StepView,
    /// The furthest step that may be visited, for a lesson that asks before it reveals.
    #[prop(into, optional)]
    limit: MaybeProp<usize>,
    #[prop(optional)] player: Player,
    /// Set where an editor beside it already shows what is wrong with the input.
    #[prop(optional)]
    beside_editor: bool,
    /// Set where the stepper is all that a screen or a frame shows.
    #[prop(into, optional)]
    fills_screen: Signal<bool>,
    /// Set at a projector.
    #[prop(into, optional)]
    has_clicker: Signal<bool>,
    /// Put at the head, such as a choice of method.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let position = Position::new(recording, view, step, limit);
    let frames = Frames::new(position);
    let (frame, opener) = (
        Signal::derive(move || frames.answer()),
        EntryOpener::of_current(move || frames.job()),
    );
    let heading = move || {
        let (frame, outline) = (frame.get()?, recording.outline.get()?);
        let total = match outline.view.last_step() {
            _ if position.hides_the_end() => String::new(),
            last if outline.is_whole => format!(" of {last}"),
            last => format!(" of {last} so far"),
        };
        Some(view! {
            <strong>{format!("Step {}{total}", frame.step)}</strong>
            <span class="stepper-phase">{format!(" · {}", frame.position)}</span>
        })
    };
    let announcement = move || {
        let frame = frame.get()?;
        let meaning = frame.meaning.as_deref().unwrap_or_default();
        Some(format!(
            "Step {}, {}. {} {meaning}",
            frame.step, frame.position, frame.reason
        ))
    };
    // Equations and words vary in height, and what is below them must not move back and forth.
    let body = NodeRef::new();
    let height = held_height(body);
    let run = Memo::new(move |_| {
        recording
            .outline
            .get()
            .map(|it| (it.query, it.is_whole, view.shown.get()))
    });
    Effect::new(move || run.with(|_| height.set(0)));
    let has_frame = Memo::new(move |_| frame.read().is_some());
    let is_old = lasting(move || recording.is_old());
    // Once the first steps of a long run are there, they can be read.
    let is_busy = move || {
        let has_begun = recording.outline.get().is_some_and(|it| !it.is_whole);
        recording.trace.is_working() && !has_begun || frames.is_working()
    };
    view! {
        <section
            class="stepper"
            class:stale=is_old
            class:stepper-empty=move || !has_frame.get() && recording.trace.error().is_some()
            class:stepper-at-start=move || frame.get().is_some_and(|it| it.step == 0)
            aria-label="Steps"
            aria-busy=move || is_busy().to_string()
        >
            <header class="stepper-head">
                {children.map(|children| children())}
                <p class="stepper-position">{heading}</p>
                <ShapeBadges frames />
            </header>
            <div class="stepper-status">
                <Status job=recording.trace beside_editor />
                {frames.jobs.map(|job| view! { <Status job /> })}
            </div>
            <Show when=move || has_frame.get()>
                <ViewTools view frame />
                <div class="stepper-body" node_ref=body style=move || format!("--held:{}px", height.get())>
                    <Panes frame opener fills_screen />
                    <Commentary frame opener is_wide=Signal::derive(move || !view.has_pivots.get()) />
                </div>
                <footer class="stepper-foot">
                    <Playback position player has_clicker />
                    <Timeline position />
                </footer>
            </Show>
        </section>
        <p class="unseen" role="status">{announcement}</p>
    }
}
