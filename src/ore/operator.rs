//! The ′ of Y′ = M·Y + R.

use super::Functions;
use crate::poly::Fraction;
use std::sync::Arc;

/// Code whose formulas hold for one operator only matches on it, so that a new one cannot pass
/// through unnoticed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Operator {
    /// d/dx on these functions. Every parameter is a constant.
    Derivative(Arc<Functions>),
}

impl Operator {
    /// d/dx on rational functions alone.
    pub fn rational() -> Self {
        Self::Derivative(Arc::default())
    }

    pub fn functions(&self) -> &Functions {
        let Self::Derivative(functions) = self;
        functions
    }

    pub fn apply(&self, fraction: &Fraction) -> Fraction {
        match self {
            Self::Derivative(functions) => functions.derivative(fraction),
        }
    }
}
