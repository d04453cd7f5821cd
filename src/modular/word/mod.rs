//! F_p\[x\] for word-size primes.

mod contests;
mod divide;
mod euclid;
mod half_gcd;
mod matrix;
mod multiply;
mod ntt;
mod polynomial;
mod progression;
mod residues;
#[cfg(test)]
pub mod tests;
mod transform;

pub use contests::contests;
pub use divide::Modulus;
pub use matrix::{RightFactor, matrix_product};
pub use multiply::{DirectFactor, pointwise};
pub use polynomial::ModPoly;
pub use progression::{Interpolation, Progression};
pub use transform::{MAX_LENGTH, Spectrum, Transform};

/// The size of prime that gives the most bits for the time: its residues fill `f64` lanes, with
/// room for sums of 500 products.
pub const FAST_PRIME_BITS: u32 = 23;
