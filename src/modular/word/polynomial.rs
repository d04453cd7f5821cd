//! The ring F_p\[x\].

use crate::algebra::{Gcd, Polynomial, PrimeField, Ring, Term};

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

    pub fn evaluate(&self, point: u64) -> u64 {
        let field = self.field;
        let step = |value, &coefficient| field.add(field.mul(value, point), coefficient);
        self.coefficients.iter().rev().fold(0, step)
    }

    pub fn scale(&self, factor: u64) -> Self {
        let scaled = self
            .coefficients
            .iter()
            .map(|&value| self.field.mul(value, factor));
        Self::new(self.field, scaled.collect())
    }

    /// The multiple with leading coefficient 1; zero for zero.
    pub fn monic(&self) -> Self {
        match self.leading() {
            0 | 1 => self.clone(),
            leading => self.scale(self.field.inverse(leading)),
        }
    }

    /// Quotient and remainder by a non-zero divisor.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (field, degree) = (self.field, divisor.degree());
        let inverse = field.inverse(divisor.leading());
        let mut remainder = self.coefficients.clone();
        let mut quotient = vec![0; remainder.len().saturating_sub(degree)];
        for shift in (0..quotient.len()).rev() {
            let factor = field.mul(remainder[shift + degree], inverse);
            quotient[shift] = factor;
            for (value, &term) in remainder[shift..].iter_mut().zip(&divisor.coefficients) {
                *value = field.sub(*value, field.mul(factor, term));
            }
        }
        (Self::new(field, quotient), Self::new(field, remainder))
    }

    fn combined(&self, other: &Self, combine: impl Fn(u64, u64) -> u64) -> Self {
        let length = self.coefficients.len().max(other.coefficients.len());
        let entry = |degree| combine(self.coefficient(degree), other.coefficient(degree));
        Self::new(self.field, (0..length).map(entry).collect())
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
        let field = self.field;
        let mut product = vec![0; self.words() + other.words()];
        for (shift, &factor) in self.coefficients.iter().enumerate() {
            for (sum, &term) in product[shift..].iter_mut().zip(&other.coefficients) {
                *sum = field.add(*sum, field.mul(factor, term));
            }
        }
        Self::new(field, product)
    }

    fn neg(&self) -> Self {
        let negated = self.coefficients.iter().map(|&value| self.field.neg(value));
        Self::new(self.field, negated.collect())
    }

    fn derivative(&self) -> Self {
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

impl Gcd for ModPoly {
    fn gcd(&self, other: &Self) -> Self {
        let (mut larger, mut smaller) = (self.clone(), other.clone());
        while !smaller.is_zero() {
            let remainder = larger.div_rem(&smaller).1;
            (larger, smaller) = (smaller, remainder);
        }
        larger.monic()
    }

    fn cofactors(&self, other: &Self) -> (Self, Self, Self) {
        let common = self.gcd(other);
        let (mine, theirs) = (self.div_rem(&common).0, other.div_rem(&common).0);
        (common, mine, theirs)
    }
}
