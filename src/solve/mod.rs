//! From scalar equations to the solution of a system. The methods know nothing of this folder.
//!
//! [`solve`] takes a system one diagonal block at a time (`cascade`, `stage`), sends each scalar
//! equation down the `routes`, fits the constants and certifies the result. `closed` and `numbers`
//! are the little algebra that this needs. `local` describes an equation near a point, with a closed
//! form or without, `study` applies that to a result, and `numeric` gives values to plot. `sequence` does
//! the same for the shift, with the routes of `recurrence`.

mod cascade;
mod certificate;
pub mod closed;
mod condition;
mod elimination;
mod fit;
mod integral;
pub mod local;
pub mod numbers;
#[cfg(any(test, feature = "internal"))]
pub mod numeric;
mod rational;
pub mod recurrence;
mod routes;
pub mod sequence;
mod stage;
pub mod steps;
mod study;
mod task;
mod taylor;
#[cfg(test)]
mod tests;
mod time_change;
mod typed;
pub mod univariate;
mod workspace;

pub use cascade::{ClosedForm, solve};
pub use condition::{Condition, Sample};
pub use stage::RowName;
pub use study::{Study, Surveyor};
pub use task::{Task, UserUnknown};
pub use workspace::Letters;
