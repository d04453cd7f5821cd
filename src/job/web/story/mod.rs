//! A run of pivots as views: its outline, and each step with its reason.

mod listing;
mod outline;
mod reasons;
mod regions;

pub use outline::outline;

use super::{FrameView, MatrixView, PartView, Role, Stepped, Typesetter};
use crate::algebra::Matrix;
use crate::job::{System, Trace, Value};
use crate::methods::gauge::{Pivot, State};
use crate::methods::log::{Milestone, Phase, Purpose, Reason};

/// A state of a system, and the pivot that led to it.
pub struct Scene<'a> {
    pub system: &'a System,
    pub method: Stepped,
    pub step: usize,
    pub state: State<Value>,
    /// Absent for the input.
    pub arrival: Option<Arrival<'a>>,
    /// The Shapes reached at earlier steps, and at this one.
    pub earlier: Vec<Milestone>,
    pub reached: Vec<Milestone>,
}

pub struct Arrival<'a> {
    pub before: State<Value>,
    pub pivot: &'a Pivot<Value>,
    /// Absent when no method chose the pivot. The view then has no reason and no position.
    pub reason: Option<&'a Reason>,
    /// M after the row operation and after the derivative term, if the parts are to be shown.
    pub parts: Option<[Matrix<Value>; 2]>,
}

impl<'a> Scene<'a> {
    /// A step past the end is the last.
    pub fn of(trace: &'a Trace, method: Stepped, step: usize, with_parts: bool) -> Self {
        let step = step.min(trace.steps().len());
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
            parts: with_parts.then(|| trace.parts(step)).flatten(),
        });
        Self {
            system: &trace.solution.system,
            method,
            step,
            state: trace.frame(step),
            arrival,
            earlier: milestones(std::cmp::Ordering::Less),
            reached: milestones(std::cmp::Ordering::Equal),
        }
    }

    pub fn view(&self, typesetter: &mut Typesetter) -> FrameView {
        let (state, arrival) = (&self.state, self.arrival.as_ref());
        let before = arrival.map_or(state, |arrival| &arrival.before);
        let reason = arrival.and_then(|arrival| arrival.reason);

        let mut matrix = typesetter.changed_matrix(&state.matrix, &before.matrix);
        matrix.regions = regions::regions(state.size(), reason, self.earlier.iter(), &self.reached);
        if let Some(reason) = reason {
            mark(
                &mut matrix,
                target_afterwards(reason, state.size()),
                reason.lever,
            );
        }
        let (first_phase, goal) = match self.method {
            Stepped::Dbz => (Phase::I, reasons::DBZ_GOAL),
            Stepped::Az => (Phase::Triangularize, reasons::AZ_GOAL),
        };
        let (position, why) = match (arrival, reason) {
            (None, _) => ("the input".into(), goal.into()),
            (Some(arrival), Some(reason)) => (
                reasons::position(reason),
                reasons::why(arrival.pivot, reason),
            ),
            (Some(_), None) => Default::default(),
        };
        let letter = letter(self.system);
        let rhs = state.rhs.as_ref().zip(before.rhs.as_ref());
        FrameView {
            step: self.step,
            position,
            change: arrival.map(|arrival| typesetter.pivot(arrival.pivot, &letter)),
            reason: why,
            letter,
            listing: listing::listing(
                reason.map_or(first_phase, |it| it.phase),
                reason.map(|it| it.purpose),
            ),
            milestones: self.reached.iter().map(outline::milestone).collect(),
            outlook: reasons::outlook(&self.reached),
            matrix,
            transformation: typesetter
                .changed_matrix(&state.transformation, &before.transformation),
            rhs: rhs.map(|(now, before)| typesetter.changed_matrix(now, before)),
            parts: arrival
                .and_then(|it| it.part_views(&state.matrix, typesetter))
                .unwrap_or_default(),
        }
    }
}

impl Arrival<'_> {
    fn part_views(
        &self,
        after: &Matrix<Value>,
        typesetter: &mut Typesetter,
    ) -> Option<Vec<PartView>> {
        let (before, [rows, derivative]) = (&self.before.matrix, self.parts.as_ref()?);
        let changes = [
            (before, before),
            (rows, before),
            (derivative, rows),
            (after, derivative),
        ];
        let mut matrices = changes.map(|(now, before)| typesetter.changed_matrix(now, before));
        if let Some(reason) = self.reason {
            mark(&mut matrices[0], reason.target, reason.lever);
        }
        let parts = matrices.into_iter().zip(reasons::parts(self.pivot));
        Some(
            parts
                .map(|(matrix, explanation)| PartView {
                    explanation,
                    matrix,
                })
                .collect(),
        )
    }
}

/// The letter that the current unknowns go by.
pub fn letter(system: &System) -> String {
    system.fresh_name(&["z", "w", "v"])
}

/// Where the pivot has taken its target.
fn target_afterwards(reason: &Reason, size: usize) -> (usize, usize) {
    let block = reason.block;
    match reason.purpose {
        Purpose::ChooseUnknown => (0, 0),
        Purpose::FindPivot => (block.last(), block.end()),
        Purpose::LowerCoupling => (size - 1, block.top),
        Purpose::Rotate => (block.top, block.top + 1),
        _ => reason.target,
    }
}

fn mark(matrix: &mut MatrixView, target: (usize, usize), lever: Option<(usize, usize)>) {
    for (place, role) in [(Some(target), Role::Target), (lever, Role::Pivot)] {
        let index = place.map(|(row, column)| row * matrix.width + column);
        if let Some(cell) = index.and_then(|index| matrix.cells.get_mut(index)) {
            cell.role = role;
        }
    }
}
