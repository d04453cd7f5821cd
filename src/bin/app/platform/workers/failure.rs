//! Why a worker is of no further use.

use std::fmt;
use wasm_bindgen::JsCast;
use web_sys::{ErrorEvent, Event};

/// How Rust begins the description of a panic. Each browser puts words of its own before it.
const PANIC_PREFIX: &str = "panicked at ";

#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    Unloadable,
    /// With the place in the source, and the message.
    Panicked(String),
    /// It trapped without a panic, as it does when memory runs out.
    Crashed,
}

impl Failure {
    /// From the `error` event of a worker that had loaded.
    pub(super) fn of_running_worker(event: &Event) -> Self {
        let message = event.dyn_ref().map(ErrorEvent::message).unwrap_or_default();
        match message.split_once(PANIC_PREFIX) {
            Some((_, panic)) => Self::Panicked(panic.into()),
            None => Self::Crashed,
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("The computing engine ")?;
        match self {
            Self::Unloadable => out.write_str("could not be loaded."),
            Self::Panicked(panic) => write!(out, "crashed at {}.", panic.trim_end_matches('.')),
            Self::Crashed => out.write_str("crashed, perhaps for lack of memory."),
        }
    }
}
