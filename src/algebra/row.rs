//! A row of fractions over one common denominator, so that work on it is polynomial.

use super::{Fraction, Gcd};

#[derive(Clone, Debug, PartialEq)]
pub struct Row<R> {
    pub numerators: Vec<R>,
    /// Not zero. It may share factors with the numerators.
    pub denominator: R,
}

impl<R: Gcd> Row<R> {
    /// Puts at least one fraction over their least common denominator.
    pub fn from_fractions(entries: &[Fraction<R>]) -> Self {
        let one = R::one(entries[0].ring());
        let denominator = entries
            .iter()
            .fold(one, |common, entry| common.lcm(entry.denominator()));
        let scaled = |entry: &Fraction<R>| {
            if entry.is_zero() || *entry.denominator() == denominator {
                return entry.numerator().clone();
            }
            let cofactor = denominator.div_exact(entry.denominator());
            entry
                .numerator()
                .mul(&cofactor.expect("a denominator divides the common one"))
        };
        Self {
            numerators: entries.iter().map(scaled).collect(),
            denominator,
        }
    }

    /// The entries in the given columns.
    pub fn select(&self, columns: &[usize]) -> Self {
        let numerators = columns
            .iter()
            .map(|&column| self.numerators[column].clone())
            .collect();
        Self {
            numerators,
            denominator: self.denominator.clone(),
        }
    }
}
