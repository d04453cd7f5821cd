//! Linear systems over F_p(x): the choice of a method.

use super::points::{self, Route};
use super::row_system::{Expected, RowSolution, RowSystem};
use super::series::{self, Lifting};
use super::{dependent_rows, lowest_terms};
use crate::base::choices::Solver;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::poly::modular::ModPoly;
use crate::poly::{Fraction, Row};

/// As [`super::solve`].
pub fn solve(
    rows: &[Row<ModPoly>],
    target: &Row<ModPoly>,
    solver: Solver,
    control: &Control,
) -> Result<Vec<Fraction>> {
    let solution = dispatch(
        RowSystem { rows, target },
        solver,
        Expected::Unknown,
        control,
    )?;
    lowest_terms::fractions(solution.ok_or_else(dependent_rows)?.into_row(), control)
}

/// `None` if the rows are dependent. A wrong `expected` only costs time.
pub fn dispatch(
    system: RowSystem,
    solver: Solver,
    expected: Expected,
    control: &Control,
) -> Result<Option<RowSolution>> {
    if solver == Solver::Storjohann {
        return series::solve(system, Lifting::HighOrder, control);
    }
    let route = match expected {
        Expected::Unknown => Route::Fastest,
        _ => Route::Evaluation,
    };
    match points::solve(system, expected, route, control)? {
        None => series::solve(system, Lifting::Plain, control),
        solved => Ok(solved),
    }
}
