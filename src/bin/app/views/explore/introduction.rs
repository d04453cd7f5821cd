//! The line above the workspace: what the page does, where to begin, and the way to every control.

use super::input::SystemInput;
use crate::platform::storage::local_storage;
use crate::widgets::controls::Expert;
use leptos::prelude::*;
use uncouple::internal::{EXAMPLES, FIRST_VIEW};

/// It is a preference of the reader, so it is kept in the browser and not in links.
const CONTROLS_KEY: &str = "uncouple.controls";
const ALL: &str = "all";

/// Whether every control is shown.
pub fn provide_expert() -> RwSignal<bool> {
    let stored = local_storage().and_then(|storage| storage.get_item(CONTROLS_KEY).ok()?);
    let expert = RwSignal::new(stored.as_deref() == Some(ALL));
    provide_context(Expert(expert.into()));
    expert
}

#[component]
pub fn Introduction(input: SystemInput, expert: RwSignal<bool>) -> impl IntoView {
    let example = Memo::new(move |_| {
        let (text, problem) = (input.text.read(), input.problem.read());
        let mut others = EXAMPLES.iter().filter(|it| **it != FIRST_VIEW);
        let example =
            others.find(|it| it.system == *text && it.modulus == problem.modulus.as_deref());
        // What it says of a matrix is true for the derivative only.
        example.filter(|_| problem.operator.is_none())
    });
    let words = move || {
        match example.get() {
        Some(example) => view! { <strong>{example.title} "."</strong> " " {example.watch} }.into_any(),
        None => "Turn coupled differential equations or recurrences into one equation for one unknown. Type your own, and watch each step.".into_any(),
    }
    };
    let toggle = move |_| {
        expert.set(!expert.get());
        // Without storage the choice still holds for this visit.
        let _ = local_storage()
            .map(|it| it.set_item(CONTROLS_KEY, if expert.get() { ALL } else { "few" }));
    };
    let begin = move |_| {
        input.link.go(&[
            ("view", Some("learn")),
            ("lesson", Some("elimination")),
            ("scene", None),
            ("pick", None),
            ("at", None),
        ])
    };
    view! {
        <div class="introduction">
            <p>{words}</p>
            <button class="plain" on:click=begin>"New here? Start lesson 1"</button>
            <button aria-pressed=move || expert.get().to_string() on:click=toggle>"All controls"</button>
        </div>
    }
}
