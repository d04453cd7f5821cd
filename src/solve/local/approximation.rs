//! Rational functions that can stand for a right-hand side or a coefficient near a place.

use super::{LocalEquation, Place};
use crate::poly::{Fraction, Poly};
use crate::solve::closed::{Atom, Closed, Kernel, Wave};
use crate::solve::numbers::Numbers;
use crate::solve::univariate::{horner, quotient, ratio, substituted, variable};

/// Of a Taylor polynomial, and of each derivative that is taken for it.
const MOST_TERMS: usize = 128;
const MOST_WORDS: usize = 5_000;

impl LocalEquation {
    /// z⁽ᵏ⁾ = c₀·z + … with each cⱼ replaced by a fraction so close to it that a series at this place
    /// keeps its first `count` terms and the next.
    pub fn near(
        coefficients: &[Closed],
        place: &Place,
        count: usize,
        numbers: &Numbers,
    ) -> Option<Self> {
        let close = |it| approximated(it, place, count as i64 + 1, numbers);
        Some(Self::homogeneous(&Option::<Vec<_>>::from_iter(
            coefficients.iter().map(close),
        )?))
    }

    /// aₖ·G, exact up to t^`order`.
    pub(super) fn rhs_near(
        &self,
        place: &Place,
        order: i64,
        numbers: &Numbers,
    ) -> Option<Fraction> {
        let scaled = self.rhs.as_ref()?.scaled(&self.leading().clone().into());
        approximated(&scaled, place, order, numbers)
    }
}

/// Exact up to t^`order`. Each function in it must be holomorphic at a finite place, with Taylor
/// coefficients that are fractions; otherwise `None`.
fn approximated(closed: &Closed, place: &Place, order: i64, numbers: &Numbers) -> Option<Fraction> {
    let mut sum = Fraction::zero(numbers.ring);
    for (kernel, coefficient) in closed.terms() {
        let mut term = coefficient.clone();
        if !kernel.is_one() {
            let Place::Finite(point) = place else {
                return None;
            };
            let (pole, _) = significant(place, term.denominator(), 0, numbers);
            let count = (order + pole).max(0) as usize + 1;
            term = &term * &taylor_polynomial(kernel, point, count)?;
        }
        sum = &sum + &term;
    }
    Some(sum)
}

/// The order in t of a fraction that is not zero, and so many of its coefficients from there on.
pub fn laurent(
    place: &Place,
    fraction: &Fraction,
    count: usize,
    numbers: &Numbers,
) -> (i64, Vec<Fraction>) {
    let (above, mut terms) = significant(place, fraction.numerator(), count, numbers);
    let (below, divisor) = significant(place, fraction.denominator(), count, numbers);
    for index in 0..count {
        let known = terms[..index].iter().rev().zip(&divisor[1..]);
        let rest = known.fold(terms[index].clone(), |sum, (it, by)| &sum - &(it * by));
        terms[index] = quotient(&rest, &divisor[0]).expect("a denominator is not zero");
    }
    (above - below, terms)
}

/// The same for a polynomial.
pub fn significant(
    place: &Place,
    polynomial: &Poly,
    count: usize,
    numbers: &Numbers,
) -> (i64, Vec<Fraction>) {
    let (mut order, mut terms) = (
        place.start(polynomial, 0),
        place.expansion(polynomial).peekable(),
    );
    while terms.next_if(|it| numbers.is_zero(it)).is_some() {
        order += 1;
    }
    let zeros = std::iter::repeat(Fraction::zero(numbers.ring));
    (order, terms.chain(zeros).take(count).collect())
}

fn taylor_polynomial(kernel: &Kernel, point: &Fraction, count: usize) -> Option<Fraction> {
    let ring = point.ring();
    let mut derivative = Closed::term(Fraction::one(ring), kernel.clone());
    let mut coefficients = Vec::new();
    for order in 1..=count {
        let words: usize = derivative.terms().map(|(_, it)| it.words()).sum();
        if count.max(derivative.terms().len()) > MOST_TERMS || words > MOST_WORDS {
            return None;
        }
        coefficients.push(value(&derivative, point)?);
        derivative = derivative.derivative().scaled(&ratio(ring, 1, order));
    }
    Some(horner(&coefficients, &(&variable(ring) - point)))
}

/// `None` unless each function is taken where its value is 0 or 1, and is holomorphic.
fn value(closed: &Closed, point: &Fraction) -> Option<Fraction> {
    let ring = point.ring();
    let vanishes = |it: &Closed| value(it, point)?.is_zero().then_some(());
    let mut sum = Fraction::zero(ring);
    for (kernel, coefficient) in closed.terms() {
        let mut term = substituted(coefficient, point)?;
        vanishes(&kernel.exponent)?;
        if let Some((wave, angle)) = &kernel.wave {
            vanishes(angle)?;
            term = &term * &Fraction::integer(ring, u8::from(*wave == Wave::Cos));
        }
        for (atom, &power) in &kernel.factors {
            let base = match atom {
                Atom::Log(inner) => value(inner, point)?
                    .is_one()
                    .then(|| Fraction::zero(ring))?,
                Atom::Atan(inner) => value(inner, point).filter(Fraction::is_zero)?,
                Atom::Sum(inner) => value(inner, point)?,
                _ => return None,
            };
            let base = if power < 0 { base.inverse()? } else { base };
            term = &term * &base.pow(power.unsigned_abs() as usize);
        }
        sum = &sum + &term;
    }
    Some(sum)
}
