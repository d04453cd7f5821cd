//! F_p\[x\] for word-size primes.

#[cfg(any(test, feature = "internal"))]
pub mod cutoffs;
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

pub use divide::Modulus;
pub use matrix::{RightFactor, matrix_product};
pub use multiply::{DirectFactor, pointwise};
pub use polynomial::ModPoly;
pub use progression::{Interpolation, Progression};
pub use transform::{MAX_LENGTH, Spectrum, Transform};
