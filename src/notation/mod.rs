//! Reading text, with spans, and printing one expression tree in several syntaxes.

mod decode;
mod expr;
mod greek;
pub mod limits;
mod print;

pub use decode::{Decoded, decode};
pub use expr::{Expr, Node, Symbols};
pub use print::{Scope, Syntax};
