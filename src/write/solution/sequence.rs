//! The powers, factorials and sums in the closed form of a sequence.

use super::Formulas;
use crate::ore::Elementary;
use crate::poly::{Fraction, Polynomial};
use crate::solve::closed::{Closed, slope_and_offset};
use crate::solve::recurrence::power;
use crate::solve::univariate::{as_integer, quotient};
use crate::write::arrangement::Arrangement;
use crate::write::{Expr, Node, Syntax};

impl Formulas<'_> {
    /// The variable, plus an integer.
    pub(super) fn index(self, offset: i64) -> Expr {
        Arrangement(self.reading).moved_variable(offset as isize)
    }

    /// The power of the base, which takes a factor from the coefficient where that is shorter: 2ⁿ⁻¹ for 2ⁿ/2.
    pub(super) fn geometric(self, base: &Closed, coefficient: &mut Fraction) -> Expr {
        let ring = self.numbers.ring;
        let length = |it: &Fraction| match it.is_one() || (-it).is_one() {
            true => 0,
            false => {
                3 + self
                    .coefficient(it)
                    .print(Syntax::Text)
                    .trim_start_matches('-')
                    .len()
            }
        };
        let (whole, mut best) = (coefficient.clone(), (length(coefficient), 0));
        let offsets = [1, -1, -self.first_index].into_iter();
        for offset in offsets.filter(|_| self.numbers.named_roots().is_empty()) {
            let factor = power(base, -offset, ring).ok();
            if let Some(rest) = factor.and_then(|it| Some(&it.as_rational(ring)? * &whole))
                && length(&rest) + 2 < best.0
            {
                (best, *coefficient) = ((length(&rest) + 2, offset), rest);
            }
        }
        let base = match base.as_rational(ring) {
            Some(rational) => self.argument(self.coefficient(&rational)),
            None => self.closed(base),
        };
        base.raised(self.index(best.1))
    }

    /// Γ of the argument, which takes its neighbouring factors from the coefficient: (n + 1)! for (n + 1)·n!.
    pub(super) fn gamma(self, argument: &Fraction, power: i32, coefficient: &mut Fraction) -> Expr {
        let (mut argument, one) = (argument.clone(), Fraction::one(argument.ring()));
        let size = |it: &Fraction| it.numerator().degree() + it.denominator().degree();
        for is_rising in [true, false] {
            while argument.degree() > 0 {
                let next = if is_rising {
                    &argument + &one
                } else {
                    &argument - &one
                };
                let factor = if is_rising { &argument } else { &next };
                let (count, factor) = (power.unsigned_abs() as usize, factor.clone());
                let rest = match is_rising == (power > 0) {
                    true => quotient(coefficient, &factor.pow(count)),
                    false => Some(&*coefficient * &factor.pow(count)),
                };
                match rest.filter(|it| size(it) + count == size(coefficient)) {
                    Some(rest) => (*coefficient, argument) = (rest, next),
                    None => break,
                }
            }
        }
        let written = |it: Fraction| Box::new(self.closed(&it.into()));
        Expr::from(match as_integer(&slope_and_offset(&argument).1) {
            Some(_) => Node::Factorial(written(&argument - &one)),
            None => Node::Call(Elementary::Gamma, written(argument)),
        })
    }

    pub(super) fn summation(self, summand: &Closed, from: i64, index: String) -> Expr {
        Expr::from(Node::Integral {
            integrand: Box::new(self.closed(summand).renamed(self.variable(), &index)),
            variable: index,
            bounds: Some(Box::new([Expr::signed(from), self.index(-1)])),
            is_sum: true,
        })
    }
}
