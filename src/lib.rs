//! Uncouple turns a linear differential system Y' = M·Y into scalar equations, exactly.

mod algebra;
mod control;
mod error;
mod modular;
mod notation;

pub use control::{Observer, Progress};
pub use error::{Error, ErrorKind};
