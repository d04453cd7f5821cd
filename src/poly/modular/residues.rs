//! Arithmetic in 32-bit lanes, with values left a few multiples of the modulus q too large.

use crate::kernel::simd::Instructions;

pub const fn power(mut base: u64, mut exponent: u32, modulus: u32) -> u32 {
    let (mut power, modulus) = (1, modulus as u64);
    base %= modulus;
    while exponent > 0 {
        if exponent & 1 == 1 {
            power = power * base % modulus;
        }
        base = base * base % modulus;
        exponent >>= 1;
    }
    power as u32
}

/// A factor w with ⌊w·2³²/q⌋, for Shoup's multiplication.
#[derive(Clone, Copy, Default)]
pub struct Factor {
    value: u32,
    pub quotient: u32,
}

impl Factor {
    pub const fn new(value: u32, modulus: u32) -> Self {
        Self {
            value,
            quotient: (((value as u64) << 32) / modulus as u64) as u32,
        }
    }
}

/// Arithmetic in every lane modulo one number below 2³¹.
#[derive(Clone, Copy)]
pub struct Residues<I: Instructions> {
    pub simd: I,
    pub modulus: I::Words,
    pub doubled: I::Words,
}

impl<I: Instructions> Residues<I> {
    #[inline(always)]
    pub fn new(simd: I, modulus: u32) -> Self {
        Self {
            simd,
            modulus: simd.splat(modulus),
            doubled: simd.splat(2 * modulus),
        }
    }

    /// From below 4q to below 2q.
    #[inline(always)]
    pub fn halve_range(self, value: I::Words) -> I::Words {
        self.simd.min(value, self.simd.sub(value, self.doubled))
    }

    /// From below 2q to below q.
    #[inline(always)]
    pub fn normalize(self, value: I::Words) -> I::Words {
        self.simd.min(value, self.simd.sub(value, self.modulus))
    }

    /// The difference of two values below 2q, below 4q.
    #[inline(always)]
    pub fn sub(self, left: I::Words, right: I::Words) -> I::Words {
        self.simd.sub(self.simd.add(left, self.doubled), right)
    }

    /// The product of any word and a factor, below 2q.
    #[inline(always)]
    pub fn scale(self, value: I::Words, factor: Factor) -> I::Words {
        self.mul(
            value,
            [
                self.simd.splat(factor.value),
                self.simd.splat(factor.quotient),
            ],
        )
    }

    #[inline(always)]
    fn mul(self, value: I::Words, [factor, quotient]: [I::Words; 2]) -> I::Words {
        let simd = self.simd;
        let estimate = simd.high_halves(simd.mul_wide(value, quotient));
        simd.sub(
            simd.mul_low(value, factor),
            simd.mul_low(estimate, self.modulus),
        )
    }

    #[inline(always)]
    pub fn butterfly<const FORWARD: bool>(
        self,
        [low, high]: [I::Words; 2],
        root: [I::Words; 2],
    ) -> [I::Words; 2] {
        if FORWARD {
            let (low, high) = (self.halve_range(low), self.mul(high, root));
            [self.simd.add(low, high), self.sub(low, high)]
        } else {
            [
                self.halve_range(self.simd.add(low, high)),
                self.mul(self.sub(low, high), root),
            ]
        }
    }
}
