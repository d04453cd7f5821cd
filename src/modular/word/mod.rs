//! F_p\[x\] for word-size primes.

mod polynomial;

pub use polynomial::ModPoly;
