//! A run of pivots that tells a log of each one, and why it was made.

use super::Uncoupling;
use super::bounds::check_size;
use super::gauge::{Gauge, Pivot};
use super::system::degree;
use crate::algebra::{Fraction, Gcd, Matrix};
use crate::control::Control;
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

pub struct Pivoting<'a, R> {
    gauge: Gauge<R>,
    log: Log<'a, R>,
    control: &'a Control<'a>,
}

impl<'a, R: Gcd> Pivoting<'a, R> {
    pub fn new(gauge: Gauge<R>, log: Log<'a, R>, control: &'a Control<'a>) -> Self {
        Self {
            gauge,
            log,
            control,
        }
    }

    pub fn size(&self) -> usize {
        self.gauge.size()
    }

    pub fn gauge(&self) -> &Gauge<R> {
        &self.gauge
    }

    pub fn entry(&self, place: (usize, usize)) -> Fraction<R> {
        self.gauge.matrix[place].clone()
    }

    /// Makes the pivot and logs it, unless it changes nothing.
    pub fn apply(&mut self, pivot: Pivot<Fraction<R>>, reason: Reason) -> Result<()> {
        if pivot.changes_nothing() {
            return Ok(());
        }
        self.control
            .report("pivoting", reason.block.last(), Some(self.size()))?;
        self.gauge.apply(&pivot);
        let entries = self.gauge.matrix.entries();
        check_size(entries.iter().map(Fraction::words).sum())?;
        let step = Step {
            pivot,
            reason,
            degree: degree(entries),
        };
        (self.log)(Event::Step(step), &self.gauge)
    }

    pub fn reach(&mut self, shape: Shape, block: Block, outcome: Outcome) -> Result<()> {
        (self.log)(
            Event::Reached(Milestone {
                shape,
                block,
                outcome,
            }),
            &self.gauge,
        )
    }

    /// Puts an unknown first, so that the first equation is its own.
    pub fn choose_unknown(&mut self, unknown: usize, phase: Phase) -> Result<()> {
        let block = Block { top: 0, order: 1 };
        let reason = Reason {
            phase,
            purpose: Purpose::ChooseUnknown,
            block,
            target: (unknown, unknown),
            lever: None,
        };
        self.apply(
            Pivot::Swap {
                row: 0,
                other: unknown,
            },
            reason,
        )
    }

    /// Puts a 1 just right of the diagonal in the block's last row. Returns false if the row has
    /// only zeros right of the diagonal.
    pub fn place_one(&mut self, block: Block, phase: Phase) -> Result<bool> {
        let (row, next) = (block.last(), block.end());
        let Some(other) = (next..self.size()).find(|&column| !self.entry((row, column)).is_zero())
        else {
            return Ok(false);
        };
        let reason = |purpose, column| Reason {
            phase,
            purpose,
            block,
            target: (row, column),
            lever: None,
        };
        self.apply(
            Pivot::Swap { row: next, other },
            reason(Purpose::FindPivot, other),
        )?;
        let factor = self.entry((row, next));
        self.apply(
            Pivot::Scale { row: next, factor },
            reason(Purpose::NormalizePivot, next),
        )?;
        Ok(true)
    }

    /// Clears the given columns of the block's last row, with the 1 just right of its diagonal.
    pub fn clear_row(
        &mut self,
        block: Block,
        columns: impl Iterator<Item = usize>,
        phase: Phase,
    ) -> Result<()> {
        let (row, next) = (block.last(), block.end());
        for other in columns {
            let target = (row, other);
            let reason = Reason {
                phase,
                purpose: Purpose::ClearRow,
                block,
                target,
                lever: Some((row, next)),
            };
            self.apply(
                Pivot::Add {
                    row: next,
                    other,
                    factor: self.entry(target),
                },
                reason,
            )?;
        }
        Ok(())
    }

    /// Reads off the equations of finished blocks that cover the first rows.
    pub fn finish(self, blocks: &[Block]) -> Uncoupling<R> {
        let Gauge {
            matrix,
            transformation,
            rhs,
        } = &self.gauge;
        let height = blocks.last().map_or(0, |block| block.end());
        Uncoupling::new(
            blocks
                .iter()
                .map(|block| matrix.row(block.last())[block.companion()].to_vec())
                .collect(),
            transformation.corner(height, self.size()),
            rhs.as_ref().map(Matrix::entries),
        )
    }
}
