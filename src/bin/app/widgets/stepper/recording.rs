//! A recorded run, held by a worker of its own.

use crate::platform::keyword::Keyword;
use crate::platform::workers::{Job, JobState, WorkerQueue};
use leptos::prelude::*;
use uncouple::internal::{Stepped, TraceQuery};

impl Keyword for Stepped {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] =
        &[(Self::Dbz, "dbz", "DBZ"), (Self::Az, "az", "Abramov–Zima")];
}

#[derive(Clone, Copy)]
pub struct Recording {
    /// Its worker holds the trace, and so gives the run's result without computing it again.
    pub queue: WorkerQueue,
    pub trace: Job<TraceQuery>,
}

impl Recording {
    pub fn new(query: impl Fn() -> Option<TraceQuery> + Send + Sync + 'static) -> Self {
        let queue = WorkerQueue::new();
        let query = Memo::new(move |_| query());
        let trace = Job::new(queue, move || query.get());
        // A step of the previous run is no longer wanted.
        Effect::new(move || query.with(|_| queue.abandon_brief()));
        Self { queue, trace }
    }

    /// Whether the recording is still to be finished, or was cut short.
    pub fn is_unfinished(self) -> bool {
        !matches!(self.trace.state(), JobState::Settled | JobState::Refused(_))
    }

    /// The query of the last good run, while the worker is free to show its steps.
    pub(super) fn steppable(self) -> Option<TraceQuery> {
        let query = self
            .trace
            .answered_query()
            .filter(|_| !self.is_unfinished())?;
        Some(TraceQuery::clone(&query))
    }
}
