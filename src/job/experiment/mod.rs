//! Timed runs on generated systems.
