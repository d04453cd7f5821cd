//! What a run of pivots tells its log: each pivot with its reason, and each Shape reached.

use super::gauge::{Gauge, Pivot};
use crate::base::error::Result;
use crate::base::shape::{Companion, Milestone, Phase};

/// The line of the pseudocode that a pivot comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Put the unknown that was asked for first.
    ChooseUnknown,
    /// Swap a non-zero entry of the row next to the diagonal.
    FindPivot,
    /// Scale that entry to 1.
    NormalizePivot,
    /// Clear another entry of the row with that 1.
    ClearRow,
    /// Clear an entry of α with a 1 of the companion block.
    ClearAlpha,
    /// Swap the last non-zero entry of v to the last row.
    LowerCoupling,
    /// Scale that entry to 1.
    NormalizeCoupling,
    /// Clear another entry of v with that 1.
    ClearCoupling,
    /// Move the last unknown in front of the companion block.
    Rotate,
}

/// Why a pivot is made. Places are those of the matrix before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reason {
    pub phase: Phase,
    pub purpose: Purpose,
    /// While rows are being finished, it ends with the row in hand.
    pub block: Companion,
    /// The entry that is cleared, scaled to 1 or moved.
    pub target: (usize, usize),
    /// The 1 that clears the target.
    pub lever: Option<(usize, usize)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub pivot: Pivot,
    pub reason: Reason,
    /// The degree of M after the pivot.
    pub degree: usize,
}

pub enum Event {
    Step(Step),
    Reached(Milestone),
}

/// Hears each event with the state it leaves. An error ends the run.
pub type Log<'a> = &'a mut dyn FnMut(Event, &Gauge) -> Result<()>;
