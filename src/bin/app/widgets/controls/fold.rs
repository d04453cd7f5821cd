//! A section that opens on request.

use crate::platform::binding::Binding;
use leptos::prelude::*;

/// Its children exist only while it is open, so a closed section costs nothing.
#[component]
pub fn Fold(
    #[prop(into)] title: Signal<String>,
    #[prop(optional)] open: Option<Binding<bool>>,
    children: ChildrenFn,
) -> impl IntoView {
    let open = open.unwrap_or_else(|| Binding::local(false));
    let is_open = Memo::new(move |_| open.get());
    view! {
        <div class="fold">
            <button
                class="fold-title"
                aria-expanded=move || is_open.get().to_string()
                on:click=move |_| open.set(!is_open.get_untracked())
            >
                {title}
            </button>
            {move || is_open.get().then(|| view! { <div class="fold-body">{children()}</div> })}
        </div>
    }
}
