//! Zassenhaus's algorithm in Z\[x\]: factor modulo a prime, lift to a power of it, and recombine.

use super::{modular, subsets::recombine};
use crate::kernel::PrimeField;
use crate::poly::integers::{IntPoly, content};
use crate::poly::modular::ModPoly;
use crate::poly::{Gcd, Polynomial};
use dashu_base::BitTest;
use dashu_int::IBig;
use fastrand::Rng;

/// Factoring modulo a prime takes about the cube of the degree.
const MOST_DEGREE: usize = 400;
/// Lifting takes the square of the degree times the bits. With fewer bits than Mignotte's bound
/// asks for, only factors with large coefficients are missed.
const MOST_LIFTED_BITS: usize = 1 << 17;
/// All subsets of 16 pieces, or all of up to three among 50.
const MOST_SUBSETS: usize = 1 << 15;
/// A further prime is tried for every so many degrees, as it may prove that nothing need be lifted.
const DEGREES_PER_PRIME: usize = 4;
const MOST_PRIMES: usize = 8;

/// The factors of a normal, primitive and square-free polynomial of positive degree.
pub fn split(polynomial: &IntPoly) -> Vec<IntPoly> {
    let degree = polynomial.degree();
    let sizes = polynomial.coefficients().iter().map(BitTest::bit_len);
    // Mignotte's bound on a factor times the leading coefficient of its cofactor, and a sign.
    let bound = sizes.max().unwrap_or(0) + degree + degree.ilog2() as usize + 2;
    let Some(pieces) = modular_factors(polynomial, bound) else {
        return vec![polynomial.clone()];
    };
    let (pieces, modulus) = lift(polynomial, &pieces, bound.min(MOST_LIFTED_BITS / degree));
    let balanced = |value: IBig| match value % &modulus {
        rest if &rest * 2 > modulus => rest - &modulus,
        rest => rest,
    };
    recombine(polynomial.clone(), pieces, MOST_SUBSETS, |whole, subset| {
        let (last, leading) = (whole.coefficients().first()?, whole.coefficients().last()?);
        let lasts = subset.iter().map(|piece| &piece.coefficients()[0]);
        let own = balanced(lasts.fold(leading.clone(), |it, other| it * other % &modulus));
        if !last.is_zero() && (own.is_zero() || !(last * leading % own).is_zero()) {
            return None;
        }
        let scale = IntPoly::new(vec![leading.clone()]);
        let product = subset.iter().fold(scale, |it, piece| it.mul(piece));
        let coefficients = Vec::from_iter(product.into_coefficients().into_iter().map(balanced));
        let common = IntPoly::new(vec![content(coefficients.iter())]);
        let factor = IntPoly::new(coefficients).div_exact(&common)?;
        (factor.degree() > 0).then(|| factor.normalized())
    })
}

/// The monic factors modulo a prime that gives few. `None` if the degrees of those modulo several
/// primes leave no room for a true factor, or past the limit.
fn modular_factors(polynomial: &IntPoly, bits: usize) -> Option<Vec<ModPoly>> {
    let degree = Some(polynomial.degree()).filter(|&it| it <= MOST_DEGREE)?;
    // A small prime is quick to factor by, and a large one to lift from.
    let least = (bits as u64).pow(2).clamp(1 << 8, 1 << 22);
    let images = (least..).filter_map(PrimeField::new);
    let images = images.map(|field| polynomial.reduced(field));
    let faithful = |it: &ModPoly| it.degree() == degree && it.gcd(&it.formal_derivative()).is_one();
    let mut possible = Vec::from_iter(1..degree);
    let mut patterns = Vec::new();
    let count = degree.div_ceil(DEGREES_PER_PRIME).min(MOST_PRIMES);
    for image in images.filter(faithful).take(count) {
        let groups = modular::by_degree(&image);
        let degrees = |(each, group): &(usize, ModPoly)| vec![*each; group.degree() / each];
        let degrees = Vec::from_iter(groups.iter().flat_map(degrees));
        let mut is_sum = Vec::from_iter((0..degree).map(|sum| sum == 0));
        for &each in &degrees {
            (each..degree)
                .rev()
                .for_each(|sum| is_sum[sum] |= is_sum[sum - each]);
        }
        possible.retain(|&sum| is_sum[sum]);
        if possible.is_empty() {
            return None;
        }
        patterns.push((degrees.len(), groups));
    }
    let (_, groups) = patterns.into_iter().min_by_key(|(count, _)| *count)?;
    let random = &mut Rng::with_seed(0);
    let split = |(each, group)| modular::of_degree(group, each, random);
    Some(groups.into_iter().flat_map(split).collect())
}

/// Hensel's lifting, a digit at a time: the same monic factors modulo a power of the prime that
/// has more than so many bits, and that power. No coefficient is negative.
fn lift(polynomial: &IntPoly, pieces: &[ModPoly], bits: usize) -> (Vec<IntPoly>, IBig) {
    let field = pieces[0].field();
    let image = polynomial.reduced(field);
    let inverse_of_cofactor = |piece: &ModPoly| {
        let (constant, inverse) = image.quotient(piece).div_rem(piece).1.reconstruct(piece, 1);
        inverse.scale(field.inverse(constant.leading()))
    };
    let inverses = Vec::from_iter(pieces.iter().map(inverse_of_cofactor));
    let times = |digits: &ModPoly, unit: &IBig| {
        IntPoly::new(digits.coefficients().iter().map(|&it| unit * it).collect())
    };
    let mut lifted = Vec::from_iter(pieces.iter().map(|piece| times(piece, &IBig::ONE)));
    let leading = IntPoly::new(polynomial.coefficients()[polynomial.degree()..].to_vec());
    let mut modulus = IBig::from(field.prime());
    while modulus.bit_len() <= bits {
        let next = &modulus * field.prime();
        let product = lifted.iter().fold(leading.clone(), |it, piece| {
            IntPoly::new(
                it.mul(piece)
                    .coefficients()
                    .iter()
                    .map(|it| it % &next)
                    .collect(),
            )
        });
        let error = polynomial.sub(&product).into_coefficients();
        let error = IntPoly::new(error.into_iter().map(|it| it / &modulus).collect());
        let error = error.reduced(field);
        for ((factor, piece), inverse) in lifted.iter_mut().zip(pieces).zip(&inverses) {
            *factor = factor.add(&times(&error.mul(inverse).div_rem(piece).1, &modulus));
        }
        modulus = next;
    }
    (lifted, modulus)
}
