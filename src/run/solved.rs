//! The solution of a system that has been read.

use crate::base::choices::OperatorKind;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::roles::Standing;
use crate::poly::{Fraction, unit_vector};
use crate::read::{Reading, posed};
use crate::reduce::LinearForm;
use crate::solve::sequence::{self, Sequence};
use crate::solve::{self, ClosedForm, Letters, RowName, Task, UserUnknown};
use std::sync::Arc;

#[derive(Debug)]
pub struct Solved {
    /// With its initial values, whose symbols are among its parameters.
    pub reading: Arc<Reading>,
    /// The user's, in the order of the values.
    pub unknowns: Vec<String>,
    pub form: ClosedForm,
    /// Of a recurrence.
    pub sequence: Option<Sequence>,
}

/// Values that cannot be met are no error here: see [`ClosedForm::unmet`].
pub fn solve(reading: &Arc<Reading>, control: &Control) -> Result<Solved> {
    let operator = reading.system.operator.kind();
    if operator == OperatorKind::QShift {
        let cause = "a q-difference equation is uncoupled but not solved: no terms, closed forms or series are offered for it";
        return Err(Error::invalid(cause).with_fix("ask for its scalar equations alone"));
    }
    let reading = posed(reading)?;
    if operator == OperatorKind::Derivative && reading.modulus().is_some() {
        let cause =
            "a solution is made of functions such as exp, which do not exist modulo a prime";
        return Err(Error::invalid(cause).with_fix("leave out the modulus"));
    }
    let task = task(&reading)?;
    let (form, sequence) = match operator {
        OperatorKind::Derivative => (solve::solve(&task, control)?, None),
        _ => sequence::solve(&task, control).map(|it| (it.0, Some(it.1)))?,
    };
    let unknowns = Vec::from_iter(task.unknowns.into_iter().map(|it| it.name));
    Ok(Solved {
        reading,
        unknowns,
        form,
        sequence,
    })
}

pub fn task(reading: &Reading) -> Result<Task<'_>> {
    let rows = reading.unknowns.iter().map(|it| RowName {
        name: it.name.clone(),
        order: it.order,
    });
    Ok(Task {
        system: &reading.system,
        rows: rows.collect(),
        unknowns: user_unknowns(reading),
        equations: equations(reading)?,
        conditions: &reading.conditions,
        divisors: &reading.divisors,
        reciprocals: Vec::from_iter(
            reading
                .varying_divisors
                .iter()
                .filter_map(Fraction::inverse),
        ),
        pi: reading.pi(),
        letters: letters(reading),
    })
}

pub fn letters(reading: &Reading) -> Letters {
    Letters {
        constant: reading.fresh_name(&["C", "c", "K"]),
        root: reading.fresh_name(&["r", "lambda", "rho"]),
        time: reading.fresh_name(&["s", "theta"]),
        unknown: reading.new_letter(),
        undetermined: reading.fresh_name(&["A", "B", "P"]),
        factor: reading.fresh_name(&["u", "U", "V"]),
    }
}

fn user_unknowns(reading: &Reading) -> Vec<UserUnknown> {
    let (ring, rows) = (reading.system.ring, &reading.unknowns);
    let typed = reading
        .standings
        .iter()
        .filter(|it| it.1 == Standing::Unknown);
    let names = match reading.is_from_equations() {
        true => Vec::from_iter(typed.map(|it| &it.0)),
        false => Vec::from_iter(rows.iter().map(|it| &it.name)),
    };
    let unknown = |name: &String| {
        let (row, offset) = match reading.eliminated.iter().find(|it| it.name == *name) {
            Some(it) => (it.row.clone(), it.offset.clone()),
            None => {
                let place = rows.iter().position(|it| it.name == *name);
                let place = place.expect("an unknown is a row unless it is eliminated");
                (unit_vector(ring, place, rows.len()), Fraction::zero(ring))
            }
        };
        UserUnknown {
            name: name.clone(),
            row,
            offset,
        }
    };
    names.into_iter().map(unknown).collect()
}

/// Those that were typed, or else the rows of Y′ = M·Y + R.
fn equations(reading: &Reading) -> Result<Vec<[LinearForm; 2]>> {
    if reading.is_from_equations() && !reading.has_separate_rhs {
        return Ok(reading.equations.clone());
    }
    if !reading.eliminated.is_empty() || reading.unknowns.iter().any(|it| it.order > 0) {
        let cause = "a separate right-hand side belongs to the first-order system, so the typed equations have no solution with it";
        return Err(Error::invalid(cause).with_fix("write the right-hand side into the equations"));
    }
    let (system, zero) = (&reading.system, Fraction::zero(reading.system.ring));
    let equation = |(row, entries): (usize, &[Fraction])| {
        let terms = entries
            .iter()
            .enumerate()
            .map(|(column, it)| ((column, 0), it.clone()));
        let forcing = system.rhs.as_ref().map_or(&zero, |it| &it[row]);
        [
            LinearForm::new([((row, 1), Fraction::one(system.ring))], zero.clone()),
            LinearForm::new(terms, forcing.clone()),
        ]
    };
    Ok(system.matrix.rows().enumerate().map(equation).collect())
}
