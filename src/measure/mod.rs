//! Runs the experiments of the page and of the benchmark, on the code that the methods use.

mod cutoffs;
mod systems;
#[cfg(test)]
mod tests;

pub use cutoffs::time_cutoffs;

use crate::base::choices::{Construction, Solver};
use crate::base::control::{Control, Observer};
use crate::base::error::Result;
use crate::linear;
use crate::methods::certificate::{certified, holds};
use crate::methods::cvm::{self, Choice, Variant};
use crate::methods::gauge::Gauge;
use crate::methods::pivoting::Pivoting;
use crate::methods::{Uncoupling, dbz, hybrid};
use crate::ore::{Iterates, LinearSystem, RowOperator};
use crate::poly::{Fraction, Poly, Polynomial, Row, largest_degree, unit_vector};
use crate::protocol::experiment::{Algorithm, Experiment, Measurement};
use web_time::Instant;

/// `threads` is 1 on the page.
pub fn measure(
    experiment: &Experiment,
    threads: usize,
    observer: Option<&dyn Observer>,
) -> Result<Measurement> {
    let control = &Control {
        seed: experiment.input.seed,
        threads: threads.max(1),
        observer,
    };
    let (system, repeat_for) = (&systems::draw(&experiment.input)?, experiment.repeat_for);
    let construct = |construction| {
        let (seconds, (rows, last)) = time(repeat_for, || rows(system, construction, control))?;
        let entries = rows.iter().chain([&last]).flat_map(|row| &row.numerators);
        Ok(Measurement {
            seconds,
            degree: entries.clone().map(Poly::degree).fold(0, usize::max),
            output_size: entries.map(Poly::words).sum(),
        })
    };
    let solve = |solver| {
        let (rows, target) = rows(system, Construction::Auto, control)?;
        let (seconds, coefficients) = time(repeat_for, || {
            linear::solve(&rows, &target, solver, control)
        })?;
        Ok(Measurement {
            seconds,
            degree: largest_degree(&coefficients),
            output_size: words(&coefficients),
        })
    };
    let method = |run: &dyn Fn(&Control) -> Result<Uncoupling>| {
        let checked = || {
            certified(control, run, |result, control| {
                holds(system, result, control)
            })
        };
        let (seconds, result) = time(repeat_for, checked)?;
        let in_equations: usize = result
            .equations
            .iter()
            .map(|it| words(&it.coefficients))
            .sum();
        Ok(Measurement {
            seconds,
            degree: result.degree(),
            output_size: in_equations + words(result.transformation.entries()),
        })
    };
    match experiment.algorithm {
        Algorithm::Cvm => method(&|control| {
            Ok(cvm::uncouple(system, &Choice::Search, Variant::default(), control)?.0)
        }),
        Algorithm::Dbz => method(&|control| {
            let mut trace = Vec::new();
            let mut keep = |event, gauge: &Gauge| {
                trace.push((event, gauge.clone()));
                Ok(())
            };
            dbz::uncouple(Pivoting::new(Gauge::new(system), &mut keep, control))
        }),
        Algorithm::Hybrid => {
            method(&|control| hybrid::uncouple(system, Variant::default(), control))
        }
        Algorithm::BalConstr => construct(Construction::Balanced),
        Algorithm::NaiveConstr => construct(Construction::Naive),
        Algorithm::StorjohannSolve => solve(Solver::Storjohann),
        Algorithm::NaiveSolve => solve(Solver::Naive),
    }
}

/// The mean seconds of the runs made in `repeat_for` seconds, and the last output.
fn time<T>(repeat_for: f64, run: impl Fn() -> Result<T>) -> Result<(f64, T)> {
    let (start, mut runs) = (Instant::now(), 0.0);
    loop {
        let output = run()?;
        let seconds = start.elapsed().as_secs_f64();
        runs += 1.0;
        if seconds >= repeat_for {
            return Ok((seconds / runs, output));
        }
    }
}

/// Δⁿ(e₁) and δⁿ(e₁).
fn rows(
    system: &LinearSystem,
    construction: Construction,
    control: &Control,
) -> Result<(Vec<Row>, Row)> {
    let delta = RowOperator::new(system, construction);
    let mut rows = Iterates::new(&delta, &unit_vector(system.ring, 0, system.size()));
    (0..system.size()).try_for_each(|_| rows.advance(control))?;
    Ok((rows.earlier, rows.last))
}

fn words(entries: &[Fraction]) -> usize {
    entries.iter().map(Fraction::words).sum()
}
