//! One pivot as a view: what it does and why, with the state before it and after it.

use super::parts::{Operation, row_operation};
use super::{equations, listing, matrices};
use crate::answer::typeset::signs::{EQUALS, PLUS};
use crate::answer::typeset::{Line, Typesetter};
use crate::base::choices::OperatorKind;
use crate::base::markup::Markup;
use crate::base::shape::{Milestone, Outcome, Phase};
use crate::methods::gauge::{Gauge, Pivot};
use crate::methods::log::Reason;
use crate::protocol::{Aspect, Formula, FrameView, PivotPart, Stepped};
use crate::run::Trace;
use crate::write::document::{Change, shapes, wording};
use crate::write::{Expr, Naming};
use std::cmp::Ordering;

/// A state of a system, and the pivot that led to it.
pub struct PivotFrame<'a> {
    pub naming: Naming<'a>,
    pub method: Stepped,
    pub step: usize,
    pub state: &'a Gauge,
    /// Absent for the input.
    pub arrival: Option<Arrival<'a>>,
    /// The Shapes reached at earlier steps, and at this one.
    pub earlier: Vec<Milestone>,
    pub reached: Vec<Milestone>,
}

#[derive(Clone, Copy)]
pub struct Arrival<'a> {
    pub before: &'a Gauge,
    pub pivot: &'a Pivot,
    /// Absent when no method chose the pivot. The view then has no reason and no position.
    pub reason: Option<&'a Reason>,
}

impl<'a> PivotFrame<'a> {
    pub fn of<R>(trace: &'a Trace<R>, naming: Naming<'a>, method: Stepped, step: usize) -> Self {
        let milestones = |order| {
            let chosen = trace
                .milestones()
                .iter()
                .filter(|it| it.0.cmp(&step) == order);
            chosen.map(|it| it.1).collect()
        };
        let arrival = step.checked_sub(1).map(|index| Arrival {
            before: trace.frame(index),
            pivot: &trace.steps()[index].pivot,
            reason: Some(&trace.steps()[index].reason),
        });
        Self {
            naming,
            method,
            step,
            state: trace.frame(step),
            arrival,
            earlier: milestones(Ordering::Less),
            reached: milestones(Ordering::Equal),
        }
    }

    pub fn view(&self, aspect: Aspect, typesetter: &mut Typesetter) -> FrameView {
        let reason = self.arrival.and_then(|arrival| arrival.reason);
        let operator = self.state.operator.kind();
        let (first_phase, goal) = match self.method {
            Stepped::Az => (Phase::Triangularize, wording::AZ_GOAL.into()),
            _ => (Phase::I, wording::dbz_goal(operator)),
        };
        let mut view = FrameView {
            operator,
            step: self.step,
            position: reason.map_or_else(|| "the input".into(), wording::position),
            change: Formula::default(),
            term: None,
            reason: goal,
            listing: listing::pivots(
                reason.map_or(first_phase, |it| it.phase),
                reason.map(|it| it.purpose),
                operator,
            ),
            milestones: self.reached.clone(),
            meaning: self.meaning(),
            panes: match aspect {
                Aspect::Equations => equations::panes(self, typesetter),
                _ => matrices::panes(self, aspect, typesetter),
            },
            current: usize::from(self.arrival.is_some()),
        };
        let Some(arrival) = self.arrival else {
            view.change = system_form(self.naming, self.state.rhs.is_some(), typesetter);
            return view;
        };
        let why = |reason| {
            wording::reason(arrival.pivot, reason, operator)
                .explanation
                .plain()
        };
        let (change, why) = match aspect {
            Aspect::Equations => equations::change(self, arrival),
            Aspect::Transformation => {
                let rows = match operator {
                    OperatorKind::Derivative => row_operation(arrival.pivot, "factor"),
                    _ => row_operation(arrival.pivot, "unshifted factor"),
                };
                (
                    Change::new(arrival.pivot, self.naming),
                    Some(format!(
                        "P takes the pivot’s row operation, and nothing else. {rows}"
                    )),
                )
            }
            _ => (Change::new(arrival.pivot, self.naming), reason.map(why)),
        };
        (view.change, view.reason) = (typesetter.change(&change), why.unwrap_or_default());
        if let Aspect::Part(part) = aspect {
            let operation = Operation::of(part, operator);
            view.reason = operation.words(arrival.pivot, operator);
            view.term = super::arithmetic::term(arrival, operation, self.naming, typesetter);
            // A Shape is reached only with the last part.
            if part != PivotPart::Third {
                (view.milestones, view.meaning) = Default::default();
            }
        }
        view
    }

    fn meaning(&self) -> Option<String> {
        let is_partial =
            |it: &Milestone| it.outcome == Outcome::Done && it.block.end() < self.state.size();
        let caveat = match self.reached.iter().any(is_partial) {
            true => " It is the first unknown’s equation, and leaves the rest of the system aside.",
            false => "",
        };
        Some(shapes::explanation(&self.reached)? + caveat)
    }
}

/// Y′ = M·Y + R, or the same with a shift.
fn system_form(naming: Naming, has_rhs: bool, typesetter: &mut Typesetter) -> Formula {
    let product = Expr::symbol("M").times(naming.unknown("Y", 0));
    let rhs = has_rhs.then(|| Markup::literal(PLUS) + &Expr::symbol("R").mathml());
    let form =
        naming.unknown("Y", 1).mathml() + EQUALS + &product.mathml() + &rhs.unwrap_or_default();
    Line::new(typesetter).markup(form).finish()
}
