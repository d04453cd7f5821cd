//! Linear combinations of the unknowns' derivatives. A matrix entry is one without unknowns.

use super::Evaluator;
use super::budget::{Budget, MULTIPLYING, WRITING, bits};
use super::product::Product;
use super::short::Short;
use super::sum::Sum;
use crate::base::error::Result;
use crate::poly::Ring;
use crate::reduce::{Calculus, Slot};
use dashu_ratio::RBig;
use std::collections::BTreeMap;
use std::mem;

/// A coefficient, in the form that its last operation left.
#[derive(Clone)]
pub enum Scalar {
    Product(Product),
    Sum(Sum),
    /// A product with a long coefficient, and the short numbers of a chain such as x/2/2/2/…,
    /// which are gathered so that each does not cost a pass over the long one.
    Scaled(Product, RBig),
}

impl Default for Scalar {
    fn default() -> Self {
        Self::Product(RBig::ZERO.into())
    }
}

impl Scalar {
    pub fn into_product(self, ring: Ring, budget: &mut Budget) -> Result<Product> {
        match self {
            Self::Product(product) => Ok(product),
            Self::Sum(sum) => sum.finish(ring, budget),
            Self::Scaled(mut product, scale) => {
                product.multiply(scale.into(), budget).map(|()| product)
            }
        }
    }

    fn add(&mut self, term: Product, ring: Ring, budget: &mut Budget) -> Result<()> {
        if term.coefficient.is_zero() {
            return Ok(());
        }
        if let Self::Sum(sum) = self {
            return sum.add(term, ring, budget);
        }
        let first = mem::take(self).into_product(ring, budget)?;
        if first.coefficient.is_zero() {
            *self = Self::Product(term);
            return Ok(());
        }
        let mut sum = Sum::new();
        sum.add(first, ring, budget)?;
        sum.add(term, ring, budget)?;
        *self = Self::Sum(sum);
        Ok(())
    }

    /// Adds a monomial.
    #[inline]
    pub fn gather(
        &mut self,
        coefficient: Short,
        powers: &[i32],
        ring: Ring,
        budget: &mut Budget,
    ) -> Result<()> {
        if let Self::Sum(sum) = self {
            return sum.gather(coefficient, powers, budget);
        }
        let term = Product {
            powers: powers.to_vec(),
            ..coefficient.exact().into()
        };
        self.add(term, ring, budget)
    }

    fn multiply(&mut self, factor: Product, ring: Ring, budget: &mut Budget) -> Result<()> {
        let is_short = |number: &RBig| bits(number).iter().sum::<f64>() < 2048.0;
        if let (Self::Scaled(_, scale), Some(number)) = (&mut *self, factor.as_number())
            && is_short(scale)
            && is_short(number)
        {
            *scale *= number;
            return Ok(());
        }
        let mut product = mem::take(self).into_product(ring, budget)?;
        product.multiply(factor, budget)?;
        *self = match is_short(&product.coefficient) {
            true => Self::Product(product),
            false => Self::Scaled(product, RBig::ONE),
        };
        Ok(())
    }
}

/// The index of an unknown that stands for whatever an operator will act on.
pub const OPERAND: usize = usize::MAX;

#[derive(Clone)]
pub struct Linear {
    pub constant: Scalar,
    pub unknowns: BTreeMap<Slot, Scalar>,
}

impl From<Product> for Linear {
    fn from(constant: Product) -> Self {
        Self {
            constant: Scalar::Product(constant),
            unknowns: BTreeMap::new(),
        }
    }
}

impl Linear {
    pub fn unknown(slot: Slot) -> Self {
        Self::multiple(slot, RBig::ONE.into())
    }

    pub fn multiple(slot: Slot, coefficient: Product) -> Self {
        let mut unknowns = BTreeMap::new();
        unknowns.insert(slot, Scalar::Product(coefficient));
        Self {
            constant: Scalar::default(),
            unknowns,
        }
    }

    pub fn add(&mut self, other: Self, ring: Ring, budget: &mut Budget) -> Result<()> {
        self.constant
            .add(other.constant.into_product(ring, budget)?, ring, budget)?;
        for (slot, coefficient) in other.unknowns {
            budget.spend(MULTIPLYING)?;
            let term = coefficient.into_product(ring, budget)?;
            self.unknowns
                .entry(slot)
                .or_default()
                .add(term, ring, budget)?;
        }
        Ok(())
    }

    pub fn multiply(&mut self, factor: Product, ring: Ring, budget: &mut Budget) -> Result<()> {
        for coefficient in self.unknowns.values_mut() {
            budget.spend(WRITING)?;
            budget.copy(&factor.coefficient)?;
            coefficient.multiply(factor.clone(), ring, budget)?;
        }
        self.constant.multiply(factor, ring, budget)
    }

    /// An operator, with its term without d/dx as a multiple of the [`OPERAND`] too.
    pub fn into_operator(mut self, evaluator: &mut Evaluator) -> Result<Self> {
        let term = evaluator.product(mem::take(&mut self.constant))?;
        let total = self.unknowns.entry((OPERAND, 0)).or_default();
        total.add(term, evaluator.ring(), &mut evaluator.calculator.budget)?;
        Ok(self)
    }

    /// Puts the operand in place of the [`OPERAND`], which must be the only unknown.
    pub fn apply(self, mut operand: Self, evaluator: &mut Evaluator) -> Result<Self> {
        let (mut sum, mut reached) = (Self::from(Product::from(RBig::ZERO)), 0);
        for ((_, order), coefficient) in self.into_operator(evaluator)?.unknowns {
            for _ in mem::replace(&mut reached, order)..order {
                operand = operand.derivative(evaluator)?;
            }
            let (mut term, factor) = (operand.clone(), evaluator.product(coefficient)?);
            let (ring, budget) = (evaluator.ring(), &mut evaluator.calculator.budget);
            term.multiply(factor, ring, budget)?;
            sum.add(term, ring, budget)?;
        }
        Ok(sum)
    }

    /// By the product rule.
    pub fn derivative(self, evaluator: &mut Evaluator) -> Result<Self> {
        let constant = evaluator.product(self.constant)?;
        let mut derivative = Self::from(slope(constant, evaluator)?);
        for ((unknown, order), coefficient) in self.unknowns {
            let coefficient = evaluator.product(coefficient)?;
            let terms = [
                (order, slope(coefficient.clone(), evaluator)?),
                (order + 1, coefficient),
            ];
            for (order, term) in terms.into_iter().filter(|it| !it.1.coefficient.is_zero()) {
                let total = derivative.unknowns.entry((unknown, order)).or_default();
                total.add(term, evaluator.ring(), &mut evaluator.calculator.budget)?;
            }
        }
        Ok(derivative)
    }
}

fn slope(coefficient: Product, evaluator: &mut Evaluator) -> Result<Product> {
    evaluator.calculator.budget.spend(MULTIPLYING)?;
    if coefficient.as_number().is_some() {
        return Ok(RBig::ZERO.into());
    }
    let expanded = evaluator.calculator.expand(coefficient)?;
    Ok(Calculus::apply(evaluator, &expanded)?.into())
}
