//! What the examples and the lessons say is computed here.

mod examples;
mod lessons;

use super::Example;
use crate::job::input::{Problem, Source};
use crate::job::{Method, Options, Solution, System, Trace};
use crate::methods::log::Outcome;

impl Example {
    pub fn problem(&self) -> Problem {
        Problem {
            system: Source::Text(self.system.into()),
            modulus: self.modulus.map(String::from),
            ..Problem::default()
        }
    }
}

fn solve(system: &System, method: Method) -> Solution {
    system.solve(&Options::new().method(method)).unwrap()
}

fn orders(solution: &Solution) -> Vec<usize> {
    solution
        .blocks()
        .iter()
        .map(|block| block.order())
        .collect()
}

fn degree(solution: &Solution) -> usize {
    solution
        .blocks()
        .iter()
        .map(|block| block.degree())
        .max()
        .unwrap()
}

fn restarts(trace: &Trace) -> usize {
    trace
        .milestones()
        .iter()
        .filter(|it| it.1.outcome == Outcome::Restart)
        .count()
}
