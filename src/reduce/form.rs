//! Linear forms in the derivatives of the unknowns.

use crate::base::error::Result;
use crate::poly::{Arithmetic, Fraction};
use std::collections::BTreeMap;

/// An unknown's index and the order of its derivative.
pub type Slot = (usize, usize);

/// Σ coefficient·(derivative of an unknown) + constant.
#[derive(Clone, Debug, PartialEq)]
pub struct LinearForm {
    /// A coefficient that is zero has no entry.
    pub coefficients: BTreeMap<Slot, Fraction>,
    pub constant: Fraction,
}

/// Arithmetic and the operator, within the limits on input.
pub trait Calculus {
    fn arithmetic(&mut self) -> &mut dyn Arithmetic;
    fn is_shift(&self) -> bool;
    fn apply(&mut self, fraction: &Fraction) -> Result<Fraction>;
}

impl LinearForm {
    pub fn new(terms: impl IntoIterator<Item = (Slot, Fraction)>, constant: Fraction) -> Self {
        Self {
            coefficients: terms.into_iter().filter(|it| !it.1.is_zero()).collect(),
            constant,
        }
    }

    pub fn minus(mut self, other: &Self, arithmetic: &mut dyn Arithmetic) -> Result<Self> {
        for (&slot, entry) in &other.coefficients {
            self.add(slot, -entry, arithmetic)?;
        }
        self.constant = arithmetic.add(&self.constant, &-&other.constant)?;
        Ok(self)
    }

    pub(super) fn is_zero(&self) -> bool {
        self.coefficients.is_empty() && self.constant.is_zero()
    }

    fn add(&mut self, slot: Slot, term: Fraction, arithmetic: &mut dyn Arithmetic) -> Result<()> {
        let sum = match self.coefficients.remove(&slot) {
            Some(known) => arithmetic.add(&known, &term)?,
            None => term,
        };
        self.coefficients
            .extend((!sum.is_zero()).then_some((slot, sum)));
        Ok(())
    }

    pub(super) fn add_multiple(
        &mut self,
        other: &Self,
        factor: &Fraction,
        calculus: &mut dyn Calculus,
    ) -> Result<()> {
        let arithmetic = calculus.arithmetic();
        for (&slot, entry) in &other.coefficients {
            self.add(slot, arithmetic.multiply(entry, factor)?, arithmetic)?;
        }
        let term = arithmetic.multiply(&other.constant, factor)?;
        self.constant = arithmetic.add(&self.constant, &term)?;
        Ok(())
    }

    /// Scales it so that the slot has coefficient −1, and the rest is its value.
    pub(super) fn solve_for(&mut self, slot: Slot, calculus: &mut dyn Calculus) -> Result<()> {
        let (arithmetic, pivot) = (calculus.arithmetic(), -&self.coefficients[&slot]);
        if !pivot.is_one() {
            let scale = arithmetic.invert(&pivot)?;
            for entry in self.coefficients.values_mut().chain([&mut self.constant]) {
                *entry = arithmetic.multiply(entry, &scale)?;
            }
        }
        Ok(())
    }

    /// By the product rule, or for a shift factor by factor.
    pub(super) fn derivative(&self, calculus: &mut dyn Calculus) -> Result<Self> {
        let mut derivative = Self::new([], calculus.apply(&self.constant)?);
        for (&(unknown, order), coefficient) in &self.coefficients {
            let mut leading = calculus.apply(coefficient)?;
            if !calculus.is_shift() {
                let slope = std::mem::replace(&mut leading, coefficient.clone());
                derivative.add((unknown, order), slope, calculus.arithmetic())?;
            }
            derivative.add((unknown, order + 1), leading, calculus.arithmetic())?;
        }
        Ok(derivative)
    }
}
