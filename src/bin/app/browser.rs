//! What the page asks of the browser: storage, the clipboard, downloads, focus and sizes.

use leptos::html::Div;
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, HtmlElement, ResizeObserver, Url};

/// Absent when the browser blocks it.
pub fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

/// Whether the text reached the clipboard.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    // Pages served over plain HTTP have none.
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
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

/// Calls `resized` when an element is first laid out, and whenever its size changes.
fn on_resize(element: NodeRef<Div>, resized: impl Fn(&HtmlElement) + Copy + 'static) {
    struct Watch(ResizeObserver, Closure<dyn Fn()>);
    impl Drop for Watch {
        fn drop(&mut self) {
            let Self(observer, _callback) = self;
            observer.disconnect();
        }
    }

    let watch = StoredValue::new_local(None);
    Effect::new(move |_| {
        let element = element.get()?;
        let watched = element.clone();
        let callback = Closure::<dyn Fn()>::new(move || resized(&watched));
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        watch.set_value(Some(Watch(observer, callback)));
        Some(())
    });
}

/// The width of an element in its own ems, kept up to date.
pub fn width_in_ems(element: NodeRef<Div>) -> Signal<f32> {
    let width = RwSignal::new(30.0);
    on_resize(element, move |element| {
        if let Some(ems) = measure(element).filter(|ems| Some(*ems) != width.try_get_untracked()) {
            width.try_set(ems);
        }
    });
    width.into()
}

/// A height in pixels to be used as the element's least, so that it grows but does not shrink.
/// It returns to 0 when the width changes, and may be set to 0 to start afresh.
pub fn held_height(element: NodeRef<Div>) -> RwSignal<i32> {
    /// Added when the element grows, so that it seldom has to do so again.
    const HEADROOM: i32 = 24;

    let (held, last_width) = (RwSignal::new(0), StoredValue::new(None));
    on_resize(element, move |element| {
        let (width, height) = (element.client_width(), element.client_height());
        let before = last_width
            .try_update_value(|it| it.replace(width))
            .flatten();
        held.try_update(|held| {
            if before.is_some_and(|before| before != width) {
                *held = 0;
            } else if height > *held {
                *held = height + if *held > 0 { HEADROOM } else { 0 };
            }
        });
    });
    held
}

fn measure(element: &web_sys::Element) -> Option<f32> {
    let style = window().get_computed_style(element).ok()??;
    let em = js_sys::parse_float(&style.get_property_value("font-size").ok()?);
    let pixels = f64::from(element.client_width());
    (pixels > 0.0).then(|| (pixels / em) as f32)
}
