//! A scalar equation near a point: its singular points, their exponents, and series solutions.
//!
//! Near a point, t is x − a or 1/x, and a solution with *exponent* ρ starts with t^ρ. Parameters
//! are generic. Every constant is one of the [`Numbers`](super::numbers::Numbers) in use.

mod apparent;
mod approximation;
mod certificate;
mod newton;
mod place;
mod point;
mod recurrence;
mod series;
#[cfg(test)]
mod tests;

pub use approximation::laurent;
pub use place::Place;
pub use point::{Kind, Point};
pub use series::{Expansion, Series};

use super::closed::Closed;
use crate::poly::{Fraction, Poly, Polynomial, Ring, Row};

/// a₀·z + … + aₖ·z⁽ᵏ⁾ = aₖ·G, with polynomials aⱼ.
#[derive(Clone, Debug)]
pub struct LocalEquation {
    coefficients: Vec<Poly>,
    /// G, unless it has no closed form.
    pub rhs: Option<Closed>,
    /// At its roots all solutions are known to be holomorphic, which saves the test.
    pub apparent: Poly,
}

impl LocalEquation {
    /// z⁽ᵏ⁾ = c₀·z + … + cₖ₋₁·z⁽ᵏ⁻¹⁾ over Z, for k ≥ 1.
    pub fn homogeneous(coefficients: &[Fraction]) -> Self {
        let ring = coefficients[0].ring();
        let negated = coefficients.iter().map(|it| -it);
        let all = Vec::from_iter(negated.chain([Fraction::one(ring)]));
        Self::of_polynomials(Row::from_fractions(&all).numerators)
    }

    /// a₀·z + … + aₖ·z⁽ᵏ⁾ = 0.
    pub fn of_polynomials(coefficients: Vec<Poly>) -> Self {
        Self {
            rhs: Some(Closed::default()),
            apparent: Poly::one(coefficients[0].ring()),
            coefficients,
        }
    }

    pub fn order(&self) -> usize {
        self.coefficients.len() - 1
    }

    /// aₖ.
    pub fn leading(&self) -> &Poly {
        &self.coefficients[self.order()]
    }

    fn ring(&self) -> Ring {
        self.leading().ring()
    }
}
