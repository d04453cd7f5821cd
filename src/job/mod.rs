//! From a request to a report: picks the ring, enforces the limits, and keeps the trace.

pub mod experiment;
pub mod export;
pub mod gallery;
pub mod input;
pub mod practice;
pub mod web;
