//! What the page and its worker say to each other: data only, and all that the page needs of the core.
//!
//! The page sends a [`Query`] and draws the view that comes back: MathML, with large entries
//! summarised. A query is complete in itself, so any worker can answer any query, and a worker can be
//! ended at any moment.

pub mod experiment;
pub mod fit;
pub mod homework;
pub mod plot;
pub mod practice;
mod query;
mod route;
pub mod solving;
mod view;

pub use query::*;
pub use route::{Message, Query, Reply, Request};
pub use view::*;
