//! DBZ, run only as far as it splits blocks off cheaply.

use crate::algebra::{Fraction, Gcd, Matrix};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::methods::gauge::Gauge;
use crate::methods::log::{Event, Milestone, Outcome};
use crate::methods::pivoting::Pivoting;
use crate::methods::system::degree;
use crate::methods::{LinearSystem, dbz};

/// The work that exploring may do, counted so that it is the same on every machine: for each pivot,
/// the words of M times its degree over n. It lets DBZ finish on small systems and costs a fraction
/// of a second on large ones.
const BUDGET: u64 = 4_000_000;

/// A system from which DBZ has split some blocks.
#[derive(Clone)]
pub struct Peeled<R> {
    /// The first row of P in each block.
    pub generators: Vec<Vec<Fraction<R>>>,
    /// The largest degree of their equations.
    pub degree: usize,
    /// The matrix of the unknowns that are left, possibly none.
    pub rest: Matrix<Fraction<R>>,
    /// Those unknowns, as rows of P.
    pub basis: Matrix<Fraction<R>>,
}

/// The stage after each split that DBZ makes within the budget, while the blocks keep to `bound`.
pub fn explore<R: Gcd>(
    matrix: &Matrix<Fraction<R>>,
    bound: usize,
    control: &Control,
) -> Result<Vec<Peeled<R>>> {
    let mut work = 0;
    let mut stages = run(matrix, control, |stages, gauge| {
        let entries = gauge.matrix.entries();
        let words: usize = entries.iter().map(Fraction::words).sum();
        work += words as u64 * (1 + degree(entries) as u64) / gauge.size() as u64;
        work <= BUDGET && stages.last().is_none_or(|stage| stage.degree <= bound)
    })?;
    stages.retain(|stage| stage.degree <= bound);
    Ok(stages.split_off(1))
}

/// The stage after `splits` blocks, or after the last if there are fewer.
pub fn replay<R: Gcd>(
    matrix: &Matrix<Fraction<R>>,
    splits: usize,
    control: &Control,
) -> Result<Peeled<R>> {
    let mut stages = run(matrix, control, |stages, _| stages.len() <= splits)?;
    Ok(stages.pop().expect("the input is the first stage"))
}

/// The input, and the stage after each split for as long as `goes_on` says so.
fn run<R: Gcd>(
    matrix: &Matrix<Fraction<R>>,
    control: &Control,
    mut goes_on: impl FnMut(&[Peeled<R>], &Gauge<R>) -> bool,
) -> Result<Vec<Peeled<R>>> {
    let start = Gauge::new(&LinearSystem {
        matrix: matrix.clone(),
        rhs: None,
    });
    let mut stages = vec![Peeled {
        generators: Vec::new(),
        degree: 0,
        rest: matrix.clone(),
        basis: start.transformation.clone(),
    }];
    let mut enough = !goes_on(&stages, &start);
    if enough {
        return Ok(stages);
    }
    let mut log = |event: Event<R>, gauge: &Gauge<R>| {
        if let Event::Reached(Milestone {
            block,
            outcome: Outcome::Split | Outcome::Done,
            ..
        }) = event
        {
            let before = &stages[stages.len() - 1];
            let left: Vec<usize> = (block.end()..gauge.size()).collect();
            stages.push(Peeled {
                generators: [
                    &before.generators[..],
                    &[gauge.transformation.row(block.top).to_vec()],
                ]
                .concat(),
                degree: before.degree.max(degree(gauge.matrix.row(block.last()))),
                rest: gauge.matrix.principal(&left),
                basis: Matrix::from_rows(
                    left.iter()
                        .map(|&row| gauge.transformation.row(row).to_vec())
                        .collect(),
                ),
            });
        }
        enough = !goes_on(&stages, gauge);
        if enough {
            Err(Error::new(ErrorKind::Stopped, "far enough"))
        } else {
            Ok(())
        }
    };
    match dbz::uncouple(Pivoting::new(start, &mut log, control)) {
        Err(error) if !enough => Err(error),
        _ => Ok(stages),
    }
}
