//! The primes that modular algorithms go through.

use super::PrimeField;
use std::cell::RefCell;

/// The size of prime that gives the most bits for the time: its residues fill `f64` lanes, with
/// room for sums of 500 products.
pub const FAST_PRIME_BITS: u32 = 23;

/// An endless fixed sequence of 62-bit primes, for algorithms that prove their answer. They are
/// scattered, as modulo a prime near 2⁶² large powers of two pass for small fractions.
pub fn primes() -> impl Iterator<Item = PrimeField> {
    thread_local! {
        static FOUND: RefCell<Vec<PrimeField>> = const { RefCell::new(Vec::new()) };
    }
    (0..).map(|index| {
        FOUND.with_borrow_mut(|found| {
            if found.len() == index {
                found.push(PrimeField::random(
                    62,
                    &mut fastrand::Rng::with_seed(index as u64),
                ));
            }
            found[index]
        })
    })
}

/// The first of [`primes`], where one is enough.
pub fn first_prime() -> PrimeField {
    primes().next().expect("the primes never run out")
}

/// The primes that suit the vector kernels, downwards, and after them [`primes`].
pub fn fast_primes() -> impl Iterator<Item = PrimeField> {
    let candidates = (1 << (FAST_PRIME_BITS - 1)..1 << FAST_PRIME_BITS).rev();
    candidates.filter_map(PrimeField::new).chain(primes())
}
