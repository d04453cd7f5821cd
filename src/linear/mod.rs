//! Linear algebra over the fractions of a ring: solving, a row times a matrix, and ranks at a point.
//!
//! | Module | Solves by | Used |
//! | --- | --- | --- |
//! | `elimination` | fraction-free elimination | for small systems; as NaiveSolve |
//! | `modular` | choosing between the next two | over F_p(x) |
//! | `points` | evaluation at many points, or lifting at a few | by default |
//! | `series` | x-adic lifting, plain or high-order | for small primes; as StorjohannSolve |
//! | `rationals` | `modular`, modulo many primes | over Q(x) |
//! | `parametric` | `modular`, at many values of the parameters | with parameters |

#[cfg(any(test, feature = "internal"))]
pub mod cutoffs;
mod elimination;
mod lowest_terms;
mod modular;
pub mod multiplier;
mod parametric;
mod points;
pub mod probe;
mod rationals;
mod row_system;
mod series;
#[cfg(test)]
mod tests;

use crate::base::choices::Solver;
use crate::base::control::Control;
use crate::base::error::{Error, ErrorKind, Result};
use crate::poly::{Fraction, Frame, Poly, Polynomial, Representation, Row};
use elimination::solve_by_elimination;
use parametric::MANY_PARAMETERS;
pub use parametric::solve_by_images;

/// Up to this size elimination is a handful of products, and beats any set-up
/// (`scripts/bench cutoffs`).
const ELIMINATION_CUTOFF: usize = 3;

/// The c with Σ cᵢ·rowsᵢ = target, in lowest terms. The system is square and regular.
///
/// A solver may stop early on a guess that passed a random test: the caller certifies the answer
/// and, should that fail, calls again with another seed.
pub fn solve(
    rows: &[Row],
    target: &Row,
    solver: Solver,
    control: &Control,
) -> Result<Vec<Fraction>> {
    let all = rows.iter().chain([target]);
    let entries = all.flat_map(|row| row.numerators.iter().chain([&row.denominator]));
    if let Some(frame) = Frame::around(entries) {
        return solve_formally(&frame, rows, target, solver, control);
    }
    let ring = target.denominator.ring();
    let is_small = solver == Solver::Auto && rows.len() <= ELIMINATION_CUTOFF;
    let found = match target.denominator {
        _ if is_small || solver == Solver::Naive => None,
        Poly::Mod(_) => Some(modular::solve(
            &represented(rows),
            &target.represented(),
            solver,
            control,
        )?),
        Poly::Int(_) => {
            rationals::solve(&represented(rows), &target.represented(), solver, control)?
        }
        // With many parameters, elimination stays ahead for one more size.
        _ if solver == Solver::Auto
            && ring.parameters >= MANY_PARAMETERS
            && rows.len() == ELIMINATION_CUTOFF + 1 =>
        {
            None
        }
        Poly::ParametricInt(_) | Poly::ParametricMod(_) => solve_by_images(
            &Vec::from_iter(rows.iter().chain([target])),
            &Some,
            solver,
            control,
        )?,
        Poly::Extended(_) => None,
    };
    match found {
        Some(solution) => Ok(solution),
        None => solve_by_elimination(rows, target, control)?.ok_or_else(dependent_rows),
    }
}

/// With generators as parameters. The determinant does not vanish under the relations of the roots,
/// so no denominator of the formal solution does.
fn solve_formally(
    frame: &Frame,
    rows: &[Row],
    target: &Row,
    solver: Solver,
    control: &Control,
) -> Result<Vec<Fraction>> {
    let lift = |row: &Row| row.map(|entry| frame.lift(entry).into_owned());
    let rows: Vec<Row> = rows.iter().map(lift).collect();
    let settle = |formal: &Fraction| {
        control.report("reducing to lowest terms", 0, None)?;
        let [top, bottom] = [formal.numerator(), formal.denominator()];
        let [top, bottom] = [top, bottom].map(|part| frame.settle(part.clone()));
        Ok(match frame.has_roots() {
            true => Fraction::new(top, bottom),
            false => Fraction::from_coprime(top, bottom),
        })
    };
    let formal = solve(&rows, &lift(target), solver, control)?;
    formal.iter().map(settle).collect()
}

fn represented<R: Representation>(rows: &[Row]) -> Vec<Row<R>> {
    rows.iter().map(Row::represented).collect()
}

fn dependent_rows() -> Error {
    Error::new(
        ErrorKind::Uncertified,
        "the rows of a linear system are dependent",
    )
}
