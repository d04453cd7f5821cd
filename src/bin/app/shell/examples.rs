//! The Examples menu: the person's own saved work, then the gallery.

use crate::platform::binding::Binding;
use crate::platform::link::{Link, Record};
use crate::views;
use crate::widgets::controls::{Fold, Icon, IconButton, Menu};
use leptos::prelude::*;

/// Characters of a system that are shown, enough to recognise it.
const PREVIEW_LENGTH: usize = 70;

#[component]
pub fn ExamplesMenu() -> impl IntoView {
    let open = Binding::local(false);
    let close = Callback::new(move |()| open.set(false));
    view! {
        <Menu label="Examples" open>
            <SavedWorkList on_choose=close />
            {views::examples(close)}
        </Menu>
    }
}

#[component]
fn SavedWorkList(on_choose: Callback<()>) -> impl IntoView {
    let link = Link::current();
    let saved = RwSignal::new(link.saved_work());
    let item = move |work: Record| {
        let preview = match (work.get("view"), work.get("m")) {
            (Some(view), _) => format!("Work in “{view}”"),
            (None, Some("")) => "An empty system".into(),
            (None, Some(system)) => system.chars().take(PREVIEW_LENGTH).collect(),
            (None, None) => "The first example, changed".into(),
        };
        let preview = match work.get("operator") {
            Some(operator) if work.get("view").is_none() => format!("{preview} ({operator})"),
            _ => preview,
        };
        let work = StoredValue::new(work);
        let choose = move |_| {
            on_choose.run(());
            link.open_record(work.get_value());
        };
        let forget = move || {
            link.forget(&work.read_value());
            saved.set(link.saved_work());
        };
        view! {
            <li>
                <button on:click=choose>{preview}</button>
                <IconButton icon=Icon::Close label="Delete this work" on_press=forget />
            </li>
        }
    };
    view! {
        <Show when=move || !saved.read().is_empty()>
            <Fold title="Your saved work">
                <ul class="saved-work">{move || saved.get().into_iter().map(item).collect_view()}</ul>
            </Fold>
        </Show>
    }
}
