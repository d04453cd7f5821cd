//! Solves a system one diagonal block at a time, fits the constants, and certifies the result.

use super::closed::Closed;
use super::elimination::dot;
use super::fit::{Fitted, is_open};
use super::numbers::Numbers;
use super::routes::summed;
use super::stage::{Solver, Stage};
use super::steps::{Line, Math, Step};
use super::task::Task;
use super::time_change::TimeChange;
use super::typed::Translator;
use super::workspace::{Letters, Workspace};
use crate::base::choices::OperatorKind;
use crate::base::control::Control;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::methods::certificate::withheld;
use crate::methods::graph::components;
use crate::poly::Fraction;
use crate::poly::factors::content;

/// Only solving makes one, so it has passed its certificate.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ClosedForm {
    /// Of the task's unknowns. `None` if no closed form was found.
    pub values: Option<Vec<Closed>>,
    /// The numbers of the free constants.
    pub constants: Vec<usize>,
    /// Taken to be non-zero.
    pub assumptions: Vec<Closed>,
    /// The initial and boundary values.
    pub conditions: Vec<Line>,
    pub steps: Vec<Step>,
    /// Why the initial values were left out. Any values are then the general solution.
    pub unmet: Option<Error>,
    /// Why the search ended without one, if that can be said.
    pub obstacle: Option<Error>,
    pub numbers: Numbers,
    pub letters: Letters,
}

/// The system is over Q.
pub fn solve(task: &Task, control: &Control) -> Result<ClosedForm> {
    let mut solver = Solver::new(task, control)?;
    let (mut unmet, mut obstacle) = (solver.check_points(task).err(), None);
    let found = solver.general_solution(task).and_then(|it| {
        it.map(|values| solver.certified(task, values, &mut unmet))
            .transpose()
    });
    let fitted = match found {
        Err(error) if error.kind() == ErrorKind::TooLarge => {
            obstacle = Some(error);
            None
        }
        found => found?,
    };
    Ok(solver.finish(task, fitted, unmet, obstacle))
}

impl<'a> Solver<'a> {
    pub(super) fn new(task: &'a Task, control: &'a Control) -> Result<Self> {
        let numbers = Numbers::new(task.system.ring, task.pi);
        let mut workspace = Workspace::new(numbers, &task.letters, control);
        let translator = Translator::new(task.system.operator.functions(), &mut workspace)?;
        let mut points = task
            .conditions
            .iter()
            .flat_map(|it| &it.samples)
            .map(|it| &it.point);
        let first = points.next();
        workspace.anchor = first.map(|it| translator.closed(it));
        workspace.start = workspace
            .anchor
            .clone()
            .filter(|_| points.all(|it| Some(it) == first));
        Ok(Self {
            workspace,
            translator,
            steps: Vec::new(),
            constants: 0,
            new_unknowns: 0,
            is_discrete: task.system.operator.kind() != OperatorKind::Derivative,
        })
    }

    pub(super) fn finish(
        mut self,
        task: &Task,
        fitted: Option<Fitted>,
        unmet: Option<Error>,
        obstacle: Option<Error>,
    ) -> ClosedForm {
        let assumptions = fitted.as_ref().map(|it| self.assumptions(task, it));
        let (values, constants) = fitted.map(|it| (it.values, it.constants)).unzip();
        let condition = |it| Line::equal(self.samples(it), self.translator.closed(&it.value));
        ClosedForm {
            values,
            constants: constants.unwrap_or_default(),
            assumptions: assumptions.unwrap_or_default(),
            conditions: task.conditions.iter().map(condition).collect(),
            steps: self.steps,
            unmet,
            obstacle,
            numbers: self.workspace.numbers,
            letters: task.letters.clone(),
        }
    }

