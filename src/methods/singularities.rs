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
    let one = [Fraction::one(system.ring)];
    let negated = equation.coefficients.iter().map(|coefficient| -coefficient);
    let Row {
        numerators,
        denominator: leading,
    } = Row::from_fractions(&Vec::from_iter(negated.chain(one.clone())));
    let constant = content(&leading);
    let primitive = leading.div_exact(&constant).expect("the content divides");
    // A function is singular where its derivative has a pole, as log x and √x are at 0.
    let entries = system.matrix.entries();
    let extended = entries.iter().filter(|entry| entry.is_extended());
    let slopes = Vec::from_iter(extended.map(|entry| system.operator.apply(entry)));
    let poles = least_denominator(&[entries, &slopes, &one].concat());
    let (original, apparent) = separate(&primitive, &poles);
    Cleared {
        rhs: &equation.rhs * &leading.into(),
        coefficients: numerators.into_iter().map(Fraction::from).collect(),
        constant: constant.into(),
        original: original.into(),
        apparent: apparent.into(),
    }
}
