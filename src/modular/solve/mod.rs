//! Linear systems over F_p(x) and Q(x).

mod construction;

pub use construction::multiplier;

use super::word::ModPoly;
use super::{Construction, Domain, Multiplier, Solver};
use crate::algebra::{Fraction, Gcd, Matrix, PrimeField, Row, solve_by_elimination};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use std::borrow::Cow;

/// [`Domain::solve`] over Q(x).
pub fn over_rationals<R: Gcd>(
    rows: &[Row<R>],
    target: &Row<R>,
    _: Solver,
    control: &Control,
) -> Result<Vec<Fraction<R>>> {
    solve_by_elimination(rows, target, control)?.ok_or_else(singular)
}

fn singular() -> Error {
    Error::new(
        ErrorKind::NotCyclic,
        "the rows of the linear system are dependent",
    )
}

impl Domain for ModPoly {
    fn image(&self, _: PrimeField, _: &[u64]) -> Cow<'_, ModPoly> {
        Cow::Borrowed(self)
    }

    fn multiplier(matrix: Matrix<Self>, construction: Construction) -> Multiplier<Self> {
        multiplier(matrix, construction)
    }

    fn solve(
        rows: &[Row<Self>],
        target: &Row<Self>,
        _: Solver,
        control: &Control,
    ) -> Result<Vec<Fraction<Self>>> {
        solve_by_elimination(rows, target, control)?.ok_or_else(singular)
    }
}
