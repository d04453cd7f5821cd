//! Arithmetic on machine words, and the way from residues back to integers and fractions.
//!
//! This is the only home of SIMD and `unsafe`.

pub mod gauss;
mod prime_field;
pub mod primes;
pub mod product_tree;
pub mod reconstruction;
pub mod remainders;
pub mod simd;
pub mod threads;

pub use prime_field::PrimeField;
