//! Runs the chosen method on a system that has been read, and lets its result out only once it is
//! certified.

mod cascade;
mod certified;
pub mod elimination;
mod local;
mod options;
mod pivots;
mod solved;
#[cfg(test)]
pub mod tests;
mod trace;

pub use cascade::{cascade_advice, diagonal_blocks};
pub use certified::{Certified, NamedEquation, Working};
pub use local::{Local, SeriesRequest, local};
pub use options::{Options, Presentation};
#[cfg(test)]
pub use solved::task;
pub use solved::{Solved, solve};
pub use trace::Trace;

use crate::base::choices::{Method, Vector};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::methods::cvm::{self, Choice};
use crate::methods::gauge::Gauge;
use crate::methods::{self, Uncoupling, hybrid};
use crate::poly::Fraction;
use crate::read::Reading;
use certified::Coverage;
use pivots::pivot;
use std::sync::Arc;

/// The whole system, or the equation of the one unknown that the options ask for.
pub fn uncouple(reading: &Arc<Reading>, options: &Options, control: &Control) -> Result<Certified> {
    let reading = &options.reading(reading)?;
    let (system, coverage) = (&reading.system, Coverage::of(reading, options)?);
    let unknown = coverage.vector(reading);
    let method = |control: &Control| match (options.method, unknown.as_deref()) {
        (Method::Dbz | Method::Az, unknown) => pivot(Gauge::new(system), options, unknown, control),
        (Method::Cascade, unknown) => {
            let blocks = diagonal_blocks(reading, unknown);
            methods::cascade::uncouple(system, blocks, unknown, options.variant(), control)
                .map(without_working)
        }
        (_, Some(unknown)) => {
            cvm::minimal_equation(system, unknown, options.variant(), control).map(without_working)
        }
        (Method::Hybrid, None) => {
            hybrid::uncouple(system, options.variant(), control).map(without_working)
        }
        (Method::Cvm, None) => by_cyclic_vector(reading, options, control),
    };
    Certified::new(reading, options, coverage, control, method)
}

/// The minimal equation of u·Y for a given u, cyclic or not.
pub fn equation_of_vector(
    reading: &Arc<Reading>,
    vector: &[Fraction],
    options: &Options,
    control: &Control,
) -> Result<Certified> {
    let options = options.clone().method(Method::Cvm);
    let method = |control: &Control| {
        cvm::minimal_equation(&reading.system, vector, options.variant(), control)
            .map(without_working)
    };
    Certified::new(reading, &options, Coverage::Vector, control, method)
}

/// DBZ, carrying on from a state of the system.
pub fn resume(reading: &Arc<Reading>, start: &Gauge) -> Result<Certified> {
    let options = Options::new().method(Method::Dbz);
    let method = |control: &Control| pivot(start.clone(), &options, None, control);
    Certified::new(
        reading,
        &options,
        Coverage::Whole,
        &options.control(None),
        method,
    )
}

fn by_cyclic_vector(
    reading: &Reading,
    options: &Options,
    control: &Control,
) -> Result<(Uncoupling, Working)> {
    let choice = match &options.vector {
        Vector::Search => Choice::Search,
        Vector::Random => Choice::Random,
        Vector::Given(text) => Choice::Given(reading.vector(text)?),
    };
    let (result, trials) = cvm::uncouple(&reading.system, &choice, options.variant(), control)?;
    Ok((
        result,
        Working {
            trials,
            ..Working::default()
        },
    ))
}

fn without_working(result: Uncoupling) -> (Uncoupling, Working) {
    (result, Working::default())
}
