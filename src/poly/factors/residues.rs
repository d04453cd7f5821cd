//! Division with remainder in x, over the fractions of the constants.
//!
//! A polynomial is here a [`Fraction`] whose denominator is free of x. Generators must be constants.

use crate::poly::{Fraction, Poly, Polynomial};

/// The coefficient of the highest power of x.
pub fn leading(polynomial: &Poly) -> Poly {
    let mut terms = polynomial.terms();
    terms.retain(|term| term.degree == polynomial.degree());
    terms.iter_mut().for_each(|term| term.degree = 0);
    polynomial.with_terms(terms)
}

/// The remainder by a polynomial of positive degree.
pub fn remainder(value: &Fraction, modulus: &Poly) -> Fraction {
    let (mut top, mut bottom) = (value.numerator().clone(), value.denominator().clone());
    let scale = leading(modulus);
    while let Some(gap) = top.degree().checked_sub(modulus.degree()) {
        let multiple = leading(&top).mul(&Poly::monomial(top.ring(), 1, gap));
        if !scale.is_one() {
            (top, bottom) = (top.mul(&scale), bottom.mul(&scale));
        }
        top = top.sub(&multiple.mul(modulus));
    }
    Fraction::new(top, bottom)
}

/// The inverse modulo a polynomial of positive degree; `None` if the two share a factor.
pub fn inverse(value: &Fraction, modulus: &Poly) -> Option<Fraction> {
    // Each pair is a remainder of Euclid's algorithm, and the multiple of `value` that it equals.
    let mut larger = (
        Fraction::from(modulus.clone()),
        Fraction::zero(value.ring()),
    );
    let mut smaller = (remainder(value, modulus), Fraction::one(value.ring()));
    loop {
        let unit = Fraction::from(leading(smaller.0.numerator())).inverse()?;
        let unit = &unit * &smaller.0.denominator().clone().into();
        smaller = (&smaller.0 * &unit, &smaller.1 * &unit);
        if smaller.0.degree() == 0 {
            return Some(smaller.1);
        }
        let rest = remainder(&larger.0, smaller.0.numerator());
        let quotient = &(&larger.0 - &rest) * &smaller.0.inverse()?;
        let next = (rest, &larger.1 - &(&quotient * &smaller.1));
        larger = std::mem::replace(&mut smaller, next);
    }
}
