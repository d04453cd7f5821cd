//! Products in Z\[x\]: term by term, or as one product of integers, whichever is estimated cheaper.
//!
//! Length alone does not decide: packing widens the coefficients of both factors to those of the
//! product, which wastes time when one factor is sparse or has much the smaller coefficients.

use super::kronecker::{headroom, pack, product_cost, unpack};
use crate::kernel::remainders::height;
use dashu_int::IBig;

/// What an operation on a big integer costs beside its arithmetic, in word operations.
const OVERHEAD: u64 = 30;

/// The coefficients of the product, lowest first. Zeros at the top may be left out.
pub fn product(left: &[IBig], right: &[IBig]) -> Vec<IBig> {
    match (left, right) {
        ([], _) | (_, []) => Vec::new(),
        ([factor], other) | (other, [factor]) => other.iter().map(|value| value * factor).collect(),
        _ => {
            let (first, second) = (Extent::of(left), Extent::of(right));
            if !first.favours_packing(second, 1) {
                return term_by_term(left, right);
            }
            let bits = first.bits + second.bits + headroom(first.terms.min(second.terms));
            unpack(&(pack(left, bits) * pack(right, bits)), bits)
        }
    }
}

/// The sizes that the cost of a product depends on.
#[derive(Clone, Copy)]
pub struct Extent {
    pub length: usize,
    /// How many coefficients are not zero.
    pub terms: usize,
    pub bits: usize,
}

impl Extent {
    pub fn of(coefficients: &[IBig]) -> Self {
        Self {
            length: coefficients.len(),
            terms: coefficients.iter().filter(|value| !value.is_zero()).count(),
            bits: height(coefficients),
        }
    }

    /// Whether packing is the cheaper way, if `sharing` products share each packing and unpacking.
    pub fn favours_packing(self, other: Self, sharing: usize) -> bool {
        let pairs = self.terms as u64 * other.terms as u64;
        let pair = OVERHEAD + product_cost(self.bits as u64, other.bits as u64);
        let slot = (self.bits + other.bits + 8) as u64;
        let (left, right) = (self.length as u64, other.length as u64);
        let conversions = 2 * (left + right) * (OVERHEAD + slot / 32) / sharing as u64;
        conversions + product_cost(left * slot, right * slot) < pairs.saturating_mul(pair)
    }
}

/// The non-zero coefficients with their degrees.
pub fn support(coefficients: &[IBig]) -> Vec<(usize, &IBig)> {
    let terms = coefficients.iter().enumerate();
    terms.filter(|(_, value)| !value.is_zero()).collect()
}

fn term_by_term(left: &[IBig], right: &[IBig]) -> Vec<IBig> {
    let mut sums = vec![IBig::ZERO; left.len() + right.len() - 1];
    let right = support(right);
    for (shift, factor) in support(left) {
        for &(degree, value) in &right {
            sums[shift + degree] += factor * value;
        }
    }
    sums
}
