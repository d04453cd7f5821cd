//! Factors with parameters: factor at small values of them, and lift by total degree (Wang).
//!
//! Both factors of a split are given the leading coefficient of the whole. Then every step of a
//! true split stays over Z, and a false one soon does not.

use super::residues::{inverse, leading, remainder};
use super::{integers, primitive, subsets::recombine};
use crate::poly::integers::IntPoly;
use crate::poly::{Fraction, Gcd, Poly, Polynomial, Term};
use dashu_int::IBig;
use fastrand::Rng;

/// Moving the origin makes a polynomial dense. Its size, and the products of words in one step of
/// the lifting, are kept to what takes a fraction of a second.
const MOST_WORDS: usize = 50_000;
const MOST_PRODUCTS: usize = 1 << 21;
/// An image seldom has more factors than the polynomial, so nearly every subset tried is a factor.
const MOST_SUBSETS: usize = 64;
/// Of so many images, the one with the fewest factors is lifted.
const IMAGES: usize = 2;

/// The factors of a normal, primitive and square-free polynomial of positive degree.
pub fn split(polynomial: &Poly) -> Vec<Poly> {
    let ring = polynomial.ring();
    let mut images = Vec::new();
    for (point, image) in faithful_images(polynomial).take(IMAGES) {
        let pieces = integers::split(&image);
        if pieces.len() == 1 {
            return vec![polynomial.clone()];
        }
        images.push((point, pieces));
    }
    // The factors that lack a parameter are those that also divide the derivative by it.
    for place in 0..ring.parameters {
        let (lacking, rest, _) = polynomial.cofactors(&polynomial.partial(place));
        if lacking.degree() > 0 && rest.degree() > 0 {
            return [split(&lacking), split(&rest)].concat();
        }
    }
    let fewest = images.into_iter().min_by_key(|(_, pieces)| pieces.len());
    let factors = fewest.and_then(|(point, pieces)| {
        let embed = |piece| Poly::from(piece).moved_to(ring).into_owned();
        let pieces = pieces.into_iter().map(embed).collect();
        let factors = recombine(moved(polynomial, &point)?, pieces, MOST_SUBSETS, lift);
        let back = Vec::from_iter(point.iter().map(|value| -value));
        let restore = |factor| Some(moved(factor, &back)?.normalized());
        factors.iter().map(restore).collect()
    });
    factors.unwrap_or_else(|| vec![polynomial.clone()])
}

/// Ever larger points, each with the primitive image there, which is square-free and of full degree.
fn faithful_images(polynomial: &Poly) -> impl Iterator<Item = (Vec<i64>, IntPoly)> {
    let (terms, mut random) = (polynomial.terms(), Rng::with_seed(0));
    (1..).filter_map(move |round: i64| {
        let value = |_| random.i64(-8 * round..=8 * round);
        let point = Vec::from_iter((0..polynomial.ring().parameters).map(value));
        let mut coefficients = vec![IBig::ZERO; polynomial.degree() + 1];
        for term in &terms {
            let powers = point.iter().zip(&term.powers);
            let powers = powers.map(|(&value, &power)| IBig::from(value).pow(power as usize));
            coefficients[term.degree] += powers.product::<IBig>() * &term.coefficient;
        }
        let image = IntPoly::new(coefficients);
        if image.degree() < polynomial.degree() {
            return None;
        }
        // The gcd with the derivative includes the content.
        let (common, image, _) = image.cofactors(&image.formal_derivative());
        (common.degree() == 0).then(|| (point, image.normalized()))
    })
}

/// The polynomial with the point added to its parameters; `None` past the limit.
fn moved(polynomial: &Poly, point: &[i64]) -> Option<Poly> {
    let mut moved = polynomial.clone();
    for (place, &value) in point.iter().enumerate() {
        // Taylor's formula.
        let mut term = moved.partial(place);
        for order in 1.. {
            if term.is_zero() {
                break;
            }
            let number = |value| Poly::monomial(moved.ring(), value, 0);
            term = term.mul(&number(value)).div_exact(&number(order))?;
            moved = Some(moved.add(&term)).filter(|it| it.words() <= MOST_WORDS)?;
            term = term.partial(place);
        }
    }
    Some(moved)
}

/// The factor of `whole` that is the product of the pieces where all parameters are 0.
fn lift(whole: &Poly, pieces: &[&Poly]) -> Option<Poly> {
    let scale = leading(whole);
    let target = product(&scale, whole)?;
    let left = (pieces.iter()).fold(Poly::one(whole.ring()), |it, piece| it.mul(piece));
    let left = left.mul(&part(&scale, 0)).div_exact(&leading(&left))?;
    let right = part(&target, 0).div_exact(&left)?;
    let inverse = inverse(&right.clone().into(), &left)?;
    let mut factors = [&left, &right].map(|image| {
        let excess = scale.sub(&part(&scale, 0));
        image.add(&excess.mul(&Poly::monomial(whole.ring(), 1, image.degree())))
    });
    let mut error = target.sub(&product(&factors[0], &factors[1])?);
    let highest = target.terms().iter().map(total_degree).max()?;
    while let Some(degree) = error.terms().iter().map(total_degree).min() {
        if degree > highest {
            return None;
        }
        // Solves first·right + second·left = the lowest part of the error.
        let lowest = part(&error, degree);
        let first = remainder(&(&inverse * &Fraction::from(lowest.clone())), &left);
        let first = first.numerator().div_exact(first.denominator())?;
        let second = lowest.sub(&first.mul(&right)).div_exact(&left)?;
        factors[0] = factors[0].add(&first);
        error = error.sub(&product(&first, &factors[1])?.add(&product(&second, &factors[0])?));
        factors[1] = factors[1].add(&second);
    }
    Some(primitive(&factors[0]))
}

/// `None` past the limit.
fn product(left: &Poly, right: &Poly) -> Option<Poly> {
    (left.words().saturating_mul(right.words()) <= MOST_PRODUCTS).then(|| left.mul(right))
}

fn total_degree(term: &Term) -> u32 {
    term.powers.iter().sum()
}

/// The terms of one total degree in the parameters.
fn part(polynomial: &Poly, degree: u32) -> Poly {
    let mut terms = polynomial.terms();
    terms.retain(|term| total_degree(term) == degree);
    polynomial.with_terms(terms)
}
