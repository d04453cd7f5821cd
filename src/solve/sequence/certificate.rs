//! Puts terms and closed forms back into the equations as they were typed.
//!
//! The residual of a closed form must cancel exactly. That trusts its shift and the translation of
//! the system, so its values at some integers are checked as terms too, which needs neither.

use super::typed;
use crate::base::error::{ErrorKind, Result};
use crate::methods::certificate::withheld;
use crate::solve::closed::Closed;
use crate::solve::recurrence::{first_regular, value_at};
use crate::solve::stage::Solver;
use crate::solve::task::Task;

/// At so many integers, which tells an even one from an odd one.
const CHECKED_INDICES: usize = 2;

/// The table has the terms of each unknown from `start` on. An equation counts wherever it has all its terms.
pub fn check_terms(task: &Task, start: i64, table: &[Vec<Closed>], solver: &Solver) -> Result<()> {
    let length = table.iter().map(Vec::len).fold(0, usize::max);
    for [left, right] in &task.equations {
        let slots = || left.coefficients.keys().chain(right.coefficients.keys());
        let has_terms = |place: &usize| slots().all(|it| place + it.1 < table[it.0].len());
        for place in (0..length).filter(has_terms) {
            let value = |it| typed::at(it, start + place as i64, task, solver);
            let [left, right] = [left, right].map(|form| -> Result<Closed> {
                let mut terms = form.coefficients.iter();
                terms.try_fold(value(&form.constant)?, |sum, (&(unknown, order), it)| {
                    Ok(&sum + &(&value(it)? * &table[unknown][place + order]))
                })
            });
            match left.and_then(|left| Ok(&left - &right?)) {
                Ok(residual) if !solver.workspace.is_zero(&residual) => return Err(withheld()),
                Err(error) if error.kind() == ErrorKind::Stopped => return Err(error),
                // An equation says nothing where it has no value, and the terms end there.
                _ => {}
            }
        }
    }
    Ok(())
}

/// Gives the least integer from which the values and the equations are all defined, if there is one.
pub fn certify(
    task: &Task,
    values: &[Closed],
    mut from: Option<i64>,
    solver: &Solver,
) -> Result<Option<i64>> {
    let (workspace, counts) = (&solver.workspace, task.slots());
    if !solver.cancels(task, values, &counts) {
        return Err(withheld());
    }
    for value in values {
        from = from.max(first_regular(value)?);
    }
    let start = from.max(workspace.first_index).unwrap_or(0);
    let column = |(value, count): (&Closed, usize)| {
        let indices = (start..).take(count + CHECKED_INDICES - 1);
        Result::from_iter(indices.map(|it| value_at(value, it, workspace)))
    };
    let table: Vec<Vec<Closed>> = Result::from_iter(values.iter().zip(counts).map(column))?;
    check_terms(task, start, &table, solver).map(|()| from)
}
