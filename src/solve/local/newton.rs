//! Newton's polygon at a place: how fast solutions can grow there.
//!
//! On a function whose logarithm has the derivative c/(tˢ·w), aⱼ·Dʲ acts in the main as
//! (aⱼ/wʲ)·(c/tˢ)ʲ. For a solution, the terms of least order must cancel.

use super::place::from_falling;
use super::recurrence::Recurrence;
use super::{LocalEquation, Place};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::poly::Fraction;
use crate::solve::numbers::Numbers;
use crate::solve::univariate::{horner, quotient, variable};
use dashu_ratio::RBig;

impl LocalEquation {
    /// The steepest slope s. It is zero unless the place is irregular.
    pub fn rank(&self, place: &Place, numbers: &Numbers) -> RBig {
        self.lowest(place, numbers).rank
    }

    /// The monic polynomial whose roots are the c ≠ 0 of a slope s > 0. For s = 0 they are the powers
    /// of w with which solutions start. `None` if it is not the same at each of [`Place::Roots`].
    pub fn edge(&self, place: &Place, slope: usize, numbers: &Numbers) -> Option<Fraction> {
        let (mut firsts, ring) = (self.firsts(place, numbers), self.ring());
        let height = |it: &(usize, i64, Fraction)| it.1 - (slope * it.0) as i64;
        let least = firsts.iter().map(height).min()?;
        firsts.retain(|it| height(it) == least);
        let (last, _, leading) = &firsts[0];
        let mut weights = vec![Fraction::zero(ring); last + 1];
        for (index, _, weight) in &firsts {
            let can_differ = weight.degree() > 0 && weight.numerator().has_root();
            let scaled = quotient(weight, leading).filter(|it| it.degree() == 0 && !can_differ)?;
            weights[*index] = numbers.simplified(&scaled);
        }
        let coefficients = match slope {
            0 => from_falling(&weights, 0),
            _ => weights.split_off(firsts[firsts.len() - 1].0),
        };
        Some(horner(&coefficients, &variable(ring)))
    }

    /// Whether the series with this exponent meets a logarithm within so many further terms.
    pub fn meets_logarithm(
        &self,
        place: &Place,
        exponent: &Fraction,
        gap: usize,
        numbers: &Numbers,
        control: &Control,
    ) -> Result<bool> {
        let lowest = self.lowest(place, numbers);
        Recurrence::new(self, place, &lowest, gap + 1, numbers).meets_logarithm(exponent, control)
    }
}
