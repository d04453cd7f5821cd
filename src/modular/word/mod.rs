//! F_p\[x\] for word-size primes.

use crate::algebra::PrimeField;

/// A dense polynomial over F_p: coefficients in 0..p, lowest first, the last one not zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ModPoly {
    field: PrimeField,
    coefficients: Vec<u64>,
}

impl ModPoly {
    /// From coefficients in 0..p, lowest first.
    pub fn new(field: PrimeField, mut coefficients: Vec<u64>) -> Self {
        while coefficients.last() == Some(&0) {
            coefficients.pop();
        }
        Self {
            field,
            coefficients,
        }
    }

    pub fn field(&self) -> PrimeField {
        self.field
    }

    pub fn coefficients(&self) -> &[u64] {
        &self.coefficients
    }
}
