//! Sparse polynomials in several variables. Variable 0 is x, and the parameters follow.

use super::field::Field;
use super::scalars::Scalars;
use crate::kernel::PrimeField;
use crate::poly::modular::ModPoly;
use crate::poly::{Polynomial, Ring, Term};
use num_traits::{One, Zero};
use std::cmp::Ordering;

/// Canonical form: no coefficient is zero, and the monomials decrease in lexicographic order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sparse<S: Scalars> {
    pub(super) scalars: S,
    pub(super) variables: usize,
    /// `variables` exponents for each term.
    pub(super) exponents: Vec<u32>,
    pub(super) coefficients: Vec<S::Value>,
}

impl<S: Scalars> Sparse<S> {
    /// The zero of the same ring, with room for terms to be pushed.
    pub(super) fn blank(&self, terms: usize) -> Self {
        Self {
            scalars: self.scalars,
            variables: self.variables,
            exponents: Vec::with_capacity(terms * self.variables),
            coefficients: Vec::with_capacity(terms),
        }
    }

    /// Appends a term below all others, unless it is zero.
    pub(super) fn push(&mut self, monomial: impl IntoIterator<Item = u32>, value: S::Value) {
        if !value.is_zero() {
            self.exponents.extend(monomial);
            self.coefficients.push(value);
        }
    }

    /// The single term, in the same ring.
    pub(super) fn term(&self, monomial: impl IntoIterator<Item = u32>, value: S::Value) -> Self {
        let mut term = self.blank(1);
        term.push(monomial, value);
        term
    }

    /// The sum of terms in any order, in the same ring.
    pub(super) fn collect(&self, mut terms: Vec<(Vec<u32>, S::Value)>) -> Self {
        terms.sort_by(|left, right| right.0.cmp(&left.0));
        terms.dedup_by(|(monomial, value), (kept, sum)| {
            let repeats = monomial == kept;
            if repeats {
                self.scalars.accumulate(sum, value);
            }
            repeats
        });
        let mut sum = self.blank(terms.len());
        for (monomial, value) in terms {
            sum.push(monomial, value);
        }
        sum
    }

    pub(super) fn count(&self) -> usize {
        self.coefficients.len()
    }

    /// The bits of the largest coefficient, and over F_p those of p.
    pub(super) fn height(&self) -> usize {
        self.scalars.height(&self.coefficients)
    }

    /// A bound on the bits in the sum of the coefficients' magnitudes.
    pub(super) fn sum_bits(&self) -> usize {
        self.height() + self.count().ilog2() as usize + 1
    }

    pub(super) fn powers(&self, term: usize) -> &[u32] {
        &self.exponents[term * self.variables..][..self.variables]
    }

    pub(super) fn monomials(&self) -> std::slice::ChunksExact<'_, u32> {
        self.exponents.chunks_exact(self.variables)
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (&[u32], &S::Value)> {
        self.monomials().zip(&self.coefficients)
    }

    /// Of a polynomial that is not zero.
    pub fn last_term(&self) -> Self {
        let last = self.count() - 1;
        self.term(
            self.powers(last).iter().copied(),
            self.coefficients[last].clone(),
        )
    }

    /// The degree in each variable.
    pub fn degrees(&self) -> Vec<u32> {
        let mut degrees = vec![0; self.variables];
        for monomial in self.monomials() {
            for (degree, &exponent) in degrees.iter_mut().zip(monomial) {
                *degree = exponent.max(*degree);
            }
        }
        degrees
    }

    /// The total degree in x and these parameters.
    pub fn degree_with(&self, parameters: &[usize]) -> usize {
        let total = |monomial: &[u32]| {
            let powers = parameters.iter().map(|index| monomial[1 + index] as usize);
            monomial[0] as usize + powers.sum::<usize>()
        };
        self.monomials().map(total).fold(0, usize::max)
    }

    /// In a ring with more parameters, or without the last ones if it lacks them.
    pub fn resized(&self, ring: Ring) -> Self {
        let variables = ring.parameters + 1;
        let mut exponents = Vec::with_capacity(self.count() * variables);
        for (term, monomial) in self.monomials().enumerate() {
            exponents.extend_from_slice(monomial);
            exponents.resize((term + 1) * variables, 0);
        }
        Self {
            scalars: self.scalars,
            variables,
            exponents,
            coefficients: self.coefficients.clone(),
        }
    }

    /// The coefficient of one power of one variable, a polynomial in the others.
    pub(super) fn coefficient(&self, variable: usize, exponent: u32) -> Self {
        let mut coefficient = self.blank(0);
        for (monomial, value) in self.iter() {
            if monomial[variable] == exponent {
                let rest = |index| {
                    if index == variable {
                        0
                    } else {
                        monomial[index]
                    }
                };
                coefficient.push((0..self.variables).map(rest), value.clone());
            }
        }
        coefficient
    }

    /// Those that are not zero, the leading one first.
    pub fn coefficients_in_x(&self) -> impl Iterator<Item = Self> {
        let mut terms = self.iter().peekable();
        std::iter::from_fn(move || {
            let (degree, mut coefficient) = (terms.peek()?.0[0], self.blank(0));
            while let Some((monomial, value)) = terms.next_if(|term| term.0[0] == degree) {
                coefficient.push([0].iter().chain(&monomial[1..]).copied(), value.clone());
            }
            Some(coefficient)
        })
    }

