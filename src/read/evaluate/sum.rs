//! A sum that is not added up yet.
//!
//! Monomials are collected and become one polynomial at the end, so a sum of a million terms takes
//! time in proportion. Other terms are added to partial sums of about their own size.

use super::budget::{self, Budget, MULTIPLYING, SizeBound, WRITING};
use super::product::{Powers, Product, exponent_at, term, trimmed};
use super::short::Short;
use crate::base::error::Result;
use crate::base::limits;
use crate::poly::{Fraction, Poly, Polynomial, Ring};
use dashu_base::Inverse;
use dashu_ratio::RBig;
use std::collections::BTreeMap;

/// A coefficient, as the sum of two numbers.
#[derive(Clone, Default)]
struct Total {
    long: RBig,
    short: Short,
}

impl Total {
    fn is_empty(&self) -> bool {
        self.short.is_zero() && self.long.is_zero()
    }

    fn exact(self) -> RBig {
        match (self.short.is_zero(), self.long.is_zero()) {
            (true, _) => self.long,
            (_, true) => self.short.exact(),
            _ => self.long + self.short.exact(),
        }
    }
}

#[derive(Clone)]
pub struct Sum {
    monomials: BTreeMap<Powers, Total>,
    words: f64,
    /// Each is less than half as large as the one before.
    partial_sums: Vec<Fraction>,
}

impl Sum {
    pub fn new() -> Self {
        Self {
            monomials: BTreeMap::new(),
            words: 0.0,
            partial_sums: Vec::new(),
        }
    }

    pub fn add(&mut self, term: Product, ring: Ring, budget: &mut Budget) -> Result<()> {
        if term.coefficient.is_zero() {
            return Ok(());
        }
        if term.factors.is_empty() {
            return self.add_monomial(term.coefficient, term.powers, budget);
        }
        let mut last = term.expand(ring, budget)?;
        while let Some(earlier) = self
            .partial_sums
            .pop_if(|it| it.words() <= 2 * last.words())
        {
            last = add(&earlier, &last, budget)?;
        }
        self.partial_sums.push(last);
        Ok(())
    }

    #[inline]
    pub fn gather(
        &mut self,
        coefficient: Short,
        powers: &[i32],
        budget: &mut Budget,
    ) -> Result<()> {
        if coefficient.is_zero() {
            return Ok(());
        }
        let coefficient = match self.monomials.get_mut(powers) {
            Some(Total { short, .. }) => match short.plus(coefficient) {
                Some(sum) => {
                    *short = sum;
                    return Ok(());
                }
                None => std::mem::replace(short, coefficient),
            },
            None => coefficient,
        };
        self.add_monomial(coefficient.exact(), powers.to_vec(), budget)
    }

    fn add_monomial(
        &mut self,
        coefficient: RBig,
        powers: Powers,
        budget: &mut Budget,
    ) -> Result<()> {
        let exponents = powers.len() as f64 / 2.0;
        let total = self.monomials.entry(powers).or_default();
        if total.is_empty() {
            let [top, bottom] = budget::bits(&coefficient);
            self.words += (top + bottom) / 64.0 + 1.0 + exponents;
            total.long = coefficient;
        } else {
            budget.spend_on(&total.long, &coefficient)?;
            total.long += coefficient;
        }
        budget::check_words("this sum", self.words, limits::TOTAL_WORDS)
    }

    pub fn finish(self, ring: Ring, budget: &mut Budget) -> Result<Product> {
        let exact = (self.monomials.into_iter()).map(|(powers, total)| (powers, total.exact()));
        let monomials = exact.filter(|it| !it.1.is_zero()).collect();
        let collected = collect(monomials, self.words, ring, budget)?;
        if self.partial_sums.is_empty() {
            return Ok(collected);
        }
        let mut rest = self.partial_sums.iter().rev();
        let total = rest.try_fold(collected.expand(ring, budget)?, |sum, it| {
            add(it, &sum, budget)
        })?;
        Ok(total.into())
    }
}

/// The monomials over their common denominator.
fn collect(
    mut monomials: Vec<(Powers, RBig)>,
    words: f64,
    ring: Ring,
    budget: &mut Budget,
) -> Result<Product> {
    if monomials.len() < 2 {
        let (powers, coefficient) = monomials.pop().unwrap_or_default();
        return Ok(Product {
            powers,
            ..coefficient.into()
        });
    }
    let mut common = RBig::ONE;
    let mut lowest = vec![0; ring.parameters + 1];
    let mut degree = 0;
    for (powers, coefficient) in &monomials {
        if !coefficient.is_int() {
            budget.spend_on(&common, coefficient)?;
            common *= RBig::from((&common * coefficient).denominator().clone());
        }
        for (lowest, &exponent) in lowest.iter_mut().zip(powers) {
            *lowest = exponent.min(*lowest);
        }
        degree = degree.max(exponent_at(powers, 0));
    }
    let scaling = (budget::bits(&common)[0] / 64.0).floor();
    let words = words + monomials.len() as f64 * (scaling + ring.parameters as f64 / 2.0);
    budget::check_words("this sum", words, limits::TOTAL_WORDS)?;
    budget.write(words.max(f64::from(degree - lowest[0])))?;

    let scaled = |(powers, coefficient): (Powers, RBig)| {
        let integer = if common.is_one() {
            coefficient
        } else {
            coefficient * &common
        };
        let exponent = |index| exponent_at(&powers, index) - lowest[index];
        term(ring, integer.into_parts().0, exponent)
    };
    let polynomial = Poly::from_terms(ring, monomials.into_iter().map(scaled).collect());
    Ok(Product {
        coefficient: common.inv(),
        powers: trimmed(lowest),
        factors: vec![(polynomial.into(), 1)],
    })
}

/// The sum of two fractions, if the products that it needs are within the limits.
pub fn add(left: &Fraction, right: &Fraction, budget: &mut Budget) -> Result<Fraction> {
    /// Below this product of the two sizes, estimating the cost would take longer than the sum.
    const SMALL: f64 = 1e4;
    let (mine, theirs) = (left.words() as f64, right.words() as f64);
    if left.denominator() == right.denominator() || left.is_zero() || right.is_zero() {
        budget.spend((mine + theirs) * WRITING)?;
    } else if mine * theirs < SMALL {
        budget.spend((mine + theirs) * MULTIPLYING)?;
    } else {
        let (a, b) = (left.numerator(), left.denominator());
        let (c, d) = (right.numerator(), right.denominator());
        for factors in [[a, d], [b, c], [b, d]] {
            let mut bound = SizeBound::one(left.ring());
            factors.into_iter().for_each(|it| bound.include(it, 1));
            bound.approve("this sum", limits::TOTAL_WORDS, budget)?;
        }
    }
    Ok(left + right)
}
