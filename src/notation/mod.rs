//! Reading text, with spans, and printing one expression tree in several syntaxes.

mod expr;

pub use expr::{Expr, Node};
