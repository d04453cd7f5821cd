//! Uncoupling and solving by hand: exercises, the learner's pivots and answers, and hints.

mod exercise;
mod game;
mod hints;
pub mod homework;
pub mod moves;
mod standing;
#[cfg(test)]
pub mod tests;

pub use exercise::exercise;
pub use game::Game;
pub use hints::hints;
pub use standing::Standing;
