//! Vectors as plain arrays, for any processor.

use super::Instructions;
use std::array::from_fn;

#[derive(Clone, Copy, Debug)]
pub struct Portable;

impl Instructions for Portable {
    type Floats = [f64; 2];
    type Words = [u32; 4];
    type Products = [u64; 4];

    const FLOATS: usize = 2;
    const TILE: usize = 3;

    #[inline(always)]
    fn enter<T>(self, kernel: impl FnOnce() -> T) -> T {
        kernel()
    }

    #[inline(always)]
    fn splat_float(self, value: f64) -> [f64; 2] {
        [value; 2]
    }

    #[inline(always)]
    fn load_singles(self, source: &[f32]) -> [f64; 2] {
        [source[0].into(), source[1].into()]
    }

    #[inline(always)]
    fn sub_floats(self, left: [f64; 2], right: [f64; 2]) -> [f64; 2] {
        [left[0] - right[0], left[1] - right[1]]
    }

    #[inline(always)]
    fn mul_floats(self, left: [f64; 2], right: [f64; 2]) -> [f64; 2] {
        [left[0] * right[0], left[1] * right[1]]
    }

    #[inline(always)]
    fn mul_add(self, sum: [f64; 2], left: [f64; 2], right: [f64; 2]) -> [f64; 2] {
        [sum[0] + left[0] * right[0], sum[1] + left[1] * right[1]]
    }

    #[inline(always)]
    fn repeat(self, period: &[u32]) -> [u32; 4] {
        from_fn(|lane| period[lane % period.len()])
    }

    #[inline(always)]
    fn add(self, left: [u32; 4], right: [u32; 4]) -> [u32; 4] {
        from_fn(|lane| left[lane].wrapping_add(right[lane]))
    }

    #[inline(always)]
    fn sub(self, left: [u32; 4], right: [u32; 4]) -> [u32; 4] {
        from_fn(|lane| left[lane].wrapping_sub(right[lane]))
    }

    #[inline(always)]
    fn min(self, left: [u32; 4], right: [u32; 4]) -> [u32; 4] {
        from_fn(|lane| left[lane].min(right[lane]))
    }

    #[inline(always)]
    fn mul_low(self, left: [u32; 4], right: [u32; 4]) -> [u32; 4] {
        from_fn(|lane| left[lane].wrapping_mul(right[lane]))
    }

    #[inline(always)]
    fn zip(self, left: [u32; 4], right: [u32; 4]) -> [[u32; 4]; 2] {
        [
            [left[0], right[0], left[1], right[1]],
            [left[2], right[2], left[3], right[3]],
        ]
    }

    #[inline(always)]
    fn unzip(self, left: [u32; 4], right: [u32; 4]) -> [[u32; 4]; 2] {
        [
            [left[0], left[2], right[0], right[2]],
            [left[1], left[3], right[1], right[3]],
        ]
    }

    #[inline(always)]
    fn mul_wide(self, left: [u32; 4], right: [u32; 4]) -> [u64; 4] {
        from_fn(|lane| u64::from(left[lane]) * u64::from(right[lane]))
    }

    #[inline(always)]
    fn add_wide(self, left: [u64; 4], right: [u64; 4]) -> [u64; 4] {
        from_fn(|lane| left[lane] + right[lane])
    }

    #[inline(always)]
    fn low_halves(self, products: [u64; 4]) -> [u32; 4] {
        products.map(|product| product as u32)
    }

    #[inline(always)]
    fn high_halves(self, products: [u64; 4]) -> [u32; 4] {
        products.map(|product| (product >> 32) as u32)
    }
}
