//! Fixes the constants of a general solution by the terms.
//!
//! The general solution may miss the first terms, so it is matched with Y at an index past every
//! pole and transient. From there both take the same steps. Earlier terms are compared one by one.

use super::walk::Walk;
use crate::base::error::{Error, ErrorKind, Result};
use crate::poly::Fraction;
use crate::solve::closed::{Atom, Closed};
use crate::solve::elimination::Echelon;
use crate::solve::fit::{Fitted, constants, with_constants};
use crate::solve::recurrence::value_at;
use crate::solve::stage::Solver;
use crate::solve::steps::{Line, Math, Step};
use crate::solve::task::Task;

/// The solution, and the index from which it gives the terms.
pub fn fit(
    task: &Task,
    general: &[Closed],
    walk: &mut Walk,
    mut first: i64,
    solver: &mut Solver,
) -> Result<(Fitted, i64)> {
    let (workspace, size, count) = (&solver.workspace, task.system.size(), solver.constants);
    let ring = workspace.ring;
    // Only positive powers of named roots are known to add up to fractions.
    if !workspace.numbers.named_roots().is_empty() {
        first = first.max(0);
    }
    let ends = |error: Error| match error.kind() {
        ErrorKind::Undefined => Error::undefined("the sequence ends"),
        _ => error,
    };
    // The constants that stay in the terms take the first columns, and so go before the others.
    let mut rows = Vec::new();
    let mut lines = vec![Line::prose("This must agree with the terms:", [])];
    for name in &task.rows {
        let (unknown, index) = (task.place_of(&name.name), first + name.order as i64);
        let term = walk.term(unknown, index, solver).map_err(ends)?;
        let value = value_at(&general[unknown], index, workspace)?;
        let [mut row, mut own] = [(-&term).by_constants(size), value.by_constants(count)];
        own[count] = -&(&own[count] + &row.remove(size));
        rows.push([row, own].concat());
        if !term.has(&|it| matches!(it, Atom::Constant(_))) {
            let subject = Math::Value(name.name.clone(), 0, Fraction::integer(ring, index).into());
            lines.push(Line::Equal(vec![subject, value.into(), term.into()]));
        }
    }
    let echelon = Echelon::new(rows, size + count, workspace)?;
    let symbols = constants(ring, (count..count + size).chain(0..count));
    let solution = echelon.solution(&symbols, workspace);
    let (of_terms, fixed) = solution.split_at(size);
    let is_foreign = |it: &Atom| matches!(it, &Atom::Constant(number) if number >= count);
    if echelon.contradiction(workspace).is_some() || fixed.iter().any(|it| it.has(&is_foreign)) {
        let cause = "the general solution could not be matched with the terms";
        return Err(Error::invalid(cause));
    }
    let values = Vec::from_iter(
        general
            .iter()
            .map(|it| with_constants(it, fixed, workspace)),
    );
    'earlier: while first > walk.start {
        for (unknown, value) in values.iter().enumerate() {
            let term = walk.term(unknown, first - 1, solver).map_err(ends)?;
            let term = with_constants(&term, of_terms, workspace);
            match value_at(value, first - 1, workspace) {
                Ok(value) if workspace.is_zero(&(&value - &term)) => {}
                Err(error) if error.kind() != ErrorKind::Undefined => return Err(error),
                _ => break 'earlier,
            }
        }
        first -= 1;
    }
    let changed = symbols[size..].iter().zip(fixed).filter(|it| it.0 != it.1);
    let changed = Vec::from_iter(changed.map(|it| Line::equal(it.0.clone(), it.1.clone())));
    if !changed.is_empty() {
        lines.push(Line::prose("These linear equations give", []));
        lines.extend(changed);
        solver.steps.push(Step::new("The constants", lines));
    }
    let fitted = Fitted {
        values,
        constants: Vec::from_iter(echelon.free_columns().filter_map(|it| it.checked_sub(size))),
        divisors: echelon.divisors,
    };
    Ok((fitted, first))
}
