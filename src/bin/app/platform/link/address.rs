//! The address bar, and the state that it may still lack when the page is reloaded.

use super::history;
pub use super::history::{LONGEST, absolute, hurry};
use crate::platform::storage::tab_storage;
use leptos::prelude::window;
use web_sys::PerformanceNavigation;

/// In the tab's own storage: outdated addresses, one a line, and last the state that they lack.
const RELOAD_KEY: &str = "uncouple.reload";

/// The state that the address holds, or is waiting to hold, without the `#`.
pub fn read() -> String {
    history::waiting().unwrap_or_else(history::current)
}

pub fn push(text: &str) {
    forget_for_reload();
    history::push(text);
    keep_waiting_for_reload();
}

pub fn replace(text: &str) {
    history::replace(text);
    keep_waiting_for_reload();
}

/// As [`replace`], for a change that has waited. A reload picks its address well before the page goes,
/// so it may have picked the outdated one. The newer state is kept for [`resume_after_reload`].
pub fn update(text: &str) {
    keep_for_reload(text);
    history::replace(text);
}

/// Once the visitor has gone elsewhere, a return to the outdated address is meant, and a write that
/// is waiting would land in the wrong entry.
pub fn forget_update() {
    forget_for_reload();
    history::drop_waiting();
}

pub fn resume_after_reload() -> Option<()> {
    let left = tab_storage()?.get_item(RELOAD_KEY).ok()??;
    forget_for_reload();
    let (outdated, newer) = left.rsplit_once('\n')?;
    let address = history::current();
    let arrival = window().performance()?.navigation().type_();
    let is_outdated = outdated.split('\n').any(|line| line == address);
    (arrival == PerformanceNavigation::TYPE_RELOAD && is_outdated).then(|| replace(newer))
}

fn keep_waiting_for_reload() {
    if let Some(text) = history::waiting() {
        keep_for_reload(&text);
    }
}

/// The former address counts too, since a write that had to wait may land during the reload.
fn keep_for_reload(text: &str) {
    let lines = [
        history::former(),
        Some(history::current()),
        Some(text.into()),
    ];
    let lines: Vec<_> = lines.into_iter().flatten().collect();
    let _ = tab_storage().map(|it| it.set_item(RELOAD_KEY, &lines.join("\n")));
}

fn forget_for_reload() {
    let _ = tab_storage().map(|it| it.remove_item(RELOAD_KEY));
}
