//! Linear systems over F_p(x) and Q(x).
//!
//! | Module | Method | Used |
//! | --- | --- | --- |
//! | `points` | evaluation at many points, or lifting at a few | by default |
//! | `series` | x-adic lifting, plain or high-order | for small primes; as StorjohannSolve |
//! | `rationals` | either of them modulo many primes | over Q |
//!
//! NaiveSolve is the elimination of the algebra layer.

mod construction;
mod contests;
mod gauss;
mod lowest_terms;
mod points;
mod rationals;
mod series;
mod system;
#[cfg(test)]
mod tests;

pub use contests::contests;
pub use rationals::over_rationals;

use super::word::ModPoly;
use super::{Construction, Domain, Multiplier, Solver};
use crate::algebra::{Fraction, Matrix, PrimeField, Row, solve_by_elimination};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use points::Route;
use series::Lifting;
use std::borrow::Cow;
use system::{Expected, Solution, System};

/// Up to this size elimination is a handful of products, and beats any set-up
/// (`scripts/bench cutoffs`).
const ELIMINATION_CUTOFF: usize = 3;

/// The c with Σ cᵢ·rowsᵢ = target, over its least common denominator, which is monic; `None` if the
/// rows are dependent. `degree` is the largest degree expected in the answer, say from another image
/// of the same system; a wrong one only costs time. As [`Domain::solve`], it may rest on a guess.
pub fn common_denominator(
    rows: &[Row<ModPoly>],
    target: &Row<ModPoly>,
    solver: Solver,
    degree: Option<usize>,
    control: &Control,
) -> Result<Option<Row<ModPoly>>> {
    let expected = degree.map_or(Expected::Unknown, Expected::Degree);
    Ok(dispatch(System { rows, target }, solver, expected, control)?.map(Solution::into_least))
}

fn dispatch(
    system: System,
    solver: Solver,
    expected: Expected,
    control: &Control,
) -> Result<Option<Solution>> {
    match solver {
        Solver::Auto => match points::solve(
            system,
            expected,
            if expected == Expected::Unknown {
                Route::Fastest
            } else {
                Route::Evaluation
            },
            control,
        )? {
            None => series::solve(system, Lifting::Plain, control),
            solved => Ok(solved),
        },
        Solver::Storjohann => series::solve(system, Lifting::HighOrder, control),
        Solver::Naive => {
            let entries = solve_by_elimination(system.rows, system.target, control)?;
            Ok(entries.map(|entries| Solution::Least(Row::from_fractions(&entries))))
        }
    }
}

fn eliminates(solver: Solver, size: usize) -> bool {
    solver == Solver::Naive || (solver == Solver::Auto && size <= ELIMINATION_CUTOFF)
}

fn dependent_rows() -> Error {
    Error::new(
        ErrorKind::Uncertified,
        "the rows of a linear system are dependent",
    )
}

impl Domain for ModPoly {
    fn image(&self, _: PrimeField, _: &[u64]) -> Cow<'_, ModPoly> {
        Cow::Borrowed(self)
    }

    fn multiplier(matrix: Matrix<Self>, construction: Construction) -> Multiplier<Self> {
        construction::multiplier(matrix, construction)
    }

    fn solve(
        rows: &[Row<Self>],
        target: &Row<Self>,
        solver: Solver,
        control: &Control,
    ) -> Result<Vec<Fraction<Self>>> {
        if eliminates(solver, rows.len()) {
            return solve_by_elimination(rows, target, control)?.ok_or_else(dependent_rows);
        }
        let solution = dispatch(System { rows, target }, solver, Expected::Unknown, control)?;
        lowest_terms::fractions(solution.ok_or_else(dependent_rows)?.into_row(), control)
    }
}
