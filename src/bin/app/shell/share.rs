//! The Share menu: the link, a frame for a course page, and the presentation and print modes.

use crate::platform::binding::Binding;
use crate::platform::browser::focus_within;
use crate::platform::link::Link;
use crate::widgets::controls::{CopyButton, Menu};
use leptos::prelude::*;
use uncouple::internal::WITHOUT_KEYS;

#[component]
pub fn Share() -> impl IntoView {
    let link = Link::current();
    let open = Binding::local(false);
    let address_in = move |mode| {
        let mut changes = vec![("mode", mode)];
        // `#v=1` has no keys, and a link made from it should still say which system it shows.
        if link.record().read().is_empty() {
            changes.push(("m", Some(WITHOUT_KEYS.system)));
        }
        link.address_with(&changes)
    };
    let address = Signal::derive(move || address_in(None));
    let frame = Signal::derive(move || {
        let source = address_in(Some("embed"))?.replace('&', "&amp;");
        Some(format!(
            r#"<iframe src="{source}" title="Uncouple" width="100%" height="620" style="border:0"></iframe>"#
        ))
    });
    let enter = move |changes: &[(&str, Option<&str>)]| {
        link.go(changes);
        open.set(false);
        // So that Space plays at once, and does not open this menu again.
        if let Some(body) = document().body() {
            focus_within(&body, ".playback-play");
        }
    };
    view! {
        <Menu label="Share" open>
            <div class="share">
                <Show
                    when=move || address.read().is_some()
                    fallback=|| view! { <p>"This system is too long for a link. Share its file instead."</p> }
                >
                    <Snippet title="Link to exactly this" action="Copy link" text=address />
                    <Snippet title="Frame for a course page" action="Copy frame" text=frame />
                </Show>
                <div class="row">
                    <button on:click=move |_| enter(&[("mode", Some("present"))])>"Present in large type"</button>
                    <button on:click=move |_| enter(&[("mode", Some("print")), ("view", None)])>
                        "Print the derivation"
                    </button>
                </div>
            </div>
        </Menu>
    }
}

#[component]
fn Snippet(
    title: &'static str,
    action: &'static str,
    text: Signal<Option<String>>,
) -> impl IntoView {
    let select =
        |event: web_sys::FocusEvent| event_target::<web_sys::HtmlInputElement>(&event).select();
    view! {
        <div class="share-snippet">
            <label>
                <span>{title}</span>
                <input readonly prop:value=move || text.get().unwrap_or_default() on:focus=select />
            </label>
            <CopyButton label=action text />
        </div>
    }
}
