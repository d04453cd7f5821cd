//! A recorded run, held by a worker of its own. Its first steps can be seen before it ends.

use crate::platform::keyword::Keyword;
use crate::platform::workers::{Job, JobState, WorkerQueue};
use leptos::prelude::*;
use std::sync::Arc;
use std::time::Duration;
use uncouple::internal::{Moment, Stepped, TraceQuery, TraceView};

/// The steps that have arrived are drawn this often. Most runs end sooner.
const REDRAW_INTERVAL: Duration = Duration::from_millis(200);

impl Keyword for Stepped {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Dbz, "dbz", "DBZ"),
        (Self::Az, "az", "Abramov–Zima"),
        (Self::Cvm, "cvm", "CVM"),
    ];
}

/// The steps of a run, as far as they are known.
#[derive(Clone)]
pub struct Outline {
    pub query: Arc<TraceQuery>,
    pub view: Arc<TraceView>,
    pub is_whole: bool,
}

impl PartialEq for Outline {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.view, &other.view)
    }
}

#[derive(Clone, Copy)]
pub struct Recording {
    /// Its worker holds the whole run, and so gives the result without computing it again.
    pub queue: WorkerQueue,
    /// While that worker is busy, this one computes the steps that are looked at.
    pub(super) preview: WorkerQueue,
    pub trace: Job<TraceQuery>,
    /// Of the current run, or until that has begun, of the last good one.
    pub outline: Memo<Option<Outline>>,
}

impl Recording {
    /// `subject` is as for [`WorkerQueue::about`], and `query` as for [`Job::new`].
    pub fn new(
        subject: Signal<usize>,
        query: impl Fn() -> Option<TraceQuery> + Send + Sync + 'static,
    ) -> Self {
        let [queue, preview] = [(); 2].map(|()| WorkerQueue::about(subject));
        let query = Memo::new(move |_| query());
        let (arrived, timer) = (
            StoredValue::new(Vec::<Moment>::new()),
            StoredValue::new(None::<TimeoutHandle>),
        );
        let beginning = RwSignal::new(None::<Outline>);
        let forget_timer =
            move || timer.try_update_value(|it| it.take().inspect(TimeoutHandle::clear));
        // The steps of the previous run are no longer wanted.
        Effect::new(move || {
            query.track();
            subject.track();
            [queue, preview]
                .into_iter()
                .for_each(WorkerQueue::abandon_brief);
            forget_timer();
            arrived.write_value().clear();
            beginning.set(None);
        });
        on_cleanup(move || {
            forget_timer();
        });
        let draw = move || {
            forget_timer();
            beginning.try_set(query.try_get_untracked().flatten().map(|query| Outline {
                query: Arc::new(query),
                view: Arc::new(TraceView {
                    moments: arrived.get_value(),
                    ..TraceView::default()
                }),
                is_whole: false,
            }));
        };
        let reached = Callback::new(move |(step, moment): (usize, Moment)| {
            arrived.update_value(|moments| match moments.get_mut(step) {
                Some(known) => *known = moment,
                None => moments.push(moment),
            });
            if timer.read_value().is_none() {
                timer.set_value(set_timeout_with_handle(draw, REDRAW_INTERVAL).ok());
            }
        });
        let trace = Job::streaming(queue, query, reached);
        let outline = Memo::new(move |_| {
            let whole = || {
                Some(Outline {
                    query: trace.answered_query()?,
                    view: trace.answer()?,
                    is_whole: true,
                })
            };
            beginning.get().filter(|_| trace.is_stale()).or_else(whole)
        });
        Self {
            queue,
            preview,
            trace,
            outline,
        }
    }

    /// Whether the recording is still to be finished, or was cut short.
    pub fn is_unfinished(self) -> bool {
        !matches!(self.trace.state(), JobState::Settled | JobState::Refused(_))
    }

    /// Whether the outline is that of an earlier system.
    pub fn is_old(self) -> bool {
        self.trace.is_stale() && self.outline.read().as_ref().is_some_and(|it| it.is_whole)
    }

    pub fn method(self) -> Option<Stepped> {
        Some(self.outline.read().as_ref()?.query.method)
    }

    pub fn view(self) -> Option<Arc<TraceView>> {
        Some(self.outline.get()?.view)
    }
}
