//! A queue of requests in front of one worker, which is replaced when it is stuck on old work.

use super::JobState;
use super::failure::Failure;
use super::handle::{Event, WorkerHandle};
use leptos::prelude::*;
use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;
use uncouple::internal::{Message, Moment, Reply, Request};

/// How long a request that nobody wants any more may run on. Most end sooner, and their worker is kept.
const GRACE: Duration = Duration::from_millis(20);
/// The spare is started once the work in hand has had the processor for a moment.
const SPARE_DELAY: Duration = Duration::from_millis(150);

pub enum Update {
    State(JobState),
    Reached(usize, Moment),
    Reply(Reply),
}

pub struct QueuedRequest {
    /// The job that made it. A job has at most one request waiting.
    pub job: usize,
    pub request: Request,
    /// A brief request goes to the head of the queue.
    pub brief: bool,
    pub report: Rc<dyn Fn(Update)>,
}

struct Running {
    job: usize,
    serial: usize,
    brief: bool,
    /// Whether it has lasted long enough to report progress. If abandoned, it is then ended at once.
    slow: bool,
    /// Absent once the answer is no longer wanted.
    report: Option<Rc<dyn Fn(Update)>>,
}

#[derive(Default)]
struct QueueState {
    worker: Option<WorkerHandle>,
    running: Option<Running>,
    waiting: VecDeque<QueuedRequest>,
    serial: usize,
}

/// A worker and the requests that wait for it. Both end with the component that made the queue.
#[derive(Clone, Copy)]
pub struct WorkerQueue {
    state: StoredValue<QueueState, LocalStorage>,
    /// Notified when the person asks for stopped or failed work to be tried again.
    pub(super) retry: Trigger,
    pub(super) subject: Signal<usize>,
}

impl WorkerQueue {
    pub fn new() -> Self {
        Self::about(Signal::stored(0))
    }

    /// `subject` numbers what the requests are about. When it changes, the answers so far are dropped.
    pub fn about(subject: Signal<usize>) -> Self {
        Self {
            subject,
            state: StoredValue::new_local(QueueState::default()),
            retry: Trigger::new(),
        }
    }

    /// Ends everything in the queue, and frees the processor.
    pub fn stop(self) {
        self.end_all(&JobState::Stopped);
    }

    /// Asks again for whatever was stopped or failed.
    pub fn try_again(self) {
        self.retry.notify();
    }

    /// Gives up on a running brief request, which might have turned out slow.
    pub fn abandon_brief(self) {
        self.abandon(|running| running.brief);
    }

    /// Withdraws a job's waiting request, and gives up on its running one unless that is brief.
    pub(super) fn cancel(self, job: usize) {
        self.change(|queue| queue.waiting.retain(|queued| queued.job != job));
        self.abandon(|running| running.job == job && !running.brief);
    }

    pub(super) fn enqueue(self, queued: QueuedRequest) {
        if queued.brief {
            self.change(|queue| queue.waiting.push_front(queued));
            self.start_next();
        } else {
            self.change(|queue| queue.waiting.push_back(queued));
            // The page draws the change first: on few cores, busy workers would hold it up.
            self.start_next_soon();
        }
    }

    pub(super) fn next_serial(self) -> usize {
        self.change(|queue| {
            queue.serial += 1;
            queue.serial
        })
        .unwrap_or_default()
    }

    pub(super) fn is_waiting(self, job: usize) -> bool {
        self.change(|queue| queue.waiting.iter().any(|queued| queued.job == job)) == Some(true)
    }

    fn change<T>(self, change: impl FnOnce(&mut QueueState) -> T) -> Option<T> {
        self.state.try_update_value(change)
    }

    fn abandon(self, chosen: impl Fn(&Running) -> bool) {
        let abandoned = self.change(|queue| {
            let running = queue.running.as_mut().filter(|running| chosen(running))?;
            running
                .report
                .take()
                .map(|_| (running.serial, running.slow))
        });
        let Some((serial, slow)) = abandoned.flatten() else {
            return;
        };
        let end_worker = move || {
            self.change(|queue| {
                if queue.running.take_if(|it| it.serial == serial).is_some() {
                    queue.worker = None;
                }
            });
        };
        if slow {
            end_worker();
        }
        let replace_worker = move || {
            end_worker();
            self.start_next();
        };
        set_timeout(replace_worker, GRACE);
    }

    fn start_next_soon(self) {
        set_timeout(move || self.start_next(), Duration::ZERO);
    }

    fn start_next(self) {
        let serial = self.next_serial();
        let unloadable = self.change(|queue| {
            if queue.running.is_some() || queue.waiting.is_empty() {
                return false;
            }
            if queue.worker.is_none() {
                queue.worker = WorkerHandle::take(move |event| self.handle_event(event));
                set_timeout(WorkerHandle::keep_spare, SPARE_DELAY);
            }
            let Some(worker) = &queue.worker else {
                return true;
            };
            if let Some(queued) = queue.waiting.pop_front() {
                worker.send(queued.request);
                queue.running = Some(Running {
                    job: queued.job,
                    serial,
                    brief: queued.brief,
                    slow: false,
                    report: Some(queued.report),
                });
            }
            false
        });
        if unloadable == Some(true) {
            self.end_all(&JobState::Failed(Failure::Unloadable));
        }
    }

    fn handle_event(self, event: Event) {
        match event {
            Event::Message(Message::Ready) => {}
            Event::Message(Message::Progress { stage, done, total }) => {
                let report = self.change(|queue| {
                    let running = queue.running.as_mut()?;
                    running.slow = true;
                    running.report.clone()
                });
                if let Some(report) = report.flatten() {
                    report(Update::State(JobState::Working { stage, done, total }));
                }
            }
            Event::Message(Message::Reached { step, moment }) => {
                let report = self.change(|queue| queue.running.as_ref()?.report.clone());
                if let Some(report) = report.flatten() {
                    report(Update::Reached(step, moment));
                }
            }
            Event::Message(Message::Finished(outcome)) => {
                let report = self.change(|queue| queue.running.take()?.report);
                if let Some(report) = report.flatten() {
                    report(match *outcome {
                        Ok(reply) => Update::Reply(reply),
                        Err(diagnostic) => Update::State(JobState::Refused(diagnostic)),
                    });
                }
                // Only after the effects of this answer have queued their requests, so that the
                // first step is drawn before a slow certificate that was already waiting.
                self.start_next_soon();
            }
            // The worker cannot be dropped from inside its own error handler.
            Event::Failed(why) => {
                set_timeout(move || self.end_all(&JobState::Failed(why)), Duration::ZERO);
            }
        }
    }

    fn end_all(self, state: &JobState) {
        let reports = self.change(|queue| {
            queue.worker = None;
            let running = queue.running.take().and_then(|running| running.report);
            let waiting = queue.waiting.drain(..).map(|queued| queued.report);
            running.into_iter().chain(waiting).collect::<Vec<_>>()
        });
        for report in reports.into_iter().flatten() {
            report(Update::State(state.clone()));
        }
    }
}
