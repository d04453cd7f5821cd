//! A coprime basis over Z: what stands in for prime factors where only relations are wanted.

use super::{Gcd, Poly, Polynomial};
use dashu_base::{SquareRoot, UnsignedAbs};
use std::collections::BTreeSet;

/// Squares of integers up to this are taken out, so that √8 is 2·√2.
const SMALL_DIVISORS: u32 = 1000;

/// Normal, pairwise coprime polynomials, none a square and none with a repeated non-constant factor.
pub struct CoprimeBasis(Vec<Poly>);

impl CoprimeBasis {
    /// Each of the non-zero polynomials is a product of its powers, up to sign.
    pub fn of<'a>(polynomials: impl IntoIterator<Item = &'a Poly>) -> Self {
        let mut pending: Vec<Poly> = polynomials.into_iter().cloned().collect();
        let mut basis: Vec<Poly> = Vec::new();
        while let Some(part) = pending.pop().map(Poly::normalized) {
            if part.is_one() || basis.contains(&part) {
                continue;
            }
            if let Some(factor) = proper_factor(&part) {
                pending.extend([divided_out(part, &factor).0, factor]);
            } else if let Some(index) = basis.iter().position(|it| !it.gcd(&part).is_one()) {
                let (common, first, second) = basis.swap_remove(index).cofactors(&part);
                pending.extend([common, first, second]);
            } else {
                basis.push(part);
            }
        }
        Self(basis)
    }

    pub fn factors(&self) -> &[Poly] {
        &self.0
    }

    /// The power of each factor in one of the polynomials.
    pub fn exponents(&self, polynomial: &Poly) -> Vec<i64> {
        let power = |factor| divided_out(polynomial.clone(), factor).1;
        self.0.iter().map(power).collect()
    }
}

fn divided_out(mut polynomial: Poly, factor: &Poly) -> (Poly, i64) {
    let mut power = 0;
    while let Some(quotient) = polynomial.div_exact(factor) {
        (polynomial, power) = (quotient, power + 1);
    }
    (polynomial, power)
}

/// Found for a square, and for a polynomial with a content or a repeated factor.
fn proper_factor(part: &Poly) -> Option<Poly> {
    let (ring, terms) = (part.ring(), part.terms());
    let places = 0..terms[0].powers.len();
    let partials = places.map(|place| part.partial(place));
    let mut slopes = partials.chain([part.formal_derivative()]);
    if let Some(slope) = slopes.find(|slope| !slope.is_zero()) {
        let (repeated, radical, _) = part.cofactors(&slope);
        return (!repeated.is_one()).then_some(radical);
    }
    let number = (&terms[0].coefficient).unsigned_abs();
    let root = number.sqrt();
    if root.sqr() == number {
        return Some(Poly::monomial(ring, root, 0));
    }
    let divisor = (2..SMALL_DIVISORS).find(|divisor| &number % (divisor * divisor) == 0)?;
    Some(Poly::monomial(ring, divisor, 0))
}

/// The places of the odd exponents.
pub fn odd(exponents: &[i64]) -> BTreeSet<usize> {
    (0..exponents.len())
        .filter(|&it| exponents[it] % 2 != 0)
        .collect()
}

/// The sets that together hold each member of the target an odd number of times, and no other.
pub fn parity_combination(
    sets: &[BTreeSet<usize>],
    target: BTreeSet<usize>,
) -> Option<BTreeSet<usize>> {
    type Row = (BTreeSet<usize>, BTreeSet<usize>);
    let reduce = |echelon: &[Row], row: Row| {
        echelon.iter().fold(row, |row, (set, parts)| {
            match set.first().is_some_and(|it| row.0.contains(it)) {
                true => (&row.0 ^ set, &row.1 ^ parts),
                false => row,
            }
        })
    };
    let mut echelon = Vec::new();
    for (index, set) in sets.iter().enumerate() {
        echelon.push(reduce(&echelon, (set.clone(), [index].into())));
    }
    let (rest, parts) = reduce(&echelon, (target, BTreeSet::new()));
    rest.is_empty().then_some(parts)
}
