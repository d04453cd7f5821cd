//! Products modulo x^L − 1 over any F_p, for L a power of two.
//!
//! The product is taken over the integers, modulo as many transform primes as its coefficients
//! need, and brought back by Garner's form of the Chinese remainder theorem. Cost: L·log L.

use super::ntt::{MAX_LOG_LENGTH, Ntt, PRIMES, SUMMED_PRODUCTS};
use super::residues::{Factor, Residues, power};
use crate::kernel::PrimeField;
use crate::kernel::simd::{Aligned, Instructions, Level, with_instructions};
use std::ops::Range;

/// The longest transform.
pub const MAX_LENGTH: usize = 1 << MAX_LOG_LENGTH;

/// Two of the widest vectors.
const MIN_LENGTH: usize = 32;

/// Residues of a prime below this are less than 4q, and fit a lane when doubled.
const LANE_PRIME_LIMIT: u64 = 1 << 31;

/// Entry (i, j), for j < i, is the inverse of prime j modulo prime i.
const GARNER: [[Factor; PRIMES.len()]; PRIMES.len()] = {
    let mut table = [[Factor::new(0, 1); PRIMES.len()]; PRIMES.len()];
    let mut index = 0;
    while index < PRIMES.len() * PRIMES.len() {
        let (row, column) = (index / PRIMES.len(), index % PRIMES.len());
        let inverse = power(PRIMES[column] as u64, PRIMES[row] - 2, PRIMES[row]);
        table[row][column] = Factor::new(inverse, PRIMES[row]);
        index += 1;
    }
    table
};

/// A polynomial's values modulo each prime of a [`Transform`] in turn.
pub struct Spectrum(Aligned<u32>);

#[derive(Clone, Copy)]
pub struct Transform {
    field: PrimeField,
    length: usize,
    primes: usize,
    level: Level,
}

impl Transform {
    /// For L at least `length`, which is at most [`MAX_LENGTH`], and results whose coefficients each
    /// sum at most `terms` products of two residues. Five primes allow 2²² terms for the largest p.
    pub fn new(field: PrimeField, length: usize, terms: usize) -> Self {
        let largest = (field.prime() - 1) as f64;
        // The slack covers the rounding of these few operations.
        let mut excess = largest * largest * terms as f64 * 1.001;
        let mut primes = 0;
        while primes == 0 || excess >= 1.0 {
            excess /= f64::from(PRIMES[primes]);
            primes += 1;
        }
        Self {
            field,
            length: length.next_power_of_two().max(MIN_LENGTH),
            primes,
            level: Level::best(),
        }
    }

    /// Whether [`Self::new`] takes these sizes, for every prime.
    pub fn allows(length: usize, terms: usize) -> bool {
        length <= MAX_LENGTH && terms <= MAX_LENGTH / 2
    }

    /// L.
    pub fn length(&self) -> usize {
        self.length
    }

    pub fn forward(&self, coefficients: &[u64]) -> Spectrum {
        if coefficients.len() > self.length {
            let mut wrapped = vec![0; self.length];
            for piece in coefficients.chunks(self.length) {
                for (sum, &value) in wrapped.iter_mut().zip(piece) {
                    *sum = self.field.add(*sum, value);
                }
            }
            return self.forward(&wrapped);
        }
        with_instructions!(self.level, |simd| self.forward_with(simd, coefficients))
    }

    /// The coefficients in `range` of Σ left·right modulo x^L − 1.
    pub fn dot(&self, pairs: &[(&Spectrum, &Spectrum)], range: Range<usize>) -> Vec<u64> {
        with_instructions!(self.level, |simd| self.dot_with(simd, pairs, range))
    }

    /// The coefficients in `range` of left·right modulo x^L − 1.
    pub fn product(&self, left: &[u64], right: &Spectrum, range: Range<usize>) -> Vec<u64> {
        self.dot(&[(&self.forward(left), right)], range)
    }

    fn forward_with<I: Instructions>(&self, simd: I, coefficients: &[u64]) -> Spectrum {
        let mut values = Aligned::zeros(self.primes * self.length);
        // A short polynomial is its own residue in every block of the first layers.
        let filled = coefficients.len().next_power_of_two().max(MIN_LENGTH);
        for (index, values) in values.chunks_exact_mut(self.length).enumerate() {
            let ntt = Ntt::get(index, self.length);
            for (block, data) in values.chunks_exact_mut(filled).enumerate() {
                self.narrow(simd, coefficients, ntt.prime, data);
                ntt.forward(simd, data, block);
            }
        }
        Spectrum(values)
    }

