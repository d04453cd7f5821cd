//! Rational functions.
//!
//! Canonical form: numerator and denominator are coprime, the denominator is normal and holds no
//! square root, and zero is 0/1. Sums and products cancel before they multiply (Henrici), which
//! keeps the gcds small. Clones share their polynomials, so a trace stores each unchanged entry once.

use super::{Gcd, Poly, Polynomial, Ring};
use crate::base::error::Result;
use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use dashu_ratio::RBig;
use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};
use std::sync::Arc;

// `Eq` lets equal pointers settle a comparison at once.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fraction {
    numerator: Arc<Poly>,
    denominator: Arc<Poly>,
}

/// Arithmetic that keeps to the limits on input, and notes what it divides by.
pub trait Arithmetic {
    fn add(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction>;
    fn multiply(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction>;
    fn invert(&mut self, divisor: &Fraction) -> Result<Fraction>;
    fn power(&mut self, base: &Fraction, exponent: i64) -> Result<Fraction>;
}

impl Fraction {
    /// The fraction of two coprime polynomials; the denominator is not zero.
    pub fn from_coprime(numerator: Poly, denominator: Poly) -> Self {
        debug_assert!(!denominator.is_zero());
        if numerator.is_zero() {
            return Self::from(numerator);
        }
        if denominator.has_root() {
            return Self::new(numerator, denominator);
        }
        let (numerator, denominator) = match denominator.normalizer() {
            Some(unit) => (numerator.mul(&unit), denominator.mul(&unit)),
            None => (numerator, denominator),
        };
        Self::from_canonical(numerator, Arc::new(denominator))
    }

    /// For parts that are canonical already, so that many fractions can share one denominator.
    pub fn from_canonical(numerator: Poly, denominator: Arc<Poly>) -> Self {
        Self {
            numerator: Arc::new(numerator),
            denominator,
        }
    }

    pub fn integer(ring: Ring, value: impl Into<IBig>) -> Self {
        Self::from(Poly::monomial(ring, value, 0))
    }

    pub fn zero(ring: Ring) -> Self {
        Self::from(Poly::zero(ring))
    }

    pub fn one(ring: Ring) -> Self {
        Self::from(Poly::one(ring))
    }

    pub fn numerator(&self) -> &Poly {
        &self.numerator
    }

    pub fn denominator(&self) -> &Poly {
        &self.denominator
    }

    pub fn ring(&self) -> Ring {
        self.numerator.ring()
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    pub fn is_one(&self) -> bool {
        self.numerator.is_one() && self.denominator.is_one()
    }

    /// The rational number that it is, if it is one over Z.
    pub fn as_number(&self) -> Option<RBig> {
        let integer = |part: &Poly| match &part.terms()[..] {
            [] => Some(IBig::ZERO),
            [term] if term.degree == 0 && term.powers.iter().all(|&it| it == 0) => {
                Some(term.coefficient.clone())
            }
            _ => None,
        };
        let bottom = integer(self.denominator())?.unsigned_abs();
        Some(RBig::from_parts(integer(self.numerator())?, bottom))
    }

    /// Whether it holds a generator.
    pub fn is_extended(&self) -> bool {
        self.numerator.is_extended() || self.denominator.is_extended()
    }

    /// The larger of the numerator's and the denominator's degree in x.
    pub fn degree(&self) -> usize {
        self.numerator.degree().max(self.denominator.degree())
    }

    /// Of the numerator and of the denominator.
    pub fn degrees(&self) -> (usize, usize) {
        (self.numerator.degree(), self.denominator.degree())
    }

    /// See [`Polynomial::words`].
    pub fn words(&self) -> usize {
        self.numerator.words() + self.denominator.words()
    }

    /// `None` for zero.
    pub fn inverse(&self) -> Option<Self> {
        (!self.is_zero())
            .then(|| Self::from_coprime(self.denominator().clone(), self.numerator().clone()))
    }

    pub fn pow(&self, exponent: usize) -> Self {
        let (top, bottom) = (self.numerator.pow(exponent), self.denominator.pow(exponent));
        match self.numerator.has_root() {
            true => Self::new(top, bottom),
            false => Self::from_coprime(top, bottom),
        }
    }

    /// The fraction in lowest terms; the denominator is not zero.
    pub fn new(mut numerator: Poly, mut denominator: Poly) -> Self {
        while let Some(conjugate) = denominator.conjugate() {
            (numerator, denominator) = (numerator.mul(&conjugate), denominator.mul(&conjugate));
        }
        if numerator.is_zero() || denominator.is_one() {
            return Self::from(numerator);
        }
        let (_, numerator, denominator) = numerator.cofactors(&denominator);
        Self::from_coprime(numerator, denominator)
    }

    /// See [`Polynomial::formal_derivative`].
    pub fn formal_derivative(&self) -> Self {
        let (top, bottom) = (self.numerator(), self.denominator());
        if bottom.degree() == 0 {
            return Self::new(top.formal_derivative(), bottom.clone());
        }
        // With g = gcd(b, b'), (a/b)' = (a'·(b/g) − a·(b'/g)) / (g·(b/g)²). The numerator is coprime
        // to b/g, but it can share with g a constant or, in characteristic p, a p-th power.
        let (repeated, radical, slope) = bottom.cofactors(&bottom.formal_derivative());
        let numerator = top.formal_derivative().mul(&radical).sub(&top.mul(&slope));
        if numerator.is_zero() {
            return Self::from(numerator);
        }
        let (_, numerator, repeated) = numerator.cofactors(&repeated);
        Self::from_coprime(numerator, repeated.mul(&radical).mul(&radical))
    }

    /// The sum or difference, as `combine` adds or subtracts.
    fn combined(&self, other: &Self, combine: fn(&Poly, &Poly) -> Poly) -> Self {
        if self.denominator == other.denominator {
            return Self::new(
                combine(&self.numerator, &other.numerator),
                self.denominator().clone(),
            );
        }
        let (common, mine, theirs) = self.denominator.cofactors(&other.denominator);
        let numerator = combine(&self.numerator.mul(&theirs), &other.numerator.mul(&mine));
        if !common.is_one() && !numerator.is_zero() {
            let (cancelled, reduced, common) = numerator.cofactors(&common);
            if !cancelled.is_one() {
                return Self::from_coprime(reduced, common.mul(&mine).mul(&theirs));
            }
        }
        Self::from_coprime(numerator, self.denominator.mul(&theirs))
    }
}

/// An order of forms, for sorting. It is not that of numbers.
impl Ord for Fraction {
    fn cmp(&self, other: &Self) -> Ordering {
        let compare = |mine: &Poly, theirs: &Poly| {
            let key = |it: &Poly| {
                (it.terms().into_iter()).map(|it| (it.degree, it.powers, it.coefficient))
            };
            if mine == theirs {
                Ordering::Equal
            } else {
                key(mine).cmp(key(theirs))
            }
        };
        compare(&self.denominator, &other.denominator)
            .then_with(|| compare(&self.numerator, &other.numerator))
    }
}

impl PartialOrd for Fraction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl From<Poly> for Fraction {
    fn from(polynomial: Poly) -> Self {
        let one = Poly::one(polynomial.ring());
        Self::from_canonical(polynomial, Arc::new(one))
    }
}

impl Add for &Fraction {
    type Output = Fraction;

    fn add(self, other: Self) -> Fraction {
        match (self.is_zero(), other.is_zero()) {
            (true, _) => other.clone(),
            (_, true) => self.clone(),
            _ => self.combined(other, Poly::add),
        }
    }
}

impl Sub for &Fraction {
    type Output = Fraction;

    fn sub(self, other: Self) -> Fraction {
        match (self.is_zero(), other.is_zero()) {
            (_, true) => self.clone(),
            (true, _) => -other,
            _ => self.combined(other, Poly::sub),
        }
    }
}

impl Mul for &Fraction {
    type Output = Fraction;

    fn mul(self, other: Self) -> Fraction {
        if self.is_zero() || other.is_one() {
            return self.clone();
        }
        if other.is_zero() || self.is_one() {
            return other.clone();
        }
        let cancel = |top: &Poly, bottom: &Poly| {
            if bottom.is_one() {
                return (top.clone(), bottom.clone());
            }
            let (_, top, bottom) = top.cofactors(bottom);
            (top, bottom)
        };
        let (left_top, right_bottom) = cancel(&self.numerator, &other.denominator);
        let (right_top, left_bottom) = cancel(&other.numerator, &self.denominator);
        let (top, bottom) = (left_top.mul(&right_top), left_bottom.mul(&right_bottom));
        // Two roots can make a factor that neither numerator had.
        match left_top.has_root() && right_top.has_root() {
            true => Fraction::new(top, bottom),
            false => Fraction::from_coprime(top, bottom),
        }
    }
}

impl Neg for &Fraction {
    type Output = Fraction;

    fn neg(self) -> Fraction {
        Fraction::from_canonical(self.numerator().neg(), Arc::clone(&self.denominator))
    }
}
