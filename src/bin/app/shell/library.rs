//! The Examples menu: the person's own saved work, then the gallery.

use crate::controls::{Binding, Fold, Menu};
use crate::link::{Link, Record};
use crate::views;
use leptos::prelude::*;

/// Characters of a system that are enough to know it by.
const GLIMPSE: usize = 70;

#[component]
pub fn Library() -> impl IntoView {
    let link = Link::current();
    let open = Binding::local(false);
    let close = Callback::new(move |()| open.set(false));
    let item = move |work: Record| {
        let glimpse = match (work.get("view"), work.get("m")) {
            (Some(view), _) => format!("Work in “{view}”"),
            (None, Some("")) => "An empty system".into(),
            (None, Some(system)) => system.chars().take(GLIMPSE).collect(),
            (None, None) => "The first example, changed".into(),
        };
        let choose = move |_| {
            link.open_record(work.clone());
            close.run(());
        };
        view! { <li><button on:click=choose>{glimpse}</button></li> }
    };
    view! {
        <Menu label="Examples" open>
            <Show when=move || !link.saved_work().is_empty()>
                <Fold title="Your saved work">
                    <ul class="saved-work">{link.saved_work().into_iter().map(item).collect_view()}</ul>
                </Fold>
            </Show>
            {views::examples(close)}
        </Menu>
    }
}
