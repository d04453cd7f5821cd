//! Number-theoretic transforms modulo five primes q below 2³⁰, in 32-bit lanes.
//!
//! Block b of a layer holds a residue modulo x^(2h) − r_b², and a butterfly splits it into those
//! modulo x^h − r_b and x^h + r_b, the blocks 2b and 2b + 1 of the next layer. Butterflies are
//! Harvey's: values stay below 4q < 2³² going forward and below 2q going back. Once h is less than a
//! vector, each layer zips its two vectors first, so the order of the values depends on the
//! instructions; only products of values are taken, for which it does not matter.

use super::residues::{Factor, Residues, power};
use crate::kernel::simd::Instructions;
use std::sync::OnceLock;

/// 2²³ divides each q − 1.
pub const MAX_LOG_LENGTH: usize = 23;
pub const PRIMES: [u32; 5] = [
    998_244_353,
    897_581_057,
    880_803_841,
    754_974_721,
    645_922_817,
];

/// Blocks up to this length are finished layer by layer, within the first-level cache.
const CACHED_LENGTH: usize = 2048;

/// Products summed before one reduction: 8q² < 2⁶³, and its high half is below 2q.
pub const SUMMED_PRODUCTS: usize = 8;

/// The r_b, or their inverses, as the two parts of their [`Factor`]s.
struct Roots {
    values: Vec<u32>,
    quotients: Vec<u32>,
}

impl Roots {
    /// `root` has order 2^`log_length`.
    fn new(root: u32, log_length: u32, prime: u32) -> Self {
        let mut values = vec![1];
        for layer in 2..=log_length {
            let step = u64::from(power(root.into(), 1 << (log_length - layer), prime));
            for index in 0..values.len() {
                values.push((u64::from(values[index]) * step % u64::from(prime)) as u32);
            }
        }
        let quotients = values
            .iter()
            .map(|&value| Factor::new(value, prime).quotient)
            .collect();
        Self { values, quotients }
    }
}

/// The transform of one length, a power of two of at least two vectors, modulo one prime.
pub struct Ntt {
    pub prime: u32,
    /// 2³²/length, which undoes the factors left by [`Self::add_products`] and [`Self::backward`].
    pub correction: Factor,
    /// 1/q modulo 2³².
    word_inverse: u32,
    roots: Roots,
    inverse_roots: Roots,
}

