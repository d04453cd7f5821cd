//! A button that opens a panel over the page.

use crate::platform::binding::Binding;
use crate::platform::browser::focus_within;
use leptos::ev;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

/// Closes on Escape, and when the pointer or the focus goes elsewhere.
#[component]
pub fn Menu(
    label: &'static str,
    #[prop(optional)] open: Option<Binding<bool>>,
    children: ChildrenFn,
) -> impl IntoView {
    let open = open.unwrap_or_else(|| Binding::local(false));
    let menu = NodeRef::<Div>::new();
    let close_if_outside = move |event: web_sys::Event| {
        let target = event.target().and_then(|target| target.dyn_into().ok());
        let is_inside = menu
            .get_untracked()
            .is_some_and(|it| it.contains(target.as_ref()));
        if !is_inside && untrack(|| open.get()) {
            open.set(false);
        }
    };
    let listeners = ["pointerdown", "focusin"]
        .map(|name| window_event_listener_untyped(name, close_if_outside));
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));

    // The focus would be lost with the panel.
    Effect::new(move |was_open: Option<bool>| {
        let has_no_focus = || document().active_element() == document().body().map(Into::into);
        if !open.get() && was_open == Some(true) {
            request_animation_frame(move || {
                if let Some(menu) = menu
                    .try_get_untracked()
                    .flatten()
                    .filter(|_| has_no_focus())
                {
                    focus_within(&menu, "button");
                }
            });
        }
        open.get()
    });
    let escape = move |event: ev::KeyboardEvent| {
        if event.key() == "Escape" && open.get() {
            event.prevent_default();
            open.set(false);
        }
    };
    view! {
        <div class="menu" node_ref=menu on:keydown=escape>
            <button
                class="menu-button"
                aria-expanded=move || open.get().to_string()
                on:click=move |_| open.set(!open.get())
            >
                {label}
            </button>
            {move || open.get().then(|| view! { <div class="menu-panel">{children()}</div> })}
        </div>
    }
}