    pub(super) fn general_solution(&mut self, task: &Task) -> Result<Option<Vec<Closed>>> {
        let (system, size) = (task.system, task.system.size());
        let mut known = vec![Closed::default(); size];
        for (done, block) in components(&system.matrix).into_iter().enumerate() {
            self.workspace.control.report("Solving", done, None)?;
            let forcing = |&row: &usize| {
                let given = system
                    .rhs
                    .as_ref()
                    .map(|rhs| self.translator.closed(&rhs[row]));
                &dot(&self.all_closed(system.matrix.row(row)), &known) + &given.unwrap_or_default()
            };
            let stage = Stage {
                system: system.with_matrix(system.matrix.principal(&block)),
                rows: block.iter().map(|&row| task.rows[row].clone()).collect(),
                forcing: block.iter().map(forcing).collect(),
            };
            let change = (!self.is_discrete).then(|| TimeChange::of(&stage.system.matrix));
            let found = match change.flatten() {
                Some(change) => change.solve(&stage, self)?,
                None => self.by_uncoupling(&stage)?,
            };
            let Some(values) = found else {
                return Ok(None);
            };
            for (row, value) in block.into_iter().zip(values) {
                limits::check_solution_words(value.words())?;
                known[row] = value;
            }
        }
        let (mut values, mut lines) = (Vec::new(), Vec::new());
        for unknown in &task.unknowns {
            let (row, offset) = (
                self.all_closed(&unknown.row),
                self.translator.closed(&unknown.offset),
            );
            let value = self.workspace.simplified(&(&dot(&row, &known) + &offset));
            if task.rows.iter().all(|it| it.name != unknown.name) {
                let formula = Math::Sum(vec![
                    Math::combination(row.into_iter().zip(task.rows.iter().map(|it| it.math()))),
                    offset.into(),
                ]);
                lines.push(Line::Equal(vec![
                    Math::Unknown(unknown.name.clone(), 0),
                    formula,
                    value.clone().into(),
                ]));
            }
            values.push(value);
        }
        self.steps.extend(
            (!lines.is_empty())
                .then(|| Step::new("The unknowns that constraints determine", lines)),
        );
        Ok(Some(values))
    }

    /// The solution with the given values, or else the general one and the reason.
    fn certified(
        &mut self,
        task: &Task,
        general: Vec<Closed>,
        unmet: &mut Option<Error>,
    ) -> Result<Fitted> {
        let mut fitted = Fitted {
            values: self.in_real_form(&general),
            constants: (0..self.constants).collect(),
            divisors: Vec::new(),
        };
        if !self.solves(task, &fitted.values) {
            return Err(withheld());
        }
        if task.conditions.is_empty() || unmet.is_some() {
            return Ok(fitted);
        }
        match self.fit(task, &general) {
            Ok(found) => {
                fitted = Fitted {
                    values: self.in_real_form(&found.values),
                    ..found
                }
            }
            Err(error) if matches!(error.kind(), ErrorKind::Invalid | ErrorKind::Undefined) => {
                *unmet = Some(error);
                return Ok(fitted);
            }
            Err(error) => return Err(error),
        }
        for condition in task.conditions {
            let gap = &self.sampled(task, condition, &fitted.values)?
                - &self.translator.closed(&condition.value);
            if !self.workspace.is_zero(&gap) {
                return Err(withheld());
            }
        }
        if self.solves(task, &fitted.values) {
            Ok(fitted)
        } else {
            Err(withheld())
        }
    }

    fn in_real_form(&mut self, values: &[Closed]) -> Vec<Closed> {
        match self.workspace.start.is_some() && !self.workspace.numbers.named_roots().is_empty() {
            true => Vec::from_iter(
                values
                    .iter()
                    .map(|it| summed::in_real_form(it, &mut self.workspace)),
            ),
            false => values.to_vec(),
        }
    }

    /// What the routes assumed, and the constant factors of whatever is divided by.
    fn assumptions(&mut self, task: &Task, fitted: &Fitted) -> Vec<Closed> {
        let typed = task.divisors.iter().map(|it| {
            self.translator
                .closed(&content(it).into())
                .power(self.workspace.ring, -1)
        });
        let divided = fitted.divisors.iter().filter_map(Closed::inverse);
        let (numbers, mut sums) = (&mut self.workspace.numbers, Vec::new());
        for closed in fitted
            .values
            .iter()
            .cloned()
            .chain(divided)
            .chain(Vec::from_iter(typed))
        {
            closed.visit(&mut |kernel, coefficient| {
                numbers.assume(&content(coefficient.denominator()));
                for (atom, _) in kernel
                    .factors
                    .iter()
                    .filter(|it| it.0.is_constant() && *it.1 < 0)
                {
                    let divisor = atom.base(numbers.ring);
                    let is_open = is_open(&divisor, numbers);
                    sums.extend((is_open && !sums.contains(&divisor)).then_some(divisor));
                }
            });
        }
        let polynomials = numbers.assumptions().into_iter();
        polynomials
            .map(|it| Fraction::from(it).into())
            .chain(sums)
            .collect()
    }
}
