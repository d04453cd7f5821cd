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
use crate::poly::{Fraction, Generator, Poly, Polynomial, Ring};
use std::borrow::Cow;
use std::cell::RefCell;

const PRIME_BITS: u32 = 62;
/// Values tried for the generator before a root, as for the cosine before its sine.
const REDRAWS: usize = 8;

pub struct Probe {
    field: Extension,
    variable: Element,
    parameters: Vec<Element>,
    /// The values of the generators needed so far, and what draws the next.
    generators: RefCell<(Vec<Element>, fastrand::Rng)>,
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
            generators: RefCell::new((Vec::new(), fastrand::Rng::with_seed(!random.get_seed()))),
            powers: RefCell::new(powers),
            field,
        }
    }

    /// A point at which each root among the generators exists. They come only over Q, and as they
    /// are independent, one point in 2ᵏ serves for k of them.
    pub fn with_generators(
        ring: Ring,
        generators: &[Generator],
        random: &mut fastrand::Rng,
    ) -> Self {
        loop {
            let probe = Self::new(ring, random);
            let mut indices = 0..generators.len();
            if indices.all(|index| probe.settle_root(generators, index)) {
                return probe;
            }
        }
    }

    /// Gives a generator that is a root its value, if it has one here.
    fn settle_root(&self, generators: &[Generator], index: usize) -> bool {
        let Some(square) = &generators[index].square else {
            return true;
        };
        let redrawn = (square.generators().last())
            .filter(|&&last| last + 1 == index && generators[last].square.is_none());
        for _ in 0..redrawn.map_or(1, |_| REDRAWS) {
            if let Some(root) = self.square_root(square) {
                self.set_generator(index, self.field.constant(root));
                return true;
            }
            if let Some(&last) = redrawn {
                let (values, random) = &mut *self.generators.borrow_mut();
                values[last] = self.field.draw(random);
            }
        }
        false
    }

    /// Of the value of a polynomial over Z.
    pub fn square_root(&self, square: &Poly) -> Option<u64> {
        self.field.base().square_root(self.value(square)[0])
    }

    pub fn generator(&self, index: usize) -> Element {
        let (values, random) = &mut *self.generators.borrow_mut();
        while values.len() <= index {
            values.push(self.field.draw(random));
        }
        values[index].clone()
    }

    pub fn set_generator(&self, index: usize, value: Element) {
        self.generator(index);
        self.generators.borrow_mut().0[index] = value;
    }

    pub fn variable(&self) -> &Element {
        &self.variable
    }

    /// The same point but for x, for plain polynomials.
    pub fn with_variable(&self, variable: Element) -> Self {
        let first_powers = self.powers.borrow();
        Self {
            field: self.field.clone(),
            variable,
            parameters: self.parameters.clone(),
            generators: self.generators.clone(),
            powers: RefCell::new(first_powers.iter().map(|row| vec![row[0]]).collect()),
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
        self.partials(polynomial, 1).remove(0)
    }

    /// The values of a polynomial and of its next formal derivatives, `count` in all.
    pub fn partials(&self, polynomial: &Poly, count: usize) -> Vec<Element> {
        let (field, base) = (&self.field, self.field.base());
        if polynomial.is_zero() {
            return vec![field.constant(0); count];
        }
        let generators = polynomial.generators().last().map_or(0, |last| last + 1);
        let values: Vec<Element> = (self.parameters.iter().cloned())
            .chain((0..generators).map(|index| self.generator(index)))
            .collect();
        let dense = |coefficients: &[u64]| {
            let mut current = Cow::Borrowed(coefficients);
            Vec::from_iter((0..count).map(|order| {
                if order > 0 {
                    let powers = current.iter().zip(0..).skip(1);
                    current = powers
                        .map(|(&it, power)| base.mul(it, base.reduce(power)))
                        .collect();
                }
                self.dense_value(&current)
            }))
        };
        if field.degree() == 1 || values.is_empty() {
            return dense(polynomial.image(base, &values.concat()).coefficients());
        }
        // The parameters lie in the extension, so each of their monomials is evaluated apart.
        let mut by_monomial = std::collections::BTreeMap::<Vec<u32>, Vec<u64>>::new();
        for term in polynomial.terms() {
            let greatest_first = by_monomial
                .entry(term.powers)
                .or_insert_with(|| vec![0; term.degree + 1]);
            greatest_first[term.degree] = base.residue(&term.coefficient);
        }
        let mut sums = vec![field.constant(0); count];
        for (powers, coefficients) in &by_monomial {
            let factors = values.iter().zip(powers);
            let monomial = factors.fold(field.constant(1), |product, (value, &power)| {
                field.mul(&product, &field.pow(value, power.into()))
            });
            for (sum, value) in sums.iter_mut().zip(dense(coefficients)) {
                field.add_multiple(sum, &monomial, &value);
            }
        }
        sums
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
