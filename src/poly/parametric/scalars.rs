//! The two rings of coefficients, Z and F_p.

use crate::kernel::PrimeField;
use crate::kernel::remainders::height;
use crate::poly::integers::{IntPoly, content, exact_ratio, words};
use crate::poly::modular::ModPoly;
use crate::poly::{Gcd, Ring};
use dashu_int::{IBig, Sign};
use num_traits::{One, Zero};
use std::fmt::Debug;

pub trait Scalars: Copy + Eq + Debug + Send + Sync + 'static {
    type Value: Zero + One + Clone + Eq + Debug + Send + Sync + Into<IBig>;
    /// Dense polynomials in one variable over these scalars.
    type Dense: Gcd;

    fn of(ring: Ring) -> Self;
    fn modulus(self) -> Option<PrimeField>;
    fn convert(self, integer: IBig) -> Self::Value;
    /// The value modulo a prime, which over F_p is p itself.
    fn residue(value: &Self::Value, field: PrimeField) -> u64;
    fn words(value: &Self::Value) -> usize;
    fn height(self, values: &[Self::Value]) -> usize;

    fn sum(self, left: Self::Value, right: &Self::Value) -> Self::Value;
    fn negative(self, value: &Self::Value) -> Self::Value;
    fn product(self, left: &Self::Value, right: &Self::Value) -> Self::Value;
    /// Exact division by one non-zero value, prepared for many dividends.
    fn divider(self, divisor: &Self::Value) -> impl Fn(&Self::Value) -> Option<Self::Value>;

    /// The unit that makes a non-zero leading coefficient normal.
    fn normalizer(self, leading: &Self::Value) -> Self::Value;
    /// The normal gcd of values that are not all zero.
    fn content<'a>(values: impl Iterator<Item = &'a Self::Value> + Clone) -> Self::Value;

    fn dense(self, coefficients: Vec<Self::Value>) -> Self::Dense;
    fn coefficients(dense: Self::Dense) -> Vec<Self::Value>;

    fn accumulate(self, sum: &mut Self::Value, term: &Self::Value) {
        *sum = self.sum(std::mem::replace(sum, Self::Value::zero()), term);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integers;

impl Scalars for Integers {
    type Value = IBig;
    type Dense = IntPoly;

    fn of(_: Ring) -> Self {
        Self
    }

    fn modulus(self) -> Option<PrimeField> {
        None
    }

    fn convert(self, integer: IBig) -> IBig {
        integer
    }

    fn residue(value: &IBig, field: PrimeField) -> u64 {
        field.residue(value)
    }

    fn words(value: &IBig) -> usize {
        words(value)
    }

    fn height(self, values: &[IBig]) -> usize {
        height(values)
    }

    fn sum(self, left: IBig, right: &IBig) -> IBig {
        left + right
    }

    fn negative(self, value: &IBig) -> IBig {
        -value
    }

    fn product(self, left: &IBig, right: &IBig) -> IBig {
        left * right
    }

    fn divider(self, divisor: &IBig) -> impl Fn(&IBig) -> Option<IBig> {
        move |dividend| exact_ratio(dividend, divisor)
    }

    fn normalizer(self, leading: &IBig) -> IBig {
        match leading.sign() {
            Sign::Positive => IBig::ONE,
            Sign::Negative => IBig::NEG_ONE,
        }
    }

    fn content<'a>(values: impl Iterator<Item = &'a IBig> + Clone) -> IBig {
        content(values)
    }

    fn dense(self, coefficients: Vec<IBig>) -> IntPoly {
        IntPoly::new(coefficients)
    }

    fn coefficients(dense: IntPoly) -> Vec<IBig> {
        dense.into_coefficients()
    }
}

impl Scalars for PrimeField {
    type Value = u64;
    type Dense = ModPoly;

    fn of(ring: Ring) -> Self {
        ring.modulus.expect("a ring over F_p has a modulus")
    }

    fn modulus(self) -> Option<PrimeField> {
        Some(self)
    }

    fn convert(self, integer: IBig) -> u64 {
        self.residue(&integer)
    }

    fn residue(value: &u64, _: PrimeField) -> u64 {
        *value
    }

    fn words(_: &u64) -> usize {
        1
    }

    fn height(self, _: &[u64]) -> usize {
        self.prime().ilog2() as usize + 1
    }

    fn sum(self, left: u64, right: &u64) -> u64 {
        self.add(left, *right)
    }

    fn negative(self, value: &u64) -> u64 {
        self.neg(*value)
    }

    fn product(self, left: &u64, right: &u64) -> u64 {
        self.mul(*left, *right)
    }

    fn divider(self, divisor: &u64) -> impl Fn(&u64) -> Option<u64> {
        let inverse = self.inverse(*divisor);
        move |&dividend| Some(self.mul(dividend, inverse))
    }

    fn normalizer(self, leading: &u64) -> u64 {
        self.inverse(*leading)
    }

    fn content<'a>(_: impl Iterator<Item = &'a u64> + Clone) -> u64 {
        1
    }

    fn dense(self, coefficients: Vec<u64>) -> ModPoly {
        ModPoly::new(self, coefficients)
    }

    fn coefficients(dense: ModPoly) -> Vec<u64> {
        dense.coefficients().to_vec()
    }
}
