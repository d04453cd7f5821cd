//! The answers: typeset, bounded in size, and ready to draw.
//!
//! A `String` in them is plain text, which the page must insert as text.

mod formula;
mod passage;
mod reading;
mod solution;
mod trace;

pub use formula::*;
pub use passage::*;
pub use reading::*;
pub use solution::*;
pub use trace::*;
