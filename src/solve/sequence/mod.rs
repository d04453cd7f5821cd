//! Solves a system of recurrences: its first terms by the system itself, and a closed form for all
//! large x, whose constants are then fitted to those terms.

mod certificate;
mod fit;
#[cfg(test)]
mod tests;
mod typed;
mod walk;

pub use walk::Pole;

use super::cascade::ClosedForm;
use super::closed::{Atom, Closed};
use super::fit::Fitted;
use super::stage::Solver;
use super::task::Task;
use crate::base::control::Control;
use crate::base::error::{Error, ErrorKind, Result};
use walk::Walk;

/// How many terms are listed.
const LISTED: usize = 16;
/// A longer term with symbols ends the list, in 64-bit words: nobody would read it.
const LONGEST_LISTED: usize = 64;

/// What the solution of a recurrence has beside its closed form.
#[derive(Clone, Debug, Default)]
pub struct Sequence {
    /// If values are given, and can be met.
    pub terms: Option<Terms>,
    /// The closed form holds from this integer on. Without one, it holds at all.
    pub from: Option<i64>,
    /// At most so many first terms of a solution differ from the general one, as M is singular.
    pub transient: usize,
}

/// They have been put back into the typed equations.
#[derive(Clone, Debug)]
pub struct Terms {
    /// The index of the first.
    pub start: i64,
    /// Of each of the task's unknowns. A term that the given values leave open is `None`.
    pub values: Vec<Vec<Option<Closed>>>,
    /// How many more values would fix all terms.
    pub missing: usize,
    /// Where they end, if they were found to.
    pub pole: Option<Pole>,
    /// The limit at which the list ends early, if it does at one.
    pub limit: Option<Error>,
}

pub fn solve(task: &Task, control: &Control) -> Result<(ClosedForm, Sequence)> {
    let (mut solver, mut sequence) = (Solver::new(task, control)?, Sequence::default());
    let (mut walk, unmet) = match Walk::new(task, &solver) {
        Ok(walk) => (walk, None),
        Err(error) if is_fatal(&error) => return Err(error),
        Err(error) => (None, Some(error)),
    };
    if let Some(walk) = &mut walk {
        solver.workspace.first_index = Some(walk.start);
        solver.workspace.may_terminate = task.system.size() == 1 && task.system.rhs.is_none();
        sequence.terms = Some(first_terms(task, walk, &solver)?);
    }
    let found = closed_form(task, walk.as_mut(), &mut solver, &mut sequence);
    if let Some((terms, walk)) = sequence.terms.as_mut().zip(walk) {
        terms.pole = walk.pole;
    }
    let (fitted, obstacle) = match found {
        Err(error) if is_fatal(&error) => return Err(error),
        Err(error) => (None, Some(error)),
        Ok(fitted) => (Some(fitted), None),
    };
    Ok((solver.finish(task, fitted, unmet, obstacle), sequence))
}

fn is_fatal(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Stopped | ErrorKind::Uncertified)
}

fn first_terms(task: &Task, walk: &mut Walk, solver: &Solver) -> Result<Terms> {
    let (mut table, mut limit) = (vec![Vec::new(); task.unknowns.len()], None);
    let is_long = |it: &Closed| {
        let is_number = it.terms().len() < 2 && it.terms().all(|it| it.1.as_number().is_some());
        !is_number && it.words() > LONGEST_LISTED
    };
    for index in (walk.start..).take(LISTED) {
        let mut goes_on = true;
        for (unknown, terms) in table.iter_mut().enumerate() {
            match walk.term(unknown, index, solver) {
                Ok(term) => {
                    goes_on &= !is_long(&term);
                    terms.push(term);
                }
                Err(error) if is_fatal(&error) => return Err(error),
                Err(error) => {
                    limit = Some(error).filter(|it| it.kind() == ErrorKind::TooLarge);
                    goes_on = false;
                }
            }
        }
        if !goes_on {
            break;
        }
    }
    certificate::check_terms(task, walk.start, &table, solver)?;
    let known = |it: Closed| (!it.has(&|atom| matches!(atom, Atom::Constant(_)))).then_some(it);
    let column = |it: Vec<Closed>| it.into_iter().map(known).collect();
    Ok(Terms {
        start: walk.start,
        values: table.into_iter().map(column).collect(),
        missing: walk.missing,
        pole: None,
        limit,
    })
}

/// An error that is not fatal is the reason why there is none.
fn closed_form(
    task: &Task,
    walk: Option<&mut Walk>,
    solver: &mut Solver,
    sequence: &mut Sequence,
) -> Result<Fitted> {
    if task.system.ring.modulus.is_some() {
        return Err(Error::invalid("none is sought modulo a prime"));
    }
    let regular = typed::first_regular(task, solver)?;
    let general = solver.general_solution(task)?.ok_or_else(|| {
        Error::invalid(
            "one is sought only for constant coefficients, and for order 1 with a rational coefficient whose factors are at most quadratic",
        )
    })?;
    let mut from = certificate::certify(task, &general, regular, solver)?;
    let mut fitted = Fitted {
        values: general,
        constants: (0..solver.constants).collect(),
        divisors: Vec::new(),
    };
    let transient = task.system.size() - solver.constants;
    match walk {
        Some(walk) => {
            let first = from.map_or(walk.start, |it| it.max(walk.start)) + transient as i64;
            let found = fit::fit(task, &fitted.values, walk, first, solver)?;
            (fitted, from) = (found.0, Some(found.1));
            certificate::certify(task, &fitted.values, regular, solver)?;
        }
        None => sequence.transient = transient,
    }
    sequence.from = from;
    Ok(fitted)
}
