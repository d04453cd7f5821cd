//! Z\[x, parameters\] and F_p\[x, parameters\], whose fractions keep the parameters symbolic.
//!
//! Gcds and linear systems are both done in one variable, at many values of the others, and put
//! together again by one [`interpolation`].

mod field;
mod gcd;
mod interpolation;
mod packing;
mod polynomial;
mod product;
mod quotient;
mod remainders;
mod scalars;
#[cfg(test)]
mod tests;
mod univariate;
mod window;

pub use field::Field;
pub use gcd::is_lacunary;
pub use interpolation::recover;
pub use polynomial::Sparse;
pub use scalars::{Integers, Scalars};

use crate::kernel::PrimeField;

pub type ParametricInt = Sparse<Integers>;
pub type ParametricMod = Sparse<PrimeField>;
