//! What every stage speaks of: plain data, with no arithmetic in it.
//!
//! The page is built from this and `protocol` alone.

pub mod bounds;
pub mod choices;
pub mod control;
pub mod error;
pub mod heap;
pub mod limits;
pub mod markup;
pub mod problem;
pub mod roles;
pub mod shape;
pub mod sorting;
pub mod words;
