//! Puts a solution back into the equations as they were typed, twice.
//!
//! In closed forms the residual must cancel exactly. That trusts their derivative and the translation
//! of the system, so the residual is also expanded at a point by code that shares neither.

use super::closed::Closed;
use super::numbers::Ball;
use super::stage::Solver;
use super::task::Task;
use super::taylor::{self, Expander, Taylor};
use crate::reduce::LinearForm;

impl Solver<'_> {
    /// Whether these values of the task's unknowns solve its equations.
    pub fn solves(&self, task: &Task, values: &[Closed]) -> bool {
        let counts = task.slots();
        self.cancels(task, values, &counts)
            && self.is_small(task, values, counts.into_iter().fold(1, usize::max))
    }

    pub(super) fn cancels(&self, task: &Task, values: &[Closed], counts: &[usize]) -> bool {
        let derivatives = Vec::from_iter(
            values
                .iter()
                .zip(counts)
                .map(|(it, &count)| self.iterates(it, count)),
        );
        let side = |form: &LinearForm| -> Closed {
            let terms = (form.coefficients.iter()).map(|(&(unknown, order), it)| {
                &self.translator.closed(it) * &derivatives[unknown][order]
            });
            terms.chain([self.translator.closed(&form.constant)]).sum()
        };
        task.equations
            .iter()
            .all(|[left, right]| self.workspace.is_zero(&(&side(left) - &side(right))))
    }

    pub(super) fn is_small(&self, task: &Task, values: &[Closed], length: usize) -> bool {
        let mut expander = Expander::new(&self.workspace.numbers, length);
        let series = Vec::from_iter(values.iter().map(|it| expander.closed(it)));
        let functions = task.system.operator.functions();
        let mut side = |form: &LinearForm| -> Ball {
            let constant = expander.typed(&form.constant, functions)[0];
            let terms = form.coefficients.iter().map(|(&(unknown, order), it)| {
                let derivative = (0..order).fold(series[unknown].clone(), |it: Taylor, _| {
                    taylor::derivative(&it)
                });
                expander.typed(it, functions)[0] * derivative[0]
            });
            terms.chain([constant]).sum()
        };
        task.equations
            .iter()
            .all(|[left, right]| !(side(left) - side(right)).is_far_from_zero())
    }
}
