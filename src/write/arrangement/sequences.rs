//! Arranges terms of sequences: a(n + 1), f(q²·x), 6ⁿ and n!.

use super::Arrangement;
use crate::ore::{Elementary, Step};
use crate::poly::{Fraction, Poly, Polynomial};
use crate::write::{Expr, Node};

impl Arrangement<'_> {
    /// The variable with σ applied so many times.
    pub fn moved_variable(self, by: isize) -> Expr {
        let (system, variable) = (&self.0.system, Expr::symbol(&self.0.symbols.variable));
        match system.operator.step() {
            // Not through the ring, which would reduce it modulo p.
            Some(Step::Unit) => {
                let distance = Expr::integer(by.unsigned_abs());
                match by < 0 {
                    true => Expr::sum([variable, distance.negated()]),
                    false => Expr::sum([variable, distance]),
                }
            }
            // With q = −1, f(q²·x) must not be written f(x).
            Some(Step::Scale(ratio)) if by > 0 && has_order_up_to(ratio, by as usize) => {
                (self.fraction(ratio, false).pow(by as usize)).times(variable)
            }
            _ => {
                let variable = Poly::monomial(system.ring, 1, 1).into();
                self.fraction(&system.operator.moved(&variable, by), false)
            }
        }
    }

    /// The n-th power of a constant.
    pub(super) fn geometric(self, base: &Fraction) -> Expr {
        match base.is_one() {
            true => Expr::integer(1u8),
            false => (self.fraction(base, false)).raised(Expr::symbol(&self.0.symbols.variable)),
        }
    }

    /// Γ of an argument, which for a·n + 1 is a factorial.
    pub(super) fn gamma(self, argument: &Fraction) -> Expr {
        let before = argument - &Fraction::one(argument.ring());
        Expr::from(match before.numerator().terms().len() == 1 {
            true => Node::Factorial(Box::new(self.fraction(&before, false))),
            false => Node::Call(Elementary::Gamma, Box::new(self.fraction(argument, false))),
        })
    }
}

fn has_order_up_to(ratio: &Fraction, most: usize) -> bool {
    let powers = std::iter::successors(Some(ratio.clone()), |power| Some(power * ratio));
    ratio.as_number().is_some() && powers.take(most).any(|power| power.is_one())
}
