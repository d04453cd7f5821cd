//! DBZ, run only as far as it splits blocks off cheaply.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::shape::{Milestone, Outcome, Phase};
use crate::methods::dbz;
use crate::methods::gauge::Gauge;
use crate::methods::log::Event;
use crate::methods::pivoting::Pivoting;
use crate::ore::LinearSystem;
use crate::poly::{Fraction, Matrix, largest_degree};
use std::ops::ControlFlow;

/// The work that exploring may do, counted so that it is the same on every machine: for each pivot,
/// the words of M times its degree over n. It lets DBZ finish on small systems and costs a fraction
/// of a second on large ones.
const BUDGET: u64 = 4_000_000;
/// With functions there is no modular image to explore on, and a word costs that much more.
const BUDGET_WITH_FUNCTIONS: u64 = BUDGET / 1000;

/// A system from which DBZ has split some blocks.
#[derive(Clone)]
pub struct SplitOff {
    /// The first row of P in each block.
    pub generators: Vec<Vec<Fraction>>,
    /// The largest degree of their equations.
    pub degree: usize,
    /// The system of the unknowns that are left, possibly none.
    pub rest: LinearSystem,
    /// Those unknowns, as rows of P.
    pub basis: Matrix<Fraction>,
}

/// The stage after each split that DBZ makes within the budget, while the blocks keep to `bound`.
pub fn explore(system: &LinearSystem, bound: usize, control: &Control) -> Result<Vec<SplitOff>> {
    let mut work = 0;
    let budget = if system.is_rational() {
        BUDGET
    } else {
        BUDGET_WITH_FUNCTIONS
    };
    let mut stages = run(system, Gauge::new(system), control, |stages, gauge| {
        let entries = gauge.matrix.entries();
        let words: usize = entries.iter().map(Fraction::words).sum();
        work += words as u64 * (1 + largest_degree(entries) as u64) / gauge.size() as u64;
        work <= budget && stages.last().is_none_or(|stage| stage.degree <= bound)
    })?;
    stages.retain(|stage| stage.degree <= bound);
    Ok(stages.split_off(1))
}

/// The stage after `splits` blocks, or after the last if there are fewer. With a `first` unknown there
/// is at least one.
pub fn replay(
    system: &LinearSystem,
    first: Option<&[Fraction]>,
    splits: usize,
    control: &Control,
) -> Result<SplitOff> {
    let mut unlogged = |_, _: &Gauge| Ok(());
    let mut start = Pivoting::new(Gauge::new(system), &mut unlogged, control);
    start.choose_unknown(first.unwrap_or_default(), Phase::I)?;
    let mut stages = run(system, start.gauge().clone(), control, |stages, _| {
        stages.len() <= splits
    })?;
    Ok(stages.pop().expect("the input is the first stage"))
}

/// The input, and the stage after each split for as long as `goes_on` says so.
fn run(
    system: &LinearSystem,
    start: Gauge,
    control: &Control,
    mut goes_on: impl FnMut(&[SplitOff], &Gauge) -> bool,
) -> Result<Vec<SplitOff>> {
    let mut stages = vec![SplitOff {
        generators: Vec::new(),
        degree: 0,
        rest: system.clone(),
        basis: start.transformation.clone(),
    }];
    if !goes_on(&stages, &start) {
        return Ok(stages);
    }
    dbz::follow(start, control, &mut |event, gauge| {
        if let Event::Reached(Milestone {
            block,
            outcome: Outcome::Split | Outcome::Done,
            ..
        }) = event
        {
            let before = &stages[stages.len() - 1];
            let left: Vec<usize> = (block.end()..gauge.size()).collect();
            stages.push(SplitOff {
                generators: [
                    &before.generators[..],
                    &[gauge.transformation.row(block.top).to_vec()],
                ]
                .concat(),
                degree: before
                    .degree
                    .max(largest_degree(gauge.matrix.row(block.last()))),
                rest: system.with_matrix(gauge.matrix.principal(&left)),
                basis: Matrix::from_rows(
                    left.iter()
                        .map(|&row| gauge.transformation.row(row).to_vec())
                        .collect(),
                ),
            });
        }
        if goes_on(&stages, gauge) {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    })?;
    Ok(stages)
}
