//! A run of a method as views: its outline, and each step with its reason.

mod arithmetic;
mod cvm;
pub mod equations;
mod listing;
mod matrices;
mod outline;
mod parts;
mod pivot;
mod regions;
mod rooms;

pub use matrices::shown;
pub use pivot::{Arrival, PivotFrame};
pub use rooms::Rooms;

use super::typeset::Typesetter;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::protocol::{Aspect, FrameView, Moment, Stepped, TraceView};
use crate::read::Reading;
use crate::run::elimination::Elimination;
use crate::run::{Certified, Options, Trace};
use crate::write::Naming;
use std::cell::OnceCell;
use std::sync::Arc;

/// Hears of each step of a run as it is reached.
pub type Stream<'a> = &'a dyn Fn(usize, Moment);

enum Steps {
    Pivots(Box<Trace<Option<Certified>>>),
    Lines(Elimination),
}

/// The steps of a method, to the end or only up to some step.
pub struct Run {
    reading: Arc<Reading>,
    method: Stepped,
    steps: Steps,
    /// The step that it was to reach, unless that is the last.
    limit: Option<usize>,
    /// Of the matrix, and of P.
    rooms: [OnceCell<Rooms>; 2],
}

impl Run {
    pub fn whole(
        reading: &Arc<Reading>,
        method: Stepped,
        options: &Options,
        control: &Control,
        stream: Stream,
    ) -> Result<Self> {
        let steps = if method == Stepped::Cvm {
            let operator = reading.system.operator.kind();
            let watch = |run: &Elimination| {
                let step = run.moves.len() - 1;
                stream(step, outline::line_moment(run, step, operator));
            };
            Steps::Lines(Elimination::record(
                reading,
                options,
                usize::MAX,
                control,
                &watch,
            )?)
        } else {
            let watch = |trace: &Trace<()>| {
                let step = trace.steps().len();
                stream(step, outline::pivot_moment(trace, step));
            };
            Steps::Pivots(
                Trace::record(reading, options, control, &watch)?
                    .with_result(Some)
                    .into(),
            )
        };
        Ok(Self::new(reading, method, steps, None))
    }

    /// `earlier` is a shorter beginning of the same run.
    pub fn beginning(
        reading: &Arc<Reading>,
        method: Stepped,
        options: &Options,
        last_step: usize,
        earlier: Option<&Self>,
        control: &Control,
    ) -> Result<Self> {
        let steps = if method == Stepped::Cvm {
            Steps::Lines(Elimination::record(
                reading,
                options,
                last_step,
                control,
                &|_| {},
            )?)
        } else {
            let earlier = earlier.and_then(Self::trace);
            let trace = Trace::begin(reading, options, last_step, earlier, control)?;
            Steps::Pivots(trace.with_result(|()| None).into())
        };
        Ok(Self::new(reading, method, steps, Some(last_step)))
    }

    fn new(reading: &Arc<Reading>, method: Stepped, steps: Steps, limit: Option<usize>) -> Self {
        Self {
            reading: Arc::clone(reading),
            method,
            steps,
            limit,
            rooms: Default::default(),
        }
    }

    pub fn reaches(&self, step: usize) -> bool {
        self.limit.is_none_or(|limit| step <= limit)
    }

    /// Present if the method pivots.
    pub fn trace(&self) -> Option<&Trace<Option<Certified>>> {
        match &self.steps {
            Steps::Pivots(trace) => Some(trace),
            Steps::Lines(_) => None,
        }
    }

    pub fn last_step(&self) -> usize {
        match &self.steps {
            Steps::Pivots(trace) => trace.steps().len(),
            Steps::Lines(run) => run.moves.len() - 1,
        }
    }

    pub fn outline(&self) -> TraceView {
        let operator = self.reading.system.operator.kind();
        let moments = match &self.steps {
            Steps::Pivots(trace) => outline::pivot_moments(trace, &self.reading.system),
            Steps::Lines(run) => Vec::from_iter(
                (0..run.moves.len()).map(|step| outline::line_moment(run, step, operator)),
            ),
        };
        TraceView {
            moments,
            operator,
            has_functions: !self.reading.system.is_rational(),
        }
    }

    /// A step past the end is the last.
    pub fn frame(&self, step: usize, aspect: Aspect, typesetter: &mut Typesetter) -> FrameView {
        let (naming, step) = (Naming(&self.reading), step.min(self.last_step()));
        let mut view = match &self.steps {
            Steps::Pivots(trace) => {
                PivotFrame::of(trace, naming, self.method, step).view(aspect, typesetter)
            }
            Steps::Lines(run) => cvm::frame(run, naming, step, aspect, typesetter),
        };
        if view.panes[1].matrix().is_some() && !typesetter.is_for_paper() {
            let rooms = self.rooms[usize::from(aspect == Aspect::Transformation)]
                .get_or_init(|| self.measure(aspect));
            // CVM's first pane holds M, which does not change.
            rooms.reserve(&mut view.panes[usize::from(self.method == Stepped::Cvm)..]);
        }
        view
    }

    fn measure(&self, aspect: Aspect) -> Rooms {
        let naming = Naming(&self.reading);
        match &self.steps {
            _ if self.limit.is_some() => Rooms::unbounded(),
            Steps::Pivots(trace) => Rooms::of(naming, matrices::of_run(trace, aspect)),
            Steps::Lines(run) => Rooms::of(
                naming,
                run.moves.iter().map(|it| cvm::rows(run, naming, *it)),
            ),
        }
    }
}
