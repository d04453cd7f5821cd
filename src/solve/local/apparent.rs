//! Whether every solution is holomorphic at a regular place.
//!
//! For a homogeneous equation that is so exactly when the exponents are distinct natural numbers
//! and no series has a logarithm. With a right-hand side f, the solutions span those of
//! (f·D − f′)·L, so the same test applies to that equation.

use super::point::{Lowest, exponents};
use super::recurrence::Recurrence;
use super::{Kind, LocalEquation, Place};
use crate::base::control::Control;
use crate::base::error::{Error, ErrorKind, Result};
use crate::poly::{Fraction, Poly, Polynomial};
use crate::solve::numbers::Numbers;
use crate::solve::univariate::as_integer;

/// A logarithm can enter as late as the largest exponent. The test takes the square of the way there.
const WIDEST_GAP: i64 = 100;

impl LocalEquation {
    pub(super) fn regular_kind(
        &self,
        place: &Place,
        lowest: &Lowest,
        exponents: &[Fraction],
        numbers: &Numbers,
        control: &Control,
    ) -> Result<Kind> {
        let Some(naturals) = self.naturals(exponents) else {
            return Ok(Kind::Regular);
        };
        let largest = naturals[self.order() - 1];
        // Holomorphic solutions with the exponents 0 … k − 1 have a Wronskian that does not vanish.
        let is_ordinary = largest < self.order() as i64;
        let at_place = |it: &Poly| place.expansion(it).next();
        if *place != Place::Infinity {
            let vanishes = |it| at_place(it).is_some_and(|it| numbers.is_zero(&it));
            if !vanishes(self.leading()) {
                return Ok(Kind::Ordinary);
            } else if !is_ordinary && vanishes(&self.apparent) {
                return Ok(Kind::Apparent);
            }
        }
        let kind = || {
            if self.has_logarithm(place, lowest, &naturals, numbers, control)? {
                return Ok(Kind::Regular);
            } else if is_ordinary {
                return Ok(Kind::Ordinary);
            }
            // Terms beyond this order change a solution only past its largest exponent.
            let Some(rhs) = self.rhs_near(place, lowest.order + largest + 1, numbers) else {
                return Ok(Kind::Undecided);
            };
            let is_spoilt = !rhs.is_zero() && self.is_spoilt_by(&rhs, place, numbers, control)?;
            Ok(if is_spoilt {
                Kind::Regular
            } else {
                Kind::Apparent
            })
        };
        kind().or_else(|error: Error| match error.kind() {
            ErrorKind::TooLarge => Ok(Kind::Undecided),
            _ => Err(error),
        })
    }

    /// The exponents, if they are k distinct natural numbers.
    fn naturals(&self, exponents: &[Fraction]) -> Option<Vec<i64>> {
        let all: Vec<i64> = exponents.iter().map(as_integer).collect::<Option<_>>()?;
        (all.len() == self.order() && all[0] >= 0 && all.is_sorted_by(i64::lt)).then_some(all)
    }

    fn has_logarithm(
        &self,
        place: &Place,
        lowest: &Lowest,
        naturals: &[i64],
        numbers: &Numbers,
        control: &Control,
    ) -> Result<bool> {
        let (&largest, others) = naturals.split_last().expect("the order is positive");
        if largest - naturals[0] > WIDEST_GAP {
            return Err(Error::too_large("the exponents lie too far apart"));
        }
        let count = |exponent: i64| (largest - exponent) as usize + 1;
        let mut recurrence = Recurrence::new(self, place, lowest, count(naturals[0]), numbers);
        for &exponent in others {
            recurrence.shorten(count(exponent));
            if recurrence.meets_logarithm(&Fraction::integer(self.ring(), exponent), control)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// For the right-hand side aₖ·G, where the homogeneous solutions are holomorphic.
    fn is_spoilt_by(
        &self,
        rhs: &Fraction,
        place: &Place,
        numbers: &Numbers,
        control: &Control,
    ) -> Result<bool> {
        let (top, bottom) = (rhs.numerator(), rhs.denominator());
        let value = top.mul(bottom);
        let slope =
            (top.formal_derivative().mul(bottom)).sub(&top.mul(&bottom.formal_derivative()));
        let mut coefficients = vec![Poly::zero(self.ring()); self.order() + 2];
        for (index, it) in self.coefficients.iter().enumerate() {
            let own = value.mul(&it.formal_derivative()).sub(&slope.mul(it));
            coefficients[index] = coefficients[index].add(&own);
            coefficients[index + 1] = value.mul(it);
        }
        let wider = Self::of_polynomials(coefficients);
        let lowest = wider.lowest(place, numbers);
        let (exponents, _) = exponents(place, &lowest, &mut numbers.clone());
        match wider.naturals(&exponents) {
            Some(naturals) => wider.has_logarithm(place, &lowest, &naturals, numbers, control),
            None => Ok(true),
        }
    }
}
