//! The answer to a query that changes as the person works.

use super::WorkerQueue;
use super::failure::Failure;
use super::queue::{QueuedRequest, Update};
use crate::platform::browser::after_paint;
use leptos::prelude::*;
use std::rc::Rc;
use std::sync::Arc;
use uncouple::internal::{Diagnostic, Moment, Query, Reply, Request};

#[derive(Clone, Debug, PartialEq)]
pub enum JobState {
    /// Answered, or not asked.
    Settled,
    Working {
        stage: String,
        done: usize,
        total: Option<usize>,
    },
    Refused(Diagnostic),
    Stopped,
    /// The worker crashed or did not load. The next request gets a fresh one.
    Failed(Failure),
}

/// The part of a job that does not depend on the kind of its query.
#[derive(Clone, Copy)]
pub struct AnyJob {
    pub queue: WorkerQueue,
    pub state: RwSignal<JobState>,
    pub has_answer: Signal<bool>,
    id: usize,
}

struct Answered<Q: Query> {
    query: Arc<Q>,
    answer: Arc<Q::Answer>,
    /// The queue's subject when it was asked.
    subject: usize,
}

impl<Q: Query> Clone for Answered<Q> {
    fn clone(&self) -> Self {
        Self {
            query: self.query.clone(),
            answer: self.answer.clone(),
            subject: self.subject,
        }
    }
}

/// The last good answer stays until there is a newer one, or the queue's subject changes.
pub struct Job<Q: Query> {
    any_job: AnyJob,
    answered: RwSignal<Option<Answered<Q>>>,
}

impl<Q: Query> Clone for Job<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q: Query> Copy for Job<Q> {}

impl<Q: Query> From<Job<Q>> for AnyJob {
    fn from(job: Job<Q>) -> Self {
        job.any_job
    }
}

impl<Q: Query> Job<Q> {
    /// Asks whenever `query` changes, ending the work on the query before. `None` asks nothing.
    pub fn new(queue: WorkerQueue, query: impl Fn() -> Option<Q> + Send + Sync + 'static) -> Self {
        Self::watch(queue, Memo::new(move |_| query()), false, None, None)
    }

    /// As [`Self::new`], for a run whose steps `reached` hears of before there is an answer.
    pub fn streaming(
        queue: WorkerQueue,
        query: Memo<Option<Q>>,
        reached: Callback<(usize, Moment)>,
    ) -> Self {
        Self::watch(queue, query, false, None, Some(reached))
    }

    /// For quick queries that need the worker's cache. Ending the worker would lose it, so the
    /// query before is allowed to finish.
    pub fn brief(
        queue: WorkerQueue,
        query: impl Fn() -> Option<Q> + Send + Sync + 'static,
    ) -> Self {
        Self::watch(queue, Memo::new(move |_| query()), true, None, None)
    }

    /// A brief job that follows each answer with the query likely to come `next`, so that its
    /// answer is at hand when it does.
    pub fn prefetching(
        queue: WorkerQueue,
        query: impl Fn() -> Option<Q> + Send + Sync + 'static,
        next: impl Fn(&Q) -> Option<Q> + Send + Sync + 'static,
    ) -> Self {
        let (query, ahead) = (Memo::new(move |_| query()), RwSignal::new(None));
        let prefetch = Self::brief(queue, move || ahead.get());
        let job = Self::watch(queue, query, true, Some(prefetch), None);
        let likely = Memo::new(move |_| {
            let is_answered = |query: &Q| job.answered_query().as_deref() == Some(query);
            query.get().filter(is_answered).and_then(|it| next(&it))
        });
        // On few cores, a worker that is woken earlier takes the processor from the painting.
        Effect::new(move || {
            ahead.set(None);
            if likely.read().is_some() {
                after_paint(move || drop(ahead.try_set(likely.try_get_untracked().flatten())));
            }
        });
        job
    }

