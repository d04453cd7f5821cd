//! Fields, polynomials, fractions and matrices. Nothing here knows of differential systems.

mod elimination;
pub mod factors;
mod fraction;
mod matrix;
mod prime_field;
mod ring;
mod row;

pub use elimination::solve_by_elimination;
pub use fraction::Fraction;
pub use matrix::Matrix;
pub use prime_field::PrimeField;
pub use ring::{Gcd, Polynomial, Ring, Term};
pub use row::Row;
