//! Walking through a run of DBZ or Abramov–Zima, one pivot at a time.

mod board;
mod commentary;
mod run;
mod shape;
mod timeline;
mod transport;

pub use board::{Board, Lens, Shown};
pub use commentary::Outlook;
pub use run::Run;

use crate::platform::binding::Binding;
use crate::platform::browser::held_height;
use crate::platform::workers::Job;
use crate::widgets::controls::lasting;
use crate::widgets::math::Opener;
use crate::widgets::status::Status;
use commentary::Commentary;
use leptos::prelude::*;
use shape::ShapeBadges;
use timeline::Timeline;
use transport::{Position, Transport};
use uncouple::internal::web::FrameQuery;

#[component]
pub fn Stepper(
    run: Run,
    step: Binding<usize>,
    /// The furthest step that may be visited, for a lesson that asks before it reveals.
    #[prop(into, optional)]
    limit: MaybeProp<usize>,
    /// Which matrix is shown and how; kept in the component unless given.
    #[prop(optional)]
    lens: Option<Lens>,
    /// Set where an editor beside it already shows what is wrong with the input.
    #[prop(optional)]
    beside_editor: bool,
    /// Put at the head, such as a choice of method.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let lens = lens.unwrap_or_else(Lens::local);
    let position = Position::new(run, step, limit);
    let current = move || {
        Some(FrameQuery {
            // While a new run is computed the worker no longer has the old one at hand.
            trace: run.steppable()?,
            step: position.current(),
            parts: lens.part.get() > 0,
        })
    };
    let frame = Job::anticipating(run.lane, current, move |shown: &FrameQuery| {
        (shown.step < position.furthest()).then(|| FrameQuery {
            step: shown.step + 1,
            ..shown.clone()
        })
    });
    let heading = move || {
        let (frame, last) = (frame.answer()?, run.trace.answer()?.last_step());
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
        let outlook = frame.outlook.as_deref().unwrap_or_default();
        Some(format!(
            "Step {}, {}. {} {outlook}",
            frame.step, frame.position, frame.reason
        ))
    };
    // The controls are below the matrix, and must not slip from under the pointer at every step.
    let body = NodeRef::new();
    let height = held_height(body);
    Effect::new(move || {
        run.trace.answer();
        height.set(0);
    });
    let has_frame = Memo::new(move |_| frame.answer().is_some());
    view! {
        <section
            class="stepper"
            class:stale=lasting(move || run.trace.is_stale())
            aria-label="Steps"
            aria-busy=move || (run.trace.is_working() || frame.is_working()).to_string()
        >
            <header class="stepper-head">
                {children.map(|children| children())}
                <p class="stepper-position">{heading}</p>
                <ShapeBadges frame />
            </header>
            <div class="stepper-status">
                <Status job=run.trace beside_editor />
                <Status job=frame />
            </div>
            <Show when=move || has_frame.get()>
                <div class="stepper-body" node_ref=body style=move || format!("--held:{}px", height.get())>
                    <Board frame=Signal::derive(move || frame.answer()) lens opener=Opener::of(frame) />
                    <Commentary frame />
                </div>
                <footer class="stepper-foot">
                    <Transport position />
                    <Timeline position />
                </footer>
            </Show>
        </section>
        <p class="unseen" role="status">{announcement}</p>
    }
}
