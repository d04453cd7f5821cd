//! The Taylor shift f(x) ↦ f(x + c) of a plain polynomial, for an integer c.
//!
//! Pascal's rule takes d²/2 additions for degree d. Modulo a prime above d, one product does.

use super::integers::IntPoly;
use super::modular::ModPoly;
use super::{Gcd, Poly, Polynomial, Ring, Term};
use dashu_int::IBig;
use std::collections::BTreeMap;

/// From this degree on the product is quicker (`scripts/bench cutoffs`).
const CONVOLUTION_CUTOFF: usize = 128;

impl Poly {
    pub fn translated(&self, by: isize) -> Self {
        match self {
            _ if self.degree() == 0 || by == 0 => self.clone(),
            Self::Int(inner) => over_integers(inner, by).into(),
            Self::Mod(inner) => modular(inner, by).into(),
            _ => with_parameters(self, by),
        }
    }
}

/// Calls `add(lower, higher)` as Horner's rule does for x + c. No pass reads what it has written.
fn horner<T>(coefficients: &mut [T], add: impl Fn(&mut T, &T)) {
    for start in (0..coefficients.len() - 1).rev() {
        let tail = &mut coefficients[start..];
        for place in 1..tail.len() {
            let (lower, higher) = tail.split_at_mut(place);
            add(&mut lower[place - 1], &higher[0]);
        }
    }
}

fn over_integers(polynomial: &IntPoly, by: isize) -> IntPoly {
    let mut coefficients = polynomial.coefficients().to_vec();
    horner(&mut coefficients, |lower, higher| match by {
        1 => *lower += higher,
        _ => *lower += higher * by,
    });
    IntPoly::new(coefficients)
}

fn modular(polynomial: &ModPoly, by: isize) -> ModPoly {
    let (field, degree) = (polynomial.field(), polynomial.degree());
    let step = field.residue(&IBig::from(by));
    if degree >= CONVOLUTION_CUTOFF && field.prime() > degree as u64 {
        by_convolution(polynomial, step)
    } else {
        by_pascal(polynomial, step)
    }
}

pub(super) fn by_pascal(polynomial: &ModPoly, step: u64) -> ModPoly {
    let field = polynomial.field();
    let mut coefficients = polynomial.coefficients().to_vec();
    match step {
        1 => horner(&mut coefficients, |sum, &it| *sum = field.add(*sum, it)),
        _ => horner(&mut coefficients, |sum, &it| {
            *sum = field.add(*sum, field.mul(it, step))
        }),
    }
    ModPoly::new(field, coefficients)
}

/// k!·gₖ = Σ (i!·fᵢ)·(cⁱ⁻ᵏ/(i − k)!), so the prime must exceed the degree.
pub(super) fn by_convolution(polynomial: &ModPoly, step: u64) -> ModPoly {
    let (field, degree) = (polynomial.field(), polynomial.degree());
    let (mut weighted, mut factorial) = (Vec::with_capacity(degree + 1), 1);
    for (&coefficient, power) in polynomial.coefficients().iter().zip(0u64..) {
        factorial = field.mul(factorial, power.max(1));
        weighted.push(field.mul(coefficient, factorial));
    }
    weighted.reverse();
    let mut reciprocals = vec![field.inverse(factorial); degree + 1];
    for power in (1..=degree).rev() {
        reciprocals[power - 1] = field.mul(reciprocals[power], power as u64);
    }
    let series = field.powers(1, step).zip(&reciprocals);
    let series = series.map(|(power, &reciprocal)| field.mul(power, reciprocal));
    let product = ModPoly::new(field, weighted).mul(&ModPoly::new(field, series.collect()));
    let coefficient = |k: usize| field.mul(product.coefficient(degree - k), reciprocals[k]);
    ModPoly::new(field, (0..=degree).map(coefficient).collect())
}

fn with_parameters(polynomial: &Poly, by: isize) -> Poly {
    let with_powers = |(powers, coefficient): (Vec<u32>, Poly)| {
        let terms = coefficient.translated(by).terms().into_iter();
        terms.map(move |term| Term {
            powers: powers.clone(),
            ..term
        })
    };
    let parts = polynomial.in_x_alone().into_iter();
    Poly::from_terms(polynomial.ring(), parts.flat_map(with_powers).collect())
}

impl Poly {
    /// The greatest factor of a non-zero polynomial that has neither parameters nor generators.
    pub fn factor_in_x_alone(&self) -> Self {
        let parts = self.in_x_alone().into_iter().map(|it| it.1);
        let common = parts.reduce(|common, it| common.gcd(&it));
        common.expect("a non-zero polynomial has a term")
    }

    /// The coefficient of each monomial in the parameters and generators, in the ring without them.
    fn in_x_alone(&self) -> Vec<(Vec<u32>, Self)> {
        let ring = Ring {
            parameters: 0,
            ..self.ring()
        };
        let mut groups = BTreeMap::<Vec<u32>, Vec<Term>>::new();
        for mut term in self.terms() {
            let powers = std::mem::take(&mut term.powers);
            groups.entry(powers).or_default().push(term);
        }
        let coefficient = |(powers, terms)| (powers, Self::from_terms(ring, terms));
        groups.into_iter().map(coefficient).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::PrimeField;

    #[test]
    fn a_translated_power_is_the_power_of_the_translated_base() {
        for (prime, parameters) in [(0, 0), (0, 1), (2, 0), (131, 0), (1_000_003, 0), (7, 1)] {
            let modulus = PrimeField::new(prime);
            let ring = Ring {
                modulus,
                parameters,
            };
            let constant = Term {
                coefficient: 3.into(),
                degree: 0,
                powers: vec![1; parameters],
            };
            let base = Poly::monomial(ring, 1, 1).add(&Poly::from_terms(ring, vec![constant]));
            for (by, power) in [(1, 5), (-1, 130), (1, 131), (4, 9), (-7, 140)] {
                let moved = base.add(&Poly::monomial(ring, by, 0));
                assert_eq!(base.pow(power).translated(by), moved.pow(power));
            }
        }
    }
}
