//! The sizes of elements, as signals.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, ResizeObserver};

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

/// The width and the height of an element in its own ems, kept up to date.
pub fn size_in_ems(element: NodeRef<Div>) -> Signal<(f32, f32)> {
    let size = RwSignal::new((30.0, 20.0));
    on_resize(element, move |element| {
        if let Some(ems) = measure(element).filter(|ems| Some(*ems) != size.try_get_untracked()) {
            size.try_set(ems);
        }
    });
    size.into()
}

pub fn width_in_ems(element: NodeRef<Div>) -> Signal<f32> {
    let size = size_in_ems(element);
    Memo::new(move |_| size.get().0).into()
}

/// How far below an element's top the first match of `selector` begins, and the element's height,
/// both in pixels.
pub fn offset_and_height(element: NodeRef<Div>, selector: &'static str) -> Signal<(f64, f64)> {
    let sizes = RwSignal::new((0.0, 0.0));
    on_resize(element, move |element| {
        let outer = element.get_bounding_client_rect();
        let inner = element.query_selector(selector).ok().flatten();
        let top = inner.map_or(outer.bottom(), |it| it.get_bounding_client_rect().top());
        sizes.try_set((top - outer.top(), outer.height()));
    });
    sizes.into()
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

fn measure(element: &web_sys::Element) -> Option<(f32, f32)> {
    let style = window().get_computed_style(element).ok()??;
    let em = js_sys::parse_float(&style.get_property_value("font-size").ok()?);
    let [width, height] =
        [element.client_width(), element.client_height()].map(|it| it as f32 / em as f32);
    (width > 0.0).then_some((width, height))
}
