//! A run of pivots with every state kept, for stepping both ways.
//!
//! Frame 0 is the input, and frame i is the state after step i. Frames share the entries that a pivot
//! leaves alone, so each adds only a row and a column.

use super::certified::Coverage;
use super::pivots::pivot;
use super::{Certified, Options};
use crate::base::choices::Method;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::limits::STEPPED_SIZE;
use crate::base::shape::Milestone;
use crate::methods::gauge::Gauge;
use crate::methods::log::Step;
use crate::read::Reading;
use std::sync::Arc;

pub struct Trace {
    pub result: Certified,
    frames: Vec<Gauge>,
}

impl Trace {
    /// Runs DBZ, or Abramov–Zima if the options choose that.
    pub fn record(reading: &Arc<Reading>, options: &Options, control: &Control) -> Result<Self> {
        if reading.system.size() > STEPPED_SIZE {
            let cause = format!("stepping is limited to systems of size {STEPPED_SIZE}");
            return Err(
                Error::too_large(cause).with_fix("the methods themselves still work at this size")
            );
        }
        let method = if options.method == Method::Az {
            Method::Az
        } else {
            Method::Dbz
        };
        let options = options.clone().method(method).steps(true);
        let coverage = Coverage::of(reading, &options)?;
        let mut frames = Vec::new();
        let result = Certified::new(reading, &options, coverage, control, |control| {
            let start = Gauge::new(&reading.system);
            frames = vec![start.clone()];
            pivot(
                start,
                &options,
                coverage.unknown(),
                control,
                Some(&mut frames),
            )
        })?;
        Ok(Self { result, frames })
    }

    /// `steps()[i]` leads from frame i to frame i + 1.
    pub fn steps(&self) -> &[Step] {
        &self.result.working.steps
    }

    /// The Shapes reached, each with its frame. One frame can have several.
    pub fn milestones(&self) -> &[(usize, Milestone)] {
        &self.result.working.milestones
    }

    /// There is one more frame than there are steps.
    pub fn frame(&self, frame: usize) -> &Gauge {
        &self.frames[frame]
    }
}
