//! Every method, over shared families of awkward inputs.

mod certificate;
mod exact;
pub mod families;
mod figures;
mod hybrid;
mod parameters;
mod properties;
mod shifts;
mod terms;

use super::{Certified, Options, Trace, uncouple};
use crate::base::choices::{Method, OperatorKind};
use crate::base::error::Result;
use crate::base::problem::{Problem, Source};
use crate::methods::Equation;
use crate::read::Reading;
use std::sync::Arc;

/// The prime of the paper's experiments.
const PRIME: u64 = 1_048_583;

pub fn read_problem(problem: &Problem) -> Arc<Reading> {
    Arc::new(crate::read::read(problem).unwrap())
}

fn read_forced(text: &str, rhs: Option<&str>, modulus: Option<u64>) -> Arc<Reading> {
    read_under(OperatorKind::Derivative, text, rhs, modulus)
}

fn read_under(
    operator: OperatorKind,
    text: &str,
    rhs: Option<&str>,
    modulus: Option<u64>,
) -> Arc<Reading> {
    read_problem(&Problem {
        operator: Some(operator),
        rhs: rhs.map(|text| Source::Text(text.into())),
        modulus: modulus.map(|prime| prime.to_string()),
        variable: Some("x".into()),
        ..Problem::from_text(text)
    })
}

pub fn read(text: &str, modulus: Option<u64>) -> Arc<Reading> {
    read_forced(text, None, modulus)
}

pub trait Running {
    fn solve(&self, options: &Options) -> Result<Certified>;
    fn trace(&self, method: Method) -> Trace;
}

impl Running for Arc<Reading> {
    fn solve(&self, options: &Options) -> Result<Certified> {
        uncouple(self, options, &options.control(None))
    }

    fn trace(&self, method: Method) -> Trace {
        Trace::record(self, &by(method), &by(method).control(None), &|_| {}).unwrap()
    }
}

pub fn by(method: Method) -> Options {
    Options::new().method(method)
}

pub fn orders(result: &Certified) -> Vec<usize> {
    result
        .uncoupling()
        .equations
        .iter()
        .map(Equation::order)
        .collect()
}

fn assert_same_result(left: &Certified, right: &Certified) {
    assert_eq!(left.uncoupling(), right.uncoupling());
}