    fn watch(
        queue: WorkerQueue,
        query: Memo<Option<Q>>,
        brief: bool,
        prefetch: Option<Self>,
        reached: Option<Callback<(usize, Moment)>>,
    ) -> Self {
        let answered: RwSignal<Option<Answered<Q>>> = RwSignal::new(None);
        let any_job = AnyJob {
            queue,
            state: RwSignal::new(JobState::Settled),
            has_answer: Signal::derive(move || {
                answered
                    .read()
                    .as_ref()
                    .is_some_and(|it| it.subject == queue.subject.get())
            }),
            id: queue.next_serial(),
        };
        let ask = move || {
            let subject = queue.subject.get();
            let Some(query) = query.get() else {
                return any_job.withdraw();
            };
            // While an earlier query is at work its answer is still to come, and would replace this one.
            let prefetch = prefetch.filter(|_| !untrack(|| any_job.is_working()));
            let prefetched = prefetch.and_then(|prefetch| prefetch.answered.get_untracked());
            if let Some(prefetched) =
                prefetched.filter(|it| *it.query == query && it.subject == subject)
            {
                answered.set(Some(prefetched));
                return any_job.withdraw();
            }
            let request = query.clone().into();
            let query = Arc::new(query);
            let keep = move |reply| {
                let answer = Q::answer(reply).map(|answer| Answered {
                    query: query.clone(),
                    answer: Arc::new(answer),
                    subject,
                });
                answered.try_set(answer);
            };
            any_job.submit(request, brief, Box::new(keep), reached);
        };
        Effect::new(ask);
        Effect::new(move || {
            queue.retry.track();
            if any_job.was_cut_short() {
                untrack(ask);
            }
        });
        on_cleanup(move || any_job.withdraw());
        Self { any_job, answered }
    }

    pub fn answer(self) -> Option<Arc<Q::Answer>> {
        Some(self.current()?.answer)
    }

    /// The query that `answer` belongs to, which may be older than the current one.
    pub fn answered_query(self) -> Option<Arc<Q>> {
        Some(self.current()?.query)
    }

    fn current(self) -> Option<Answered<Q>> {
        let subject = self.queue().subject.get();
        self.answered.get().filter(|it| it.subject == subject)
    }

    pub fn queue(self) -> WorkerQueue {
        self.any_job.queue
    }

    pub fn state(self) -> JobState {
        self.any_job.state.get()
    }

    pub fn error(self) -> Option<Diagnostic> {
        match self.state() {
            JobState::Refused(diagnostic) => Some(diagnostic),
            _ => None,
        }
    }

    pub fn is_working(self) -> bool {
        self.any_job.is_working()
    }

    /// Whether `answer` is not, or not yet, the answer to the current query.
    pub fn is_stale(self) -> bool {
        self.state() != JobState::Settled
    }

    /// `answer`, unless it is stale.
    pub fn fresh_answer(self) -> Option<Arc<Q::Answer>> {
        self.answer().filter(|_| !self.is_stale())
    }
}

impl AnyJob {
    /// Ends this job alone; the others in its queue go on.
    pub fn skip(self) {
        self.queue.cancel(self.id);
        self.state.set(JobState::Stopped);
    }

    pub fn is_working(self) -> bool {
        matches!(*self.state.read(), JobState::Working { .. })
    }

    fn was_cut_short(self) -> bool {
        matches!(
            self.state.get_untracked(),
            JobState::Stopped | JobState::Failed(_)
        )
    }

    fn withdraw(self) {
        self.queue.cancel(self.id);
        self.state.try_set(JobState::Settled);
    }

    fn submit(
        self,
        request: Request,
        brief: bool,
        keep: Box<dyn Fn(Reply)>,
        reached: Option<Callback<(usize, Moment)>>,
    ) {
        self.withdraw();
        self.state.set(JobState::Working {
            stage: String::new(),
            done: 0,
            total: None,
        });
        let report = move |update| {
            let state = match update {
                Update::State(state) => state,
                Update::Reached(step, moment) => {
                    reached.and_then(|it| it.try_run((step, moment)));
                    return;
                }
                Update::Reply(reply) => {
                    keep(reply);
                    JobState::Settled
                }
            };
            if !self.queue.is_waiting(self.id) {
                self.state.try_set(state);
            }
        };
        self.queue.enqueue(QueuedRequest {
            job: self.id,
            request,
            brief,
            report: Rc::new(report),
        });
    }
}
