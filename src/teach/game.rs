//! A system under pivots that a learner chooses.

use super::moves;
use super::standing::{Standing, shape_three};
use crate::base::control::Control;
use crate::base::error::{Error, Part, Result};
use crate::base::limits::{PRACTICE_MOVES, PRACTICE_SIZE, check_has_steps};
use crate::base::shape::Milestone;
use crate::methods::gauge::{Gauge, Pivot};
use crate::read::Reading;

pub struct Game {
    pub pivots: Vec<Pivot>,
    /// The state before the last pivot.
    pub before: Gauge,
    pub state: Gauge,
    /// The Shape III that the last move led to, and whether any move has led to one.
    pub shape_three: Option<Milestone>,
    pub has_restarted: bool,
}

impl Game {
    pub fn new(reading: &Reading) -> Self {
        let state = Gauge::new(&reading.system);
        Self {
            pivots: Vec::new(),
            before: state.clone(),
            state,
            shape_three: None,
            has_restarted: false,
        }
    }

    /// The game after the moves, which are spelt as in a link.
    pub fn replay(reading: &Reading, moves: &[String], control: &Control) -> Result<Self> {
        check_has_steps(reading.system.size())?;
        if reading.system.size() > PRACTICE_SIZE {
            return Err(Error::too_large(format!(
                "practice is limited to systems of size {PRACTICE_SIZE}"
            )));
        }
        if moves.len() > PRACTICE_MOVES {
            return Err(Error::too_large(format!(
                "practice is limited to {PRACTICE_MOVES} moves"
            )));
        }
        let mut game = Self::new(reading);
        for (index, text) in moves.iter().enumerate() {
            control.report("replaying the moves", index, Some(moves.len()))?;
            let made = moves::read(text, reading).and_then(|pivot| game.make(pivot));
            made.map_err(|mut error| {
                error.0.cause = format!("move {} cannot be made: {}", index + 1, error.0.cause);
                error
            })?;
        }
        Ok(game)
    }

    /// Refuses what is no change of unknowns.
    pub fn make(&mut self, pivot: Pivot) -> Result<()> {
        let (row, other) = pivot.rows();
        let size = self.state.size();
        match &pivot {
            _ if row.max(other) >= size => {
                Err(Error::invalid(format!("the system has only {size} rows")))
            }
            Pivot::Scale { factor, .. } if factor.is_zero() => {
                Err(Error::invalid("scaling by zero would lose an unknown").in_part(Part::Factor))
            }
            Pivot::Add { .. } if row == other => {
                Err(Error::invalid("an unknown cannot be added to itself")
                    .with_fix("scale it instead"))
            }
            Pivot::Rotate { .. } if row > other => {
                Err(Error::invalid("a rotation moves an unknown up"))
            }
            _ => {
                self.before = self.state.clone();
                self.state.apply(&pivot);
                self.shape_three = shape_three(&self.state.matrix, 0);
                // A finished matrix can have the pattern by chance, with no unknown put in front.
                if self.shape_three.is_some()
                    && pivot.factor().is_some()
                    && Standing::of(&self.state)?.next.is_none()
                {
                    self.shape_three = None;
                }
                self.has_restarted |= self.shape_three.is_some();
                self.pivots.push(pivot);
                Ok(())
            }
        }
    }
}
