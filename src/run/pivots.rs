//! Runs a pivoting method.

use super::{Options, Working};
use crate::base::choices::Method;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::methods::abramov_zima::{self, Factors};
use crate::methods::gauge::Gauge;
use crate::methods::log::Event;
use crate::methods::pivoting::Pivoting;
use crate::methods::{Uncoupling, dbz};
use crate::poly::Fraction;

/// DBZ or Abramov–Zima, with what its log tells.
pub fn pivot(
    start: Gauge,
    options: &Options,
    unknown: Option<&[Fraction]>,
    control: &Control,
) -> Result<(Uncoupling, Working)> {
    let (mut working, mut count) = (Working::default(), 0);
    let mut log = |event, _: &Gauge| {
        match event {
            Event::Reached(milestone) => working.milestones.push((count, milestone)),
            Event::Step(step) => {
                count += 1;
                working
                    .steps
                    .extend(options.presentation.steps.then_some(step));
            }
        }
        Ok(())
    };
    let run = Pivoting::new(start, &mut log, control);
    let (result, factors) = complete(run, options.method, unknown)?;
    Ok((result, Working { factors, ..working }))
}

pub fn complete(
    run: Pivoting,
    method: Method,
    unknown: Option<&[Fraction]>,
) -> Result<(Uncoupling, Option<Factors>)> {
    Ok(match unknown {
        None => (dbz::uncouple(run)?, None),
        Some(unknown) if method == Method::Dbz => (dbz::equation_of(run, unknown)?, None),
        Some(unknown) => {
            let (result, factors) = abramov_zima::equation_of(run, unknown)?;
            (result, Some(factors))
        }
    })
}
