//! At a projector or in a frame, one thing has the screen at a time.

use crate::platform::binding::Binding;
use crate::platform::browser::comes_from;
use crate::platform::keyword::Keyword;
use crate::widgets::controls::Segmented;
use leptos::ev;
use leptos::prelude::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Slide {
    #[default]
    Steps,
    Chart,
    Results,
    Solution,
}

impl Keyword for Slide {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Steps, "steps", "Steps"),
        (Self::Chart, "chart", "Chart"),
        (Self::Results, "results", "Results"),
        (Self::Solution, "solution", "Solution"),
    ];
}

/// With `has_keys`, a letter goes to its slide, and from there back to the steps.
#[component]
pub fn Slides(slide: Binding<Slide>, has_keys: Signal<bool>) -> impl IntoView {
    let keys = window_event_listener(ev::keydown, move |event| {
        let is_shortcut = event.alt_key() || event.ctrl_key() || event.meta_key();
        if !has_keys.get()
            || is_shortcut
            || comes_from(&event, "input:not([type=range]), textarea, select, dialog")
        {
            return;
        }
        let chosen = match event.key().as_str() {
            "c" | "C" => Slide::Chart,
            "r" | "R" => Slide::Results,
            _ => return,
        };
        slide.set(if slide.get() == chosen {
            Slide::Steps
        } else {
            chosen
        });
    });
    on_cleanup(move || keys.remove());
    view! {
        <div class="slides">
            <Segmented label="What has the screen" value=slide />
            <p class="aside" hidden=move || !has_keys.get()>"or press C, R"</p>
        </div>
    }
}
