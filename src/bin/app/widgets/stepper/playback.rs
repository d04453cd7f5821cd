//! Moving through the steps: buttons, keys and playing.

use super::position::Position;
use crate::platform::browser::comes_from;
use crate::widgets::controls::{Icon, IconButton};
use leptos::ev;
use leptos::prelude::*;
use std::time::Duration;
use uncouple::internal::PivotPart;

/// Long enough to see what changed.
pub const USUAL_PACE: Duration = Duration::from_millis(1100);

/// Elements in which the arrow keys and Space have a meaning of their own.
const HANDLES_KEYS_ITSELF: &str = "input:not([type=range]), textarea, select, dialog, .menu-panel";

/// Whether the steps advance by themselves, and how long each is shown.
#[derive(Clone, Copy)]
pub struct Player {
    pub is_playing: RwSignal<bool>,
    pub pace: Signal<Duration>,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            is_playing: RwSignal::new(false),
            pace: Signal::stored(USUAL_PACE),
        }
    }
}

/// With `has_clicker`, Page Up and Page Down step instead of scrolling.
#[component]
pub fn Playback(position: Position, player: Player, has_clicker: Signal<bool>) -> impl IntoView {
    let playing = player.is_playing;
    let toggle = move || {
        if !playing.get() && position.next().is_none() {
            position.go(0);
        }
        playing.set(!playing.get() && position.furthest() > 0);
    };
    let next = Memo::new(move |_| position.next());
    let is_growing = Memo::new(move |_| position.recording.trace.is_working());
    Effect::new(move || {
        if !playing.get() {
            return;
        }
        let Some(next) = next.get() else {
            return playing.set(is_growing.get());
        };
        // A quick run still rests on each Shape.
        let rest = untrack(|| {
            if position.is_at_landmark() {
                USUAL_PACE
            } else {
                player.pace.get()
            }
        });
        if let Ok(timer) = set_timeout_with_handle(move || position.visit(Some(next)), rest) {
            on_cleanup(move || timer.clear());
        }
    });
    // Whoever moves by hand has taken over.
    let visit = move |place| {
        playing.set(false);
        position.visit(place);
    };
    let (back, on) = (
        move || visit(position.previous()),
        move || visit(position.next()),
    );
    let first = move || visit(Some((0, None)));
    let last = move || {
        visit(Some((
            usize::MAX,
            position.view.walked_part().and(Some(PivotPart::Third)),
        )))
    };

    let keys = window_event_listener(ev::keydown, move |event| {
        let is_shortcut = event.alt_key() || event.ctrl_key() || event.meta_key();
        if is_shortcut || event.default_prevented() || comes_from(&event, HANDLES_KEYS_ITSELF) {
            return;
        }
        match event.key().as_str() {
            "ArrowLeft" => back(),
            "ArrowRight" => on(),
            "PageUp" if has_clicker.get() => back(),
            "PageDown" if has_clicker.get() => on(),
            "Home" => first(),
            "End" => last(),
            " " if !comes_from(&event, "button, a, summary") => toggle(),
            // A letter acts only from inside the stepper, so that dictation cannot set it off.
            "s" | "S" if comes_from(&event, ".stepper") => position.go_to_next_landmark(),
            _ => return,
        }
        event.prevent_default();
    });
    on_cleanup(move || keys.remove());

    let at_start = Signal::derive(move || position.current() == 0);
    let at_end = Signal::derive(move || next.get().is_none());
    view! {
        <div class="playback" role="group" aria-label="Move through the steps">
            <IconButton icon=Icon::First label="First step" disabled=at_start on_press=first />
            <IconButton icon=Icon::Previous label="Previous step" disabled=at_start on_press=back />
            <button
                class="primary playback-play"
                title="Space plays; ← and → step"
                aria-disabled=move || (position.furthest() == 0).to_string()
                on:click=move |_| toggle()
            >
                {move || if playing.get() { "Pause" } else { "Play" }}
            </button>
            <IconButton icon=Icon::Next label="Next step" disabled=at_end on_press=on />
            <IconButton icon=Icon::Last label="Last step" disabled=at_end on_press=last />
            <button
                class="playback-shape"
                class:withheld=move || !position.view.has_pivots.get()
                title="S, while the focus is in the stepper"
                aria-disabled=move || at_end.get().to_string()
                on:click=move |_| position.go_to_next_landmark()
            >
                "Next Shape"
            </button>
        </div>
    }
}
