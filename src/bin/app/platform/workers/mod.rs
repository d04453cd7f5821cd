//! The page's side of the workers.
//!
//! A [`Job`] keeps the answer to a changing query up to date. Jobs that share a [`Lane`] share one
//! worker, and so its cached trace, and wait for each other; jobs on different lanes never do.

mod job;
mod lane;
mod process;

pub use job::{Activity, Job, State};
pub use lane::Lane;
