//! A whole run at a glance, for the timeline and the chart.

use crate::base::choices::OperatorKind;
use crate::base::shape::{Milestone, Outcome, Shape};
use crate::ore::LinearSystem;
use crate::poly::largest_degree;
use crate::protocol::{Landmark, Moment, RowBounds};
use crate::run::Trace;
use crate::run::elimination::{Action, Elimination, Move};

pub fn pivot_moment<R>(trace: &Trace<R>, step: usize) -> Moment {
    let landmark = |&(_, Milestone { shape, outcome, .. }): &(usize, Milestone)| match outcome {
        Outcome::NextPhase => Landmark::Shape(shape),
        Outcome::Split => Landmark::Split,
        Outcome::Restart => Landmark::Restart,
        Outcome::Done => Landmark::Done,
    };
    let reached = trace.milestones().iter().filter(|it| it.0 == step);
    let made = step.checked_sub(1).map(|index| &trace.steps()[index]);
    Moment {
        stretch: made
            .map_or("", |it| it.reason.phase.goal().numeral())
            .into(),
        degree: made.map_or_else(
            || largest_degree(trace.frame(0).matrix.entries()),
            |it| it.degree,
        ),
        bounds: None,
        landmarks: reached.map(landmark).collect(),
    }
}

/// Of a whole run, with the bounds.
pub fn pivot_moments<R>(trace: &Trace<R>, system: &LinearSystem) -> Vec<Moment> {
    let mut moments =
        Vec::from_iter((0..=trace.steps().len()).map(|step| pivot_moment(trace, step)));

    // The bounds speak of DBZ's first phase I only, and there of the ends of rows.
    let first_phase = trace
        .milestones()
        .first()
        .filter(|it| it.1.shape == Shape::I);
    let steps = &trace.steps()[..first_phase.map_or(0, |it| it.0)];
    let Some(d) = system.bounds().map(|bounds| bounds.degree as f64) else {
        return moments;
    };
    let after = |rows: usize| RowBounds {
        rows,
        naive: 3f64.powi(rows as i32) * d,
        quadratic: ((rows + 1) * (rows + 2) / 2) as f64 * d,
    };
    let mut end = 0;
    for row in steps.chunk_by(|step, next| step.reason.block == next.reason.block) {
        end += row.len();
        moments[0].bounds = Some(after(0));
        moments[end].bounds = Some(after(row[0].reason.block.order));
    }
    moments
}

/// The degree is that of the last row that is finished, or of the equation.
pub fn line_moment(run: &Elimination, step: usize, operator: OperatorKind) -> Moment {
    let Move {
        action,
        attempt,
        order,
    } = run.moves[step];
    let attempt = &run.attempts[attempt];
    let row = &attempt.lines[order - usize::from(action == Action::Differentiate)].row;
    let relation = attempt
        .relation
        .as_ref()
        .filter(|_| action == Action::Relate);
    let landmark = if order == row.len() {
        Landmark::Done
    } else {
        Landmark::NotCyclic
    };
    Moment {
        stretch: match action {
            Action::Relate => "relation".into(),
            _ => super::matrices::iterate_name(order, operator),
        },
        degree: relation.map_or_else(|| largest_degree(row), |it| it.uncoupling().degree()),
        bounds: None,
        landmarks: Vec::from_iter(relation.map(|_| landmark)),
    }
}
