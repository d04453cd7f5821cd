//! The examples, by group, each with its line on what to watch.

use crate::platform::link::Link;
use leptos::prelude::*;
use uncouple::internal::{CASCADE, EXAMPLES, Example};

#[component]
pub fn Gallery(on_choose: Callback<()>) -> impl IntoView {
    let link = Link::current();
    let item = move |example: &'static Example| {
        let choose = move |_| {
            // The menu goes first: removing the focused button lays out all that has changed.
            on_choose.run(());
            explore(link, example.system, example.modulus);
        };
        view! {
            <li>
                <button on:click=choose>
                    <strong>{example.title}</strong>
                    " "
                    <span>{with_unbroken_formulas(example.watch)}</span>
                </button>
            </li>
        }
    };
    let group = move |examples: &'static [Example]| {
        view! {
            <section>
                <h2>{examples[0].group}</h2>
                <ul>{examples.iter().map(item).collect_view()}</ul>
            </section>
        }
    };
    let groups = EXAMPLES.chunk_by(|first, second| first.group == second.group);
    view! { <div class="gallery">{groups.map(group).collect_view()}</div> }
}

fn with_unbroken_formulas(text: &str) -> String {
    let bind =
        |text: String, sign| text.replace(&format!(" {sign} "), &format!("\u{a0}{sign}\u{a0}"));
    ['=', '+', '−'].into_iter().fold(text.into(), bind)
}

/// Opens a system in the Explore view.
pub fn explore(link: Link, system: &str, modulus: Option<&str>) {
    let mut keys = vec![("m", system)];
    keys.extend(modulus.map(|modulus| ("p", modulus)));
    keys.extend((system == CASCADE.system).then_some(("beside", "cascade")));
    link.open(&keys);
}
