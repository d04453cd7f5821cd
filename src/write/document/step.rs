//! The steps of a run: what each pivot does to the unknowns, and why.

use super::wording::{self, ReasonWords};
use super::{Statement, Sum};
use crate::base::shape::{Milestone, Phase};
use crate::methods::gauge::Pivot;
use crate::methods::log::Step;
use crate::run::Working;
use crate::write::{Expr, Naming};

/// What a pivot does to the current unknowns z₁, z₂, …
pub enum Change {
    /// The left side is replaced by the right.
    Substitute(Statement),
    Swap(Expr, Expr),
    /// `moved` goes up to `place`, counted from 1, and those that it has `passed` go down by one.
    Rotate {
        moved: Expr,
        passed: Vec<Expr>,
        place: usize,
    },
}

pub struct WordedStep {
    /// From 1.
    pub number: usize,
    pub phase: Phase,
    /// The pivot's name.
    pub operation: &'static str,
    pub change: Change,
    pub reason: ReasonWords,
    /// Of M after the pivot.
    pub degree: usize,
}

pub enum HistoryEntry {
    Step(Box<WordedStep>),
    Reached(Milestone),
}

impl Change {
    pub fn new(pivot: &Pivot, naming: Naming) -> Self {
        let letter = naming.0.new_letter();
        let unknown = |row: usize| naming.unknown(&format!("{letter}{}", row + 1), 0);
        Self::named(pivot, naming, &unknown, unknown(pivot.rows().0))
    }

    /// With the name of each unknown before the pivot, and that of the one which it makes.
    pub fn named(
        pivot: &Pivot,
        naming: Naming,
        unknown: &dyn Fn(usize) -> Expr,
        new: Expr,
    ) -> Self {
        let (row, other) = pivot.rows();
        let multiple = |factor| Sum::new([(&naming.value(factor), Some(unknown(other)))]);
        let substitute = |sum| Self::Substitute(Statement::defining(new, sum));
        match pivot {
            Pivot::Scale { factor, .. } => substitute(multiple(factor)),
            Pivot::Add { factor, .. } => substitute(Sum::bare(unknown(row)).plus(multiple(factor))),
            Pivot::Swap { .. } => Self::Swap(unknown(row), unknown(other)),
            Pivot::Rotate { .. } => Self::Rotate {
                moved: unknown(other),
                passed: (row..other).map(unknown).collect(),
                place: row + 1,
            },
        }
    }
}

/// The steps and the Shapes reached, in their order.
pub(super) fn history(working: &Working, naming: Naming) -> Vec<HistoryEntry> {
    let reached = |count: usize| {
        let at_count = working
            .milestones
            .iter()
            .filter(move |(before, _)| *before == count);
        at_count.map(|&(_, milestone)| HistoryEntry::Reached(milestone))
    };
    let mut history = Vec::from_iter(reached(0));
    for (
        number,
        Step {
            pivot,
            reason,
            degree,
        },
    ) in (1..).zip(&working.steps)
    {
        history.push(HistoryEntry::Step(Box::new(WordedStep {
            number,
            phase: reason.phase,
            operation: pivot.name(),
            change: Change::new(pivot, naming),
            reason: wording::reason(pivot, reason, naming.0.system.operator.kind()),
            degree: *degree,
        })));
        history.extend(reached(number));
    }
    history
}