impl Ntt {
    pub fn get(prime_index: usize, length: usize) -> &'static Self {
        static TABLES: [[OnceLock<Ntt>; MAX_LOG_LENGTH + 1]; PRIMES.len()] =
            [const { [const { OnceLock::new() }; MAX_LOG_LENGTH + 1] }; PRIMES.len()];
        let log_length = length.ilog2();
        TABLES[prime_index][log_length as usize]
            .get_or_init(|| Self::new(PRIMES[prime_index], log_length))
    }

    fn new(prime: u32, log_length: u32) -> Self {
        let non_square = (2..).find(|&base| power(base, prime / 2, prime) != 1);
        let root = power(
            non_square.expect("half the residues are"),
            prime >> log_length,
            prime,
        );
        Self {
            prime,
            correction: Factor::new(power(2, 32 - log_length, prime), prime),
            // q = 1 + k·2²³, and (k·2²³)² vanishes.
            word_inverse: 2_u32.wrapping_sub(prime),
            roots: Roots::new(root, log_length, prime),
            inverse_roots: Roots::new(power(root.into(), prime - 2, prime), log_length, prime),
        }
    }

    /// Turns a block with coefficients below 4q into its values, below q.
    pub fn forward<I: Instructions>(&self, simd: I, data: &mut [u32], block: usize) {
        let length = data.len();
        if length > CACHED_LENGTH {
            self.layer::<I, true>(simd, data, block, length / 2);
            let (low, high) = data.split_at_mut(length / 2);
            self.forward(simd, low, 2 * block);
            return self.forward(simd, high, 2 * block + 1);
        }
        for depth in 0..length.ilog2() {
            self.layer::<I, true>(simd, data, block << depth, length >> (depth + 1));
        }
    }

    /// Turns a block's values into its coefficients times its length, both below 2q.
    pub fn backward<I: Instructions>(&self, simd: I, data: &mut [u32], block: usize) {
        let length = data.len();
        if length > CACHED_LENGTH {
            let (low, high) = data.split_at_mut(length / 2);
            self.backward(simd, low, 2 * block);
            self.backward(simd, high, 2 * block + 1);
            return self.layer::<I, false>(simd, data, block, length / 2);
        }
        for depth in (0..length.ilog2()).rev() {
            self.layer::<I, false>(simd, data, block << depth, length >> (depth + 1));
        }
    }

    /// The butterflies of the blocks of length 2·`half` that start with block `first`.
    fn layer<I: Instructions, const FORWARD: bool>(
        &self,
        simd: I,
        data: &mut [u32],
        first: usize,
        half: usize,
    ) {
        let roots = if FORWARD {
            &self.roots
        } else {
            &self.inverse_roots
        };
        let roots = (&roots.values[first..], &roots.quotients[first..]);
        simd.enter(
            #[inline(always)]
            || {
                let residues = Residues::new(simd, self.prime);
                // Constant arguments give each case a loop of its own.
                match half {
                    1 => short_blocks::<I, FORWARD>(residues, data, roots, 1),
                    2 if 2 <= I::WORDS => short_blocks::<I, FORWARD>(residues, data, roots, 2),
                    4 if 4 <= I::WORDS => short_blocks::<I, FORWARD>(residues, data, roots, 4),
                    8 if 8 <= I::WORDS => short_blocks::<I, FORWARD>(residues, data, roots, 8),
                    16 if 16 <= I::WORDS => short_blocks::<I, FORWARD>(residues, data, roots, 16),
                    _ => long_blocks::<I, FORWARD>(residues, data, roots, half),
                }
            },
        );
    }

    /// Adds 2⁻³²·Σ left·right, by Montgomery's reduction, to sums that stay below 2q.
    pub fn add_products<I: Instructions>(
        &self,
        simd: I,
        sums: &mut [u32],
        pairs: &[(&[u32], &[u32])],
    ) {
        debug_assert!(pairs.len() <= SUMMED_PRODUCTS);
        let Some(((left, right), others)) = pairs.split_first() else {
            return;
        };
        simd.enter(
            #[inline(always)]
            || {
                let residues = Residues::new(simd, self.prime);
                let word_inverse = simd.splat(self.word_inverse);
                let firsts = left
                    .chunks_exact(I::WORDS)
                    .zip(right.chunks_exact(I::WORDS));
                for (index, (sum, (left, right))) in
                    sums.chunks_exact_mut(I::WORDS).zip(firsts).enumerate()
                {
                    let mut products = simd.mul_wide(simd.load(left), simd.load(right));
                    let at = index * I::WORDS;
                    for (left, right) in others {
                        let product =
                            simd.mul_wide(simd.load(&left[at..]), simd.load(&right[at..]));
                        products = simd.add_wide(products, product);
                    }
                    let multiple = simd.mul_low(simd.low_halves(products), word_inverse);
                    let excess = simd.high_halves(simd.mul_wide(multiple, residues.modulus));
                    let reduced =
                        residues.halve_range(residues.sub(simd.high_halves(products), excess));
                    simd.store(residues.halve_range(simd.add(simd.load(sum), reduced)), sum);
                }
            },
        );
    }
}

/// A layer whose half blocks are at least two vectors.
#[inline(always)]
fn long_blocks<I: Instructions, const FORWARD: bool>(
    residues: Residues<I>,
    data: &mut [u32],
    (values, quotients): (&[u32], &[u32]),
    half: usize,
) {
    let simd = residues.simd;
    for (block, (&value, &quotient)) in data
        .chunks_exact_mut(2 * half)
        .zip(values.iter().zip(quotients))
    {
        let root = [simd.splat(value), simd.splat(quotient)];
        let (low, high) = block.split_at_mut(half);
        for (low, high) in low
            .chunks_exact_mut(2 * I::WORDS)
            .zip(high.chunks_exact_mut(2 * I::WORDS))
        {
            for at in [0, I::WORDS] {
                let pair = [simd.load(&low[at..]), simd.load(&high[at..])];
                let pair = residues.butterfly::<FORWARD>(pair, root);
                simd.store(pair[0], &mut low[at..]);
                simd.store(pair[1], &mut high[at..]);
            }
        }
    }
}

/// A layer in which two vectors hold one or more whole blocks.
#[inline(always)]
fn short_blocks<I: Instructions, const FORWARD: bool>(
    residues: Residues<I>,
    data: &mut [u32],
    (values, quotients): (&[u32], &[u32]),
    half: usize,
) {
    let (simd, blocks) = (residues.simd, I::WORDS / half);
    let roots = values
        .chunks_exact(blocks)
        .zip(quotients.chunks_exact(blocks));
    for (vectors, (values, quotients)) in data.chunks_exact_mut(2 * I::WORDS).zip(roots) {
        let mut pair = [simd.load(vectors), simd.load(&vectors[I::WORDS..])];
        if FORWARD && blocks > 1 {
            pair = simd.zip(pair[0], pair[1]);
        }
        pair = residues.butterfly::<FORWARD>(pair, [simd.repeat(values), simd.repeat(quotients)]);
        if FORWARD && half == 1 {
            for values in &mut pair {
                *values = residues.normalize(residues.halve_range(*values));
            }
        } else if !FORWARD && blocks > 1 {
            pair = simd.unzip(pair[0], pair[1]);
        }
        simd.store(pair[0], vectors);
        simd.store(pair[1], &mut vectors[I::WORDS..]);
    }
}
