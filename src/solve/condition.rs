//! Initial and boundary values.

use crate::poly::Fraction;

/// Σ samples = value. Every fraction is a constant in the system's own parameters and functions.
#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub samples: Vec<Sample>,
    pub value: Fraction,
    /// As it was typed, for messages.
    pub text: String,
}

/// A multiple of a derivative of an unknown, at a point.
#[derive(Clone, Debug, PartialEq)]
pub struct Sample {
    pub weight: Fraction,
    /// The name of one of the user's unknowns, which a constraint may have removed.
    pub unknown: String,
    pub order: usize,
    pub point: Fraction,
}
