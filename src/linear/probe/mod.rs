//! Values at a random point of a large finite field, for ranks and for testing identities.
//!
//! Over Q the field is F_p for a random prime of 62 bits; over F_p it is an extension with at least
//! 2⁶⁰ elements, so p = 2 is tested as sharply as any other prime. Rows that are independent at the
//! point are independent. A non-zero polynomial of total degree D vanishes at the point with
//! probability at most D/2⁶⁰, to which over Q add B/2⁶⁰ for a prime that divides its B-bit content.

mod echelon;
mod extension;

pub use echelon::Echelon;
pub use extension::{Element, Extension};

use crate::kernel::PrimeField;
use crate::poly::{Fraction, Poly, Polynomial, Ring};
use std::cell::RefCell;

const PRIME_BITS: u32 = 62;

pub struct Probe {
    field: Extension,
    variable: Element,
    parameters: Vec<Element>,
    /// For each coordinate, its value in every power of `variable` needed so far.
    powers: RefCell<Vec<Vec<u64>>>,
}

impl Probe {
    pub fn new(ring: Ring, random: &mut fastrand::Rng) -> Self {
        let base = ring
            .modulus
            .unwrap_or_else(|| PrimeField::random(PRIME_BITS, random));
        let field = Extension::of(base);
        let powers = field
            .constant(1)
            .into_iter()
            .map(|coordinate| vec![coordinate])
            .collect();
        Self {
            variable: field.draw(random),
            parameters: (0..ring.parameters).map(|_| field.draw(random)).collect(),
            powers: RefCell::new(powers),
            field,
        }
    }

    pub fn field(&self) -> &Extension {
        &self.field
    }

    pub fn empty_span(&self) -> Echelon {
        Echelon::new(self.field.clone())
    }

    /// The value of a polynomial with coefficients in the prime field.
    fn dense_value(&self, coefficients: &[u64]) -> Element {
        let mut powers = self.powers.borrow_mut();
        while powers[0].len() < coefficients.len() {
            // Doubles the table with one long multiplication.
            let known = powers[0].len();
            let low: Vec<u64> = (0..known)
                .flat_map(|power| powers.iter().map(move |row| row[power]))
                .collect();
            let mut high = vec![0; low.len()];
            self.field.add_multiple(
                &mut high,
                &self.field.pow(&self.variable, known as u64),
                &low,
            );
            for (index, value) in high.into_iter().enumerate() {
                powers[index % self.field.degree()].push(value);
            }
        }
        powers
            .iter()
            .map(|row| {
                self.field
                    .base()
                    .dot(coefficients.iter().copied().zip(row.iter().copied()))
            })
            .collect()
    }

    pub fn value(&self, polynomial: &Poly) -> Element {
        let field = &self.field;
        if field.degree() == 1 || self.parameters.is_empty() {
            return self.dense_value(
                polynomial
                    .image(field.base(), &self.parameters.concat())
                    .coefficients(),
            );
        }
        // The parameters lie in the extension, so each of their monomials is evaluated apart.
        let mut by_monomial = std::collections::BTreeMap::<Vec<u32>, Vec<u64>>::new();
        for term in polynomial.terms() {
            let greatest_first = by_monomial
                .entry(term.powers)
                .or_insert_with(|| vec![0; term.degree + 1]);
            greatest_first[term.degree] = field.base().residue(&term.coefficient);
        }
        by_monomial
            .iter()
            .fold(field.constant(0), |sum, (powers, coefficients)| {
                let factors = self
                    .parameters
                    .iter()
                    .zip(powers)
                    .map(|(value, &power)| field.pow(value, power.into()));
                let term = factors.fold(self.dense_value(coefficients), |product, factor| {
                    field.mul(&product, &factor)
                });
                field.add(&sum, &term)
            })
    }

    /// The values of the polynomials, laid end to end as [`Echelon`] takes them.
    pub fn row(&self, polynomials: &[Poly]) -> Vec<u64> {
        polynomials
            .iter()
            .flat_map(|polynomial| self.value(polynomial))
            .collect()
    }

    /// The `column`-th unit row of the given width, laid out as by [`Self::row`].
    pub fn unit_row(&self, column: usize, width: usize) -> Vec<u64> {
        (0..width)
            .flat_map(|index| self.field.constant((index == column).into()))
            .collect()
    }

    /// `None` at a pole.
    pub fn fraction(&self, fraction: &Fraction) -> Option<Element> {
        let top = self.value(fraction.numerator());
        if fraction.denominator().is_one() {
            return Some(top);
        }
        Some(self.field.mul(
            &top,
            &self.field.inverse(&self.value(fraction.denominator()))?,
        ))
    }
}
