//! The operator of a system, and what it does to fractions and to rows.

mod operator;
mod rows;
mod system;

pub use operator::Operator;
pub use rows::{Iterates, RowOperator};
pub use system::LinearSystem;
