//! From what a person typed to a first-order system.
//!
//! The stages are `decode` (bytes to text), `scan` (tokens), `layout` (where the entries or equations
//! stand), `parse` (formulas), `resolve` (what each name stands for, which fixes the ring),
//! `evaluate` (fractions) and `assembly` (the first-order system). Every error keeps its place in the text.
//!
//! `docs/grammar.md` states the grammar that they read.

mod abridge;
mod arrays;
mod assembly;
mod boxes;
mod cells;
mod decode;
mod evaluate;
mod formula;
mod functions;
pub mod greek;
mod grid;
mod layout;
mod misplaced;
mod origin;
pub mod own;
mod parse;
mod reading;
mod resolve;
mod scan;
mod survey;
mod suspects;
#[cfg(test)]
mod tests;
mod written;

pub use cells::split_cells;
pub use decode::decode;
pub use evaluate::GivenValue;
pub use reading::{EliminatedUnknown, Reading, Target, posed, read};
pub use resolve::Symbols;
pub use scan::is_letter_name;
