//! Floating-point values of constants, at generic positive values of the parameters.
//!
//! They choose between exact forms that are all right, and refuse divisions. No result rests on them.

use super::{Ball, Numbers};
use crate::base::sorting::sort_by_key;
use crate::poly::{Fraction, Poly, Polynomial, Term};
use crate::solve::univariate::coefficients;
use num_complex::Complex64;

/// Weierstrass's iteration converges quadratically at simple roots, after a slow start.
const ROUNDS: usize = 500;

/// In 0.5..1.5, with no simple relation among them.
pub fn generic_value(index: usize) -> f64 {
    0.5 + ((index + 2) as f64).sqrt().exp().fract()
}

impl Numbers {
    /// Of a term's coefficient and its parameters, without x and the generators.
    pub fn plain_value(&self, term: &Term) -> Ball {
        let parameters = term.powers.iter().take(self.ring.parameters).enumerate();
        let value = |place| match Some(place) == self.pi {
            true => std::f64::consts::PI,
            false => generic_value(place),
        };
        let product: f64 = parameters
            .map(|(place, &power)| value(place).powf(power.into()))
            .product();
        (product * term.coefficient.to_f64().value()).into()
    }

    pub fn value(&self, generator: usize) -> Ball {
        self.algebraics[generator].value.into()
    }

    /// With a generic value for x too.
    pub(super) fn ball(&self, polynomial: &Poly) -> Ball {
        let with_generators = |term: &Term| {
            let powers = term.powers.iter().skip(self.ring.parameters).enumerate();
            let factors =
                powers.flat_map(|(index, &power)| (0..power).map(move |_| self.value(index)));
            let power = Ball::from(std::f64::consts::LN_2.powf(term.degree as f64));
            factors.fold(self.plain_value(term) * power, |product, it| product * it)
        };
        polynomial.terms().iter().map(with_generators).sum()
    }

    pub fn approximate(&self, constant: &Fraction) -> Complex64 {
        (self.ball(constant.numerator()) * self.ball(constant.denominator()).inverse()).centre
    }

    /// Whether a polynomial without parameters has a real root between the two.
    pub fn has_root_between(&self, polynomial: &Poly, low: f64, high: f64) -> bool {
        let factors = self
            .factors(polynomial)
            .into_iter()
            .filter(|it| !self.is_symbolic(&it.0));
        let mut roots =
            factors.flat_map(|(it, _)| self.approximate_roots(&coefficients(&it.into())));
        roots.any(|it| it.im == 0.0 && low < it.re && it.re < high)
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
        let radius = (0..degree).map(reach).fold(f64::MIN_POSITIVE, f64::max);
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
