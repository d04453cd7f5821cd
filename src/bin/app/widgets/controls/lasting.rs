//! States that are worth showing only if they last.

use leptos::prelude::*;
use std::time::Duration;

/// Most jobs end sooner, before anyone could read that they had begun.
const DELAY: Duration = Duration::from_millis(300);

/// Whether `condition` has held for a moment. What depends on this neither flickers nor costs a
/// layout at each keystroke.
pub fn lasting(condition: impl Fn() -> bool + Send + Sync + 'static) -> Memo<bool> {
    lasting_for(DELAY, condition)
}

pub fn lasting_for(
    delay: Duration,
    condition: impl Fn() -> bool + Send + Sync + 'static,
) -> Memo<bool> {
    let holds = Memo::new(move |_| condition());
    let has_lasted = RwSignal::new(false);
    Effect::new(move || {
        has_lasted.set(false);
        if holds.get()
            && let Ok(timer) = set_timeout_with_handle(move || has_lasted.set(true), delay)
        {
            on_cleanup(move || timer.clear());
        }
    });
    Memo::new(move |_| has_lasted.get())
}