    /// The polynomial with x and another variable exchanged.
    pub fn exchanged(&self, variable: usize) -> Self {
        let exchange = |(monomial, value): (&[u32], &S::Value)| {
            let mut monomial = monomial.to_vec();
            monomial.swap(0, variable);
            (monomial, value.clone())
        };
        self.collect(self.iter().map(exchange).collect())
    }

    /// The polynomial modulo a prime, at values of the parameters.
    pub fn image(&self, field: PrimeField, parameters: &[u64]) -> ModPoly {
        ModPoly::new(field, self.specialized(&Field::Prime(field), parameters))
    }

    /// The coefficients in x, lowest first, at values of the parameters. The last may be zero.
    pub(super) fn specialized(&self, field: &Field, parameters: &[u64]) -> Vec<u64> {
        self.on_line(field, &[&[1], parameters].concat(), 0)
    }

    /// The same in any variable, with the others as in the point.
    pub fn on_line(&self, field: &Field, point: &[u64], free: usize) -> Vec<u64> {
        let mut point = point[..self.variables].to_vec();
        point[free] = 1;
        let degree = self.monomials().map(|it| it[free]).max().unwrap_or(0);
        let mut sums = vec![0; degree as usize + 1];
        for ((monomial, coefficient), value) in self
            .iter()
            .zip(field.monomial_values(self.monomials(), &point))
        {
            let sum = &mut sums[monomial[free] as usize];
            *sum = field.add(
                *sum,
                field.mul(S::residue(coefficient, field.base()), value),
            );
        }
        sums
    }

    /// The sum of `self` and of `other` with `signed` applied to each coefficient.
    fn merged(&self, other: &Self, signed: impl Fn(&S::Value) -> S::Value) -> Self {
        let mut sum = self.blank(self.count().max(other.count()));
        let mut mine = self.iter().peekable();
        for (monomial, value) in other.iter() {
            let mut value = signed(value);
            while let Some(&(ahead, known)) = mine.peek() {
                match ahead.cmp(monomial) {
                    Ordering::Less => break,
                    Ordering::Equal => value = self.scalars.sum(value, known),
                    Ordering::Greater => sum.push(ahead.iter().copied(), known.clone()),
                }
                mine.next();
            }
            sum.push(monomial.iter().copied(), value);
        }
        for (monomial, value) in mine {
            sum.push(monomial.iter().copied(), value.clone());
        }
        sum
    }
}

impl<S: Scalars> Polynomial for Sparse<S> {
    fn ring(&self) -> Ring {
        Ring {
            modulus: self.scalars.modulus(),
            parameters: self.variables - 1,
        }
    }

    fn from_terms(ring: Ring, terms: Vec<Term>) -> Self {
        let zero = Self {
            scalars: S::of(ring),
            variables: ring.parameters + 1,
            exponents: Vec::new(),
            coefficients: Vec::new(),
        };
        let convert = |mut term: Term| {
            term.powers.insert(0, term.degree as u32);
            (term.powers, zero.scalars.convert(term.coefficient))
        };
        zero.collect(terms.into_iter().map(convert).collect())
    }

    fn terms(&self) -> Vec<Term> {
        let convert = |(monomial, value): (&[u32], &S::Value)| Term {
            coefficient: value.clone().into(),
            degree: monomial[0] as usize,
            powers: monomial[1..].to_vec(),
        };
        self.iter().map(convert).collect()
    }

    fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    fn is_one(&self) -> bool {
        matches!(&self.coefficients[..], [only] if only.is_one())
            && self.exponents.iter().all(|&exponent| exponent == 0)
    }

    fn degree(&self) -> usize {
        self.exponents.first().map_or(0, |&degree| degree as usize)
    }

    fn words(&self) -> usize {
        self.coefficients.iter().map(S::words).sum()
    }

    fn add(&self, other: &Self) -> Self {
        self.merged(other, S::Value::clone)
    }

    fn sub(&self, other: &Self) -> Self {
        self.merged(other, |value| self.scalars.negative(value))
    }

    fn mul(&self, other: &Self) -> Self {
        super::product::product(self, other)
    }

    fn neg(&self) -> Self {
        self.blank(0).sub(self)
    }

    fn formal_derivative(&self) -> Self {
        let mut derivative = self.blank(self.count());
        for (monomial, value) in self.iter().take_while(|(monomial, _)| monomial[0] > 0) {
            let factor = self.scalars.convert(monomial[0].into());
            let lowered = std::iter::once(monomial[0] - 1).chain(monomial[1..].iter().copied());
            derivative.push(lowered, self.scalars.product(value, &factor));
        }
        derivative
    }

    fn div_exact(&self, divisor: &Self) -> Option<Self> {
        super::quotient::quotient(self, divisor)
    }

    fn normalizer(&self) -> Option<Self> {
        let unit = self.scalars.normalizer(self.coefficients.first()?);
        (!unit.is_one()).then(|| self.term(vec![0; self.variables], unit))
    }
}
