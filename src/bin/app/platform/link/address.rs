//! The address bar and the browser's history.

use crate::platform::storage::tab_storage;
use leptos::prelude::window;
use wasm_bindgen::JsValue;
use web_sys::PerformanceNavigation;

/// A longer state is kept in the history entry instead of the address, and cannot be shared.
pub const LONGEST: usize = 500_000;

/// In the tab's own storage: an outdated address and, on the next line, the state that it lacks.
const RELOAD_KEY: &str = "uncouple.reload";

/// The state that the current history entry holds, without the `#`.
pub fn read() -> String {
    let fragment = window().location().hash().unwrap_or_default();
    match fragment.strip_prefix('#') {
        Some(text) => text.into(),
        None => window()
            .history()
            .and_then(|history| history.state())
            .ok()
            .and_then(|state| state.as_string())
            .unwrap_or_default(),
    }
}

pub fn absolute(text: &str) -> Option<String> {
    (text.len() <= LONGEST).then(|| format!("{}#{text}", page()))
}

pub fn push(text: &str) {
    forget_update();
    write(text, web_sys::History::push_state_with_url);
}

pub fn replace(text: &str) {
    write(text, web_sys::History::replace_state_with_url);
}

/// As [`replace`], for a change that has waited. A reload picks its address well before the page goes,
/// so it may have picked the outdated one. The newer state is kept for [`resume_after_reload`].
pub fn update(text: &str) {
    let _ = tab_storage().map(|it| it.set_item(RELOAD_KEY, &format!("{}\n{text}", read())));
    replace(text);
}

/// Once the visitor has gone elsewhere, a return to the outdated address is meant.
pub fn forget_update() {
    let _ = tab_storage().map(|it| it.remove_item(RELOAD_KEY));
}

pub fn resume_after_reload() -> Option<()> {
    let storage = tab_storage()?;
    let left = storage.get_item(RELOAD_KEY).ok()??;
    storage.remove_item(RELOAD_KEY).ok()?;
    let (outdated, newer) = left.split_once('\n')?;
    let arrival = window().performance()?.navigation().type_();
    (arrival == PerformanceNavigation::TYPE_RELOAD && outdated == read()).then(|| replace(newer))
}

type Method = fn(&web_sys::History, &JsValue, &str, Option<&str>) -> Result<(), JsValue>;

fn write(text: &str, method: Method) {
    let (state, address) = match absolute(text) {
        Some(address) => (JsValue::NULL, address),
        None => (text.into(), page()),
    };
    // A sandboxed frame may refuse. The state itself lives in the page, so nothing is lost.
    let _ = window()
        .history()
        .and_then(|history| method(&history, &state, "", Some(&address)));
}

fn page() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().into()
}
