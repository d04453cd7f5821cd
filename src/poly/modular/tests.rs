//! Every kernel, on every instruction set, against arithmetic done term by term.

use super::*;
use crate::kernel::PrimeField;
use crate::kernel::simd::on_every_level;
use crate::poly::cutoffs::random_polynomial;
use crate::poly::{Gcd, Matrix, Polynomial};
use fastrand::Rng;

/// Tiny primes, the paper's, and those on each side of a kernel's bound.
pub fn fields() -> impl Iterator<Item = PrimeField> {
    let primes = [
        2,
        3,
        5,
        257,
        1_048_583,
        8_388_593,
        33_554_393,
        67_108_859,
        998_244_353,
        (1 << 31) - 1,
        (1 << 32) - 5,
        (1 << 32) + 15,
        (1 << 63) - 25,
    ];
    primes
        .into_iter()
        .map(|prime| PrimeField::new(prime).unwrap())
}

fn everywhere(mut test: impl FnMut(PrimeField, &mut Rng)) {
    on_every_level(|| fields().for_each(|field| test(field, &mut Rng::with_seed(field.prime()))));
}

fn schoolbook(left: &ModPoly, right: &ModPoly) -> ModPoly {
    let prime = u128::from(left.field().prime());
    let mut product = vec![0; left.words() + right.words()];
    for (shift, &factor) in left.coefficients().iter().enumerate() {
        for (sum, &term) in product[shift..].iter_mut().zip(right.coefficients()) {
            *sum = ((u128::from(*sum) + u128::from(factor) * u128::from(term)) % prime) as u64;
        }
    }
    ModPoly::new(left.field(), product)
}

#[test]
fn products_match_the_schoolbook() {
    everywhere(|field, random| {
        for lengths in [
            (0, 3),
            (1, 1),
            (5, 7),
            (1, 70),
            (29, 33),
            (100, 101),
            (67, 300),
        ] {
            let [left, right] =
                [lengths.0, lengths.1].map(|length| random_polynomial(field, length, random));
            let expected = schoolbook(&left, &right);
            assert_eq!(left.mul(&right), expected, "{field:?} {lengths:?}");
            if !left.is_zero() {
                let transformed =
                    multiply::by_transforms(field, left.coefficients(), right.coefficients());
                assert_eq!(
                    transformed,
                    expected.coefficients(),
                    "{field:?} {lengths:?}"
                );
            }
        }
    });
}

#[test]
fn the_largest_sums_do_not_overflow() {
    everywhere(|field, _| {
        // p/2 is the largest residue on float lanes, and p − 1 everywhere else.
        for value in [field.prime() / 2, field.prime() - 1] {
            for length in [5, 29, 200, 400, 2100] {
                let flat = ModPoly::new(field, vec![value; length]);
                let pairs =
                    |degree: usize| field.reduce((degree + 1).min(2 * length - 1 - degree) as u64);
                let expected = ModPoly::new(field, (0..2 * length - 1).map(pairs).collect());
                assert_eq!(
                    flat.mul(&flat),
                    expected.scale(field.mul(value, value)),
                    "{field:?} {length}"
                );
            }
        }
    });
}

#[test]
fn division_recovers_quotient_and_remainder() {
    everywhere(|field, random| {
        for (high, low) in [
            (0, 4),
            (3, 1),
            (40, 5),
            (5, 40),
            (90, 70),
            (256, 257),
            (300, 302),
            (700, 140),
        ] {
            let [quotient, divisor, remainder] =
                [high, low, low - 1].map(|length| random_polynomial(field, length, random));
            let dividend = quotient.mul(&divisor).add(&remainder);
            assert_eq!(
                Modulus::new(&divisor).remainder(&dividend),
                remainder,
                "{field:?} {high} {low}"
            );
            assert_eq!(dividend.div_rem(&divisor), (quotient, remainder));
        }
    });
}

/// Two coprime polynomials, built up from a sequence of quotients with some long ones among them.
fn coprime_pair(field: PrimeField, degree: usize, random: &mut Rng) -> (ModPoly, ModPoly) {
    let mut pair = (ModPoly::constant(field, 1), ModPoly::constant(field, 0));
    while pair.0.degree() < degree {
        let length = if random.u32(..20) == 0 {
            2 + random.u32(..degree as u32 / 4 + 1) as usize
        } else {
            2
        };
        pair = (
            random_polynomial(field, length, random)
                .mul(&pair.0)
                .add(&pair.1),
            pair.0,
        );
    }
    pair
}

#[test]
fn gcds_find_the_planted_factor() {
    everywhere(|field, random| {
        for (degree, length) in [(1, 1), (6, 3), (40, 50), (150, 1)] {
            let (left, right) = coprime_pair(field, degree, random);
            let common = random_polynomial(field, length, random).monic();
            assert_eq!(
                half_gcd::gcd_by_halves(&left.mul(&common), &right.mul(&common)),
                common
            );
            assert_eq!(
                right.mul(&common).cofactors(&left.mul(&common)),
                (common, right, left),
                "{field:?}"
            );
        }
    });
}

#[test]
fn reconstruction_recovers_a_fraction() {
    everywhere(|field, random| {
        for degree in [3, 60, 410] {
            let (denominator, numerator) = coprime_pair(field, degree, random);
            // Whatever the value is, it is the fraction modulo this.
            let value = random_polynomial(field, denominator.degree() + 9, random);
            let modulus = value.mul(&denominator).sub(&numerator);
            let unit = field.inverse(denominator.leading());
            let expected = (numerator.scale(unit), denominator.scale(unit));
            assert_eq!(
                value.reconstruct(&modulus, modulus.degree() / 2),
                expected,
                "{field:?}"
            );
        }
    });
}

impl ModPoly {
    /// By Horner's rule, for tests to compare with.
    pub fn evaluate(&self, point: u64) -> u64 {
        let field = self.field();
        self.coefficients()
            .iter()
            .rfold(0, |value, &term| field.add(field.mul(value, point), term))
    }
}

#[test]
fn interpolation_inverts_evaluation() {
    everywhere(|field, random| {
        for count in [1, 2, 3, 16, 255] {
            let Some(points) = Progression::random(field, count, random) else {
                assert!(field.prime() <= count as u64 + 1);
                continue;
            };
            let polynomial = random_polynomial(field, count, random);
            let values: Vec<u64> = points
                .points()
                .take(count)
                .map(|point| polynomial.evaluate(point))
                .collect();
            assert_eq!(points.evaluate(&polynomial, count), values);
            let interpolation = Interpolation::new(points, count);
            assert_eq!(
                interpolation.interpolate(&values),
                polynomial,
                "{field:?} {count}"
            );
            assert!(
                points
                    .points()
                    .take(count)
                    .all(|point| interpolation.vanishing().evaluate(point) == 0)
            );
        }
    });
}

#[test]
fn matrix_products_match_their_definition() {
    everywhere(|field, random| {
        let size = 11;
        let mut matrix = |terms: u32| {
            Matrix::from_fn(size, size, |_, _| {
                random_polynomial(field, random.u32(..=terms) as usize, random)
            })
        };
        let (left, right) = (matrix(40), matrix(3));
        let expected = Matrix::from_fn(size, size, |row, column| {
            let products =
                (0..size).map(|inner| schoolbook(&left[(row, inner)], &right[(inner, column)]));
            products.reduce(|sum, product| sum.add(&product)).unwrap()
        });
        assert_eq!(matrix_product(&left, &right, 42), expected);
        assert_eq!(
            DirectFactor::new(&right, 3).times(left.row(0)),
            expected.row(0)
        );
    });
}
