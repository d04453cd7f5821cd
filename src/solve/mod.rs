//! From scalar equations to the solution of a system. The methods know nothing of this folder.

pub mod closed;
mod condition;
pub mod local;
pub mod numbers;
#[cfg(any(test, feature = "internal"))]
pub mod numeric;
pub mod steps;
pub mod univariate;

pub use condition::{Condition, Sample};
