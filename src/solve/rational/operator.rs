//! Differential operators with rational coefficients.

use crate::poly::{Fraction, Gcd, Poly, Polynomial, Ring, Row};
use crate::solve::local::LocalEquation;
use crate::solve::univariate::quotient;

/// Past these no solution is looked for. One that is short enough to read has a shorter equation.
const HIGHEST_ORDER: usize = 8;
const HIGHEST_DEGREE: usize = 100;
const MOST_WORDS: usize = 50_000;

/// The aⱼ of Σ aⱼ·Dʲ. The last is not zero.
#[derive(Clone, Debug)]
pub struct RationalOperator(pub Vec<Fraction>);

impl RationalOperator {
    pub fn identity(ring: Ring) -> Self {
        Self(vec![Fraction::one(ring)])
    }

    pub fn order(&self) -> usize {
        self.0.len() - 1
    }

    pub fn ring(&self) -> Ring {
        self.0[0].ring()
    }

    pub fn is_small(&self) -> bool {
        self.order() <= HIGHEST_ORDER
            && self.0.iter().all(|it| it.degree() <= HIGHEST_DEGREE)
            && self.0.iter().map(Fraction::words).sum::<usize>() <= MOST_WORDS
    }

    pub fn apply(&self, function: &Fraction) -> Fraction {
        let (mut derivative, mut sum) = (function.clone(), &self.0[0] * function);
        for coefficient in &self.0[1..] {
            derivative = derivative.formal_derivative();
            sum = &sum + &(coefficient * &derivative);
        }
        sum
    }

    /// (D + rate)·self.
    pub fn followed_by(&self, rate: &Fraction) -> Self {
        let mut product = [&[Fraction::zero(self.ring())], &self.0[..]].concat();
        for (sum, it) in product.iter_mut().zip(&self.0) {
            *sum = &*sum + &(&it.formal_derivative() + &(rate * it));
        }
        Self(product)
    }

    /// With D + rate for D. It takes u to zero when `self` does so with u·exp ∫rate.
    pub fn twisted(&self, rate: &Fraction) -> Self {
        let (mut power, mut total) = (Self::identity(self.ring()), vec![self.0[0].clone()]);
        for coefficient in &self.0[1..] {
            power = power.followed_by(rate);
            total.push(Fraction::zero(self.ring()));
            for (sum, it) in total.iter_mut().zip(&power.0) {
                *sum = &*sum + &(coefficient * it);
            }
        }
        Self(total)
    }

    /// For the solution h = exp ∫rate, the operator whose solutions are the derivatives of z/h.
    pub fn reduced(&self, rate: &Fraction) -> Self {
        Self(self.twisted(rate).0.split_off(1))
    }

    /// The c₀ … cₖ₋₁ of z⁽ᵏ⁾ = c₀·z + … + cₖ₋₁·z⁽ᵏ⁻¹⁾.
    pub fn companion_row(&self) -> Vec<Fraction> {
        let (leading, lower) = self.0.split_last().expect("an operator has a coefficient");
        let over = |it: &Fraction| quotient(&-it, leading).expect("the last is not zero");
        lower.iter().map(over).collect()
    }

    fn numerators(&self) -> Vec<Poly> {
        Row::from_fractions(&self.0).numerators
    }

    /// A multiple with polynomial coefficients, on which arithmetic needs few gcds.
    pub fn cleared(&self) -> Self {
        Self(self.numerators().into_iter().map(Fraction::from).collect())
    }

    /// The same, with no factor in common.
    pub fn primitive(&self) -> Self {
        let numerators = self.numerators();
        let present = numerators.iter().filter(|it| !it.is_zero());
        let common = present.fold(Poly::zero(self.ring()), |common, it| {
            common.gcd(&it.split_plain().0)
        });
        let divided = |it: &Poly| it.div_exact(&common).expect("it is a common factor").into();
        Self(numerators.iter().map(divided).collect())
    }

    pub fn local(&self) -> LocalEquation {
        LocalEquation::of_polynomials(self.numerators())
    }
}
