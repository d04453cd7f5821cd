//! Where an equation is looked at, and a polynomial in the powers of t there.

use crate::poly::factors::residues::remainder;
use crate::poly::{Fraction, Poly, Polynomial};
use crate::solve::numbers::Numbers;
use crate::solve::univariate::{coefficients, ratio, variable};
use std::iter::successors;

#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    Finite(Fraction),
    /// Each root of a square-free polynomial of degree 2 or more. In a constant of this place, x
    /// stands for that root.
    Roots(Poly),
    Infinity,
}

impl Place {
    /// For a square-free polynomial of positive degree.
    pub(super) fn of_roots(polynomial: Poly) -> Self {
        match &coefficients(&polynomial.clone().into())[..] {
            [constant, linear] => Self::Finite(-&(constant * &linear.inverse().expect("it leads"))),
            _ => Self::Roots(polynomial),
        }
    }

    /// One for each factor of a polynomial that is not zero, and then infinity.
    pub fn all(polynomial: &Poly, numbers: &Numbers) -> Vec<Self> {
        let finite = numbers
            .factors(polynomial)
            .into_iter()
            .map(|it| Self::of_roots(it.0));
        finite.chain([Self::Infinity]).collect()
    }

    /// One whose roots are the points of a finite place.
    pub fn polynomial(&self) -> Option<Fraction> {
        match self {
            Self::Finite(point) => Some(&variable(point.ring()) - point),
            Self::Roots(polynomial) => Some(polynomial.clone().into()),
            Self::Infinity => None,
        }
    }

    /// The power of x − a, or of x at infinity, that t^exponent is; and the other way round.
    pub fn power(&self, exponent: &Fraction) -> Fraction {
        match self {
            Self::Infinity => -exponent,
            _ => exponent.clone(),
        }
    }

    /// The power of t with which the [`Self::expansion`] of polynomial/wᵈ starts, where w is x − a,
    /// or x at infinity.
    pub(super) fn start(&self, polynomial: &Poly, divisions: usize) -> i64 {
        match self {
            Self::Infinity => divisions as i64 - polynomial.degree() as i64,
            _ => -(divisions as i64),
        }
    }

    /// The coefficients of the rising powers of t, as far as the degree goes.
    pub(super) fn expansion(&self, polynomial: &Poly) -> Box<dyn Iterator<Item = Fraction> + '_> {
        let (ring, whole) = (polynomial.ring(), Fraction::from(polynomial.clone()));
        match self {
            _ if polynomial.is_zero() => Box::new(std::iter::empty()),
            Self::Infinity => Box::new(coefficients(&whole).into_iter().rev()),
            Self::Finite(point) => Box::new(taylor(coefficients(&whole), point)),
            Self::Roots(modulus) => {
                // An exact division is far quicker than a remainder.
                let divided = |it: &Poly| it.div_exact(modulus);
                let zeros = successors(divided(polynomial), divided).count();
                let orders = 0..=polynomial.degree();
                Box::new(orders.scan(whole, move |derivative, order| {
                    if order > 0 {
                        *derivative = &derivative.formal_derivative() * &ratio(ring, 1, order);
                    }
                    Some(match order < zeros {
                        true => Fraction::zero(ring),
                        false => remainder(derivative, modulus),
                    })
                }))
            }
        }
    }

    /// A polynomial in the constants of this place, in its one form.
    pub(super) fn reduced(&self, constant: Fraction) -> Fraction {
        match self {
            Self::Roots(modulus) => remainder(&constant, modulus),
            _ => constant,
        }
    }
}

/// The coefficients of a polynomial in the powers of x − `point`, from those in the powers of x.
pub fn taylor(mut rest: Vec<Fraction>, point: &Fraction) -> impl Iterator<Item = Fraction> {
    (0..rest.len()).map(move |order| {
        for index in (order + 1..rest.len()).rev().filter(|_| !point.is_zero()) {
            rest[index - 1] = &rest[index - 1] + &(&rest[index] * point);
        }
        rest[order].clone()
    })
}

/// The coefficients of Σ weightsⱼ·(σ − first)·(σ − first − 1)⋯, where term j has j factors.
pub fn from_falling(weights: &[Fraction], first: usize) -> Vec<Fraction> {
    let mut sum: Vec<Fraction> = Vec::new();
    for (index, weight) in weights.iter().enumerate().rev() {
        let root = Fraction::integer(weight.ring(), first + index);
        sum.insert(0, weight.clone());
        for power in 1..sum.len() {
            sum[power - 1] = &sum[power - 1] - &(&sum[power] * &root);
        }
    }
    sum
}
