//! The fast paths that a polynomial ring offers to the methods.

use super::word::ModPoly;
use crate::algebra::{Fraction, Gcd, Matrix, PrimeField, Row};
use crate::control::Control;
use crate::error::Result;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// How CVM builds the rows u, δ(u), δ²(u), … Every choice gives the same rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Construction {
    /// Whatever is fastest for the input.
    #[default]
    Auto,
    /// NaiveConstr: one vector-matrix product a row.
    Naive,
    /// BalConstr: the row is cut into slices of the matrix's degree, for one matrix product.
    Balanced,
}

/// How CVM solves its linear system. Every choice gives the same solution.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Solver {
    /// Whatever is fastest for the input.
    #[default]
    Auto,
    /// NaiveSolve: Gaussian elimination on polynomials.
    Naive,
    /// StorjohannSolve: high-order lifting.
    Storjohann,
}

/// Multiplies rows by one fixed matrix, which it may keep in a transformed form.
pub type Multiplier<R> = Box<dyn FnMut(&[R]) -> Vec<R>>;

/// A polynomial ring whose fractions are the field K(x) that the methods work in.
pub trait Domain: Gcd {
    /// The polynomial modulo a prime, which over F_p is p itself, with the parameters given values.
    fn image(&self, field: PrimeField, parameters: &[u64]) -> Cow<'_, ModPoly>;

    /// The map w ↦ w·matrix, for a square matrix.
    fn multiplier(matrix: Matrix<Self>, construction: Construction) -> Multiplier<Self>;

    /// The c with Σ cᵢ·rowsᵢ = target, in lowest terms. The system is square and regular.
    ///
    /// An implementation may stop early on a guess that passed a random test: the caller certifies
    /// the answer and, should that fail, calls again with another seed.
    fn solve(
        rows: &[Row<Self>],
        target: &Row<Self>,
        solver: Solver,
        control: &Control,
    ) -> Result<Vec<Fraction<Self>>>;
}
