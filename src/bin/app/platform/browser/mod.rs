//! What the page asks of the browser: the clipboard, downloads, focus and sizes.

mod sizes;

pub use sizes::{held_height, offset_and_height, size_in_ems, width_in_ems};

use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, HtmlElement, Url};

/// Whether the text reached the clipboard.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    // Pages served over plain HTTP have none.
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Runs `task` once the next frame has been painted, which in a hidden tab may be never.
pub fn after_paint(task: impl FnOnce() + 'static) {
    request_animation_frame(move || set_timeout(task, Duration::ZERO));
}

pub fn pasted_text(event: &web_sys::ClipboardEvent) -> Option<String> {
    event.clipboard_data()?.get_data("text/plain").ok()
}

pub fn download(name: &str, media_type: &str, text: &str) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = js_sys::Array::of1(&text.into());
    let address = Blob::new_with_str_sequence_and_options(&parts, &options)
        .and_then(|blob| Url::create_object_url_with_blob(&blob));
    if let (Ok(address), Ok(anchor)) = (address, document().create_element("a")) {
        let anchor: HtmlAnchorElement = anchor.unchecked_into();
        anchor.set_href(&address);
        anchor.set_download(name);
        anchor.click();
        let release = move || drop(Url::revoke_object_url(&address));
        set_timeout(release, Duration::from_secs(60));
    }
}

/// Focuses the first match of `selector` inside `parent`, and returns it.
pub fn focus_within(parent: &web_sys::Element, selector: &str) -> Option<HtmlElement> {
    let element: HtmlElement = parent.query_selector(selector).ok()??.dyn_into().ok()?;
    element.focus().ok()?;
    Some(element)
}

/// Replaces the content of an element. If a button in it had the focus, one of the new content gets it.
pub fn replace_html(element: &web_sys::Element, html: &str) {
    let had_focus = element.matches(":focus-within") == Ok(true);
    element.set_inner_html(html);
    if had_focus {
        focus_within(element, "button");
    }
}

/// The nearest element around the event's target that matches `selector`.
pub fn closest(event: &web_sys::Event, selector: &str) -> Option<web_sys::Element> {
    let target: web_sys::Element = event.target()?.dyn_into().ok()?;
    target.closest(selector).ok()?
}

/// Whether the event comes from inside an element that matches `selector`.
pub fn comes_from(event: &web_sys::Event, selector: &str) -> bool {
    closest(event, selector).is_some()
}
