//! The ′ of Y′ = M·Y + R.

use crate::poly::{Fraction, Poly, Polynomial};

/// Code whose formulas hold for one operator only matches on it, so that a new one cannot pass
/// through unnoticed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Operator {
    /// d/dx, for which every parameter is a constant.
    Derivative,
}

impl Operator {
    pub fn apply(&self, fraction: &Fraction) -> Fraction {
        match self {
            Self::Derivative => fraction.formal_derivative(),
        }
    }

    pub fn apply_to_polynomial(&self, polynomial: &Poly) -> Poly {
        match self {
            Self::Derivative => polynomial.formal_derivative(),
        }
    }
}