    /// Writes words below 4q that are congruent to the coefficients.
    fn narrow<I: Instructions>(
        &self,
        simd: I,
        coefficients: &[u64],
        prime: u32,
        words: &mut [u32],
    ) {
        simd.enter(
            #[inline(always)]
            || {
                for (word, &coefficient) in words.iter_mut().zip(coefficients) {
                    *word = coefficient as u32;
                }
                if self.field.prime() < LANE_PRIME_LIMIT {
                    return;
                }
                let residues = Residues::new(simd, prime);
                let (one, shift) = (
                    Factor::new(1, prime),
                    Factor::new(u32::MAX % prime + 1, prime),
                );
                for (words, coefficients) in words
                    .chunks_exact_mut(I::WORDS)
                    .zip(coefficients.chunks(I::WORDS))
                {
                    let mut highs = [0; MIN_LENGTH / 2];
                    for (high, &coefficient) in highs.iter_mut().zip(coefficients) {
                        *high = (coefficient >> 32) as u32;
                    }
                    let low = residues.scale(simd.load(words), one);
                    simd.store(
                        simd.add(low, residues.scale(simd.load(&highs), shift)),
                        words,
                    );
                }
            },
        );
    }

    fn dot_with<I: Instructions>(
        &self,
        simd: I,
        pairs: &[(&Spectrum, &Spectrum)],
        range: Range<usize>,
    ) -> Vec<u64> {
        let mut sums = Aligned::zeros(self.primes * self.length);
        let covered = range.start / I::WORDS * I::WORDS..range.end.next_multiple_of(I::WORDS);
        let mut digits: Vec<&mut [u32]> = Vec::with_capacity(self.primes);
        for (index, sums) in sums.chunks_exact_mut(self.length).enumerate() {
            let (ntt, start) = (Ntt::get(index, self.length), index * self.length);
            for pairs in pairs.chunks(SUMMED_PRODUCTS) {
                let mut slices: [(&[u32], &[u32]); SUMMED_PRODUCTS] = Default::default();
                for (slices, (left, right)) in slices.iter_mut().zip(pairs) {
                    *slices = (&left.0[start..], &right.0[start..]);
                }
                ntt.add_products(simd, sums, &slices[..pairs.len()]);
            }
            ntt.backward(simd, sums, 0);
            let digit = &mut sums[covered.clone()];
            next_digit(simd, ntt, &digits, digit);
            digits.push(digit);
        }
        self.combine(
            simd,
            &mut digits,
            range.start - covered.start..range.end - covered.start,
        )
    }

    /// The numbers in `range` with these digits in the mixed radix of the primes, modulo p.
    fn combine<I: Instructions>(
        &self,
        simd: I,
        digits: &mut [&mut [u32]],
        range: Range<usize>,
    ) -> Vec<u64> {
        let field = self.field;
        let mut weights = [1; PRIMES.len()];
        for index in 1..self.primes {
            weights[index] = field.mul(weights[index - 1], field.reduce(PRIMES[index - 1].into()));
        }
        if field.prime() >= LANE_PRIME_LIMIT {
            let number = |at: usize| {
                let terms = digits.iter().zip(weights);
                field.dot(terms.map(|(digit, weight)| (digit[at].into(), weight)))
            };
            return range.map(number).collect();
        }
        let prime = field.prime() as u32;
        let (numbers, higher) = digits.split_first_mut().expect("there is a prime");
        simd.enter(
            #[inline(always)]
            || {
                let residues = Residues::new(simd, prime);
                let one = Factor::new(1, prime);
                for number in numbers.chunks_exact_mut(I::WORDS) {
                    simd.store(
                        residues.normalize(residues.scale(simd.load(number), one)),
                        number,
                    );
                }
                for (digit, &weight) in higher.iter().zip(&weights[1..]) {
                    let weight = Factor::new(weight as u32, prime);
                    for (number, digit) in numbers
                        .chunks_exact_mut(I::WORDS)
                        .zip(digit.chunks_exact(I::WORDS))
                    {
                        let term = residues.normalize(residues.scale(simd.load(digit), weight));
                        simd.store(
                            residues.normalize(simd.add(simd.load(number), term)),
                            number,
                        );
                    }
                }
                numbers[range].iter().map(|&number| number.into()).collect()
            },
        )
    }
}

/// Turns the output of a backward transform into the next digit in the mixed radix of the primes.
/// Each prime is less than twice any other, so the lower digits are below 2q.
fn next_digit<I: Instructions>(simd: I, ntt: &Ntt, lower: &[&mut [u32]], digit: &mut [u32]) {
    simd.enter(
        #[inline(always)]
        || {
            let residues = Residues::new(simd, ntt.prime);
            for words in digit.chunks_exact_mut(I::WORDS) {
                simd.store(
                    residues.normalize(residues.scale(simd.load(words), ntt.correction)),
                    words,
                );
            }
            for (known, inverse) in lower.iter().zip(GARNER[lower.len()]) {
                for (words, known) in digit
                    .chunks_exact_mut(I::WORDS)
                    .zip(known.chunks_exact(I::WORDS))
                {
                    let difference = residues.sub(simd.load(words), simd.load(known));
                    simd.store(
                        residues.normalize(residues.scale(difference, inverse)),
                        words,
                    );
                }
            }
        },
    );
}
