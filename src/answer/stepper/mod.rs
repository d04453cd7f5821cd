//! A run of pivots as views: its outline, and each step with its reason.

mod listing;
mod outline;
mod regions;

pub use outline::outline;

use super::typeset::Typesetter;
use crate::base::choices::Stepped;
use crate::base::shape::{Milestone, Phase};
use crate::methods::gauge::{Gauge, Pivot};
use crate::methods::log::{Purpose, Reason};
use crate::protocol::{CellRole, FrameView, MatrixView, PartView};
use crate::run::Trace;
use crate::write::Naming;
use crate::write::document::{Change, shapes, wording};

/// A state of a system, and the pivot that led to it.
pub struct Frame<'a> {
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

pub struct Arrival<'a> {
    pub before: &'a Gauge,
    pub pivot: &'a Pivot,
    /// Absent when no method chose the pivot. The view then has no reason and no position.
    pub reason: Option<&'a Reason>,
    /// Whether to open the step into its three parts.
    pub shows_parts: bool,
}

impl<'a> Frame<'a> {
    /// A step past the end is the last.
    pub fn of(trace: &'a Trace, method: Stepped, step: usize, shows_parts: bool) -> Self {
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
            shows_parts,
        });
        Self {
            naming: Naming(&trace.result.reading),
            method,
            step,
            state: trace.frame(step),
            arrival,
            earlier: milestones(std::cmp::Ordering::Less),
            reached: milestones(std::cmp::Ordering::Equal),
        }
    }

    pub fn view(&self, typesetter: &mut Typesetter) -> FrameView {
        let (naming, state, arrival) = (self.naming, self.state, self.arrival.as_ref());
        let before = arrival.map_or(state, |arrival| arrival.before);
        let reason = arrival.and_then(|arrival| arrival.reason);

        let mut matrix = typesetter.changed_matrix(naming, &state.matrix, &before.matrix);
        matrix.regions = regions::regions(state.size(), reason, self.earlier.iter(), &self.reached);
        if let Some(reason) = reason {
            mark(
                &mut matrix,
                target_afterwards(reason, state.size()),
                reason.lever,
            );
        }
        let (first_phase, goal) = match self.method {
            Stepped::Dbz => (Phase::I, wording::DBZ_GOAL),
            Stepped::Az => (Phase::Triangularize, wording::AZ_GOAL),
        };
        let (position, why) = match (arrival, reason) {
            (None, _) => ("the input".into(), goal.into()),
            (Some(arrival), Some(reason)) => (
                wording::position(reason),
                wording::reason(arrival.pivot, reason).explanation.plain(),
            ),
            (Some(_), None) => Default::default(),
        };
        let rhs = state.rhs.as_ref().zip(before.rhs.as_ref());
        FrameView {
            step: self.step,
            position,
            change: arrival.map(|arrival| typesetter.change(&Change::new(arrival.pivot, naming))),
            reason: why,
            letter: naming.0.new_letter(),
            listing: listing::listing(
                reason.map_or(first_phase, |it| it.phase),
                reason.map(|it| it.purpose),
            ),
            milestones: self.reached.clone(),
            meaning: shapes::explanation(&self.reached),
            matrix,
            transformation: typesetter.changed_matrix(
                naming,
                &state.transformation,
                &before.transformation,
            ),
            rhs: rhs.map(|(now, before)| typesetter.changed_matrix(naming, now, before)),
            parts: arrival
                .filter(|it| it.shows_parts)
                .map_or(Vec::new(), |it| it.part_views(state, naming, typesetter)),
        }
    }
}

impl Arrival<'_> {
    fn part_views(
        &self,
        after: &Gauge,
        naming: Naming,
        typesetter: &mut Typesetter,
    ) -> Vec<PartView> {
        let (before, [rows, derivative]) = (&self.before.matrix, &self.before.parts(self.pivot));
        let changes = [
            (before, before),
            (rows, before),
            (derivative, rows),
            (&after.matrix, derivative),
        ];
        let mut matrices =
            changes.map(|(now, before)| typesetter.changed_matrix(naming, now, before));
        if let Some(reason) = self.reason {
            mark(&mut matrices[0], reason.target, reason.lever);
        }
        let parts = matrices.into_iter().zip(wording::parts(self.pivot));
        parts
            .map(|(matrix, explanation)| PartView {
                explanation,
                matrix,
            })
            .collect()
    }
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
    for (place, role) in [(Some(target), CellRole::Target), (lever, CellRole::Pivot)] {
        let index = place.map(|(row, column)| row * matrix.width + column);
        if let Some(cell) = index.and_then(|index| matrix.cells.get_mut(index)) {
            cell.role = role;
        }
    }
}
