//! Approximate values of a solution, for plots.
//!
//! The system is integrated, and not its scalar equation, which has poles that the solution lacks.
//! Every solution is a combination of n + 1 columns, so these are integrated once, over shared steps,
//! and initial or boundary values only choose the weights.

mod evaluate;
mod fundamental;
mod integrate;
mod model;
mod poles;
mod radau;
mod shooting;
mod window;

pub use evaluate::{Number, Quotient, largest};
pub use fundamental::Fundamental;
pub use integrate::{Obstacle, Stop};
pub use model::{Instance, Model, Quantity, Requirement};
pub use poles::Poles;
pub use window::Window;
