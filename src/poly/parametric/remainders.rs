//! The primitive remainder sequence in x. It needs no evaluation points and no dense degrees, so it
//! always works, but its intermediate polynomials can be far larger than the gcd.

use super::gcd::primitive_part;
use super::polynomial::Sparse;
use super::scalars::Scalars;
use crate::poly::{Gcd, Polynomial};

/// The primitive part of the gcd of two polynomials that involve x; `None` if it is 1.
pub fn primitive_gcd<S: Scalars>(longer: &Sparse<S>, shorter: &Sparse<S>) -> Option<Sparse<S>> {
    let (mut dividend, mut divisor) = (longer.clone(), primitive_part(shorter));
    while divisor.degree() > 0 {
        let remainder = pseudo_remainder(dividend, &divisor);
        if remainder.is_zero() {
            return Some(divisor);
        }
        (dividend, divisor) = (divisor, primitive_part(&remainder));
    }
    None
}

/// The remainder of a multiple of the dividend by a factor that is free of x.
fn pseudo_remainder<S: Scalars>(mut dividend: Sparse<S>, divisor: &Sparse<S>) -> Sparse<S> {
    let leading = |polynomial: &Sparse<S>| polynomial.coefficient(0, polynomial.degree() as u32);
    while let Some(gap) = dividend.degree().checked_sub(divisor.degree()) {
        let (_, mine, theirs) = leading(&dividend).cofactors(&leading(divisor));
        let shifted = mine.mul(&Sparse::monomial(divisor.ring(), 1, gap));
        dividend = dividend.mul(&theirs).sub(&divisor.mul(&shifted));
    }
    dividend
}
