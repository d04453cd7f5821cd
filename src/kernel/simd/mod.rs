//! Vector instructions, and arithmetic modulo a prime on them.
//!
//! A kernel is written once, over [`Instructions`] or [`Lanes`]. It is compiled for a processor's
//! extensions by being inlined into [`Instructions::enter`], so everything between that call and an
//! instruction is `#[inline(always)]`, and is a plain loop rather than an iterator's closure.

mod aligned;
mod float_lanes;
mod lanes;
mod word_lane;
#[cfg(target_arch = "x86_64")]
mod x86;

// What every processor of the target has. wasm cannot detect SIMD at run time, so the page's worker
// always uses it, whatever the compiler's flags.
cfg_if::cfg_if! {
    if #[cfg(any(target_feature = "simd128", all(target_arch = "wasm32", feature = "worker")))] {
        mod wasm;
        use wasm::Simd128 as Baseline;
    } else {
        mod portable;
        use portable::Portable as Baseline;
    }
}

pub use aligned::Aligned;
pub use float_lanes::{FloatLanes, float_capacity};
pub use lanes::{Lanes, MAX_TILE};
pub use word_lane::WordLane;

/// One set of vector instructions. A value of such a type proves that the processor has them.
pub trait Instructions: Copy + Send + Sync {
    /// [`Self::FLOATS`] lanes of `f64`.
    type Floats: Copy + Send + Sync;
    /// Twice as many lanes of `u32`, whose arithmetic wraps.
    type Words: Copy;
    /// A `u64` for each lane of [`Self::Words`], in any order.
    type Products: Copy;

    const FLOATS: usize;
    const WORDS: usize = 2 * Self::FLOATS;
    /// The side of the largest square of sums that stays in registers beside its operands.
    const TILE: usize;

    /// Runs a kernel with these instructions enabled.
    fn enter<T>(self, kernel: impl FnOnce() -> T) -> T;

    fn splat_float(self, value: f64) -> Self::Floats;
    fn load_singles(self, source: &[f32]) -> Self::Floats;
    fn sub_floats(self, left: Self::Floats, right: Self::Floats) -> Self::Floats;
    fn mul_floats(self, left: Self::Floats, right: Self::Floats) -> Self::Floats;
    /// sum + left·right, fused or not.
    fn mul_add(self, sum: Self::Floats, left: Self::Floats, right: Self::Floats) -> Self::Floats;

    /// The given lanes over and over. Their number is a power of two, at most [`Self::WORDS`].
    fn repeat(self, period: &[u32]) -> Self::Words;
    fn add(self, left: Self::Words, right: Self::Words) -> Self::Words;
    fn sub(self, left: Self::Words, right: Self::Words) -> Self::Words;
    fn min(self, left: Self::Words, right: Self::Words) -> Self::Words;
    fn mul_low(self, left: Self::Words, right: Self::Words) -> Self::Words;
    /// Lanes taken from `left` and `right` in turn.
    fn zip(self, left: Self::Words, right: Self::Words) -> [Self::Words; 2];
    /// The inverse of [`Self::zip`].
    fn unzip(self, left: Self::Words, right: Self::Words) -> [Self::Words; 2];

    fn mul_wide(self, left: Self::Words, right: Self::Words) -> Self::Products;
    fn add_wide(self, left: Self::Products, right: Self::Products) -> Self::Products;
    fn low_halves(self, products: Self::Products) -> Self::Words;
    fn high_halves(self, products: Self::Products) -> Self::Words;

    #[inline(always)]
    fn splat(self, value: u32) -> Self::Words {
        self.repeat(&[value])
    }

    #[inline(always)]
    fn load(self, source: &[u32]) -> Self::Words {
        // SAFETY: the slice is as long as the vector, which any bits make up.
        unsafe {
            source[..Self::WORDS]
                .as_ptr()
                .cast::<Self::Words>()
                .read_unaligned()
        }
    }

    #[inline(always)]
    fn store(self, words: Self::Words, target: &mut [u32]) {
        // SAFETY: the slice is as long as the vector.
        unsafe {
            target[..Self::WORDS]
                .as_mut_ptr()
                .cast::<Self::Words>()
                .write_unaligned(words)
        }
    }
}

/// The instruction sets of this build.
#[derive(Clone, Copy, Debug)]
pub enum Level {
    #[cfg(target_arch = "x86_64")]
    Avx512(x86::Avx512),
    #[cfg(target_arch = "x86_64")]
    Avx2(x86::Avx2),
    Baseline(Baseline),
}

impl Level {
    /// Those that this processor has, fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        let levels = [
            #[cfg(target_arch = "x86_64")]
            x86::Avx512::detect().map(Self::Avx512),
            #[cfg(target_arch = "x86_64")]
            x86::Avx2::detect().map(Self::Avx2),
            Some(Self::Baseline(Baseline)),
        ];
        levels.into_iter().flatten()
    }

    pub fn best() -> Self {
        #[cfg(test)]
        if let Some(level) = FORCED.get() {
            return level;
        }
        static BEST: std::sync::OnceLock<Level> = std::sync::OnceLock::new();
        *BEST.get_or_init(|| {
            Self::available()
                .next()
                .expect("the last level needs nothing")
        })
    }

    /// The number of `f64` lanes, by which cutoffs scale.
    pub fn width(self) -> usize {
        fn width<I: Instructions>(_: I) -> usize {
            I::FLOATS
        }
        with_instructions!(self, |instructions| width(instructions))
    }
}

#[cfg(test)]
thread_local!(static FORCED: std::cell::Cell<Option<Level>> = const { std::cell::Cell::new(None) });

/// Runs a test once with each available level as the best one.
#[cfg(test)]
pub fn on_every_level(mut test: impl FnMut()) {
    for level in Level::available() {
        FORCED.set(Some(level));
        test();
    }
    FORCED.set(None);
}

/// Evaluates the body with the [`Instructions`] of a [`Level`].
macro_rules! with_instructions {
    ($level:expr, |$instructions:ident| $body:expr) => {
        match $level {
            #[cfg(target_arch = "x86_64")]
            $crate::kernel::simd::Level::Avx512($instructions) => $body,
            #[cfg(target_arch = "x86_64")]
            $crate::kernel::simd::Level::Avx2($instructions) => $body,
            $crate::kernel::simd::Level::Baseline($instructions) => $body,
        }
    };
}

/// Evaluates the body with the fastest [`Lanes`] that can sum `depth` products in the field.
macro_rules! with_lanes {
    ($field:expr, $depth:expr, |$lanes:ident| $body:expr) => {
        if $depth <= $crate::kernel::simd::float_capacity($field) {
            $crate::kernel::simd::with_instructions!(
                $crate::kernel::simd::Level::best(),
                |instructions| {
                    let $lanes = $crate::kernel::simd::FloatLanes::new(instructions, $field);
                    $body
                }
            )
        } else {
            let $lanes = $crate::kernel::simd::WordLane($field);
            $body
        }
    };
}

pub(crate) use {with_instructions, with_lanes};
