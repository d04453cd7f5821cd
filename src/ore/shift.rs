//! σ, which puts x + 1 or q·x for x, on polynomials and fractions.
//!
//! It fixes the constants, multiplies a power or a factorial by the ratio of its terms, and takes an
//! arbitrary sequence to its next term, which is another generator.

use super::{Functions, Meaning};
use crate::poly::{Fraction, Poly, Polynomial, Ring, Row, Term, highest_degree};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// x ↦ x + 1.
    Unit,
    /// x ↦ q·x, for this constant q, which is not zero.
    Scale(Fraction),
}

impl Step {
    /// σ applied so many times.
    pub fn moved(&self, functions: &Functions, fraction: &Fraction, by: isize) -> Fraction {
        if by == 0 || fraction.degree() == 0 {
            return fraction.clone();
        }
        let parts = [fraction.numerator(), fraction.denominator()];
        let images = self.images(functions, &parts, by).numerators;
        let [top, bottom] = <[Poly; 2]>::try_from(images).expect("each part has its image");
        match self {
            Self::Unit if !fraction.is_extended() => Fraction::from_coprime(top, bottom),
            _ => Fraction::new(top, bottom),
        }
    }

    /// The same for at least one polynomial.
    pub fn images(&self, functions: &Functions, polynomials: &[&Poly], by: isize) -> Row {
        if !polynomials.iter().any(|it| it.is_extended()) {
            return self.of_plain(polynomials.iter().map(|&it| it.clone()).collect(), by);
        }
        let ring = polynomials[0].ring();
        let (mut counts, mut coefficients, mut monomials) = (Vec::new(), Vec::new(), Vec::new());
        let mut generators = BTreeMap::<usize, Fraction>::new();
        for polynomial in polynomials {
            let parts = polynomial.by_monomials();
            counts.push(parts.len());
            for (monomial, coefficient) in parts {
                let mut product = Fraction::one(ring);
                for (index, &power) in monomial.iter().enumerate().filter(|it| *it.1 > 0) {
                    let image = (generators.entry(index))
                        .or_insert_with(|| self.of_generator(functions, ring, index, by));
                    product = &product * &image.pow(power as usize);
                }
                coefficients.push(coefficient);
                monomials.push(product);
            }
        }
        let (plain, monomials) = (
            self.of_plain(coefficients, by),
            Row::from_fractions(&monomials),
        );
        let pairs = plain.numerators.iter().zip(&monomials.numerators);
        let mut products = pairs.map(|(coefficient, monomial)| coefficient.mul(monomial));
        let image = |count| sum(ring, &Vec::from_iter(products.by_ref().take(count)));
        Row {
            numerators: counts.into_iter().map(image).collect(),
            denominator: plain.denominator.mul(&monomials.denominator),
        }
    }

    fn of_plain(&self, polynomials: Vec<Poly>, by: isize) -> Row {
        let (ring, degree) = (polynomials[0].ring(), highest_degree(&polynomials));
        let Self::Scale(ratio) = self else {
            return Row {
                numerators: polynomials.iter().map(|it| it.translated(by)).collect(),
                denominator: Poly::one(ring),
            };
        };
        let mut parts =
            [ratio.numerator(), ratio.denominator()].map(|it| it.pow(by.unsigned_abs()));
        if by < 0 {
            parts.reverse();
        }
        // With qᵇʸ = a/b, each xᵏ is multiplied by aᵏ·bᵈ⁻ᵏ, over bᵈ.
        let [top, bottom] = &parts;
        let mut weights = BTreeMap::<usize, Poly>::new();
        let mut scaled = |polynomial: &Poly| {
            let terms = polynomial.terms();
            let part = |terms: &[Term]| {
                let k = terms[0].degree;
                let weight = || top.pow(k).mul(&bottom.pow(degree - k));
                Poly::from_terms(ring, terms.to_vec()).mul(weights.entry(k).or_insert_with(weight))
            };
            let by_degree = terms.chunk_by(|first, second| first.degree == second.degree);
            sum(ring, &Vec::from_iter(by_degree.map(part)))
        };
        Row {
            numerators: polynomials.iter().map(&mut scaled).collect(),
            denominator: bottom.pow(degree),
        }
    }

    fn of_generator(&self, functions: &Functions, ring: Ring, index: usize, by: isize) -> Fraction {
        if let Meaning::Shifted { function, by: own } = functions.meaning(index) {
            return functions.generator(ring, functions.sequence(function, own + by));
        }
        let own = functions.generator(ring, index);
        let Some(ratio) = functions.ratio(index) else {
            return own;
        };
        (by.min(0)..by.max(0)).fold(own, |product, place| {
            let factor = self.moved(functions, ratio, place);
            match by > 0 {
                true => &product * &factor,
                false => &product * &factor.inverse().expect("no ratio is zero"),
            }
        })
    }
}

/// By halves, so that no long sum is copied for each short term.
fn sum(ring: Ring, terms: &[Poly]) -> Poly {
    match terms {
        [] => Poly::zero(ring),
        [only] => only.clone(),
        _ => {
            let (first, second) = terms.split_at(terms.len() / 2);
            sum(ring, first).add(&sum(ring, second))
        }
    }
}
