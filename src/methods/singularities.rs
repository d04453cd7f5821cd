//! An equation with its denominators cleared, and where its leading coefficient comes from.
//!
//! The solutions of the system are singular only at the poles of M. Every other root of the leading
//! coefficient was brought in by P, and is what makes the equation large.

use super::derivation::common_denominator;
use super::{Equation, LinearSystem};
use crate::algebra::factors::{content, separate};
use crate::algebra::{Fraction, Gcd, Row};

/// An equation as aₖ·z⁽ᵏ⁾ + … + a₀·z = rhs, with aₖ = constant·original·apparent.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Cleared<T> {
    /// a₀ … aₖ: polynomials with no common factor.
    pub coefficients: Vec<T>,
    /// aₖ·G.
    pub rhs: T,
    /// The factor free of x.
    pub constant: T,
    /// The factors that vanish at a pole of M.
    pub original: T,
    /// The other factors, which the change of unknowns brought in.
    pub apparent: T,
}

impl<T> Cleared<T> {
    pub(crate) fn map<U>(&self, convert: impl Fn(&T) -> U) -> Cleared<U> {
        Cleared {
            coefficients: self.coefficients.iter().map(&convert).collect(),
            rhs: convert(&self.rhs),
            constant: convert(&self.constant),
            original: convert(&self.original),
            apparent: convert(&self.apparent),
        }
    }
}

pub fn cleared<R: Gcd>(system: &LinearSystem<R>, equation: &Equation<R>) -> Cleared<Fraction<R>> {
    let Row {
        numerators,
        denominator: leading,
    } = Row::from_fractions(&equation.coefficients);
    let constant = content(&leading);
    let primitive = leading.div_exact(&constant).expect("the content divides");
    let (original, apparent) = separate(&primitive, &common_denominator(&system.matrix));
    let leading = Fraction::from(leading);
    Cleared {
        rhs: &equation.rhs * &leading,
        coefficients: numerators
            .iter()
            .map(|numerator| numerator.neg().into())
            .chain([leading])
            .collect(),
        constant: constant.into(),
        original: original.into(),
        apparent: apparent.into(),
    }
}
