//! The entries of the browser's history. A write that is over the quota, or that the browser
//! refuses, waits and is tried again; a later write takes its place.

use super::quota::{Quota, Urgency};
use leptos::prelude::{TimeoutHandle, set_timeout_with_handle, window};
use std::cell::RefCell;
use std::time::Duration;
use wasm_bindgen::JsValue;
use web_sys::History;

/// A longer state is kept in the history entry instead of the address, and cannot be shared.
pub const LONGEST: usize = 500_000;

const RETRY_MS: f64 = 2000.0;

thread_local! {
    static WRITER: RefCell<Writer> = RefCell::default();
}

/// The state that the current entry holds, without the `#`.
pub fn current() -> String {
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

/// What [`current`] was before it last changed.
pub fn former() -> Option<String> {
    WRITER.with_borrow(|writer| writer.former.clone())
}

/// What [`current`] will be, if a write is waiting.
pub fn waiting() -> Option<String> {
    WRITER.with_borrow(|writer| writer.new_entry.clone().or_else(|| writer.rewrite.clone()))
}

pub fn absolute(text: &str) -> Option<String> {
    (text.len() <= LONGEST).then(|| format!("{}#{text}", page()))
}

pub fn push(text: &str) {
    WRITER.with_borrow_mut(|writer| {
        writer.new_entry = Some(text.into());
        writer.attempt(Urgency::Urgent);
    });
}

pub fn replace(text: &str) {
    WRITER.with_borrow_mut(|writer| {
        match &mut writer.new_entry {
            Some(entry) => *entry = text.into(),
            None => writer.rewrite = (text != current()).then(|| text.into()),
        }
        writer.attempt(writer.urgency());
    });
}

/// For a page that is about to go, and so cannot wait.
pub fn hurry() {
    WRITER.with_borrow_mut(|writer| writer.attempt(Urgency::Urgent));
}

pub fn drop_waiting() {
    WRITER.with_borrow_mut(|writer| (writer.rewrite, writer.new_entry) = (None, None));
}

#[derive(Default)]
struct Writer {
    /// The state that waits to go into the current entry.
    rewrite: Option<String>,
    /// The state that waits for an entry of its own, after that.
    new_entry: Option<String>,
    former: Option<String>,
    quota: Quota,
    timer: Option<TimeoutHandle>,
}

impl Writer {
    /// Back would skip an entry that is still waiting.
    fn urgency(&self) -> Urgency {
        match self.new_entry {
            Some(_) => Urgency::Urgent,
            None => Urgency::Routine,
        }
    }

    fn attempt(&mut self, urgency: Urgency) {
        if let Some(timer) = self.timer.take() {
            timer.clear();
        }
        let writes = u32::from(self.rewrite.is_some()) + u32::from(self.new_entry.is_some());
        if writes == 0 {
            return;
        }
        let now = window().performance().map_or(0.0, |clock| clock.now());
        let allowed = self.quota.spend(writes, urgency, now);
        if let Err(wait) = allowed.and_then(|()| self.write_waiting().map_err(|_| RETRY_MS)) {
            let again = || WRITER.with_borrow_mut(|writer| writer.attempt(writer.urgency()));
            let wait = Duration::from_millis(wait.ceil() as u64);
            self.timer = set_timeout_with_handle(again, wait).ok();
        }
    }

    fn write_waiting(&mut self) -> Result<(), JsValue> {
        let former = current();
        write(&mut self.rewrite, History::replace_state_with_url)?;
        write(&mut self.new_entry, History::push_state_with_url)?;
        self.former = Some(former);
        Ok(())
    }
}

type Method = fn(&History, &JsValue, &str, Option<&str>) -> Result<(), JsValue>;

/// Empties `waiting`, unless the browser refuses.
fn write(waiting: &mut Option<String>, method: Method) -> Result<(), JsValue> {
    if let Some(text) = waiting.as_deref() {
        let (state, address) = match absolute(text) {
            Some(address) => (JsValue::NULL, address),
            None => (text.into(), page()),
        };
        method(&window().history()?, &state, "", Some(&address))?;
    }
    *waiting = None;
    Ok(())
}

fn page() -> String {
    let address = window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().into()
}
