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
mod solve;
#[cfg(test)]
mod tests;
mod univariate;

use super::integers::{entry_by_entry, multiplier};
use super::word::ModPoly;
use super::{Construction, Domain, Multiplier, Solver};
use crate::algebra::{Fraction, Matrix, PrimeField, Row};
use crate::control::Control;
use crate::error::Result;
use field::Field;
use polynomial::Sparse;
use scalars::{Integers, Scalars};
use std::borrow::Cow;

pub type ParametricInt = Sparse<Integers>;
pub type ParametricMod = Sparse<PrimeField>;

impl<S: Scalars> Domain for Sparse<S> {
    fn image(&self, field: PrimeField, parameters: &[u64]) -> Cow<'_, ModPoly> {
        let coefficients = self.specialized(&Field::Prime(field), parameters);
        Cow::Owned(ModPoly::new(field, coefficients))
    }

    fn multiplier(matrix: Matrix<Self>, construction: Construction) -> Multiplier<Self> {
        multiplier(matrix, construction, entry_by_entry)
    }

    fn solve(
        rows: &[Row<Self>],
        target: &Row<Self>,
        solver: Solver,
        control: &Control,
    ) -> Result<Vec<Fraction<Self>>> {
        solve::solve(rows, target, solver, control)
    }
}
