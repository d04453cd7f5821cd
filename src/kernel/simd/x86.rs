//! AVX-512 and AVX2.
//!
//! Every `unsafe` block here is sound for one reason: `self` exists only where `detect` found the
//! instructions. Loads read no more than the length that was just matched or sliced.

use super::Instructions;
use std::arch::x86_64::*;

#[derive(Clone, Copy, Debug)]
pub struct Avx512(());

impl Avx512 {
    pub fn detect() -> Option<Self> {
        (is_x86_feature_detected!("avx512f") && is_x86_feature_detected!("avx512dq"))
            .then_some(Self(()))
    }
}

impl Instructions for Avx512 {
    type Floats = __m512d;
    type Words = __m512i;
    type Products = [__m512i; 2];

    const FLOATS: usize = 8;
    const TILE: usize = 4;

    #[inline(always)]
    fn enter<T>(self, kernel: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx512f,avx512dq")]
        fn enabled<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        unsafe { enabled(kernel) }
    }

    #[inline(always)]
    fn splat_float(self, value: f64) -> __m512d {
        unsafe { _mm512_set1_pd(value) }
    }

    #[inline(always)]
    fn load_singles(self, source: &[f32]) -> __m512d {
        unsafe { _mm512_cvtps_pd(_mm256_loadu_ps(source[..8].as_ptr())) }
    }

    #[inline(always)]
    fn sub_floats(self, left: __m512d, right: __m512d) -> __m512d {
        unsafe { _mm512_sub_pd(left, right) }
    }

    #[inline(always)]
    fn mul_floats(self, left: __m512d, right: __m512d) -> __m512d {
        unsafe { _mm512_mul_pd(left, right) }
    }

    #[inline(always)]
    fn mul_add(self, sum: __m512d, left: __m512d, right: __m512d) -> __m512d {
        unsafe { _mm512_fmadd_pd(left, right, sum) }
    }

    #[inline(always)]
    fn repeat(self, period: &[u32]) -> __m512i {
        unsafe {
            match period.len() {
                1 => _mm512_set1_epi32(period[0] as i32),
                2 => _mm512_set1_epi64(period.as_ptr().cast::<i64>().read_unaligned()),
                4 => _mm512_broadcast_i32x4(_mm_loadu_si128(period.as_ptr().cast())),
                8 => _mm512_broadcast_i64x4(_mm256_loadu_si256(period.as_ptr().cast())),
                _ => self.load(period),
            }
        }
    }

    #[inline(always)]
    fn add(self, left: __m512i, right: __m512i) -> __m512i {
        unsafe { _mm512_add_epi32(left, right) }
    }

    #[inline(always)]
    fn sub(self, left: __m512i, right: __m512i) -> __m512i {
        unsafe { _mm512_sub_epi32(left, right) }
    }

    #[inline(always)]
    fn min(self, left: __m512i, right: __m512i) -> __m512i {
        unsafe { _mm512_min_epu32(left, right) }
    }

    #[inline(always)]
    fn mul_low(self, left: __m512i, right: __m512i) -> __m512i {
        unsafe { _mm512_mullo_epi32(left, right) }
    }

    #[inline(always)]
    fn zip(self, left: __m512i, right: __m512i) -> [__m512i; 2] {
        unsafe {
            let low = self.load(&[0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23]);
            let high = self.add(low, self.splat(8));
            [
                _mm512_permutex2var_epi32(left, low, right),
                _mm512_permutex2var_epi32(left, high, right),
            ]
        }
    }

    #[inline(always)]
    fn unzip(self, left: __m512i, right: __m512i) -> [__m512i; 2] {
        unsafe {
            let even = self.load(&[0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]);
            let odd = self.add(even, self.splat(1));
            [
                _mm512_permutex2var_epi32(left, even, right),
                _mm512_permutex2var_epi32(left, odd, right),
            ]
        }
    }

    #[inline(always)]
    fn mul_wide(self, left: __m512i, right: __m512i) -> [__m512i; 2] {
        unsafe {
            let odd = _mm512_mul_epu32(
                _mm512_srli_epi64::<32>(left),
                _mm512_srli_epi64::<32>(right),
            );
            [_mm512_mul_epu32(left, right), odd]
        }
    }

    #[inline(always)]
    fn add_wide(self, left: [__m512i; 2], right: [__m512i; 2]) -> [__m512i; 2] {
        unsafe {
            [
                _mm512_add_epi64(left[0], right[0]),
                _mm512_add_epi64(left[1], right[1]),
            ]
        }
    }

    #[inline(always)]
    fn low_halves(self, products: [__m512i; 2]) -> __m512i {
        unsafe { _mm512_mask_shuffle_epi32::<0b1010_0000>(products[0], 0xaaaa, products[1]) }
    }

