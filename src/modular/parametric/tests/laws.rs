//! The laws of a differential field, for the fractions of all four rings.

use super::{MODULI, nonzero, ring};
use crate::algebra::{Fraction, Gcd, Ring};
use crate::modular::integers::IntPoly;
use crate::modular::parametric::{ParametricInt, ParametricMod};
use crate::modular::word::ModPoly;
use fastrand::Rng;

fn is_canonical<R: Gcd>(fraction: &Fraction<R>) -> bool {
    let (numerator, denominator) = (fraction.numerator(), fraction.denominator());
    numerator.gcd(denominator).is_one() && denominator.normalizer().is_none()
}

fn check_laws<R: Gcd>(ring: Ring, rounds: usize) {
    let random = &mut Rng::with_seed(ring.parameters as u64);
    let (zero, one) = (Fraction::zero(ring), Fraction::one(ring));
    for _ in 0..rounds {
        // Parts drawn from a few shared factors make sums and products cancel.
        let factors: [R; 4] = std::array::from_fn(|_| nonzero(ring, 3, 2, random));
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
        assert_eq!(sum.derivative(), &a.derivative() + &b.derivative());
        assert_eq!(
            product.derivative(),
            &(&a.derivative() * b) + &(a * &b.derivative())
        );
        assert!(
            [&sum, &product, &a.derivative()]
                .into_iter()
                .all(is_canonical)
        );
    }
    assert_eq!(zero.inverse(), None);
}

#[test]
fn rational_functions_form_a_differential_field() {
    check_laws::<IntPoly>(ring(None, 0), 200);
    for modulus in MODULI {
        check_laws::<ModPoly>(ring(Some(modulus), 0), 100);
    }
}

#[test]
fn so_do_those_with_parameters() {
    for parameters in [1, 2, 6] {
        check_laws::<ParametricInt>(ring(None, parameters), 15);
        for modulus in MODULI {
            check_laws::<ParametricMod>(ring(Some(modulus), parameters), 6);
        }
    }
}
