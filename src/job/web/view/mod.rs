//! The answers: typeset, bounded in size, and ready to draw.
//!
//! A field called `mathml` holds escaped MathML without the `<math>` wrapper. Every other string is
//! plain text, which the page must insert as text.

mod formula;
mod reading;
mod solution;
mod trace;

pub use formula::*;
pub use reading::*;
pub use solution::*;
pub use trace::*;
