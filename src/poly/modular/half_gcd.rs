//! Gcds and rational reconstruction in time M(n)·log n.
//!
//! The quotients that lower a degree by k depend only on the 2k + 1 leading terms, so the first half
//! of them and then the second are found from short polynomials.

use super::{ModPoly, euclid, matrix_product};
use crate::kernel::PrimeField;
use crate::kernel::simd::float_capacity;
use crate::poly::{Gcd, Matrix, Polynomial};

/// The fall in degree up to which Euclid's algorithm finds the steps (`scripts/bench cutoffs`).
fn euclid_cutoff(field: PrimeField) -> usize {
    if float_capacity(field) >= 3 { 400 } else { 120 }
}

/// Euclid's algorithm alone needs no cofactors, so it wins for this many times longer.
const PLAIN_GCD_FACTOR: usize = 8;

/// As [`euclid::steps`], for deg `larger` > deg `smaller`.
fn steps(larger: &ModPoly, smaller: &ModPoly, stop: usize) -> Matrix<ModPoly> {
    if smaller.words() <= stop {
        return Matrix::from_fn(2, 2, |row, column| {
            ModPoly::constant(larger.field(), (row == column).into())
        });
    }
    let fall = larger.degree() - stop;
    let cut = stop.saturating_sub(fall);
    let [larger, smaller] = [larger, smaller].map(|part| part.slice(cut..usize::MAX));
    let stop = stop - cut;
    if fall <= euclid_cutoff(larger.field()) {
        euclid::steps(&larger, &smaller, stop)
    } else {
        steps_by_halves(&larger, &smaller, stop)
    }
}

pub fn steps_by_halves(larger: &ModPoly, smaller: &ModPoly, stop: usize) -> Matrix<ModPoly> {
    let fall = larger.degree() - stop;
    let first = steps(larger, smaller, larger.degree() - fall / 2);
    let (larger, smaller) = apply(&first, larger, smaller);
    if smaller.words() <= stop {
        return first;
    }
    let (quotient, remainder) = larger.div_rem(&smaller);
    let first = Matrix::from_fn(2, 2, |row, column| match row {
        0 => first[(1, column)].clone(),
        _ => first[(0, column)].sub(&quotient.mul(&first[(1, column)])),
    });
    matrix_product(&steps(&smaller, &remainder, stop), &first, fall + 1)
}

/// The two remainders that the steps lead to.
fn apply(steps: &Matrix<ModPoly>, larger: &ModPoly, smaller: &ModPoly) -> (ModPoly, ModPoly) {
    let length = larger.words() - steps[(1, 1)].degree();
    let column = matrix_product(
        steps,
        &Matrix::from_rows(vec![vec![larger.clone()], vec![smaller.clone()]]),
        length,
    );
    (column[(0, 0)].clone(), column[(1, 0)].clone())
}

/// For deg `larger` > deg `smaller`.
pub fn gcd_by_halves(larger: &ModPoly, smaller: &ModPoly) -> ModPoly {
    let (larger, smaller) = apply(&steps(larger, smaller, larger.words() / 2), larger, smaller);
    larger.gcd(&smaller)
}

impl ModPoly {
    /// The fraction n/d ≡ `self` with deg n < `terms` and deg d ≤ deg `modulus` − `terms`, as (n, d)
    /// with d monic, for `self` of lower degree than the modulus. It always holds that n ≡ d·`self`;
    /// the fraction means something only if the two degrees are well short of their bounds.
    pub fn reconstruct(&self, modulus: &Self, terms: usize) -> (Self, Self) {
        let steps = steps(modulus, self, terms);
        let denominator = &steps[(1, 1)];
        let numerator = steps[(1, 0)].mul(modulus).add(&denominator.mul(self));
        let unit = self.field().inverse(denominator.leading());
        (numerator.scale(unit), denominator.scale(unit))
    }
}

impl Gcd for ModPoly {
    fn gcd(&self, other: &Self) -> Self {
        /// A gap in degree that one division closes sooner than Euclid's small steps.
        const LARGE_GAP: usize = 16;
        if self.words() < other.words() {
            return other.gcd(self);
        }
        if other.words() <= 1 {
            return if other.is_zero() { self } else { other }.monic();
        }
        let short = other.degree() <= PLAIN_GCD_FACTOR * euclid_cutoff(self.field());
        if short && self.degree() - other.degree() < LARGE_GAP {
            return euclid::last_remainder(self, other).monic();
        }
        let remainder = self.div_rem(other).1;
        if short || 2 * remainder.words() <= other.words() {
            other.gcd(&remainder)
        } else {
            gcd_by_halves(other, &remainder)
        }
    }

    fn cofactors(&self, other: &Self) -> (Self, Self, Self) {
        let common = self.gcd(other);
        if common.is_one() {
            return (common, self.clone(), other.clone());
        }
        let (mine, theirs) = (self.quotient(&common), other.quotient(&common));
        (common, mine, theirs)
    }
}
