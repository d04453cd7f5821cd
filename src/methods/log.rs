//! What a run of pivots tells its log: each pivot with its reason, and each Shape reached.

use super::gauge::{Gauge, Pivot};
use crate::algebra::Fraction;
use crate::error::Result;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A companion block, finished or being built, on the diagonal from row `top`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Block {
    pub top: usize,
    pub order: usize,
}

impl Block {
    pub fn companion(self) -> Range<usize> {
        self.top..self.end()
    }

    pub fn last(self) -> usize {
        self.end() - 1
    }

    /// The first row below the block.
    pub fn end(self) -> usize {
        self.top + self.order
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Phase {
    I,
    II,
    III,
    /// Abramov and Zima's step 1.
    Triangularize,
    /// Abramov and Zima's step 2.
    Eliminate,
}

impl Phase {
    pub fn name(self) -> &'static str {
        match self {
            Self::I => "I",
            Self::II => "II",
            Self::III => "III",
            Self::Triangularize => "1",
            Self::Eliminate => "2",
        }
    }
}

/// The line of the pseudocode that a pivot comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reason {
    pub phase: Phase,
    pub purpose: Purpose,
    /// While rows are being finished, it ends with the row in hand.
    pub block: Block,
    /// The entry that is cleared, scaled to 1 or moved.
    pub target: (usize, usize),
    /// The 1 that clears the target.
    pub lever: Option<(usize, usize)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step<T> {
    pub pivot: Pivot<T>,
    pub reason: Reason,
    /// The degree of M after the pivot.
    pub degree: usize,
}

impl<T> Step<T> {
    pub fn map<U>(&self, convert: impl FnOnce(&T) -> U) -> Step<U> {
        Step {
            pivot: self.pivot.map(convert),
            reason: self.reason,
            degree: self.degree,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shape {
    I,
    II,
    III,
    /// Abramov and Zima's β: lower triangular, with ones above the diagonal.
    Triangular,
}

impl Shape {
    pub fn name(self) -> &'static str {
        match self {
            Self::I => "I",
            Self::II => "II",
            Self::III => "III",
            Self::Triangular => "triangular",
        }
    }
}

/// What follows a Shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    NextPhase,
    Split,
    Restart,
    Done,
}

/// A Shape reached. In Shape III the companion block has moved down by one from `block`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Milestone {
    pub shape: Shape,
    pub block: Block,
    pub outcome: Outcome,
}

pub enum Event<R> {
    Step(Step<Fraction<R>>),
    Reached(Milestone),
}

/// Hears each event with the state it leaves. An error ends the run.
pub type Log<'a, R> = &'a mut dyn FnMut(Event<R>, &Gauge<R>) -> Result<()>;
