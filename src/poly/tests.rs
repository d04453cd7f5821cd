//! The laws of a differential field, for the fractions of all four rings.

use super::{Fraction, Gcd, Poly, Polynomial, Ring, Term};
use crate::kernel::PrimeField;
use dashu_int::IBig;
use fastrand::Rng;

pub const MODULI: [u64; 6] = [2, 3, 5, 1031, 1_048_583, (1 << 63) - 25];

pub fn ring(modulus: Option<u64>, parameters: usize) -> Ring {
    Ring {
        modulus: modulus.map(|prime| PrimeField::new(prime).unwrap()),
        parameters,
    }
}

/// A sum of at most `terms` terms, each in x and about two of the parameters.
pub fn nonzero<R: Polynomial>(ring: Ring, terms: u32, degree: u32, random: &mut Rng) -> R {
    loop {
        let count = random.u32(terms.div_ceil(2)..=terms);
        let term = |_| Term {
            coefficient: IBig::from(random.i8(-9..=9)) << (40 * usize::from(random.u8(..8) == 0)),
            degree: random.u32(..=degree) as usize,
            powers: (0..ring.parameters)
                .map(|_| random.u32(..=degree) * u32::from(random.usize(..ring.parameters) < 2))
                .collect(),
        };
        let polynomial = R::from_terms(ring, (0..count).map(term).collect());
        if !polynomial.is_zero() {
            return polynomial;
        }
    }
}

fn is_canonical(fraction: &Fraction) -> bool {
    let (numerator, denominator) = (fraction.numerator(), fraction.denominator());
    numerator.gcd(denominator).is_one() && denominator.normalizer().is_none()
}

fn check_laws(ring: Ring, rounds: usize) {
    let random = &mut Rng::with_seed(ring.parameters as u64);
    let (zero, one) = (Fraction::zero(ring), Fraction::one(ring));
    for _ in 0..rounds {
        // Parts drawn from a few shared factors make sums and products cancel.
        let factors: [Poly; 4] = std::array::from_fn(|_| nonzero(ring, 3, 2, random));
        let mut part = || factors[random.usize(..4)].mul(&factors[random.usize(..4)]);
        let [a, b, c] = &std::array::from_fn(|_| Fraction::new(part(), part()));
        let (sum, product) = (a + b, a * b);
        assert_eq!((&sum, &product), (&(b + a), &(b * a)));
        assert_eq!(&sum + c, a + &(b + c));
        assert_eq!(&product * c, a * &(b * c));
        assert_eq!(&sum * c, &(a * c) + &(b * c));
        assert_eq!((&(a + &zero), &(a * &one), &(&sum - b)), (a, a, a));
        assert_eq!(a + &-a, zero);
        assert_eq!(a * &a.inverse().unwrap(), one);
        assert_eq!(
            sum.formal_derivative(),
            &a.formal_derivative() + &b.formal_derivative()
        );
        assert_eq!(
            product.formal_derivative(),
            &(&a.formal_derivative() * b) + &(a * &b.formal_derivative())
        );
        assert!(
            [&sum, &product, &a.formal_derivative()]
                .into_iter()
                .all(is_canonical)
        );
    }
    assert_eq!(zero.inverse(), None);
}

#[test]
fn rational_functions_form_a_differential_field() {
    check_laws(ring(None, 0), 200);
    for modulus in MODULI {
        check_laws(ring(Some(modulus), 0), 100);
    }
}

#[test]
fn so_do_those_with_parameters() {
    for parameters in [1, 2, 6] {
        check_laws(ring(None, parameters), 15);
        for modulus in MODULI {
            check_laws(ring(Some(modulus), parameters), 6);
        }
    }
}
