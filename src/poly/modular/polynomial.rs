//! The ring F_p\[x\].

use super::multiply::multiply;
use crate::kernel::PrimeField;
use crate::poly::{Polynomial, Ring, Term};
use std::ops::Range;

/// A dense polynomial over F_p: coefficients in 0..p, lowest first, the last one not zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ModPoly {
    field: PrimeField,
    coefficients: Vec<u64>,
}

impl ModPoly {
    /// From coefficients in 0..p, lowest first.
    pub fn new(field: PrimeField, mut coefficients: Vec<u64>) -> Self {
        while coefficients.last() == Some(&0) {
            coefficients.pop();
        }
        Self {
            field,
            coefficients,
        }
    }

    pub fn constant(field: PrimeField, value: u64) -> Self {
        Self::new(field, vec![value])
    }

    pub fn field(&self) -> PrimeField {
        self.field
    }

    pub fn coefficients(&self) -> &[u64] {
        &self.coefficients
    }

    /// The coefficient of x^`degree`.
    pub fn coefficient(&self, degree: usize) -> u64 {
        self.coefficients.get(degree).copied().unwrap_or(0)
    }

    /// The leading coefficient; 0 for zero.
    pub fn leading(&self) -> u64 {
        self.coefficients.last().copied().unwrap_or(0)
    }

    pub fn scale(&self, factor: u64) -> Self {
        Self::new(
            self.field,
            multiply(self.field, &[factor], &self.coefficients),
        )
    }

    /// The multiple with leading coefficient 1; zero for zero.
    pub fn monic(&self) -> Self {
        match self.leading() {
            0 | 1 => self.clone(),
            leading => self.scale(self.field.inverse(leading)),
        }
    }

    /// The terms with degrees in the range, moved down to degree 0.
    pub fn slice(&self, degrees: Range<usize>) -> Self {
        let end = degrees.end.min(self.coefficients.len());
        Self::new(
            self.field,
            self.coefficients[degrees.start.min(end)..end].to_vec(),
        )
    }

    /// The product with x^`places`.
    pub fn shifted(&self, places: usize) -> Self {
        Self::new(
            self.field,
            [&vec![0; places], &self.coefficients[..]].concat(),
        )
    }

    /// Adds `other`·x^`places`.
    pub fn add_shifted(&mut self, other: &Self, places: usize) {
        let (field, mut sums) = (self.field, std::mem::take(&mut self.coefficients));
        sums.resize(sums.len().max(places + other.words()), 0);
        for (sum, &term) in sums[places..].iter_mut().zip(&other.coefficients) {
            *sum = field.add(*sum, term);
        }
        *self = Self::new(field, sums);
    }

    fn combined(&self, other: &Self, combine: impl Fn(u64, u64) -> u64) -> Self {
        let (mine, theirs) = (&self.coefficients, &other.coefficients);
        let shared = mine.len().min(theirs.len());
        let mut terms = Vec::with_capacity(mine.len().max(theirs.len()));
        terms.extend(
            mine.iter()
                .zip(theirs)
                .map(|(&left, &right)| combine(left, right)),
        );
        terms.extend(&mine[shared..]);
        terms.extend(theirs[shared..].iter().map(|&right| combine(0, right)));
        Self::new(self.field, terms)
    }
}

impl Polynomial for ModPoly {
    fn ring(&self) -> Ring {
        Ring {
            modulus: Some(self.field),
            parameters: 0,
        }
    }

    fn from_terms(ring: Ring, terms: Vec<Term>) -> Self {
        let field = ring.modulus.expect("the ring of a ModPoly has a modulus");
        let length = terms.iter().map(|term| term.degree + 1).max().unwrap_or(0);
        let mut coefficients = vec![0; length];
        for term in terms {
            let sum = &mut coefficients[term.degree];
            *sum = field.add(*sum, field.residue(&term.coefficient));
        }
        Self::new(field, coefficients)
    }

    fn terms(&self) -> Vec<Term> {
        let present = self
            .coefficients
            .iter()
            .enumerate()
            .rev()
            .filter(|&(_, &value)| value != 0);
        present
            .map(|(degree, &value)| Term {
                coefficient: value.into(),
                degree,
                powers: Vec::new(),
            })
            .collect()
    }

    fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    fn is_one(&self) -> bool {
        self.coefficients == [1]
    }

    fn degree(&self) -> usize {
        self.coefficients.len().saturating_sub(1)
    }

    fn words(&self) -> usize {
        self.coefficients.len()
    }

    fn add(&self, other: &Self) -> Self {
        self.combined(other, |left, right| self.field.add(left, right))
    }

    fn sub(&self, other: &Self) -> Self {
        self.combined(other, |left, right| self.field.sub(left, right))
    }

    fn mul(&self, other: &Self) -> Self {
        Self::new(
            self.field,
            multiply(self.field, &self.coefficients, &other.coefficients),
        )
    }

    fn neg(&self) -> Self {
        let negated = self.coefficients.iter().map(|&value| self.field.neg(value));
        Self::new(self.field, negated.collect())
    }

    fn formal_derivative(&self) -> Self {
        let terms = self.coefficients.iter().enumerate().skip(1);
        let lowered = terms.map(|(degree, &value)| self.field.mul(value, degree as u64));
        Self::new(self.field, lowered.collect())
    }

    fn div_exact(&self, divisor: &Self) -> Option<Self> {
        if divisor.is_zero() {
            return None;
        }
        let (quotient, remainder) = self.div_rem(divisor);
        remainder.is_zero().then_some(quotient)
    }

    fn normalizer(&self) -> Option<Self> {
        (self.leading() > 1).then(|| Self::constant(self.field, self.field.inverse(self.leading())))
    }
}
