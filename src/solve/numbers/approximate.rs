//! Floating-point values of constants, at generic positive values of the parameters.
//!
//! They choose between exact forms that are all right, and refuse divisions. No result rests on them.

use super::Numbers;
use crate::base::sorting::sort_by_key;
use crate::poly::{Fraction, Poly, Polynomial};
use num_complex::Complex64;

/// A sum that is this small beside its terms is taken for zero.
pub const CANCELLED: f64 = 1e-11;
/// Weierstrass's iteration converges quadratically at simple roots, after a slow start.
const ROUNDS: usize = 500;

/// In 0.5..1.5, with no simple relation among them.
pub fn generic_value(index: usize) -> f64 {
    0.5 + ((index + 2) as f64).sqrt().exp().fract()
}

impl Numbers {
    fn approximate_terms(&self, polynomial: &Poly, x: Complex64) -> Vec<Complex64> {
        let symbol = |place: usize| match place.checked_sub(self.ring.parameters) {
            Some(generator) => self.algebraics[generator].value,
            None if Some(place) == self.pi => std::f64::consts::PI.into(),
            None => generic_value(place).into(),
        };
        let terms = polynomial.terms().into_iter().map(|term| {
            let powers = term.powers.iter().enumerate();
            let product: Complex64 = powers
                .map(|(place, &power)| symbol(place).powu(power))
                .product();
            product * x.powu(term.degree as u32) * term.coefficient.to_f64().value()
        });
        terms.collect()
    }

    pub fn approximate_at(&self, fraction: &Fraction, x: Complex64) -> Complex64 {
        let value = |part| {
            self.approximate_terms(part, x)
                .into_iter()
                .sum::<Complex64>()
        };
        let mut value = value(fraction.numerator()).fdiv(value(fraction.denominator()));
        // On a cut, the sign of a rounding error must not choose the side.
        if value.im.abs() <= CANCELLED * value.re.abs() {
            value.im = 0.0;
        }
        value
    }

    pub fn approximate(&self, constant: &Fraction) -> Complex64 {
        self.approximate_at(constant, 0.0.into())
    }

    /// Whether a constant is safe to divide by.
    pub fn is_invertible(&self, constant: &Fraction) -> bool {
        if self.is_plain(constant) {
            return !constant.is_zero();
        }
        !Self::cancels(&self.approximate_terms(constant.numerator(), 0.0.into()))
            && !self.is_zero(constant)
    }

    pub fn cancels(terms: &[Complex64]) -> bool {
        let size: f64 = terms.iter().map(|it| it.norm()).sum();
        terms.iter().sum::<Complex64>().norm() < CANCELLED * size
    }

    /// The real roots in increasing order, then the others, each before its conjugate if it has one.
    pub(super) fn approximate_roots(&self, coefficients: &[Fraction]) -> Vec<Complex64> {
        let degree = coefficients.len() - 1;
        let leading = self.approximate(&coefficients[degree]);
        let monic = Vec::from_iter(
            coefficients
                .iter()
                .map(|it| self.approximate(it).fdiv(leading)),
        );
        let reach = |power: usize| monic[power].norm().powf(1.0 / (degree - power) as f64);
        let radius = (0..degree).map(reach).fold(0.0, f64::max);
        let angle = |place: usize| 0.4 + std::f64::consts::TAU * place as f64 / degree as f64;
        let mut roots =
            Vec::from_iter((0..degree).map(|it| Complex64::from_polar(radius, angle(it))));
        for _ in 0..ROUNDS {
            let mut is_settled = true;
            for place in 0..degree {
                let root = roots[place];
                let value = monic
                    .iter()
                    .rev()
                    .fold(Complex64::ZERO, |sum, it| sum * root + it);
                let others = roots.iter().enumerate().filter(|it| it.0 != place);
                let step = value.fdiv(others.map(|(_, other)| root - other).product());
                is_settled &= step.norm() <= 1e-14 * root.norm();
                roots[place] -= step;
            }
            if is_settled {
                break;
            }
        }
        for root in &mut roots {
            let tiny = 1e-9 * root.norm();
            [root.re, root.im] =
                [root.re, root.im].map(|it| if it.abs() < tiny { 0.0 } else { it });
        }
        // Conjugates agree only up to rounding, so they are compared at a lower precision.
        let coarse = |part: f64| (part / radius * 1e7).round() as i64;
        sort_by_key(&mut roots, |it| {
            (
                it.im != 0.0,
                coarse(it.re),
                coarse(it.im.abs()),
                it.im < 0.0,
            )
        });
        roots
    }
}
