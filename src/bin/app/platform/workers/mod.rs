//! The page's side of the workers.
//!
//! A [`Job`] keeps the answer to a changing query up to date. Jobs that share a [`WorkerQueue`] share
//! one worker, and so its cached trace, and wait for each other; jobs in different queues never do.

mod failure;
mod handle;
mod job;
mod queue;

pub use job::{AnyJob, Job, JobState};
pub use queue::WorkerQueue;
