//! A run of pivots with every state kept, for stepping both ways.
//!
//! Frame 0 is the input, and frame i is the state after step i. Frames share the entries that a pivot
//! leaves alone, so each adds only a row and a column.

use super::certified::Coverage;
use super::pivots::complete;
use super::{Certified, Options, Working};
use crate::base::choices::Method;
use crate::base::control::Control;
use crate::base::error::{ErrorKind, Result};
use crate::base::limits::{check_stepped_size, check_words};
use crate::base::shape::Milestone;
use crate::methods::certificate::{state_holds, withheld};
use crate::methods::gauge::Gauge;
use crate::methods::log::{Event, Step};
use crate::methods::pivoting::Pivoting;
use crate::poly::Fraction;
use crate::read::Reading;
use std::sync::Arc;

/// A whole run with its result, or with `()` for that, the beginning of one.
pub struct Trace<R = Certified> {
    pub result: R,
    steps: Vec<Step>,
    milestones: Vec<(usize, Milestone)>,
    frames: Vec<Gauge>,
    /// The size of what the frames do not share.
    words: usize,
}

/// DBZ, or Abramov–Zima if the options choose that.
fn pivoting_options(reading: &Reading, options: &Options) -> Result<(Options, Coverage)> {
    check_stepped_size(reading.system.size())?;
    let method = match options.method {
        Method::Az => Method::Az,
        _ => Method::Dbz,
    };
    let options = options.clone().method(method).steps(true);
    let coverage = Coverage::of(reading, &options)?;
    Ok((options, coverage))
}

impl Trace {
    /// `watch` sees the run whenever it has grown.
    pub fn record(
        reading: &Arc<Reading>,
        options: &Options,
        control: &Control,
        watch: &dyn Fn(&Trace<()>),
    ) -> Result<Self> {
        let reading = &options.reading(reading)?;
        let (options, coverage) = pivoting_options(reading, options)?;
        let start = Gauge::new(&reading.system);
        let mut trace = Trace::starting_at(&start);
        let result = Certified::new(reading, &options, coverage, control, |control| {
            trace = Trace::starting_at(&start);
            watch(&trace);
            let mut log = |event, gauge: &Gauge| trace.keep(event, gauge).map(|()| watch(&trace));
            let run = Pivoting::new(start.clone(), &mut log, control);
            let (result, factors) =
                complete(run, options.method, coverage.vector(reading).as_deref())?;
            let working = Working {
                steps: trace.steps.clone(),
                milestones: trace.milestones.clone(),
                factors,
                ..Working::default()
            };
            Ok((result, working))
        })?;
        Ok(trace.with_result(|()| result))
    }
}

impl Trace<()> {
    /// The run up to `last_step`, each new state of it checked. What `earlier`, a shorter
    /// beginning of the same run, has computed is not computed again.
    pub fn begin<R>(
        reading: &Reading,
        options: &Options,
        last_step: usize,
        earlier: Option<&Trace<R>>,
        control: &Control,
    ) -> Result<Self> {
        let (options, coverage) = pivoting_options(reading, options)?;
        let start = Gauge::new(&reading.system);
        let known = earlier.map_or(&[][..], |earlier| &earlier.frames[1..]);
        let mut trace = Self::starting_at(&start);
        let mut log = |event, gauge: &Gauge| {
            let is_new = matches!(event, Event::Step(_)) && trace.steps.len() >= known.len();
            if is_new && !state_holds(&reading.system, gauge, control) {
                return Err(withheld());
            }
            trace.keep(event, gauge)
        };
        let run = Pivoting::new(start, &mut log, control).limited_to(last_step, known);
        match complete(run, options.method, coverage.vector(reading).as_deref()) {
            Err(error) if error.kind() != ErrorKind::Stopped || trace.steps.len() < last_step => {
                Err(error)
            }
            _ => Ok(trace),
        }
    }

    fn starting_at(start: &Gauge) -> Self {
        Self {
            result: (),
            steps: Vec::new(),
            milestones: Vec::new(),
            frames: vec![start.clone()],
            words: 0,
        }
    }

    fn keep(&mut self, event: Event, gauge: &Gauge) -> Result<()> {
        match event {
            Event::Reached(milestone) => self.milestones.push((self.steps.len(), milestone)),
            Event::Step(step) => {
                self.words += words_changed(gauge, step.pivot.rows());
                self.steps.push(step);
                self.frames.push(gauge.clone());
            }
        }
        check_words(self.words)
    }
}

impl<R> Trace<R> {
    pub fn with_result<S>(self, convert: impl FnOnce(R) -> S) -> Trace<S> {
        Trace {
            result: convert(self.result),
            steps: self.steps,
            milestones: self.milestones,
            frames: self.frames,
            words: self.words,
        }
    }

    /// `steps()[i]` leads from frame i to frame i + 1.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The Shapes reached, each with its frame. One frame can have several.
    pub fn milestones(&self) -> &[(usize, Milestone)] {
        &self.milestones
    }

    /// There is one more frame than there are steps.
    pub fn frame(&self, frame: usize) -> &Gauge {
        &self.frames[frame]
    }
}

/// The size of the row and the column that a pivot on these rows has rewritten.
fn words_changed(gauge: &Gauge, (row, other): (usize, usize)) -> usize {
    let column = gauge.matrix.rows().map(|line| &line[other]);
    column
        .chain(gauge.matrix.row(row))
        .chain(gauge.transformation.row(row))
        .map(Fraction::words)
        .sum()
}
