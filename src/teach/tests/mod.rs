//! What the examples, the exercises and the lessons say is computed here.

mod examples;
pub mod exercises;
mod homework;
mod lessons;
mod solving;

use crate::base::choices::Method;
use crate::base::problem::Problem;
use crate::base::shape::Outcome;
use crate::gallery::Example;
use crate::poly::Fraction;
use crate::read::Reading;
use crate::run::tests::{Running, by, orders, read_problem};
use crate::run::{Certified, Trace};
use std::sync::Arc;

fn solve(reading: &Arc<Reading>, method: Method) -> Certified {
    reading.solve(&by(method)).unwrap()
}

fn degree(result: &Certified) -> usize {
    result.uncoupling().degree()
}

fn restarts(trace: &Trace) -> usize {
    trace
        .milestones()
        .iter()
        .filter(|it| it.1.outcome == Outcome::Restart)
        .count()
}
