//! A system under pivots that a learner chooses.

use super::moves;
use crate::base::control::Control;
use crate::base::error::{Error, Part, Result};
use crate::base::limits::{PRACTICE_MOVES, PRACTICE_SIZE};
use crate::methods::gauge::{Gauge, Pivot};
use crate::read::Reading;

pub struct Game {
    pub pivots: Vec<Pivot>,
    /// The state before the last pivot.
    pub before: Gauge,
    pub state: Gauge,
}

impl Game {
    pub fn new(reading: &Reading) -> Self {
        let state = Gauge::new(&reading.system);
        Self {
            pivots: Vec::new(),
            before: state.clone(),
            state,
        }
    }

    /// The game after the moves, which are spelt as in a link.
    pub fn replay(reading: &Reading, moves: &[String], control: &Control) -> Result<Self> {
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
                self.pivots.push(pivot);
                Ok(())
            }
        }
    }
}
