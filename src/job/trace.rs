//! A run of pivots with every state kept, for stepping both ways.
//!
//! Frame 0 is the input, and frame i is the state after step i. Frames share the entries that a pivot
//! leaves alone, so each adds only a row and a column.

use super::{Method, Options, Solution, System, Value};
use crate::algebra::Matrix;
use crate::control::Control;
use crate::error::{Error, Result};
use crate::methods::gauge::State;
use crate::methods::log::{Milestone, Step};

pub const MOST_STEPPED_SIZE: usize = 30;

/// Gives one recorded state, which stays in its own ring until it is looked at.
pub type Frame = Box<dyn Fn() -> State<Value> + Send + Sync>;

pub struct Trace {
    pub solution: Solution,
    /// The state after each step.
    frames: Vec<Frame>,
}

impl Trace {
    pub(super) fn record(system: &System, options: &Options, control: &Control) -> Result<Self> {
        if system.size() > MOST_STEPPED_SIZE {
            let cause = format!("stepping is limited to systems of size {MOST_STEPPED_SIZE}");
            return Err(
                Error::too_large(cause).with_fix("the methods themselves still work at this size")
            );
        }
        let method = if options.method == Method::Az {
            Method::Az
        } else {
            Method::Dbz
        };
        let mut frames = Vec::new();
        let solution = system.0.solve(
            system,
            &options.clone().method(method).steps(true),
            control,
            Some(&mut frames),
        )?;
        Ok(Self { solution, frames })
    }

    /// `steps()[i]` leads from frame i to frame i + 1.
    pub fn steps(&self) -> &[Step<Value>] {
        &self.solution.working.steps
    }

    /// The Shapes reached, each with its frame. One frame can have several.
    pub fn milestones(&self) -> &[(usize, Milestone)] {
        &self.solution.working.milestones
    }

    /// A frame past the end is the last.
    pub fn frame(&self, frame: usize) -> State<Value> {
        match self.frames[..frame.min(self.frames.len())].last() {
            Some(recorded) => recorded(),
            None => self.solution.system.0.start(),
        }
    }

    /// M inside the step that leads to `frame`: after the row operation, and after the derivative
    /// term. The column operation then gives the frame itself.
    pub fn parts(&self, frame: usize) -> Option<[Matrix<Value>; 2]> {
        let before = frame.checked_sub(1)?;
        let step = self.steps().get(before)?;
        Some(
            self.solution
                .system
                .0
                .parts(&self.frame(before).matrix, &step.pivot),
        )
    }
}
