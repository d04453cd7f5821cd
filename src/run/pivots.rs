//! Runs a pivoting method, and keeps what its log tells.

use super::{Options, Working};
use crate::base::choices::Method;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::limits::check_words;
use crate::methods::gauge::Gauge;
use crate::methods::log::Event;
use crate::methods::pivoting::Pivoting;
use crate::methods::{Uncoupling, abramov_zima, dbz};
use crate::poly::Fraction;

/// DBZ or Abramov–Zima. With `frames`, records the state after each pivot.
pub fn pivot(
    start: Gauge,
    options: &Options,
    unknown: Option<usize>,
    control: &Control,
    mut frames: Option<&mut Vec<Gauge>>,
) -> Result<(Uncoupling, Working)> {
    let mut working = Working::default();
    let (mut count, mut recorded_words) = (0, 0);
    let mut log = |event, gauge: &Gauge| {
        match event {
            Event::Reached(milestone) => working.milestones.push((count, milestone)),
            Event::Step(step) => {
                count += 1;
                if let Some(frames) = &mut frames {
                    recorded_words += words_changed(gauge, step.pivot.rows());
                    check_words(recorded_words)?;
                    frames.push(gauge.clone());
                }
                if options.presentation.steps {
                    working.steps.push(step);
                }
            }
        }
        Ok(())
    };
    let run = Pivoting::new(start, &mut log, control);
    let result = match unknown {
        None => dbz::uncouple(run)?,
        Some(unknown) if options.method == Method::Dbz => dbz::equation_of(run, unknown)?,
        Some(unknown) => {
            let (result, factors) = abramov_zima::equation_of(run, unknown)?;
            working.factors = Some(factors);
            result
        }
    };
    Ok((result, working))
}

/// The size of the row and the column that a pivot on these rows has rewritten.
fn words_changed(gauge: &Gauge, (row, other): (usize, usize)) -> usize {
    let column = gauge.matrix.rows().map(|line| &line[other]);
    column
        .chain(gauge.matrix.row(row))
        .chain(gauge.transformation.row(row))
        .map(Fraction::words)
        .sum()
}
