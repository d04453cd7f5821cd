//! A recorded run, held by a worker of its own.

use crate::platform::keyword::Keyword;
use crate::platform::workers::{Job, Lane, State};
use leptos::prelude::*;
use uncouple::internal::web::{Stepped, TraceQuery};

impl Keyword for Stepped {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] =
        &[(Self::Dbz, "dbz", "DBZ"), (Self::Az, "az", "Abramov–Zima")];
}

#[derive(Clone, Copy)]
pub struct Run {
    /// Ask for the run's own result here, and it comes from the recording.
    pub lane: Lane,
    pub trace: Job<TraceQuery>,
}

impl Run {
    pub fn new(query: impl Fn() -> Option<TraceQuery> + Send + Sync + 'static) -> Self {
        let lane = Lane::new();
        let query = Memo::new(move |_| query());
        let trace = Job::new(lane, move || query.get());
        // Nobody is waiting for a step of the run before.
        Effect::new(move || query.with(|_| lane.abandon_brief()));
        Self { lane, trace }
    }

    /// Whether the recording is still to be finished, or was cut short.
    pub fn is_recording(self) -> bool {
        !matches!(self.trace.state(), State::Settled | State::Refused(_))
    }

    /// The query of the last good run, while the worker is free to show its steps.
    pub(super) fn steppable(self) -> Option<TraceQuery> {
        let query = self
            .trace
            .answered_query()
            .filter(|_| !self.is_recording())?;
        Some(TraceQuery::clone(&query))
    }
}
