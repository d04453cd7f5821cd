//! Polynomials, fractions and matrices. Nothing here knows of differential systems.
//!
//! Each of the four rings has a representation of its own, with its own products and gcds. [`Poly`]
//! is any of them, so that the code above this folder is written, and compiled, once. It may
//! also hold generators, which stand for functions and roots.

pub mod coprime;
#[cfg(any(test, feature = "internal"))]
pub mod cutoffs;
mod denominators;
mod extended;
pub mod factors;
mod fraction;
pub mod integers;
mod matrix;
pub mod modular;
pub mod parametric;
mod polynomial;
mod ring;
mod row;
#[cfg(test)]
pub mod tests;
mod translation;

pub use denominators::{Denominators, Factored};
pub use extended::{Frame, Generator, Generators, Monomial};
pub use fraction::{Arithmetic, Fraction};
pub use matrix::Matrix;
pub use polynomial::{Poly, Representation};
pub use ring::{Gcd, Polynomial, Ring, Term};
pub use row::{
    Row, dot, entry_by_entry, highest_degree, largest_degree, least_denominator, unit_position,
    unit_vector,
};
