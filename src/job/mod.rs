//! From a request to a report: picks the ring, enforces the limits, and keeps the trace.
//!
//! `engine` is the only place where the ring is a type. Everything above it sees a [`Value`].

mod board;
mod engine;
pub mod experiment;
pub mod export;
mod forms;
pub mod gallery;
pub mod input;
mod options;
pub mod practice;
mod render;
mod solution;
mod system;
#[cfg(test)]
mod tests;
mod trace;
mod value;
pub mod web;

pub use board::Board;
pub use forms::Form;
pub use options::{Method, Options, Vector};
pub use render::Format;
pub use solution::{Block, Solution};
pub use system::{Input, System};
pub use trace::Trace;
pub use value::Value;
