//! The operator of a system, the functions that it acts on, and what it does to fractions and rows.

mod factored_rows;
mod functions;
mod jets;
mod operator;
mod rows;
mod shift;
mod system;
pub mod tower;

pub use factored_rows::FactoredRows;
pub use functions::{Call, Elementary, Functions, Meaning};
pub use jets::{Jet, Jets};
pub use operator::Operator;
pub use rows::{Iterates, RowOperator};
pub use shift::Step;
pub use system::LinearSystem;
