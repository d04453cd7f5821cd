//! Z\[x\], whose fractions are Q(x).

mod gcd;
mod kronecker;
mod multiplier;
mod product;
mod quotient;
#[cfg(test)]
mod tests;

pub use gcd::content;
pub use multiplier::row_times;
pub use quotient::exact_ratio;

use super::modular::ModPoly;
use super::{Polynomial, Ring, Term};
use crate::kernel::PrimeField;
use crate::kernel::remainders::residues;
use dashu_base::BitTest;
use dashu_int::{IBig, Sign};
use product::product;
use quotient::quotient;

/// A dense polynomial over Z: lowest coefficient first, the last one not zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IntPoly {
    coefficients: Vec<IBig>,
}

impl IntPoly {
    /// From coefficients, lowest first.
    pub fn new(mut coefficients: Vec<IBig>) -> Self {
        while coefficients.last().is_some_and(IBig::is_zero) {
            coefficients.pop();
        }
        Self { coefficients }
    }

    pub fn coefficients(&self) -> &[IBig] {
        &self.coefficients
    }

    pub fn into_coefficients(self) -> Vec<IBig> {
        self.coefficients
    }

    /// The polynomial modulo a prime.
    pub fn reduced(&self, field: PrimeField) -> ModPoly {
        ModPoly::new(field, residues(field, &self.coefficients).collect())
    }

    fn leading(&self) -> &IBig {
        self.coefficients.last().unwrap_or(const { &IBig::ZERO })
    }

    fn zip_with(&self, other: &Self, combine: impl Fn(&IBig, &IBig) -> IBig) -> Self {
        let length = self.coefficients.len().max(other.coefficients.len());
        let combined = |index| {
            combine(
                self.coefficients.get(index).unwrap_or(&IBig::ZERO),
                other.coefficients.get(index).unwrap_or(&IBig::ZERO),
            )
        };
        Self::new((0..length).map(combined).collect())
    }
}

impl Polynomial for IntPoly {
    fn ring(&self) -> Ring {
        Ring {
            modulus: None,
            parameters: 0,
        }
    }

    fn from_terms(_: Ring, terms: Vec<Term>) -> Self {
        let length = terms.iter().map(|term| term.degree + 1).max();
        let mut coefficients = vec![IBig::ZERO; length.unwrap_or(0)];
        for term in terms {
            coefficients[term.degree] += term.coefficient;
        }
        Self::new(coefficients)
    }

    fn terms(&self) -> Vec<Term> {
        let greatest_first = self.coefficients.iter().enumerate().rev();
        greatest_first
            .filter(|(_, coefficient)| !coefficient.is_zero())
            .map(|(degree, coefficient)| Term {
                coefficient: coefficient.clone(),
                degree,
                powers: Vec::new(),
            })
            .collect()
    }

    fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    fn is_one(&self) -> bool {
        matches!(&self.coefficients[..], [only] if only.is_one())
    }

    fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    fn words(&self) -> usize {
        self.coefficients.iter().map(words).sum()
    }

    fn add(&self, other: &Self) -> Self {
        self.zip_with(other, |left, right| left + right)
    }

    fn sub(&self, other: &Self) -> Self {
        self.zip_with(other, |left, right| left - right)
    }

    fn mul(&self, other: &Self) -> Self {
        Self::new(product(&self.coefficients, &other.coefficients))
    }

    fn neg(&self) -> Self {
        Self::new(self.coefficients.iter().map(|value| -value).collect())
    }

    fn formal_derivative(&self) -> Self {
        let terms = self.coefficients.iter().enumerate().skip(1);
        Self::new(terms.map(|(degree, value)| value * degree).collect())
    }

    fn div_exact(&self, divisor: &Self) -> Option<Self> {
        quotient(&self.coefficients, &divisor.coefficients).map(Self::new)
    }

    fn normalizer(&self) -> Option<Self> {
        (self.leading().sign() == Sign::Negative).then(|| Self::new(vec![IBig::NEG_ONE]))
    }
}

/// The size of an integer in 64-bit words, at least one.
pub fn words(value: &IBig) -> usize {
    value.bit_len() / 64 + 1
}
