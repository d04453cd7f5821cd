//! A system under pivots that someone else chooses.

use super::{Solution, System, Value};
use crate::algebra::Matrix;
use crate::error::{Error, Part, Result};
use crate::methods::gauge::{Pivot, State};
use crate::methods::log::{Milestone, Step};

#[derive(Clone)]
pub struct Board {
    pub system: System,
    pub state: State<Value>,
}

/// What DBZ makes of a state.
pub struct Outlook {
    /// The Shapes that it already has, in DBZ's order. Shape III is not among them: DBZ treats that
    /// as a fresh start.
    pub reached: Vec<Milestone>,
    /// `None` when the matrix is block-diagonal companion.
    pub next: Option<Step<Value>>,
}

impl Board {
    pub(super) fn new(system: System) -> Self {
        Self {
            state: system.0.start(),
            system,
        }
    }

    /// The board after one more pivot, whose factor comes from this board's system.
    pub fn apply(&self, pivot: &Pivot<Value>) -> Result<Self> {
        let (row, other) = pivot.rows();
        let size = self.state.size();
        match pivot {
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
            _ => Ok(Self {
                state: self.system.0.apply(&self.state, pivot),
                system: self.system.clone(),
            }),
        }
    }

    /// M inside a valid pivot: after the row operation, and after the derivative term.
    pub fn parts(&self, pivot: &Pivot<Value>) -> [Matrix<Value>; 2] {
        self.system.0.parts(&self.state.matrix, pivot)
    }

    pub fn outlook(&self) -> Result<Outlook> {
        self.system.0.outlook(&self.state)
    }

    /// The certified result that DBZ reaches from here: the board's own, once it is finished.
    pub fn solution(&self) -> Result<Solution> {
        self.system.0.finish(&self.system, &self.state)
    }
}
