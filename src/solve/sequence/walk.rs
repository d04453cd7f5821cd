//! The terms of a solution, by Y(x + 1) = M·Y(x) + R from the first given index on.
//!
//! The entries of the first Y are constants at first. Each given value is then linear in them, and
//! those that the values do not fix stay in the terms.

use super::typed;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::poly::Fraction;
use crate::solve::closed::Closed;
use crate::solve::condition::{Condition, Sample};
use crate::solve::elimination::Echelon;
use crate::solve::fit::{constants, with_constants};
use crate::solve::stage::Solver;
use crate::solve::task::Task;
use crate::solve::univariate::as_integer;

/// The place at which a sequence ends.
#[derive(Clone, Debug)]
pub struct Pole {
    pub index: i64,
    /// What has no value there, in the system's own functions.
    pub fraction: Fraction,
    /// In lower case.
    pub cause: String,
}

pub struct Walk<'a> {
    task: &'a Task<'a>,
    pub start: i64,
    /// Y at `start`, and at the integers after it as far as they were needed.
    states: Vec<Vec<Closed>>,
    /// How many constants stay in them.
    pub missing: usize,
    pub pole: Option<Pole>,
}

fn index_of(sample: &Sample, condition: &Condition) -> Result<i64> {
    let index = as_integer(&sample.point).ok_or_else(|| {
        let cause = format!(
            "`{}` gives a term whose index is not an integer",
            condition.text
        );
        Error::invalid(cause).with_fix("give the values at integers, such as 0 and 1")
    })?;
    limits::check_term_index(index)?;
    // An index that was read modulo p is only its residue, and 2ⁿ⁺ᵖ is not 2ⁿ.
    let bare = condition.text.replace([' ', '(', '[', '{', '_'], "");
    let term = format!("{}{index}", sample.unknown.replace('_', ""));
    if let Some(field) = sample.point.ring().modulus
        && !bare
            .split(&term)
            .skip(1)
            .any(|it| it.starts_with([')', ']', '}', '=']))
    {
        let cause = format!(
            "modulo a prime, the index in `{}` cannot be used",
            condition.text
        );
        let fix = format!("write it as a number from 0 to {}", field.prime() - 1);
        return Err(Error::invalid(cause).with_fix(fix));
    }
    Ok(index + sample.order as i64)
}

impl<'a> Walk<'a> {
    /// `None` if no value is given.
    pub fn new(task: &'a Task, solver: &Solver) -> Result<Option<Self>> {
        let (workspace, size) = (&solver.workspace, task.system.size());
        let mut start = i64::MAX;
        for condition in task.conditions {
            for sample in &condition.samples {
                start = start.min(index_of(sample, condition)?);
            }
        }
        if start == i64::MAX {
            return Ok(None);
        }
        let free = constants(workspace.ring, 0..size);
        let mut walk = Self {
            task,
            start,
            states: vec![free.clone()],
            missing: size,
            pole: None,
        };
        let mut rows = Vec::new();
        for condition in task.conditions {
            let mut row = walk.gap(condition, solver)?.by_constants(size);
            row[size] = -&row[size];
            rows.push(row);
        }
        let echelon = Echelon::new(rows.clone(), size, workspace)?;
        if echelon.contradiction(workspace).is_some() {
            return Err(solver.first_unmet(task, &rows, size)?);
        }
        let fixed = echelon.solution(&free, workspace);
        walk.missing = echelon.free_columns().count();
        let states = walk.states.iter_mut().flatten();
        states.for_each(|it| *it = with_constants(it, &fixed, workspace));
        Ok(Some(walk))
    }

    /// The left side of the condition, less its right side.
    fn gap(&mut self, condition: &Condition, solver: &Solver) -> Result<Closed> {
        let mut gap = -&solver.translator.closed(&condition.value);
        for sample in &condition.samples {
            let unknown = self.task.place_of(&sample.unknown);
            let term = self.term(unknown, index_of(sample, condition)?, solver);
            let term = term.map_err(|error| match &self.pole {
                Some(Pole { index, cause, .. }) => {
                    let text = &condition.text;
                    let cause = format!(
                        "`{text}` cannot be reached from the first value: at the index {index} {cause}"
                    );
                    Error::undefined(cause).with_fix("give all the values on one side of it")
                }
                None => error,
            })?;
            gap = &gap + &(&term * &solver.translator.closed(&sample.weight));
        }
        Ok(gap)
    }

    /// Of one of the task's unknowns, from `start` on.
    pub fn term(&mut self, unknown: usize, index: i64, solver: &Solver) -> Result<Closed> {
        let (task, steps) = (self.task, index - self.start);
        limits::check_term_steps(steps)?;
        let (unknown, steps) = (&task.unknowns[unknown], steps as usize);
        // The earliest Y that holds the term needs the fewest steps, so it may come before a pole.
        let mut rows = task.rows.iter();
        let row = rows.rposition(|it| it.name == unknown.name && it.order <= steps);
        let place = steps - row.map_or(0, |it| task.rows[it].order);
        while self.states.len() <= place {
            self.step(solver)?;
        }
        match row {
            Some(row) => Ok(self.states[place][row].clone()),
            None => self.combined(&unknown.row, Some(&unknown.offset), place, solver),
        }
    }

    fn step(&mut self, solver: &Solver) -> Result<()> {
        let (task, last) = (self.task, self.states.len() - 1);
        solver.workspace.control.report("Terms", last, None)?;
        for fraction in typed::needed(task) {
            self.value(fraction, last, solver)?;
        }
        let mut next = Vec::new();
        for (place, row) in task.system.matrix.rows().enumerate() {
            let forcing = task.system.rhs.as_ref().map(|it| &it[place]);
            next.push(self.combined(row, forcing, last, solver)?);
        }
        self.states.push(next);
        Ok(())
    }

    /// row·Y + offset, at the state with this place.
    fn combined(
        &mut self,
        row: &[Fraction],
        offset: Option<&Fraction>,
        place: usize,
        solver: &Solver,
    ) -> Result<Closed> {
        let mut terms = Vec::new();
        for (column, entry) in row.iter().enumerate().filter(|it| !it.1.is_zero()) {
            terms.push(&self.value(entry, place, solver)? * &self.states[place][column]);
        }
        terms.extend(offset.map(|it| self.value(it, place, solver)).transpose()?);
        let total: Closed = terms.into_iter().sum();
        limits::check_term_words(total.words()).map(|()| total)
    }

    fn value(&mut self, fraction: &Fraction, place: usize, solver: &Solver) -> Result<Closed> {
        let index = self.start + place as i64;
        typed::at(fraction, index, self.task, solver).inspect_err(|error| {
            if error.kind() == ErrorKind::Undefined {
                self.pole.get_or_insert_with(|| Pole {
                    index,
                    fraction: fraction.clone(),
                    cause: error.0.cause.clone(),
                });
            }
        })
    }
}
