//! Reading text, with spans, and printing one expression tree in several syntaxes.
//!
//! Reading goes in stages: `decode` (bytes to text), `scan` (tokens), `layout` (where the entries
//! or equations stand), `parse` (formulas) and `evaluate` (rational functions).

mod decode;
pub mod evaluate;
mod expr;
pub mod formula;
pub mod functions;
pub mod greek;
pub mod layout;
pub mod limits;
pub mod origin;
pub mod parse;
mod print;
pub mod scan;

pub use decode::decode;
pub use expr::{Expr, Node, Symbols};
pub use print::{Scope, Syntax, ascii_name};
