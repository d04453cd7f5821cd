//! Moving through the steps: buttons, keys and playing.

use super::Recording;
use crate::platform::binding::Binding;
use crate::platform::browser::comes_from;
use crate::widgets::controls::{Icon, IconButton};
use leptos::ev;
use leptos::prelude::*;
use std::time::Duration;

/// Long enough to see what changed.
const PLAY_INTERVAL: Duration = Duration::from_millis(1100);

/// Elements in which the arrow keys and Space have a meaning of their own.
const HANDLES_KEYS_ITSELF: &str = "input:not([type=range]), textarea, select, dialog, .menu-panel";

/// The current step of a run, always within the steps that exist and may be visited.
#[derive(Clone, Copy)]
pub struct Position {
    pub recording: Recording,
    step: Binding<usize>,
    furthest: Memo<usize>,
}

impl Position {
    pub fn new(recording: Recording, step: Binding<usize>, limit: MaybeProp<usize>) -> Self {
        let furthest = Memo::new(move |_| {
            let last = recording
                .trace
                .answer()
                .map_or(0, |trace| trace.last_step());
            limit.get().map_or(last, |limit| limit.min(last))
        });
        Self {
            recording,
            step,
            furthest,
        }
    }

    pub fn current(self) -> usize {
        self.step.get().min(self.furthest.get())
    }

    pub fn go(self, step: usize) {
        self.step.set(step.min(self.furthest.get_untracked()));
    }

    pub fn furthest(self) -> usize {
        self.furthest.get()
    }

    /// Whether a lesson is keeping later steps from view.
    pub fn hides_the_end(self) -> bool {
        self.recording
            .trace
            .answer()
            .is_some_and(|trace| self.furthest() < trace.last_step())
    }

    fn is_at_end(self) -> bool {
        self.current() == self.furthest.get()
    }

    fn go_by(self, offset: isize) {
        self.go(self.current().saturating_add_signed(offset));
    }

    fn go_to_next_shape(self) {
        let next = self.recording.trace.answer().and_then(|trace| {
            let mut later = trace.moments.iter().enumerate().skip(self.current() + 1);
            Some(later.find(|(_, moment)| !moment.milestones.is_empty())?.0)
        });
        self.go(next.unwrap_or(usize::MAX));
    }
}

#[component]
pub fn Playback(position: Position) -> impl IntoView {
    let playing = RwSignal::new(false);
    let toggle = move || {
        if !playing.get() && position.is_at_end() {
            position.go(0);
        }
        playing.set(!playing.get() && position.furthest() > 0);
    };
    Effect::new(move || {
        let advance = move || {
            position.go_by(1);
            if position.is_at_end() {
                playing.set(false);
            }
        };
        if playing.get()
            && let Ok(timer) = set_interval_with_handle(advance, PLAY_INTERVAL)
        {
            on_cleanup(move || timer.clear());
        }
    });

    let keys = window_event_listener(ev::keydown, move |event| {
        let is_shortcut = event.alt_key() || event.ctrl_key() || event.meta_key();
        if is_shortcut || event.default_prevented() || comes_from(&event, HANDLES_KEYS_ITSELF) {
            return;
        }
        match event.key().as_str() {
            "ArrowLeft" => position.go_by(-1),
            "ArrowRight" => position.go_by(1),
            "Home" => position.go(0),
            "End" => position.go(usize::MAX),
            " " if !comes_from(&event, "button, a, summary") => toggle(),
            // A letter acts only from inside the stepper, so that dictation cannot set it off.
            "s" | "S" if comes_from(&event, ".stepper") => position.go_to_next_shape(),
            _ => return,
        }
        event.prevent_default();
    });
    on_cleanup(move || keys.remove());

    let at_start = Signal::derive(move || position.current() == 0);
    let at_end = Signal::derive(move || position.is_at_end());
    view! {
        <div class="playback" role="group" aria-label="Move through the steps">
            <IconButton icon=Icon::First label="First step" disabled=at_start on_press=move || position.go(0) />
            <IconButton icon=Icon::Previous label="Previous step" disabled=at_start on_press=move || position.go_by(-1) />
            <button
                class="primary playback-play"
                title="Space plays; ← and → step"
                aria-disabled=move || (position.furthest() == 0).to_string()
                on:click=move |_| toggle()
            >
                {move || if playing.get() { "Pause" } else { "Play" }}
            </button>
            <IconButton icon=Icon::Next label="Next step" disabled=at_end on_press=move || position.go_by(1) />
            <IconButton icon=Icon::Last label="Last step" disabled=at_end on_press=move || position.go(usize::MAX) />
            <button
                title="S, while the focus is in the stepper"
                aria-disabled=move || at_end.get().to_string()
                on:click=move |_| position.go_to_next_shape()
            >
                "Next Shape"
            </button>
        </div>
    }
}
