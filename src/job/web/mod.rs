//! What the page and its worker say to each other, and the worker's side of it.
//!
//! The page computes nothing. It sends a [`Query`] and draws the view that comes back: MathML, with
//! large entries summarised. A query is complete in itself, so any worker can answer any query and
//! a worker can be ended at any moment. A [`Session`] only remembers its last trace and solution to
//! answer faster.

#[cfg(feature = "worker")]
mod actor;
mod query;
mod reading;
mod report;
mod route;
mod session;
#[cfg(test)]
mod snapshots;
mod story;
#[cfg(test)]
mod tests;
mod typeset;
mod view;

#[cfg(feature = "worker")]
pub use actor::{Actor, Message};
pub use query::*;
pub(crate) use report::Report;
pub use route::{Query, Reply, Request};
pub use session::Session;
pub(crate) use story::{Arrival, Scene, letter};
pub(crate) use typeset::Typesetter;
pub use view::*;

/// Grows wasm's memory once, at the start. The allocator would do so 64 kB at a time in the middle
/// of the first jobs, and each time costs the browser up to a millisecond.
pub fn reserve_heap() {
    drop(std::hint::black_box(Vec::<u8>::with_capacity(8 << 20)));
}
