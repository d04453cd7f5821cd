//! Monomials as numbers: the exponents are the digits of a mixed radix.
//!
//! While no digit overflows, this keeps the order and turns products into sums. It gives the
//! substitution that makes a dense polynomial univariate.

use super::polynomial::Sparse;
use super::scalars::Scalars;
use crate::poly::Ring;
use num_traits::Zero;
use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

/// Dense arrays longer than this are only made for polynomials that fill a good part of them.
const CHEAP_VOLUME: u64 = 1 << 20;
const LEAST_FILL: u64 = 16;

/// What a place of a dense product costs, in products of terms: with sums in words over Z, with sums in
/// words over F_p, and with longer sums.
const WORD_PRODUCTS: u64 = 512;
const RESIDUE_PRODUCTS: u64 = 64;
const LONG_PRODUCTS: u64 = 4;

/// The monomials up to a degree in each variable.
pub struct Layout {
    pub degrees: Vec<u32>,
}

impl Layout {
    /// How many there are, if a word can count them.
    pub fn volume(&self) -> Option<u64> {
        let mut radices = self.degrees.iter().map(|&degree| u64::from(degree) + 1);
        radices.try_fold(1, u64::checked_mul)
    }

    /// Whether one univariate product beats so many products of terms, whose sums have so many bits,
    /// for operands with so many terms.
    pub fn suits_dense(&self, ring: Ring, products: u64, bits: usize, terms: usize) -> bool {
        let per_place = match ring.modulus {
            _ if bits >= 128 => LONG_PRODUCTS,
            None => WORD_PRODUCTS,
            Some(_) => RESIDUE_PRODUCTS,
        };
        let affordable = CHEAP_VOLUME.max(LEAST_FILL * terms as u64);
        self.volume()
            .is_some_and(|volume| volume <= affordable.min(products / per_place))
    }

    fn place(&self, monomial: &[u32]) -> usize {
        let digits = monomial.iter().zip(&self.degrees);
        digits.fold(0, |place, (&exponent, &degree)| {
            place * (degree as usize + 1) + exponent as usize
        })
    }

    /// The univariate image of a non-zero polynomial.
    pub fn flatten<S: Scalars>(&self, polynomial: &Sparse<S>) -> S::Dense {
        let mut dense = vec![S::Value::zero(); self.place(polynomial.powers(0)) + 1];
        for (monomial, value) in polynomial.iter() {
            dense[self.place(monomial)] = value.clone();
        }
        polynomial.scalars.dense(dense)
    }

    /// The polynomial, in the ring of `model`, that has this univariate image.
    pub fn unflatten<S: Scalars>(&self, dense: S::Dense, model: &Sparse<S>) -> Sparse<S> {
        let values = S::coefficients(dense);
        let mut polynomial = model.blank(values.iter().filter(|value| !value.is_zero()).count());
        let mut monomial = vec![0; self.degrees.len()];
        let mut place = values.len();
        for (exponent, &degree) in monomial.iter_mut().zip(&self.degrees).skip(1).rev() {
            let radix = degree as usize + 1;
            (*exponent, place) = ((place % radix) as u32, place / radix);
        }
        monomial[0] = place as u32;
        for value in values.into_iter().rev() {
            for (exponent, &degree) in monomial.iter_mut().zip(&self.degrees).rev() {
                let borrows = *exponent == 0;
                *exponent = if borrows { degree } else { *exponent - 1 };
                if !borrows {
                    break;
                }
            }
            polynomial.push(monomial.iter().copied(), value);
        }
        polynomial
    }
}

/// A table for the inner loops, where the standard hash would cost more than the arithmetic.
pub type Table<K, V> = HashMap<K, V, BuildHasherDefault<Multiplicative>>;

#[derive(Default)]
pub struct Multiplicative(u64);

impl Hasher for Multiplicative {
    fn write(&mut self, bytes: &[u8]) {
        for &chunk in bytes.as_chunks().0 {
            self.write_u64(u32::from_ne_bytes(chunk).into());
        }
    }

    fn write_u64(&mut self, word: u64) {
        self.0 = (self.0.rotate_left(23) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }

    fn finish(&self) -> u64 {
        self.0 ^ self.0 >> 32
    }
}

/// The exponents of the product of two monomials.
pub fn times<'a>(left: &'a [u32], right: &'a [u32]) -> impl Iterator<Item = u32> + 'a {
    left.iter().zip(right).map(|(left, right)| left + right)
}
