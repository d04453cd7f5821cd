//! Exact division in Z\[x\], which also decides divisibility.

use super::kronecker::{headroom, pack, unpack};
use super::product::{Extent, product, support};
use crate::kernel::remainders::height;
use dashu_base::{BitTest, DivRem};
use dashu_int::IBig;

/// Bits by which quotient and divisor together may exceed the dividend before a check is needed.
const CANCELLATION: usize = 24;

/// The quotient of two integers, if the second, which is not zero, divides the first.
pub fn exact_ratio(dividend: &IBig, divisor: &IBig) -> Option<IBig> {
    let (quotient, remainder) = dividend.div_rem(divisor);
    remainder.is_zero().then_some(quotient)
}

/// The quotient, if the divisor is not zero and divides. Neither has zeros at the top.
pub fn quotient(dividend: &[IBig], divisor: &[IBig]) -> Option<Vec<IBig>> {
    match (dividend, divisor) {
        (_, []) => return None,
        ([], _) => return Some(Vec::new()),
        (_, [one]) if one.is_one() => return Some(dividend.to_vec()),
        (_, [constant]) => {
            let ratios = dividend.iter().map(|value| exact_ratio(value, constant));
            return ratios.collect();
        }
        _ => {}
    }
    let length = dividend.len().checked_sub(divisor.len())? + 1;
    let (whole, known) = (Extent::of(dividend), Extent::of(divisor));
    let expected = Extent {
        length,
        terms: length.min(whole.terms),
        bits: whole.bits.saturating_sub(known.bits),
    };
    if expected.favours_packing(known, 1) {
        let spare = headroom(length.min(known.terms));
        let bits = whole.bits.max(known.bits) + spare + CANCELLATION;
        let ratio = exact_ratio(&pack(dividend, bits), &pack(divisor, bits))?;
        // Two polynomials with coefficients below half the base are equal if their values are.
        let guess = unpack(&ratio, bits);
        let fits = guess.len() == length && height(&guess) + known.bits + spare <= bits;
        if fits || product(&guess, divisor) == dividend {
            return Some(guess);
        }
    }
    // No coefficient of a factor exceeds 2^degree times the norm of the whole (Mignotte).
    let limit = whole.bits + length + headroom(whole.terms);
    term_by_term(dividend, divisor, limit)
}

/// Long division, given up as soon as a coefficient is fractional or has more than `limit` bits.
fn term_by_term(dividend: &[IBig], divisor: &[IBig], limit: usize) -> Option<Vec<IBig>> {
    let (leading, lower) = divisor.split_last()?;
    let (degree, lower) = (lower.len(), support(lower));
    let mut rest = dividend.to_vec();
    for top in (degree..rest.len()).rev() {
        if rest[top].is_zero() {
            continue;
        }
        let factor = exact_ratio(&rest[top], leading)?;
        if factor.bit_len() > limit {
            return None;
        }
        for &(index, value) in &lower {
            rest[top - degree + index] -= &factor * value;
        }
        rest[top] = factor;
    }
    let quotient = rest.split_off(degree);
    rest.iter().all(IBig::is_zero).then_some(quotient)
}
