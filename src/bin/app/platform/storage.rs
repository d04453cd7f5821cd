//! The browser's two stores of text. Either is absent when the browser blocks it.

use leptos::prelude::window;
use web_sys::Storage;

/// Shared by all tabs, and kept between visits.
pub fn local_storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// This tab's own, kept over a reload.
pub fn tab_storage() -> Option<Storage> {
    window().session_storage().ok()?
}
