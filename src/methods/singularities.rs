//! An equation with its denominators cleared, and where its leading coefficient comes from.
//!
//! The solutions of the system are singular only at the poles of M. Every other root of the leading
//! coefficient was brought in by P, and is what makes the equation large.

use super::Equation;
use crate::ore::LinearSystem;
use crate::poly::factors::{content, separate};
use crate::poly::{Fraction, Polynomial, Row, least_denominator};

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

pub fn cleared(system: &LinearSystem, equation: &Equation) -> Cleared<Fraction> {
    let Row {
        numerators,
        denominator: leading,
    } = Row::from_fractions(&equation.coefficients);
    let constant = content(&leading);
    let primitive = leading.div_exact(&constant).expect("the content divides");
    let (original, apparent) = separate(&primitive, &least_denominator(system.matrix.entries()));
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
