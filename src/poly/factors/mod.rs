//! Factors. Those of this file are cheap and partial: enough to read a denominator, in any ring.
//! [`irreducible_factors`] finds them all, over Z.

mod integer_roots;
mod integers;
mod irreducible;
mod modular;
mod parametric;
pub mod residues;
mod subsets;
#[cfg(test)]
mod tests;

pub use integer_roots::integer_roots;
pub use irreducible::irreducible_factors;

use super::{Fraction, Gcd, Poly, Polynomial, Term};
use crate::base::sorting::sort_by_key;

/// Rational roots are looked for up to this degree, with numerator and denominator up to the height.
const ROOT_DEGREE: usize = 12;
const ROOT_HEIGHT: i64 = 12;

/// Larger denominators stay expanded: nobody reads them, and their gcds are not instant.
const MOST_WORDS_FACTORED: usize = 3_000;
/// How many factors of the input's denominators are tried on other denominators.
const MOST_HINTS: usize = 32;

/// A normal polynomial as its content and the factors that are cheap to see, with multiplicities.
/// The `hints` are likely factors.
pub fn factored(polynomial: &Poly, hints: &[Poly]) -> Vec<(Poly, usize)> {
    if !is_worth_factoring(polynomial) {
        return vec![(polynomial.clone(), 1)];
    }
    let constant = content(polynomial);
    let primitive = polynomial
        .div_exact(&constant)
        .expect("the content divides");
    [vec![(constant, 1)], visible_factors(&primitive, hints)].concat()
}

fn is_worth_factoring(polynomial: &Poly) -> bool {
    polynomial.degree() > 0 && polynomial.words() <= MOST_WORDS_FACTORED
}

/// Distinct factors of the denominators, to serve as hints for [`factored`].
pub fn denominator_factors(entries: &[Fraction]) -> Vec<Poly> {
    let mut hints: Vec<Poly> = Vec::new();
    for denominator in entries
        .iter()
        .map(Fraction::denominator)
        .filter(|it| is_worth_factoring(it))
    {
        for (factor, _) in factored(denominator, &hints) {
            if factor.degree() > 0 && !hints.contains(&factor) {
                hints.push(factor);
            }
        }
        if hints.len() >= MOST_HINTS {
            break;
        }
    }
    hints
}

/// The greatest normal factor of degree 0, for a non-zero polynomial.
pub fn content(polynomial: &Poly) -> Poly {
    let mut common = Poly::zero(polynomial.ring());
    for coefficient in polynomial.constant_coefficients() {
        common = common.gcd(&coefficient);
        if common.is_one() {
            break;
        }
    }
    common
}

/// A non-zero polynomial without its content, and normal.
pub fn primitive(polynomial: &Poly) -> Poly {
    let quotient = polynomial.div_exact(&content(polynomial));
    quotient.expect("the content divides").normalized()
}

/// Splits a non-zero polynomial into the part made of the prime factors of `primes`, and the rest.
pub fn separate(polynomial: &Poly, primes: &Poly) -> (Poly, Poly) {
    let (mut shared, mut rest, _) = polynomial.cofactors(primes);
    loop {
        // Comparing with all that was found doubles the multiplicity removed in each round.
        let (more, remaining, _) = rest.cofactors(&shared);
        if more.is_one() {
            return (shared, rest);
        }
        (shared, rest) = (shared.mul(&more), remaining);
    }
}

/// Factors of positive degree, with multiplicities, whose product is the given normal polynomial of
/// content 1. It is split along repeated factors, the `hints`, and small rational roots.
fn visible_factors(polynomial: &Poly, hints: &[Poly]) -> Vec<(Poly, usize)> {
    let mut factors: Vec<(Poly, usize)> = Vec::new();
    let mut pending = vec![polynomial.clone()];
    let mut rest = polynomial.clone();
    while let Some(part) = pending.pop() {
        if part.degree() == 0 {
            continue;
        }
        // Only a part that shares no factor with those already taken still divides the rest.
        let part = part.gcd(&rest);
        if let Some((left, right)) = split(&part, &rest, hints) {
            pending.extend([left, right]);
        } else if part.degree() > 0 {
            let mut multiplicity = 0;
            while let Some(quotient) = rest.div_exact(&part) {
                (rest, multiplicity) = (quotient, multiplicity + 1);
            }
            factors.push((part, multiplicity));
        }
    }
    if rest.degree() > 0 {
        factors.push((rest, 1));
    }
    sort(&mut factors);
    factors
}

/// The simplest first.
fn sort(factors: &mut [(Poly, usize)]) {
    sort_by_key(factors, |(factor, _)| {
        let coefficients: Vec<_> = factor
            .terms()
            .into_iter()
            .map(|term| term.coefficient)
            .collect();
        (factor.degree(), coefficients.len(), coefficients)
    });
}

/// Two proper factors of a divisor of `whole`, if some are easy to see.
fn split(part: &Poly, whole: &Poly, hints: &[Poly]) -> Option<(Poly, Poly)> {
    if part.degree() < 2 {
        return None;
    }
    let ring = part.ring();
    let along = |other: &Poly| {
        let (common, rest, _) = part.cofactors(other);
        (common.degree() > 0 && rest.degree() > 0).then_some((common, rest))
    };
    along(&Poly::monomial(ring, 1, part.degree()))
        .or_else(|| along(&part.formal_derivative()))
        .or_else(|| along(&whole.div_exact(part)?))
        .or_else(|| hints.iter().find_map(along))
        .or_else(|| linear_factor(part))
}

/// b·x − a and its cofactor, for a small root a/b of a short polynomial over Z.
fn linear_factor(part: &Poly) -> Option<(Poly, Poly)> {
    let ring = part.ring();
    if ring.modulus.is_some() || part.degree() > ROOT_DEGREE {
        return None;
    }
    // b divides the greatest term and a the least.
    let terms = part.terms();
    let divisors = |term: &Term| -> Vec<i64> {
        (1..=ROOT_HEIGHT)
            .filter(|divisor| &term.coefficient % divisor == 0)
            .collect()
    };
    let (bottoms, tops) = (divisors(terms.first()?), divisors(terms.last()?));
    let mut roots = bottoms.iter().flat_map(|&bottom| {
        tops.iter()
            .flat_map(move |&top| [(top, bottom), (-top, bottom)])
    });
    roots.find_map(|(top, bottom)| {
        let linear = Poly::monomial(ring, bottom, 1).sub(&Poly::monomial(ring, top, 0));
        part.div_exact(&linear).map(|rest| (linear, rest))
    })
}
