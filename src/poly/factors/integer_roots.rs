//! The integer roots of a polynomial over Z, lifted from its roots modulo a prime by Newton's method.

use super::modular::roots;
use crate::kernel::PrimeField;
use crate::kernel::primes::FAST_PRIME_BITS;
use crate::poly::integers::IntPoly;
use crate::poly::{Gcd, Polynomial};
use dashu_base::{BitTest, RemEuclid};
use dashu_int::IBig;

/// Of a polynomial that is not zero, in no order.
pub fn integer_roots(polynomial: &IntPoly) -> Vec<IBig> {
    if polynomial.degree() == 0 {
        return Vec::new();
    }
    let (_, simple, _) = polynomial.cofactors(&polynomial.formal_derivative());
    let (slope, mut random) = (simple.formal_derivative(), fastrand::Rng::with_seed(0));
    let image = loop {
        let image = simple.reduced(PrimeField::random(FAST_PRIME_BITS, &mut random));
        if image.degree() == simple.degree() && image.gcd(&image.formal_derivative()).is_one() {
            break image;
        }
    };
    let (field, bits) = (image.field(), root_bits(&simple));
    let lifted = |root: u64| {
        let (mut root, mut modulus) = (IBig::from(root), IBig::from(field.prime()));
        let at_root = field.residue(&value_modulo(&slope, &root, &modulus));
        let mut inverse: IBig = IBig::from(field.inverse(at_root));
        while modulus.bit_len() <= bits + 1 {
            modulus = modulus.pow(2);
            root = (&root - value_modulo(&simple, &root, &modulus) * &inverse) % &modulus;
            inverse = (2 - value_modulo(&slope, &root, &modulus) * &inverse) * inverse % &modulus;
        }
        let half: IBig = &modulus / 2;
        IBig::from((root + &half).rem_euclid(modulus)) - half
    };
    // Most candidates are too large to be roots, and would be costly to put in.
    let is_root = |root: &IBig| {
        let coefficients = simple.coefficients().iter().rev();
        root.bit_len() <= bits
            && coefficients
                .fold(IBig::ZERO, |sum, it| sum * root + it)
                .is_zero()
    };
    let candidates = roots(&image, &mut random).into_iter().map(lifted);
    candidates.filter(is_root).collect()
}

fn value_modulo(polynomial: &IntPoly, point: &IBig, modulus: &IBig) -> IBig {
    let coefficients = polynomial.coefficients().iter().rev();
    coefficients.fold(IBig::ZERO, |sum, it| (sum * point + it) % modulus)
}

/// No root has more bits, by Fujiwara's bound 2·max |aₙ₋ₖ/aₙ|^(1/k).
fn root_bits(polynomial: &IntPoly) -> usize {
    let lengths = Vec::from_iter(polynomial.coefficients().iter().rev().map(IBig::bit_len));
    let ratios =
        (1..lengths.len()).map(|k| (lengths[k] + 2).saturating_sub(lengths[0]).div_ceil(k));
    2 + ratios.fold(0, usize::max)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_of_any_size_and_multiplicity_are_found_and_nothing_else() {
        let huge = IBig::from(10).pow(70);
        let expected = [-&huge, (-8).into(), IBig::ZERO, 3.into(), huge + 1];
        let mut product = IntPoly::new([-1, 2].map(IBig::from).into());
        product = product.mul(&IntPoly::new([-2, 0, 1].map(IBig::from).into()));
        for (root, power) in expected.iter().zip([1, 3, 2, 1, 2]) {
            product = product.mul(&IntPoly::new(vec![-root, IBig::ONE]).pow(power));
        }
        let mut found = integer_roots(&product);
        found.sort();
        assert_eq!(found, expected);
    }
}
