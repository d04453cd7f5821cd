//! Timed runs on seeded random systems, for the page's Experiments view and the benchmark.

mod cutoffs;
mod fit;
mod systems;
#[cfg(test)]
mod tests;

pub use crate::methods::bounds::Bounds;
pub use cutoffs::{Contest, contests};
pub use fit::{Fit, PAPER_SIZES, PaperRow, Timing, fit};
pub use systems::{Family, Input, PAPER_MODULUS};

use crate::algebra::{Fraction, Gcd, Matrix, Row};
use crate::control::{Control, Observer};
use crate::error::Result;
use crate::methods::bounds::check_size;
use crate::methods::certificate::{certified, holds};
use crate::methods::cvm::{self, Choice, Variant};
use crate::methods::gauge::Gauge;
use crate::methods::pivoting::Pivoting;
use crate::methods::{LinearSystem, Uncoupling, dbz, hybrid};
use crate::modular::integers::IntPoly;
use crate::modular::word::ModPoly;
use crate::modular::{Construction, Domain, Solver};
use serde::{Deserialize, Serialize};
use web_time::Instant;

/// What is timed. The whole methods include lowest terms and the certificate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Algorithm {
    /// By the default path, with u = e₁ if that is cyclic.
    Cvm,
    /// With its trace: every step and state is kept, as for the stepper.
    Dbz,
    Hybrid,
    /// Building Δⁿ(e₁) and δⁿ(e₁), and nothing else.
    BalConstr,
    NaiveConstr,
    /// Solving for the equation, in lowest terms, once the rows are built.
    StorjohannSolve,
    NaiveSolve,
}

impl Algorithm {
    /// The rows of the paper's Table 1.
    pub const TABLE: [Self; 6] = [
        Self::Cvm,
        Self::Dbz,
        Self::BalConstr,
        Self::NaiveConstr,
        Self::StorjohannSolve,
        Self::NaiveSolve,
    ];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Cvm => "CVM",
            Self::Dbz => "DBZ",
            Self::Hybrid => "Hybrid",
            Self::BalConstr => "BalConstr",
            Self::NaiveConstr => "NaiveConstr",
            Self::StorjohannSolve => "StorjohannSolve",
            Self::NaiveSolve => "NaiveSolve",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Experiment {
    pub input: Input,
    pub algorithm: Algorithm,
    /// The run is repeated until this many seconds have passed, and their mean is taken. That makes
    /// up for a coarse clock; 0 gives a single run.
    pub repeat_for: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    /// For one run.
    pub seconds: f64,
    /// The largest degree in the equations; for a construction, in its rows.
    pub degree: usize,
    /// The 64-bit words in the output's numerators and denominators: over F_p, its coefficients.
    pub output_size: usize,
}

impl Experiment {
    /// `threads` is 1 on the page.
    pub fn run(&self, threads: usize, observer: Option<&dyn Observer>) -> Result<Measurement> {
        let control = Control {
            seed: self.input.seed,
            threads: threads.max(1),
            observer,
        };
        match self.input.modulus {
            Some(_) => self.run_in::<ModPoly>(&control),
            None => self.run_in::<IntPoly>(&control),
        }
    }

    fn run_in<R: Domain>(&self, control: &Control) -> Result<Measurement> {
        let matrix = self.input.matrix::<R>()?;
        let construct = |construction| {
            let (seconds, rows) = self.time(|| derivatives(&matrix, construction, control))?;
            let entries = rows.iter().flat_map(|row| &row.numerators);
            Ok(Measurement {
                seconds,
                degree: entries.clone().map(R::degree).fold(0, usize::max),
                output_size: entries.map(R::words).sum(),
            })
        };
        let solve = |solver| {
            let rows = derivatives(&matrix, Construction::Auto, control)?;
            let (rows, target) = rows.split_at(self.input.size);
            let (seconds, coefficients) =
                self.time(|| R::solve(rows, &target[0], solver, control))?;
            Ok(measurement(seconds, &coefficients, &[]))
        };
        let system = LinearSystem {
            matrix: matrix.map(|entry| Fraction::from(entry.clone())),
            rhs: None,
        };
        let method = |run: &dyn Fn(&Control) -> Result<Uncoupling<R>>| {
            let (seconds, result) = self.time(|| {
                certified(control, run, |result, control| {
                    holds(&system, result, control)
                })
            })?;
            let coefficients: Vec<_> = result
                .equations
                .into_iter()
                .flat_map(|equation| equation.coefficients)
                .collect();
            Ok(measurement(
                seconds,
                &coefficients,
                result.transformation.entries(),
            ))
        };
        match self.algorithm {
            Algorithm::Cvm => method(&|control| {
                Ok(cvm::uncouple(&system, &Choice::Search, Variant::default(), control)?.0)
            }),
            Algorithm::Dbz => method(&|control| {
                let mut trace = Vec::new();
                let mut keep = |event, gauge: &Gauge<R>| {
                    trace.push((event, gauge.clone()));
                    Ok(())
                };
                dbz::uncouple(Pivoting::new(Gauge::new(&system), &mut keep, control))
            }),
            Algorithm::Hybrid => {
                method(&|control| hybrid::uncouple(&system, Variant::default(), control))
            }

            Algorithm::BalConstr => construct(Construction::Balanced),
            Algorithm::NaiveConstr => construct(Construction::Naive),
            Algorithm::StorjohannSolve => solve(Solver::Storjohann),
            Algorithm::NaiveSolve => solve(Solver::Naive),
        }
    }

    fn time<T>(&self, run: impl Fn() -> Result<T>) -> Result<(f64, T)> {
        time(self.repeat_for, run)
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

/// e₁, δ(e₁), …, δⁿ(e₁) for a polynomial matrix.
fn derivatives<R: Domain>(
    matrix: &Matrix<R>,
    construction: Construction,
    control: &Control,
) -> Result<Vec<Row<R>>> {
    let (size, ring) = (matrix.height(), matrix[(0, 0)].ring());
    let mut times_matrix = R::multiplier(matrix.clone(), construction);
    let mut rows = vec![
        (0..size)
            .map(|column| R::monomial(ring, u8::from(column == 0), 0))
            .collect::<Vec<_>>(),
    ];
    for done in 0..size {
        control.report("differentiating", done, Some(size))?;
        let sums = times_matrix(&rows[done]).into_iter().zip(&rows[done]);
        rows.push(
            sums.map(|(product, entry)| product.add(&entry.derivative()))
                .collect(),
        );
        check_size(
            rows[done]
                .iter()
                .map(R::words)
                .sum::<usize>()
                .saturating_mul(done / 2),
        )?;
    }
    Ok(rows
        .into_iter()
        .map(|numerators| Row {
            numerators,
            denominator: R::one(ring),
        })
        .collect())
}

fn measurement<R: Gcd>(
    seconds: f64,
    coefficients: &[Fraction<R>],
    transformation: &[Fraction<R>],
) -> Measurement {
    Measurement {
        seconds,
        degree: coefficients
            .iter()
            .map(Fraction::degree)
            .fold(0, usize::max),
        output_size: coefficients
            .iter()
            .chain(transformation)
            .map(Fraction::words)
            .sum(),
    }
}
