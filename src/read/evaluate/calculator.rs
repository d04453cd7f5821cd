//! Arithmetic on fractions within the budget, with a record of what it divides by.

use super::budget::{self, Budget};
use super::product::{self, Product};
use super::sum;
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::poly::{Arithmetic, Fraction, Poly, Polynomial, Ring};
use dashu_ratio::RBig;

/// Denominators recur close together, and a search of all would be quadratic.
const RECENT: usize = 64;

pub struct Calculator {
    pub ring: Ring,
    pub budget: Budget,
    /// Those that hold a parameter or a generator. They may repeat.
    pub divisors: Vec<Poly>,
    /// In a recurrence, the divisors that hold the variable. They may repeat.
    pub varying: Option<Vec<Fraction>>,
    /// A bit for each indeterminate that is one of the `divisors`.
    divided: u128,
}

const _: () = assert!(limits::PARAMETERS < u128::BITS as usize);

impl Calculator {
    pub fn new(ring: Ring) -> Self {
        Self {
            ring,
            budget: Budget::new(),
            divisors: Vec::new(),
            varying: None,
            divided: 0,
        }
    }

    /// Whether a division by it needs no record, or has one.
    pub fn may_divide_by(&self, indeterminate: usize) -> bool {
        (indeterminate == 0 && self.varying.is_none()) || self.divided >> indeterminate & 1 == 1
    }

    pub fn expand(&mut self, product: Product) -> Result<Fraction> {
        product.expand(self.ring, &mut self.budget)
    }

    /// Expands an entry of the result.
    pub fn keep(&mut self, product: Product) -> Result<Fraction> {
        let fraction = self.expand(product)?;
        self.budget.keep(fraction.words())?;
        Ok(fraction)
    }

    pub fn note_varying(&mut self, divisor: Fraction) {
        if let Some(all) = &mut self.varying
            && divisor.degree() > 0
            && !all.iter().rev().take(RECENT).any(|it| *it == divisor)
        {
            all.push(divisor);
        }
    }

    pub fn inverse(&mut self, divisor: Product) -> Result<Product> {
        let ring = self.ring;
        if self.varying.is_some() {
            if product::exponent_at(&divisor.powers, 0) > 0 {
                self.note_varying(Poly::monomial(ring, 1, 1).into());
            }
            for (factor, _) in divisor.factors.iter().filter(|it| it.1 > 0) {
                self.budget
                    .spend(factor.words() as f64 * budget::MULTIPLYING)?;
                self.note_varying(factor.clone());
            }
        }
        let powers = divisor.powers.iter().enumerate().skip(1);
        let parameters = powers
            .filter(|(_, exponent)| **exponent > 0)
            .map(|(index, _)| {
                self.divided |= 1 << index;
                Poly::from_terms(
                    ring,
                    vec![product::term(ring, 1.into(), |it| (it == index).into())],
                )
            });
        let factors = divisor
            .factors
            .iter()
            .filter(|(it, exponent)| *exponent > 0 && (ring.parameters > 0 || it.is_extended()));
        for factor in parameters.chain(factors.map(|(it, _)| it.numerator().clone())) {
            self.budget
                .spend(factor.words() as f64 * budget::MULTIPLYING)?;
            if !self
                .divisors
                .iter()
                .rev()
                .take(RECENT)
                .any(|it| *it == factor)
            {
                self.divisors.push(factor);
            }
        }
        divisor.inverse(ring)
    }

    pub fn raise(&mut self, base: Product, exponent: i64) -> Result<Product> {
        if exponent == 0 && base.is_zero() {
            return Err(Error::undefined("zero to the power zero is undefined"));
        }
        let base = if exponent < 0 {
            self.inverse(base)?
        } else {
            base
        };
        base.pow(exponent.unsigned_abs() as usize, &mut self.budget)
    }
}

impl Arithmetic for Calculator {
    fn add(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction> {
        sum::add(left, right, &mut self.budget)
    }

    fn multiply(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction> {
        if left.is_one() || right.is_zero() {
            return Ok(right.clone());
        }
        if right.is_one() || left.is_zero() {
            return Ok(left.clone());
        }
        self.budget.begin_formula();
        self.budget.begin_step();
        let factors = vec![(left.clone(), 1), (right.clone(), 1)];
        self.keep(Product {
            factors,
            ..RBig::ONE.into()
        })
    }

    fn invert(&mut self, divisor: &Fraction) -> Result<Fraction> {
        self.power(divisor, -1)
    }

    fn power(&mut self, base: &Fraction, exponent: i64) -> Result<Fraction> {
        let power = self.raise(base.clone().into(), exponent)?;
        self.expand(power)
    }
}
