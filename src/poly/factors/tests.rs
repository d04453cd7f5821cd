//! Products of known irreducibles must come apart into just those.

use super::{irreducible_factors, primitive};
use crate::poly::tests::{nonzero, ring};
use crate::poly::{Generator, Poly, Polynomial, Ring, Term};
use fastrand::Rng;

fn dense(coefficients: &[i64]) -> Poly {
    let terms = coefficients.iter().enumerate();
    terms.fold(Poly::zero(ring(None, 0)), |sum, (degree, &value)| {
        sum.add(&Poly::monomial(sum.ring(), value, degree))
    })
}

fn parameter(ring: Ring, place: usize) -> Poly {
    let term = Term {
        coefficient: 1.into(),
        degree: 0,
        powers: (0..ring.parameters)
            .map(|it| (it == place).into())
            .collect(),
    };
    Poly::from_terms(ring, vec![term])
}

/// Irreducible by Eisenstein's criterion at 2. `coefficient` gives polynomials free of x.
fn eisenstein(ring: Ring, degree: usize, mut coefficient: impl FnMut() -> Poly) -> Poly {
    let ends = Poly::monomial(ring, 1, degree).add(&Poly::monomial(ring, 2, 0));
    primitive(&(0..=degree).fold(ends, |sum, power| {
        let even = Poly::monomial(ring, if power == 0 { 4 } else { 2 }, power);
        sum.add(&even.mul(&coefficient()))
    }))
}

fn check(mut expected: Vec<(Poly, usize)>) {
    let content = Poly::monomial(expected[0].0.ring(), -6, 0);
    let product =
        (expected.iter()).fold(content, |it, (factor, count)| it.mul(&factor.pow(*count)));
    let found = irreducible_factors(&product);
    assert!(found.is_sorted_by_key(|(factor, _)| factor.degree()));
    for (factor, count) in &found {
        let equal = expected.extract_if(.., |(other, _)| other == factor);
        assert_eq!(equal.map(|it| it.1).sum::<usize>(), *count, "{factor:?}");
    }
    assert_eq!(expected, []);
}

#[test]
fn products_over_the_integers_come_apart() {
    let (ring, random) = (ring(None, 0), &mut Rng::with_seed(1));
    for _ in 0..150 {
        let bound = 1 << random.u32(1..40);
        let factors = (0..random.u32(1..=5)).map(|_| {
            let degree = random.u32(1..=9) as usize;
            let number = || Poly::monomial(ring, random.i64(-bound..bound), 0);
            (
                eisenstein(ring, degree, number),
                1 + random.u32(..6) as usize / 4,
            )
        });
        check(factors.collect());
    }
    check((-12..=12).map(|root| (dense(&[root, 1]), 1)).collect());
    assert_eq!(irreducible_factors(&dense(&[7])), []);
}

#[test]
fn what_splits_modulo_every_prime_stays_whole() {
    let roots_of_2_3_5 = dense(&[576, 0, -960, 0, 352, 0, -40, 0, 1]);
    let others = [
        dense(&[1, 0, 0, 0, 1]),
        dense(&[1, 0, -10, 0, 1]),
        dense(&[0, 1]),
    ];
    check(
        others
            .into_iter()
            .chain([roots_of_2_3_5])
            .map(|it| (it, 1))
            .collect(),
    );
}

#[test]
fn products_with_parameters_come_apart() {
    let random = &mut Rng::with_seed(2);
    for round in 0..60 {
        let ring = ring(None, 1 + round % 3);
        let factors = (0..random.u32(1..=3)).map(|_| {
            let degree = random.u32(1..=3) as usize;
            let constant = || super::residues::leading(&nonzero(ring, 2, 2, random));
            (
                eisenstein(ring, degree, constant),
                1 + random.u32(..5) as usize / 4,
            )
        });
        check(factors.collect());
    }
}

#[test]
fn so_do_quartics_in_twelve_parameters() {
    let (ring, random) = (ring(None, 12), &mut Rng::with_seed(3));
    let mut form = || {
        (0..12).fold(Poly::zero(ring), |sum, place| {
            sum.add(&parameter(ring, place).mul(&Poly::monomial(ring, random.i8(1..9), 0)))
        })
    };
    let x = Poly::monomial(ring, 1, 1);
    for degrees in [&[4][..], &[2, 2], &[1, 3], &[1, 1, 1, 1]] {
        // The last coefficient is linear in the parameters, and the one before is not its multiple.
        let mut factor =
            |degree| (0..degree).fold(Poly::one(ring), |it, _| it.mul(&x).add(&form()));
        check(degrees.iter().map(|&degree| (factor(degree), 1)).collect());
    }
}

#[test]
fn a_square_root_counts_as_a_parameter() {
    let two = Generator {
        is_constant: true,
        square: Some(dense(&[2])),
    };
    let root = Poly::generator(ring(None, 0), &[two].into(), 0);
    check(vec![(dense(&[0, 1]).sub(&root), 1), (dense(&[1, 0, 1]), 2)]);
}

#[test]
fn a_search_that_is_too_long_is_given_up() {
    // Modulo any prime, x^240 − 1 has at least the 20 factors that it has over Z.
    let whole = Poly::monomial(ring(None, 0), 1, 240).sub(&dense(&[1]));
    let found = irreducible_factors(&whole);
    assert!((8..=20).contains(&found.len()));
    assert_eq!(
        found
            .iter()
            .fold(dense(&[1]), |it, (factor, _)| it.mul(factor)),
        whole
    );
}
