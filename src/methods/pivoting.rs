//! A run of pivots that tells a log of each one, and why it was made.

use super::Uncoupling;
use super::gauge::{Gauge, Pivot};
use super::log::{Event, Log, Purpose, Reason, Step};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::limits::check_words;
use crate::base::shape::{Companion, Milestone, Outcome, Phase, Shape};
use crate::poly::{Fraction, Matrix, largest_degree};

pub struct Pivoting<'a> {
    gauge: Gauge,
    log: Log<'a>,
    control: &'a Control<'a>,
    /// The states after the next pivots, as far as an earlier run has computed them.
    known: &'a [Gauge],
    /// How many more pivots may be made.
    allowance: usize,
}

impl<'a> Pivoting<'a> {
    pub fn new(gauge: Gauge, log: Log<'a>, control: &'a Control<'a>) -> Self {
        Self {
            gauge,
            log,
            control,
            known: &[],
            allowance: usize::MAX,
        }
    }

    /// Stops, as if asked to, rather than make more than `count` pivots. The states after the first
    /// of them are taken from `known`.
    pub fn limited_to(self, count: usize, known: &'a [Gauge]) -> Self {
        Self {
            known,
            allowance: count,
            ..self
        }
    }

    pub fn size(&self) -> usize {
        self.gauge.size()
    }

    pub fn gauge(&self) -> &Gauge {
        &self.gauge
    }

    pub fn entry(&self, place: (usize, usize)) -> Fraction {
        self.gauge.matrix[place].clone()
    }

    /// The factor of a pivot whose row operation is to multiply by `wanted`.
    pub fn factor_for_row(&self, wanted: &Fraction) -> Fraction {
        self.gauge.operator.pivot_factor(wanted)
    }

    /// Makes the pivot and logs it, unless it changes nothing.
    pub fn apply(&mut self, pivot: Pivot, reason: Reason) -> Result<()> {
        if pivot.changes_nothing() {
            return Ok(());
        }
        self.allowance = self.allowance.checked_sub(1).ok_or_else(Error::stopped)?;
        match self.known.split_off_first() {
            Some(known) => self.gauge = known.clone(),
            None => {
                self.control
                    .report("pivoting", reason.block.last(), Some(self.size()))?;
                self.gauge.apply(&pivot);
            }
        }
        let entries = self.gauge.matrix.entries();
        check_words(entries.iter().map(Fraction::words).sum())?;
        let step = Step {
            pivot,
            reason,
            degree: largest_degree(entries),
        };
        (self.log)(Event::Step(step), &self.gauge)
    }

    pub fn reach(&mut self, shape: Shape, block: Companion, outcome: Outcome) -> Result<()> {
        (self.log)(
            Event::Reached(Milestone {
                shape,
                block,
                outcome,
            }),
            &self.gauge,
        )
    }

    /// Makes a combination of the unknowns the first one, so that the first equation is its own.
    pub fn choose_unknown(&mut self, vector: &[Fraction], phase: Phase) -> Result<()> {
        let present = vector
            .iter()
            .cloned()
            .enumerate()
            .filter(|it| !it.1.is_zero());
        for (count, (other, factor)) in present.enumerate() {
            let reason = Reason {
                phase,
                purpose: Purpose::ChooseUnknown,
                block: Companion { top: 0, order: 1 },
                target: (other, other),
                lever: None,
            };
            if count == 0 {
                self.apply(Pivot::Swap { row: 0, other }, reason)?;
                self.apply(Pivot::Scale { row: 0, factor }, reason)?;
            } else {
                self.apply(
                    Pivot::Add {
                        row: 0,
                        other,
                        factor,
                    },
                    reason,
                )?;
            }
        }
        Ok(())
    }

    /// Puts a 1 just right of the diagonal in the block's last row. Returns false if the row has
    /// only zeros right of the diagonal.
    pub fn place_one(&mut self, block: Companion, phase: Phase) -> Result<bool> {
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
        block: Companion,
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
    pub fn finish(self, blocks: &[Companion]) -> Uncoupling {
        let Gauge {
            operator,
            matrix,
            transformation,
            rhs,
        } = &self.gauge;
        let height = blocks.last().map_or(0, |block| block.end());
        Uncoupling::new(
            operator,
            blocks
                .iter()
                .map(|block| matrix.row(block.last())[block.rows()].to_vec())
                .collect(),
            transformation.corner(height, self.size()),
            rhs.as_ref().map(Matrix::entries),
        )
    }
}
