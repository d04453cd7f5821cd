use super::interpolation::recover;
use super::remainders::primitive_gcd;
use super::*;
use crate::base::control::Control;
use crate::kernel::primes::primes;
use crate::poly::tests::{MODULI, nonzero, ring};
use crate::poly::{Gcd, Polynomial, Ring, Term};
use dashu_int::IBig;
use fastrand::Rng;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Runs a generic check over Z and over each prime, with each number of parameters.
macro_rules! in_every_ring {
    ($check:ident, $counts:expr) => {
        for parameters in $counts {
            let random = &mut Rng::with_seed(parameters as u64);
            $check::<Integers>(ring(None, parameters), random);
            for modulus in MODULI {
                $check::<PrimeField>(ring(Some(modulus), parameters), random);
            }
        }
    };
}

fn check_products<S: Scalars>(ring: Ring, random: &mut Rng) {
    let field = ring
        .modulus
        .unwrap_or_else(|| PrimeField::random(60, random));
    for (terms, degree) in [(1, 3), (4, 2), (60, 6), (12, 100_000)] {
        let [left, right] = [(); 2].map(|()| nonzero::<Sparse<S>>(ring, terms, degree, random));
        let product = left.mul(&right);
        let point: Vec<u64> = (0..ring.parameters)
            .map(|_| random.u64(..field.prime()))
            .collect();
        let at = random.u64(..field.prime());
        let value = |input: &Sparse<S>| input.image(field, &point).evaluate(at);
        assert_eq!(value(&product), field.mul(value(&left), value(&right)));
        assert_eq!(Sparse::from_terms(ring, product.terms()), product);
        assert_eq!(product.div_exact(&right), Some(left));
        if right.count() > 1 {
            let stray = nonzero(ring, 1, degree, random);
            assert_eq!(product.add(&stray).div_exact(&right), None);
        }
    }
}

#[test]
fn products_agree_with_values_and_divide_exactly() {
    in_every_ring!(check_products, [1, 2, 6, 20]);
}

#[test]
fn sums_of_every_width_are_exact() {
    let (ring, random) = (ring(None, 3), &mut Rng::with_seed(1));
    let [left, right] = [(); 2].map(|()| nonzero::<ParametricInt>(ring, 30, 3, random));
    let product = left.mul(&right);
    for bits in 0..70 {
        let factor = Sparse::monomial(ring, (IBig::ONE << bits) + 1, 0);
        let [left, right] = [&left, &right].map(|it| it.mul(&factor));
        let expected = product.mul(&factor).mul(&factor);
        assert_eq!(left.mul(&right), expected);
        assert_eq!(expected.div_exact(&right), Some(left));
    }
}

#[test]
fn a_quotient_may_outgrow_the_words_of_its_dividend() {
    let ring = ring(None, 1);
    let one = ParametricInt::one(ring);
    let less_one = |degree| Sparse::monomial(ring, 1, degree).sub(&one);
    // (x³⁰⁰ − 1)¹⁰ has 8 bits, and its quotient by (x − 1)¹⁰ has 73.
    let (dividend, divisor) = (less_one(300).pow(10), less_one(1).pow(10));
    let quotient = dividend.div_exact(&divisor).unwrap();
    assert!(quotient.height() > 64);
    assert_eq!(quotient.mul(&divisor), dividend);
    assert_eq!(less_one(300).div_exact(&less_one(1).sub(&one)), None);
}

fn check_gcds<S: Scalars>(ring: Ring, random: &mut Rng) {
    for _ in 0..6 {
        let [common, first, second] = [(); 3].map(|()| nonzero::<Sparse<S>>(ring, 6, 3, random));
        let content = nonzero(ring, 3, 2, random);
        let common = common.mul(&Sparse::coefficient(&content, 0, content.degree() as u32));
        // f and f·g + 1 are coprime whatever f and g are.
        let second = first.mul(&second).add(&Sparse::one(ring));
        let (left, right) = (first.mul(&common), second.mul(&common));
        let (gcd, first, second) = left.cofactors(&right);
        assert_eq!(gcd, common.normalized());
        assert_eq!((gcd.mul(&first), gcd.mul(&second)), (left, right));
    }
}

