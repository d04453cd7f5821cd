//! WebAssembly's simd128.

use super::Instructions;
use std::arch::wasm32::*;

#[derive(Clone, Copy, Debug)]
pub struct Simd128;

impl Instructions for Simd128 {
    type Floats = v128;
    type Words = v128;
    type Products = [v128; 2];

    const FLOATS: usize = 2;
    const TILE: usize = 3;

    #[inline(always)]
    fn enter<T>(self, kernel: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "simd128")]
        #[inline]
        fn enabled<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        enabled(kernel)
    }

    #[inline(always)]
    fn splat_float(self, value: f64) -> v128 {
        f64x2_splat(value)
    }

    #[inline(always)]
    fn load_singles(self, source: &[f32]) -> v128 {
        // SAFETY: the slice holds the 64 bits that are read.
        f64x2_promote_low_f32x4(unsafe { v128_load64_zero(source[..2].as_ptr().cast()) })
    }

    #[inline(always)]
    fn sub_floats(self, left: v128, right: v128) -> v128 {
        f64x2_sub(left, right)
    }

    #[inline(always)]
    fn mul_floats(self, left: v128, right: v128) -> v128 {
        f64x2_mul(left, right)
    }

    #[inline(always)]
    fn mul_add(self, sum: v128, left: v128, right: v128) -> v128 {
        f64x2_add(sum, f64x2_mul(left, right))
    }

    #[inline(always)]
    fn repeat(self, period: &[u32]) -> v128 {
        match *period {
            [word] => u32x4_splat(word),
            [low, high] => u64x2_splat(u64::from(high) << 32 | u64::from(low)),
            _ => self.load(period),
        }
    }

    #[inline(always)]
    fn add(self, left: v128, right: v128) -> v128 {
        u32x4_add(left, right)
    }

    #[inline(always)]
    fn sub(self, left: v128, right: v128) -> v128 {
        u32x4_sub(left, right)
    }

    #[inline(always)]
    fn min(self, left: v128, right: v128) -> v128 {
        u32x4_min(left, right)
    }

    #[inline(always)]
    fn mul_low(self, left: v128, right: v128) -> v128 {
        u32x4_mul(left, right)
    }

    #[inline(always)]
    fn zip(self, left: v128, right: v128) -> [v128; 2] {
        [
            u32x4_shuffle::<0, 4, 1, 5>(left, right),
            u32x4_shuffle::<2, 6, 3, 7>(left, right),
        ]
    }

    #[inline(always)]
    fn unzip(self, left: v128, right: v128) -> [v128; 2] {
        [
            self.low_halves([left, right]),
            self.high_halves([left, right]),
        ]
    }

    #[inline(always)]
    fn mul_wide(self, left: v128, right: v128) -> [v128; 2] {
        [
            u64x2_extmul_low_u32x4(left, right),
            u64x2_extmul_high_u32x4(left, right),
        ]
    }

    #[inline(always)]
    fn add_wide(self, left: [v128; 2], right: [v128; 2]) -> [v128; 2] {
        [u64x2_add(left[0], right[0]), u64x2_add(left[1], right[1])]
    }

    #[inline(always)]
    fn low_halves(self, products: [v128; 2]) -> v128 {
        u32x4_shuffle::<0, 2, 4, 6>(products[0], products[1])
    }

    #[inline(always)]
    fn high_halves(self, products: [v128; 2]) -> v128 {
        u32x4_shuffle::<1, 3, 5, 7>(products[0], products[1])
    }
}
