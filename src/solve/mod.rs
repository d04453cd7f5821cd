//! From scalar equations to the solution of a system. The methods know nothing of this folder.

mod condition;
pub mod local;
#[cfg(any(test, feature = "internal"))]
pub mod numeric;

pub use condition::{Condition, Sample};
