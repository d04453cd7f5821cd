//! Rational reconstruction: the small fraction that a residue stands for.

use dashu_base::{BitTest, DivRem};
use dashu_int::IBig;

/// The first n/d in Euclid's algorithm with n ≡ `value`·d, d > 0, and n·d shorter than the modulus
/// by more than `spare_bits` (Monagan). A random residue has one with probability about
/// 2^−`spare_bits` for each step of the algorithm.
pub fn small_fraction(value: IBig, modulus: &IBig, spare_bits: usize) -> Option<(IBig, IBig)> {
    let (mut larger, mut numerator) = (modulus.clone(), value % modulus);
    let (mut previous, mut denominator) = (IBig::ZERO, IBig::ONE);
    while numerator.bit_len() + denominator.bit_len() + spare_bits >= modulus.bit_len() {
        if numerator.is_zero() {
            return None;
        }
        let (quotient, remainder) = larger.div_rem(&numerator);
        (larger, numerator) = (numerator, remainder);
        previous -= quotient * &denominator;
        std::mem::swap(&mut previous, &mut denominator);
    }
    let sign = denominator.sign();
    Some((numerator * sign, denominator * sign))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::PrimeField;

    #[test]
    fn a_fraction_is_found_only_with_bits_to_spare() {
        let field = PrimeField::new((1 << 61) - 1).unwrap();
        let modulus = IBig::from(field.prime());
        for (top, bottom) in [(0, 1), (-5, 1), (22, 7), (-355, 113)] {
            let residue = field.mul(field.residue(&top.into()), field.inverse(bottom));
            let found = |spare_bits| small_fraction(residue.into(), &modulus, spare_bits);
            assert_eq!(found(40), Some((top.into(), bottom.into())));
            assert_eq!(found(60), None);
        }
    }
}
