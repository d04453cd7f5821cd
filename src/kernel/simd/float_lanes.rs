//! Residues of small primes in `f64` lanes, where a product and a sum are one instruction.

use super::{Instructions, Lanes};
use crate::kernel::PrimeField;

/// How many products of [`FloatLanes`] add up exactly.
///
/// Elements are at most h = p/2 + 3 in magnitude. With k products a sum s is at most k·h² + h, and
/// the multiple of p that reduces it at most h more, so both are exact while (k + 1)·h² ≤ 2⁵³.
/// The cap keeps s/p below 2⁵¹, as rounding by addition requires.
#[inline]
pub fn float_capacity(field: PrimeField) -> usize {
    let magnitude = (field.prime() / 2 + 4) as f64;
    (((1_u64 << 53) as f64 / (magnitude * magnitude)).min(1e9) as usize).saturating_sub(2)
}

/// Residues as integers around zero in `f64` lanes, for primes with some [`float_capacity`].
#[derive(Clone, Copy)]
pub struct FloatLanes<I> {
    instructions: I,
    field: PrimeField,
    prime: f64,
    inverse: f64,
}

/// Adding this rounds a number below 2⁵¹ to an integer, which then stands in the low bits.
const ROUNDER: f64 = (3_u64 << 51) as f64;

impl<I> FloatLanes<I> {
    pub fn new(instructions: I, field: PrimeField) -> Self {
        let prime = field.prime() as f64;
        Self {
            instructions,
            field,
            prime,
            inverse: prime.recip(),
        }
    }
}

impl<I: Instructions> Lanes for FloatLanes<I> {
    type Element = f64;
    type Vector = I::Floats;
    type Sum = I::Floats;
    type Compact = f32;

    const WIDTH: usize = I::FLOATS;
    const TILE: usize = I::TILE;

    #[inline(always)]
    fn field(self) -> PrimeField {
        self.field
    }

    fn capacity(self) -> usize {
        float_capacity(self.field)
    }

    #[inline(always)]
    fn enter<T>(self, kernel: impl FnOnce() -> T) -> T {
        self.instructions.enter(kernel)
    }

    #[inline(always)]
    fn import(self, residue: u64) -> f64 {
        debug_assert!(residue < self.field.prime());
        let value = f64::from_bits(ROUNDER.to_bits() | residue) - ROUNDER;
        value
            - if value > 0.5 * self.prime {
                self.prime
            } else {
                0.0
            }
    }

    #[inline(always)]
    fn export(self, element: f64) -> u64 {
        debug_assert!(element.abs() <= 0.5 * self.prime + 3.0 && element.abs() < self.prime);
        let value = element + if element < 0.0 { self.prime } else { 0.0 };
        (value + ROUNDER).to_bits() ^ ROUNDER.to_bits()
    }

    #[inline(always)]
    fn splat(self, element: f64) -> I::Floats {
        self.instructions.splat_float(element)
    }

    #[inline(always)]
    fn neg(self, vector: I::Floats) -> I::Floats {
        self.instructions.sub_floats(self.zero(), vector)
    }

    #[inline(always)]
    fn widen(self, vector: I::Floats) -> I::Floats {
        vector
    }

    #[inline(always)]
    fn product(self, left: I::Floats, right: I::Floats) -> I::Floats {
        self.instructions.mul_floats(left, right)
    }

    #[inline(always)]
    fn mul_add(self, sum: I::Floats, left: I::Floats, right: I::Floats) -> I::Floats {
        self.instructions.mul_add(sum, left, right)
    }

    /// The estimate of s/p is off by at most 2⁻⁵²·s/p, which leaves at most p/2 + 2⁻⁵²·s.
    #[inline(always)]
    fn reduce(self, sum: I::Floats) -> I::Floats {
        let rounder = self.splat(ROUNDER);
        let shifted = self.mul_add(rounder, sum, self.splat(self.inverse));
        let quotient = self.instructions.sub_floats(shifted, rounder);
        self.mul_add(sum, quotient, self.splat(-self.prime))
    }

    #[inline(always)]
    fn reduce_difference(self, vector: I::Floats, sum: I::Floats) -> I::Floats {
        self.reduce(self.instructions.sub_floats(vector, sum))
    }

    fn can_compact(self) -> bool {
        self.field.prime() / 2 + 3 <= 1 << f32::MANTISSA_DIGITS
    }

    #[inline(always)]
    fn compact(self, vectors: &[I::Floats]) -> Vec<f32> {
        Self::elements(vectors)
            .iter()
            .map(|&element| element as f32)
            .collect()
    }

    #[inline(always)]
    fn expand(self, compact: &[f32]) -> I::Floats {
        self.instructions.load_singles(compact)
    }
}
