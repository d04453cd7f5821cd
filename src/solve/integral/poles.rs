//! Integration by parts that lowers a multiple pole of f in f·K, where K is made of exp, cos and sin.
//!
//! Reduction of the order leaves such poles at the zeros of a known solution. They are no poles of the
//! answer, and an integral that stood with them would not converge there.

use super::rational::pole_part;
use crate::poly::{Fraction, Gcd, Polynomial};
use crate::solve::closed::{Closed, Kernel};
use crate::solve::numbers::Numbers;

/// A g·K whose derivative has the highest term of a multiple pole at which K is holomorphic.
pub fn lowered(coefficient: &Fraction, kernel: &Kernel, numbers: &Numbers) -> Option<Closed> {
    let ring = coefficient.ring();
    let slope = Closed::term(Fraction::one(ring), kernel.clone()).derivative();
    let is_simple = |it: &Kernel| it.factors.is_empty();
    (is_simple(kernel) && slope.terms().all(|it| is_simple(it.0))).then_some(())?;
    let mut poles = numbers.factors(coefficient.denominator()).into_iter();
    let (factor, order) = poles.find(|(factor, order)| {
        *order > 1
            && slope
                .terms()
                .all(|it| it.1.denominator().gcd(factor).degree() == 0)
    })?;
    pole_part(coefficient, &factor.into(), order).map(|it| Closed::term(it, kernel.clone()))
}
