//! Powers bˣ and gamma functions, and the shift x → x + 1 on closed forms.

use super::product::whole_part;
use super::{Atom, Closed, Kernel};
use crate::poly::{Fraction, Ring};
use crate::solve::univariate::{as_integer, coefficients, substituted, variable};

/// A gamma function that is further from its usual form stays as it is, and spares a long product.
const FURTHEST_GAMMA: i64 = 24;

/// The factors of Γ(start + count)/Γ(start), which divide if the count is negative.
pub fn rising(start: &Fraction, count: i64) -> impl Iterator<Item = Fraction> {
    (count.min(0)..count.max(0)).map(move |it| start + &Fraction::integer(start.ring(), it))
}

/// The integer a and the constant b of the argument a·x + b.
pub fn slope_and_offset(argument: &Fraction) -> (i64, Fraction) {
    let mut parts = coefficients(argument).into_iter();
    let offset = parts.next().unwrap_or_else(|| argument.clone());
    let slope = parts.next().and_then(|it| as_integer(&it));
    (slope.unwrap_or(0), offset)
}

/// With x + by in place of x.
pub fn moved(fraction: &Fraction, by: i64) -> Fraction {
    let ring = fraction.ring();
    match fraction.degree() {
        0 => fraction.clone(),
        _ => substituted(fraction, &(&variable(ring) + &Fraction::integer(ring, by)))
            .expect("a shift keeps a denominator from zero"),
    }
}

impl Closed {
    /// Its x-th power, for a constant that is not zero.
    pub fn geometric(&self, ring: Ring) -> Self {
        let base = Some(self.clone()).filter(|it| *it != Self::one(ring));
        let kernel = Kernel {
            base,
            ..Kernel::default()
        };
        Self::term(Fraction::one(ring), kernel)
    }

    /// Γ(a·x + b), as a rational multiple of one with b in (0, 1]. A constant argument is no integer.
    pub fn gamma(argument: &Fraction) -> Self {
        let (ring, (_, offset)) = (argument.ring(), slope_and_offset(argument));
        let whole = as_integer(&offset).map_or(whole_part(&offset).into(), |it| it - 1);
        let whole = if whole.abs() > FURTHEST_GAMMA {
            0
        } else {
            whole
        };
        gamma_after(&(argument - &Fraction::integer(ring, whole)), whole)
    }

    /// With x + by in place of x.
    pub fn shifted(&self, by: i64) -> Self {
        let term = |(kernel, coefficient): (&Kernel, &Fraction)| {
            let (ring, mut kept) = (coefficient.ring(), kernel.clone());
            let varying = Vec::from_iter(kept.factors.extract_if(.., |it, _| !it.is_constant()));
            let mut term = Self::term(moved(coefficient, by), kept);
            if let Some(base) = &kernel.base {
                term = &term * &base.power(ring, by as i32);
            }
            for (atom, power) in varying {
                term = &term * &atom.shifted(ring, by).power(ring, power);
            }
            term
        };
        self.terms().map(term).sum()
    }
}

/// Γ(argument + count), as a multiple of Γ(argument).
fn gamma_after(argument: &Fraction, count: i64) -> Closed {
    let ring = argument.ring();
    let product = rising(argument, count).fold(Fraction::one(ring), |all, it| &all * &it);
    let factor = Closed::from(product).power(ring, count.signum() as i32);
    &factor * &Closed::atom(ring, Atom::Gamma(argument.clone()))
}

impl Atom {
    fn shifted(self, ring: Ring, by: i64) -> Closed {
        match &self {
            Self::Gamma(argument) => gamma_after(argument, slope_and_offset(argument).0 * by),
            &Self::Term {
                function,
                index,
                is_fixed,
            } => {
                let term = Self::Term {
                    function,
                    index: index + by,
                    is_fixed,
                };
                Closed::atom(ring, term)
            }
            Self::Summation { summand, .. } => {
                let passed: Closed = (by.min(0)..by.max(0)).map(|it| summand.shifted(it)).sum();
                &self.base(ring) + &passed.scaled(&Fraction::integer(ring, by.signum()))
            }
            Self::Sum(sum) => sum.shifted(by),
            _ => unreachable!("the reader refuses other functions of the variable in a recurrence"),
        }
    }
}
