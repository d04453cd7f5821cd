//! From residues modulo word-size primes back to integers.

use super::PrimeField;
use super::reconstruction::small_fraction;
use dashu_base::BitTest;
use dashu_int::{IBig, Sign, Word};

/// A wrong guess looks settled with probability about 2⁻²⁰ a value. Callers check their guesses.
const SPARE_BITS: usize = 20;

/// The number of bits in the largest magnitude.
pub fn height(values: &[IBig]) -> usize {
    values.iter().map(IBig::bit_len).max().unwrap_or(0)
}

/// Residues of many integers, each as one sum of its words times their weights.
pub fn residues(field: PrimeField, values: &[IBig]) -> impl Iterator<Item = u64> {
    let longest = values
        .iter()
        .map(|value| value.as_sign_words().1.len())
        .max();
    let base = field.reduce_wide(1 << Word::BITS);
    let weights: Vec<u64> = field.powers(1, base).take(longest.unwrap_or(0)).collect();
    values.iter().map(move |value| {
        let (sign, words) = value.as_sign_words();
        let add = |sum, (&word, &weight): (&Word, &u64)| {
            field.accumulate(sum, u128::from(word) as u64, weight)
        };
        let magnitude = field.reduce_wide(words.iter().zip(&weights).fold(0, add));
        if sign == Sign::Negative {
            field.neg(magnitude)
        } else {
            magnitude
        }
    })
}

/// Integers known modulo a growing product of primes, as the representatives nearest to zero.
pub struct Remainders {
    modulus: IBig,
    values: Vec<IBig>,
}

impl Remainders {
    pub fn new(count: usize) -> Self {
        Self {
            modulus: IBig::ONE,
            values: vec![IBig::ZERO; count],
        }
    }

    pub fn modulus(&self) -> &IBig {
        &self.modulus
    }

    pub fn values(&self) -> &[IBig] {
        &self.values
    }

    /// Takes in the residues modulo one more odd prime.
    pub fn include(&mut self, field: PrimeField, images: impl IntoIterator<Item = u64>) {
        let inverse = field.inverse(field.residue(&self.modulus));
        let known: Vec<u64> = residues(field, &self.values).collect();
        for ((value, image), known) in self.values.iter_mut().zip(images).zip(known) {
            let digit = field.mul(field.sub(image, known), inverse);
            if digit > field.prime() / 2 {
                *value -= &self.modulus * field.neg(digit);
            } else if digit != 0 {
                *value += &self.modulus * digit;
            }
        }
        self.modulus *= field.prime();
    }

    /// Whether every value is so far below the modulus that more primes will hardly change it.
    pub fn look_settled(&self) -> bool {
        self.is_small(height(&self.values))
    }

    /// If the values look like small fractions, these times their least common denominator.
    ///
    /// Each value is first multiplied by the denominator found so far, so the modulus need hardly
    /// exceed the largest integer, as long as the first values show the denominator.
    pub fn proportional_integers(&self) -> Option<Vec<IBig>> {
        let (mut common, mut integers) = (IBig::ONE, Vec::new());
        for value in &self.values {
            let (numerator, denominator) =
                small_fraction(value * &common, &self.modulus, SPARE_BITS)?;
            if !denominator.is_one() {
                integers
                    .iter_mut()
                    .for_each(|integer| *integer *= &denominator);
                common *= denominator;
            }
            integers.push(numerator);
        }
        self.is_small(height(&integers)).then_some(integers)
    }

    fn is_small(&self, bits: usize) -> bool {
        bits + SPARE_BITS < self.modulus.bit_len()
    }
}
