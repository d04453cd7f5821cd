//! A series as a formula.

use super::Formulas;
use super::coefficient::Parts;
use crate::ore::Elementary;
use crate::poly::Fraction;
use crate::run::Local;
use crate::solve::local::{Place, Series};
use crate::solve::univariate::as_integer;
use crate::write::{Expr, Node};

/// An exponent that is a larger integer stands in front, as a symbolic one does.
const LARGEST_SPREAD_EXPONENT: i64 = 1000;

impl<'a> Formulas<'a> {
    pub fn near(local: &'a Local) -> Self {
        Self::new(&local.reading, &local.numbers, &local.letters)
    }

    /// It ends with the order of what is left out, unless it is for code.
    pub fn series(self, series: &Series, place: &Place) -> Expr {
        let base = match place.polynomial() {
            Some(distance) => self.closed(&distance.into()),
            None => Expr::symbol(self.variable()),
        };
        let direction = if *place == Place::Infinity { -1 } else { 1 };
        let whole = as_integer(&series.exponent).filter(|it| it.abs() <= LARGEST_SPREAD_EXPONENT);
        let term = |index: usize, coefficient: &Fraction, last: Expr| {
            let power = direction * (whole.unwrap_or(0) + index as i64);
            let Parts {
                fixed,
                varying,
                bottom,
            } = self.parts(coefficient);
            let (top, size) = (
                fixed.times(varying),
                base.clone().pow(power.unsigned_abs() as usize),
            );
            match power {
                ..0 => top.times(last).over(bottom.times(size)),
                _ => top.over(bottom).times(size).times(last),
            }
        };
        let logarithm =
            |power| Expr::from(Node::Call(Elementary::Log, Box::new(base.clone()))).pow(power);
        let part = |power: usize| {
            let all = series.terms.iter().enumerate();
            let present = all
                .filter_map(|(index, it)| Some((index, it.get(power).filter(|it| !it.is_zero())?)));
            match Vec::from_iter(present)[..] {
                [] => Expr::integer(0u8),
                [(index, only)] => term(index, only, logarithm(power)),
                ref several => {
                    let terms = several
                        .iter()
                        .map(|&(index, it)| term(index, it, logarithm(0)));
                    Expr::sum(terms).times(logarithm(power))
                }
            }
        };
        let powers = series.terms.iter().map(Vec::len).fold(0, usize::max);
        let one = Fraction::one(self.numbers.ring);
        let next = term(series.terms.len(), &one, logarithm(series.next_logarithms));
        let rest = Some(Expr::value("O", 0, next)).filter(|_| !self.is_code);
        let sum = Expr::sum((0..powers).rev().map(part).chain(rest));
        match whole {
            Some(_) => sum,
            None => base
                .clone()
                .raised(self.exponent(&place.power(&series.exponent)))
                .times(sum),
        }
    }

    /// 1 − c, and not −(c − 1).
    pub(super) fn exponent(self, exponent: &Fraction) -> Expr {
        self.argument(self.coefficient(exponent))
    }

    /// Σ coefficientsᵢ·ρⁱ, in the letter for roots. The coefficients may hold the variable.
    pub(super) fn indicial(self, coefficients: &[Fraction]) -> Expr {
        let present = coefficients
            .iter()
            .enumerate()
            .rev()
            .filter(|it| !it.1.is_zero());
        Expr::sum(present.map(|(power, it)| {
            self.coefficient(it)
                .times(Expr::symbol(&self.letters.root).pow(power))
        }))
    }
}
