//! From residues modulo word-size primes back to integers.

use super::height;
use crate::algebra::PrimeField;
use dashu_base::BitTest;
use dashu_int::IBig;
use std::cell::RefCell;

/// A wrong guess looks settled with probability about 2⁻²⁰ a value. Callers check their guesses.
const MARGIN_BITS: usize = 20;

/// An endless fixed sequence of 62-bit primes, for algorithms that prove their answer.
pub fn primes() -> impl Iterator<Item = PrimeField> {
    thread_local! {
        static FOUND: RefCell<Vec<PrimeField>> = const { RefCell::new(Vec::new()) };
    }
    (0..).map(|index| {
        FOUND.with_borrow_mut(|found| {
            if found.len() == index {
                let above = found.last().map_or(1 << 62, |field| field.prime());
                found.extend((0..above).rev().find_map(PrimeField::new));
            }
            found[index]
        })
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

    pub fn values(&self) -> &[IBig] {
        &self.values
    }

    /// Takes in the residues modulo one more odd prime.
    pub fn include(&mut self, field: PrimeField, residues: impl IntoIterator<Item = u64>) {
        let inverse = field.inverse(field.residue(&self.modulus));
        for (value, residue) in self.values.iter_mut().zip(residues) {
            let digit = field.mul(field.sub(residue, field.residue(value)), inverse);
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
        height(&self.values) + MARGIN_BITS < self.modulus.bit_len()
    }
}
