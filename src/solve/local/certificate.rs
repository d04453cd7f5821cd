//! Puts a series into its equation, by the product rule and products of series. It shares neither
//! the expansions nor the indicial polynomial with the recurrence.

use super::Place;
use crate::poly::{Fraction, Poly, Polynomial};
use crate::solve::numbers::Numbers;
use crate::solve::univariate::{as_integer, coefficients, horner, variable};

/// A polynomial as t^order·Σ termsₙ·tⁿ. The first term is not zero.
struct Moved {
    order: i64,
    terms: Vec<Fraction>,
}

pub struct Check<'a> {
    /// Those of the aⱼ that are not zero, with their j, times the denominator of the right-hand side.
    coefficients: Vec<(usize, Moved)>,
    rhs: Option<Moved>,
    /// t is this power of w.
    direction: i64,
    numbers: &'a Numbers,
}

impl<'a> Check<'a> {
    /// For series of so many terms, at infinity or a finite place.
    pub fn new(
        polynomials: &[Poly],
        rhs: Fraction,
        place: &Place,
        count: usize,
        numbers: &'a Numbers,
    ) -> Self {
        let moved = |polynomial: Poly| {
            let (mut order, mut terms) = (0, coefficients(&polynomial.into()));
            if let Place::Finite(point) = place {
                if !point.is_zero() {
                    terms = coefficients(&horner(&terms, &(&variable(numbers.ring) + point)));
                }
            } else {
                order = 1 - terms.len() as i64;
                terms.reverse();
            }
            let zeros = terms.iter().position(|it| !numbers.is_zero(it))?;
            Some(Moved {
                order: order + zeros as i64,
                terms: terms.into_iter().skip(zeros).take(count).collect(),
            })
        };
        let scaled = polynomials
            .iter()
            .map(|it| moved(it.mul(rhs.denominator())));
        Self {
            coefficients: Vec::from_iter(scaled.enumerate().filter_map(|(j, it)| Some((j, it?)))),
            rhs: moved(rhs.numerator().clone()),
            direction: if *place == Place::Infinity { -1 } else { 1 },
            numbers,
        }
    }

    /// Whether t^exponent·Σ termsₙₗ·tⁿ·logˡ(w) leaves only what later terms can change.
    pub fn holds(&self, exponent: &Fraction, terms: &[Vec<Fraction>]) -> bool {
        let integer = |value: i64| Fraction::integer(self.numbers.ring, value);
        // Each derivative divides by w.
        let order_of = |(index, it): &(usize, Moved)| it.order - self.direction * *index as i64;
        let least = self
            .coefficients
            .iter()
            .map(order_of)
            .fold(i64::MAX, i64::min);
        let width = terms.iter().map(Vec::len).fold(1, usize::max);
        let mut residual = vec![vec![integer(0); width]; terms.len()];
        let (mut derivative, mut taken) = (terms.to_vec(), 0);
        for entry @ (index, coefficient) in &self.coefficients {
            for done in std::mem::replace(&mut taken, *index)..*index {
                for (step, term) in (0..).zip(&mut derivative) {
                    let of_t = &(exponent + &integer(step)) * &integer(self.direction);
                    differentiate(term, &(&of_t - &integer(done as i64)));
                }
            }
            for (first, weight) in ((order_of(entry) - least) as usize..).zip(&coefficient.terms) {
                for (sums, term) in residual.iter_mut().skip(first).zip(&derivative) {
                    for (sum, it) in sums.iter_mut().zip(term) {
                        *sum = &*sum + &(weight * it);
                    }
                }
            }
        }
        if let Some(rhs) = &self.rhs {
            if as_integer(exponent) != Some(rhs.order - least) {
                return false;
            }
            for (sums, it) in residual.iter_mut().zip(&rhs.terms) {
                sums[0] = &sums[0] - it;
            }
        }
        residual.iter().flatten().all(|it| self.numbers.is_zero(it))
    }
}

/// w·d/dw of w^power·Σ termₗ·logˡ(w), without the w^power.
fn differentiate(term: &mut [Fraction], power: &Fraction) {
    for index in 0..term.len() {
        term[index] = &term[index] * power;
        if let Some(next) = term.get(index + 1) {
            term[index] = &term[index] + &(next * &Fraction::integer(power.ring(), index + 1));
        }
    }
}
