//! Fixes constants of integration by initial and boundary values.

use super::closed::{Atom, Closed};
use super::condition::Condition;
use super::elimination::{Echelon, dot};
use super::numbers::Numbers;
use super::stage::Solver;
use super::steps::{Line, Math, Step};
use super::task::Task;
use super::taylor::Expander;
use crate::base::error::{Error, Result};
use crate::poly::Polynomial;

/// The solution that meets the values.
pub struct Fitted {
    pub values: Vec<Closed>,
    /// The numbers of the constants that stay free.
    pub constants: Vec<usize>,
    /// Constants that are taken to be non-zero.
    pub divisors: Vec<Closed>,
}

/// Whether a constant could vanish for some parameters or arbitrary functions.
pub fn is_open(constant: &Closed, numbers: &Numbers) -> bool {
    let mut is_open = constant.has(&|it| matches!(it, Atom::Given { .. }));
    constant.visit(&mut |_, it| is_open |= numbers.is_symbolic(it.numerator()));
    is_open
}

impl Solver<'_> {
    /// The left side of the condition.
    pub fn samples(&self, condition: &Condition) -> Math {
        Math::combination(condition.samples.iter().map(|it| {
            let [weight, point] = [&it.weight, &it.point].map(|it| self.translator.closed(it));
            (weight, Math::Value(it.unknown.clone(), it.order, point))
        }))
    }

    /// The left side of the condition, for these values of the task's unknowns.
    pub fn sampled(
        &mut self,
        task: &Task,
        condition: &Condition,
        values: &[Closed],
    ) -> Result<Closed> {
        let mut total = Closed::default();
        for sample in &condition.samples {
            let place = task
                .unknowns
                .iter()
                .position(|it| it.name == sample.unknown);
            let function = &values[place.expect("the reader has checked the name")];
            let derivative = &function.derivatives(sample.order + 1)[sample.order];
            let value = self
                .workspace
                .at(derivative, &self.translator.closed(&sample.point))
                .ok_or_else(|| {
                    Error::undefined(format!(
                        "`{}` sits at a point where the terms of the closed form are singular",
                        condition.text
                    ))
                    .with_fix("give the values at another point")
                })?;
            total = &total + &(&value * &self.translator.closed(&sample.weight));
        }
        Ok(self.workspace.simplified(&total))
    }

    /// Refuses values at points where they fix no solution, whatever its form.
    pub fn check_points(&mut self, task: &Task) -> Result<()> {
        task.conditions
            .iter()
            .try_for_each(|it| self.refuse_poles(task, it))?;
        self.refuse_straddling(task)
    }

    fn refuse_poles(&mut self, task: &Task, condition: &Condition) -> Result<()> {
        let entries = task.entries();
        let entries = Vec::from_iter(
            entries
                .filter(|it| it.degree() > 0)
                .map(|it| self.translator.closed(it)),
        );
        for sample in &condition.samples {
            let point = self.translator.closed(&sample.point);
            if entries
                .iter()
                .any(|it| self.workspace.at(it, &point).is_none())
            {
                let cause = format!(
                    "`{}` sits at a pole of the system, where a value does not fix a solution",
                    condition.text
                );
                return Err(Error::undefined(cause).with_fix(
                    "give the values at another point, or ask for series solutions at this one",
                ));
            }
        }
        Ok(())
    }

    /// A solution on one side of a pole does not determine one on the other.
    fn refuse_straddling(&self, task: &Task) -> Result<()> {
        let numbers = &self.workspace.numbers;
        let entries = task.entries();
        let poles = Vec::from_iter(
            entries
                .map(|it| it.denominator().split_plain().0)
                .filter(|it| it.degree() > 0),
        );
        let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
        for condition in task.conditions {
            let points = condition
                .samples
                .iter()
                .map(|it| self.translator.closed(&it.point));
            for point in points.filter(|it| !is_open(it, numbers)) {
                let value = Expander::new(numbers, 1).closed(&point)[0].centre.re;
                (low, high) = (low.min(value), high.max(value));
            }
            if low < high
                && poles
                    .iter()
                    .any(|it| numbers.has_root_between(it, low, high))
            {
                let cause = format!(
                    "a pole of the system lies between `{}` and the other values, and no solution is determined across it",
                    condition.text
                );
                return Err(
                    Error::undefined(cause).with_fix("give all the values on one side of the pole")
                );
            }
        }
        Ok(())
    }

    pub fn fit(&mut self, task: &Task, general: &[Closed]) -> Result<Fitted> {
        let (ring, count) = (self.workspace.ring, self.constants);

        let constants = Vec::from_iter((0..count).map(|it| Closed::atom(ring, Atom::Constant(it))));
        let (mut rows, mut lines) = (
            Vec::new(),
            vec![Line::prose("The given values say that", [])],
        );
        for condition in task.conditions {
            let (left, right) = (
                self.sampled(task, condition, general)?,
                self.translator.closed(&condition.value),
            );
            let mut row = left.by_constants(count);
            row[count] = &right - &row[count];
            rows.push(row);
            lines.push(Line::Equal(vec![
                self.samples(condition),
                left.into(),
                right.into(),
            ]));
        }
        let echelon = Echelon::new(rows.clone(), count, &self.workspace)?;
        if echelon.contradiction(&self.workspace).is_some() {
            return Err(self.first_unmet(task, &rows)?);
        }
        let free = Vec::from_iter(echelon.free_columns());
        let mut fixed = constants.clone();
        lines.extend((free.len() < count).then(|| Line::prose("These linear equations give", [])));
        for (column, row) in echelon
            .pivots
            .iter()
            .enumerate()
            .filter_map(|(column, row)| Some((column, &echelon.rows[(*row)?])))
        {
            let others = dot(
                free.iter().map(|&it| &row[it]),
                free.iter().map(|&it| &constants[it]),
            );
            fixed[column] = self.workspace.simplified(&(&row[count] - &others));
            lines.push(Line::equal(
                constants[column].clone(),
                fixed[column].clone(),
            ));
        }
        self.steps.push(Step::new("The constants", lines));
        fixed.push(Closed::one(ring));
        let values = general.iter().map(|it| {
            self.workspace
                .simplified(&dot(&it.by_constants(count), &fixed))
        });
        Ok(Fitted {
            values: values.collect(),
            constants: free,
            divisors: echelon.divisors,
        })
    }

    /// The refusal of the first value that those before it rule out.
    fn first_unmet(&self, task: &Task, rows: &[Vec<Closed>]) -> Result<Error> {
        let mut place = 0;
        let (echelon, row) = loop {
            let echelon = Echelon::new(rows[..=place].to_vec(), self.constants, &self.workspace)?;
            match echelon.contradiction(&self.workspace) {
                Some(row) => break (echelon, row),
                None => place += 1,
            }
        };
        let (text, rest) = (
            &task.conditions[place].text,
            &echelon.rows[row][self.constants],
        );
        let others = if place == 0 {
            ""
        } else {
            " together with the values before it"
        };
        let cause = match self.workspace.is_invertible(rest) {
            true if is_open(rest, &self.workspace.numbers) => {
                format!("for general parameters and functions, no solution has `{text}`{others}")
            }
            true => format!("no solution has `{text}`{others}"),
            false => {
                format!("it cannot be decided exactly whether a solution has `{text}`{others}")
            }
        };
        Ok(Error::invalid(cause).with_fix("leave that value out, or change it"))
    }
}