    #[inline(always)]
    fn high_halves(self, products: [__m512i; 2]) -> __m512i {
        unsafe { _mm512_mask_shuffle_epi32::<0b1111_0101>(products[1], 0x5555, products[0]) }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Self> {
        (is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma")).then_some(Self(()))
    }
}

impl Instructions for Avx2 {
    type Floats = __m256d;
    type Words = __m256i;
    type Products = [__m256i; 2];

    const FLOATS: usize = 4;
    const TILE: usize = 3;

    #[inline(always)]
    fn enter<T>(self, kernel: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx2,fma")]
        fn enabled<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        unsafe { enabled(kernel) }
    }

    #[inline(always)]
    fn splat_float(self, value: f64) -> __m256d {
        unsafe { _mm256_set1_pd(value) }
    }

    #[inline(always)]
    fn load_singles(self, source: &[f32]) -> __m256d {
        unsafe { _mm256_cvtps_pd(_mm_loadu_ps(source[..4].as_ptr())) }
    }

    #[inline(always)]
    fn sub_floats(self, left: __m256d, right: __m256d) -> __m256d {
        unsafe { _mm256_sub_pd(left, right) }
    }

    #[inline(always)]
    fn mul_floats(self, left: __m256d, right: __m256d) -> __m256d {
        unsafe { _mm256_mul_pd(left, right) }
    }

    #[inline(always)]
    fn mul_add(self, sum: __m256d, left: __m256d, right: __m256d) -> __m256d {
        unsafe { _mm256_fmadd_pd(left, right, sum) }
    }

    #[inline(always)]
    fn repeat(self, period: &[u32]) -> __m256i {
        unsafe {
            match period.len() {
                1 => _mm256_set1_epi32(period[0] as i32),
                2 => _mm256_set1_epi64x(period.as_ptr().cast::<i64>().read_unaligned()),
                4 => _mm256_broadcastsi128_si256(_mm_loadu_si128(period.as_ptr().cast())),
                _ => self.load(period),
            }
        }
    }

    #[inline(always)]
    fn add(self, left: __m256i, right: __m256i) -> __m256i {
        unsafe { _mm256_add_epi32(left, right) }
    }

    #[inline(always)]
    fn sub(self, left: __m256i, right: __m256i) -> __m256i {
        unsafe { _mm256_sub_epi32(left, right) }
    }

    #[inline(always)]
    fn min(self, left: __m256i, right: __m256i) -> __m256i {
        unsafe { _mm256_min_epu32(left, right) }
    }

    #[inline(always)]
    fn mul_low(self, left: __m256i, right: __m256i) -> __m256i {
        unsafe { _mm256_mullo_epi32(left, right) }
    }

    #[inline(always)]
    fn zip(self, left: __m256i, right: __m256i) -> [__m256i; 2] {
        unsafe {
            let low = _mm256_unpacklo_epi32(left, right);
            let high = _mm256_unpackhi_epi32(left, right);
            [
                _mm256_permute2x128_si256::<0x20>(low, high),
                _mm256_permute2x128_si256::<0x31>(low, high),
            ]
        }
    }

    #[inline(always)]
    fn unzip(self, left: __m256i, right: __m256i) -> [__m256i; 2] {
        unsafe {
            let order = self.load(&[0, 2, 4, 6, 1, 3, 5, 7]);
            let left = _mm256_permutevar8x32_epi32(left, order);
            let right = _mm256_permutevar8x32_epi32(right, order);
            [
                _mm256_permute2x128_si256::<0x20>(left, right),
                _mm256_permute2x128_si256::<0x31>(left, right),
            ]
        }
    }

    #[inline(always)]
    fn mul_wide(self, left: __m256i, right: __m256i) -> [__m256i; 2] {
        unsafe {
            let odd = _mm256_mul_epu32(
                _mm256_srli_epi64::<32>(left),
                _mm256_srli_epi64::<32>(right),
            );
            [_mm256_mul_epu32(left, right), odd]
        }
    }

    #[inline(always)]
    fn add_wide(self, left: [__m256i; 2], right: [__m256i; 2]) -> [__m256i; 2] {
        unsafe {
            [
                _mm256_add_epi64(left[0], right[0]),
                _mm256_add_epi64(left[1], right[1]),
            ]
        }
    }

    #[inline(always)]
    fn low_halves(self, products: [__m256i; 2]) -> __m256i {
        unsafe { _mm256_blend_epi32::<0xaa>(products[0], _mm256_slli_epi64::<32>(products[1])) }
    }

    #[inline(always)]
    fn high_halves(self, products: [__m256i; 2]) -> __m256i {
        unsafe { _mm256_blend_epi32::<0xaa>(_mm256_srli_epi64::<32>(products[0]), products[1]) }
    }
}
