//! The answer to a query that changes as the person works.

use super::Lane;
use super::lane::{Order, Update};
use crate::platform::browser::after_paint;
use leptos::prelude::*;
use std::rc::Rc;
use std::sync::Arc;
use uncouple::internal::Diagnostic;
use uncouple::internal::web::{Query, Reply, Request};

#[derive(Clone, Debug, PartialEq)]
pub enum State {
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
    Failed(&'static str),
}

/// The part of a job that does not depend on the kind of its query.
#[derive(Clone, Copy)]
pub struct Activity {
    pub lane: Lane,
    pub state: RwSignal<State>,
    pub has_answer: Signal<bool>,
    id: usize,
}

/// An answer with the query it belongs to.
type Answered<Q> = Option<(Arc<Q>, Arc<<Q as Query>::Answer>)>;

/// The last good answer stays until there is a newer one.
pub struct Job<Q: Query> {
    activity: Activity,
    answered: RwSignal<Answered<Q>>,
}

impl<Q: Query> Clone for Job<Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Q: Query> Copy for Job<Q> {}

impl<Q: Query> From<Job<Q>> for Activity {
    fn from(job: Job<Q>) -> Self {
        job.activity
    }
}

impl<Q: Query> Job<Q> {
    /// Asks whenever `query` changes, ending the work on the query before. `None` asks nothing.
    pub fn new(lane: Lane, query: impl Fn() -> Option<Q> + Send + Sync + 'static) -> Self {
        Self::watch(lane, Memo::new(move |_| query()), false, None)
    }

    /// For quick queries that live on the worker's cache: the query before is allowed to finish.
    pub fn brief(lane: Lane, query: impl Fn() -> Option<Q> + Send + Sync + 'static) -> Self {
        Self::watch(lane, Memo::new(move |_| query()), true, None)
    }

    /// A brief job that follows each answer with the query likely to come `next`, so that its
    /// answer is at hand when it does.
    pub fn anticipating(
        lane: Lane,
        query: impl Fn() -> Option<Q> + Send + Sync + 'static,
        next: impl Fn(&Q) -> Option<Q> + Send + Sync + 'static,
    ) -> Self {
        let (query, ahead) = (Memo::new(move |_| query()), RwSignal::new(None));
        let scout = Self::brief(lane, move || ahead.get());
        let job = Self::watch(lane, query, true, Some(scout));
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

    fn watch(lane: Lane, query: Memo<Option<Q>>, brief: bool, scout: Option<Self>) -> Self {
        let answered: RwSignal<Answered<Q>> = RwSignal::new(None);
        let activity = Activity {
            lane,
            state: RwSignal::new(State::Settled),
            has_answer: Signal::derive(move || answered.read().is_some()),
            id: lane.next_serial(),
        };
        let ask = move || {
            let Some(query) = query.get() else {
                return activity.withdraw();
            };
            // While an earlier query is at work its answer is still to come, and would replace this one.
            let scout = scout.filter(|_| !untrack(|| activity.is_working()));
            let foreseen = scout.and_then(|scout| scout.answered.get_untracked());
            if let Some(foreseen) = foreseen.filter(|it| *it.0 == query) {
                answered.set(Some(foreseen));
                return activity.withdraw();
            }
            let request = query.clone().into();
            let query = Arc::new(query);
            let keep = move |reply| {
                let answer = Q::answer(reply).map(|answer| (query.clone(), Arc::new(answer)));
                answered.try_set(answer);
            };
            activity.order(request, brief, Box::new(keep));
        };
        Effect::new(ask);
        Effect::new(move || {
            lane.retry.track();
            if activity.was_cut_short() {
                untrack(ask);
            }
        });
        on_cleanup(move || activity.withdraw());
        Self { activity, answered }
    }

    pub fn answer(self) -> Option<Arc<Q::Answer>> {
        self.answered.with(|it| Some(it.as_ref()?.1.clone()))
    }

    /// The query that `answer` belongs to, which may be older than the current one.
    pub fn answered_query(self) -> Option<Arc<Q>> {
        self.answered.with(|it| Some(it.as_ref()?.0.clone()))
    }

    pub fn lane(self) -> Lane {
        self.activity.lane
    }

    pub fn state(self) -> State {
        self.activity.state.get()
    }

    pub fn error(self) -> Option<Diagnostic> {
        match self.state() {
            State::Refused(diagnostic) => Some(diagnostic),
            _ => None,
        }
    }

    pub fn is_working(self) -> bool {
        self.activity.is_working()
    }

    /// Whether `answer` is not, or not yet, the answer to the current query.
    pub fn is_stale(self) -> bool {
        self.state() != State::Settled
    }

    /// `answer`, unless it is stale.
    pub fn fresh_answer(self) -> Option<Arc<Q::Answer>> {
        self.answer().filter(|_| !self.is_stale())
    }
}

impl Activity {
    /// Ends this job alone; the others on its lane go on.
    pub fn skip(self) {
        self.lane.cancel(self.id);
        self.state.set(State::Stopped);
    }

    pub fn is_working(self) -> bool {
        matches!(*self.state.read(), State::Working { .. })
    }

    fn was_cut_short(self) -> bool {
        matches!(
            self.state.get_untracked(),
            State::Stopped | State::Failed(_)
        )
    }

    fn withdraw(self) {
        self.lane.cancel(self.id);
        self.state.try_set(State::Settled);
    }

    fn order(self, request: Request, brief: bool, keep: Box<dyn Fn(Reply)>) {
        self.withdraw();
        self.state.set(State::Working {
            stage: String::new(),
            done: 0,
            total: None,
        });
        let report = move |update| {
            let state = match update {
                Update::State(state) => state,
                Update::Reply(reply) => {
                    keep(reply);
                    State::Settled
                }
            };
            if !self.lane.is_waiting(self.id) {
                self.state.try_set(state);
            }
        };
        self.lane.place(Order {
            job: self.id,
            request,
            brief,
            report: Rc::new(report),
        });
    }
}
