//! Fixes constants of integration by initial and boundary values.

use super::closed::{Atom, Closed};
use super::condition::Condition;
use super::elimination::{Echelon, dot};
use super::numbers::Numbers;
use super::stage::Solver;
use super::steps::{Line, Math, Step};
use super::task::Task;
use super::taylor::Expander;
use super::workspace::Workspace;
use crate::base::error::{Error, Result};
use crate::poly::{Polynomial, Ring};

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
    let mut is_open = constant.has(&|it| matches!(it, Atom::Given { .. } | Atom::Term { .. }));
    constant.visit(&mut |_, it| is_open |= numbers.is_symbolic(it.numerator()));
    is_open
}

impl Closed {
    /// Its approximate value, if it is a real number in characteristic 0.
    pub fn real_value(&self, numbers: &Numbers) -> Option<f64> {
        let mut is_number = numbers.ring.modulus.is_none() && !is_open(self, numbers);
        self.visit(&mut |_, it| is_number &= !numbers.is_symbolic(it.denominator()));
        is_number &= !self.has(&|it| matches!(it, Atom::Gamma(_)));
        is_number.then_some(())?;
        // A quotient may be in range where its two parts are not.
        let exact = self.as_rational(numbers.ring).and_then(|it| it.as_number());
        let value = match exact {
            Some(exact) => exact.to_f64().value().into(),
            None => Expander::new(numbers, 1).closed(self)[0].centre,
        };
        Some(value.re).filter(|it| it.is_finite() && value.im.abs() <= 1e-9 * it.abs())
    }
}

pub fn constants(ring: Ring, numbers: impl Iterator<Item = usize>) -> Vec<Closed> {
    Vec::from_iter(numbers.map(|it| Closed::atom(ring, Atom::Constant(it))))
}

/// With these values in place of all its constants.
pub fn with_constants(closed: &Closed, values: &[Closed], workspace: &Workspace) -> Closed {
    let parts = closed.by_constants(values.len());
    workspace.simplified(&(&dot(&parts, values) + &parts[values.len()]))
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
            let function = &values[task.place_of(&sample.unknown)];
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
        let constants = constants(ring, 0..count);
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
            return Err(self.first_unmet(task, &rows, count)?);
        }
        let free = Vec::from_iter(echelon.free_columns());
        let fixed = echelon.solution(&constants, &self.workspace);
        lines.extend((free.len() < count).then(|| Line::prose("These linear equations give", [])));
        let solved = (0..count).filter(|it| !free.contains(it));
        lines.extend(solved.map(|it| Line::equal(constants[it].clone(), fixed[it].clone())));
        self.steps.push(Step::new("The constants", lines));
        let values = general
            .iter()
            .map(|it| with_constants(it, &fixed, &self.workspace));
        Ok(Fitted {
            values: values.collect(),
            constants: free,
            divisors: echelon.divisors,
        })
    }

    /// The refusal of the first value that those before it rule out.
    pub fn first_unmet(&self, task: &Task, rows: &[Vec<Closed>], count: usize) -> Result<Error> {
        let mut place = 0;
        let (echelon, row) = loop {
            let echelon = Echelon::new(rows[..=place].to_vec(), count, &self.workspace)?;
            match echelon.contradiction(&self.workspace) {
                Some(row) => break (echelon, row),
                None => place += 1,
            }
        };
        let (text, rest) = (&task.conditions[place].text, &echelon.rows[row][count]);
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