#[test]
fn gcds_are_the_planted_factors() {
    in_every_ring!(check_gcds, [1, 2, 3, 6, 20]);
}

fn check_remainders<S: Scalars>(ring: Ring, random: &mut Rng) {
    for _ in 0..6 {
        let mut factor =
            || nonzero::<Sparse<S>>(ring, 4, 2, random).add(&Sparse::monomial(ring, 1, 3));
        let common = factor();
        let (left, right) = (factor().mul(&common), factor().mul(&common));
        let found = primitive_gcd(&left, &right).map(Sparse::normalized);
        assert_eq!(found, Some(left.gcd(&right)));
    }
}

#[test]
fn the_remainder_sequence_agrees_with_interpolation() {
    in_every_ring!(check_remainders, [1, 2]);
}

fn check_high_powers<S: Scalars>(ring: Ring, random: &mut Rng) {
    let power = |exponent| {
        let powers = (0..ring.parameters as u32)
            .map(|index| exponent - index)
            .collect();
        Sparse::<S>::from_terms(
            ring,
            vec![Term {
                coefficient: IBig::ONE,
                degree: 0,
                powers,
            }],
        )
    };
    let x = Sparse::monomial(ring, 1, 1);
    let common = x
        .mul(&x)
        .add(&power(100_000))
        .add(&nonzero(ring, 2, 1, random));
    let (left, right) = (
        x.add(&power(99_990)),
        x.mul(&power(50_000)).add(&Sparse::one(ring)),
    );
    assert_eq!(left.mul(&common).gcd(&right.mul(&common)), common);
}

#[test]
fn gcds_cope_with_high_powers() {
    in_every_ring!(check_high_powers, [1, 3]);
}

fn check_recovery<S: Scalars>(ring: Ring, random: &mut Rng) {
    // No coefficient in x is a single term, so the scale of each image has to be solved for.
    let hidden: Sparse<S> = gcd::primitive_part(&nonzero(ring, 40, 3, random)).normalized();
    let oracle = |field: &Field, mut images: Vec<Vec<u64>>| {
        let factor = images[0][0];
        field.scale(&mut images[0], factor);
        Some(images)
    };
    let attempt = |seed| {
        recover(
            &[&hidden],
            &oracle,
            primes(),
            Field::roomy,
            &Control::silent(seed),
        )
    };
    let found = (0..3).find_map(|seed| attempt(seed).unwrap());
    assert_eq!(found, Some(vec![hidden.clone()]));
}

#[test]
fn interpolation_recovers_a_polynomial_from_scaled_images() {
    in_every_ring!(check_recovery, [1, 2, 5]);
}

#[test]
fn a_homogeneous_polynomial_costs_no_more_than_one_with_a_parameter_less() {
    let (ring, random) = (ring(None, 3), &mut Rng::with_seed(1));
    let mut terms = nonzero::<ParametricInt>(ring, 150, 5, random).terms();
    let mut samples = |last_power: fn(&Term) -> u32| {
        terms
            .iter_mut()
            .for_each(|term| term.powers[2] = last_power(term));
        let hidden =
            gcd::primitive_part(&Sparse::<Integers>::from_terms(ring, terms.clone())).normalized();
        let count = AtomicUsize::new(0);
        let oracle = |_: &Field, images| {
            count.fetch_add(1, Relaxed);
            Some(images)
        };
        let found = recover(
            &[&hidden],
            &oracle,
            primes(),
            Field::Prime,
            &Control::silent(0),
        );
        assert_eq!(found.unwrap(), Some(vec![hidden]));
        count.into_inner()
    };
    let without = samples(|_| 0);
    let weighted = samples(|term| 20 - term.degree as u32 - term.powers[0] - 2 * term.powers[1]);
    assert_eq!(weighted, without + 2);
}
