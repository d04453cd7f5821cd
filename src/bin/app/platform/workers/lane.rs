//! A queue of requests in front of one worker, which is replaced when it is stuck on old work.

use super::State;
use super::process::{Event, Process, UNLOADABLE};
use leptos::prelude::*;
use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;
use uncouple::internal::web::{Message, Reply, Request};

/// How long a request that nobody wants any more may run on. Most end sooner, which saves a worker.
const GRACE: Duration = Duration::from_millis(20);
/// The spare is started once the work in hand has had the processor for a moment.
const SPARE_DELAY: Duration = Duration::from_millis(150);

pub enum Update {
    State(State),
    Reply(Reply),
}

pub struct Order {
    /// The job that placed it. A job has at most one order waiting.
    pub job: usize,
    pub request: Request,
    /// A brief order goes to the head of the queue.
    pub brief: bool,
    pub report: Rc<dyn Fn(Update)>,
}

struct Running {
    job: usize,
    serial: usize,
    brief: bool,
    /// Whether it has lasted long enough to report progress. It then gets no grace.
    slow: bool,
    /// Absent once the answer is no longer wanted.
    report: Option<Rc<dyn Fn(Update)>>,
}

#[derive(Default)]
struct Queue {
    process: Option<Process>,
    running: Option<Running>,
    waiting: VecDeque<Order>,
    serial: usize,
}

/// One worker's worth of computing, which ends with the component that made it.
#[derive(Clone, Copy)]
pub struct Lane {
    queue: StoredValue<Queue, LocalStorage>,
    /// Notified when the person asks for stopped or failed work to be tried again.
    pub(super) retry: Trigger,
}

impl Lane {
    pub fn new() -> Self {
        Self {
            queue: StoredValue::new_local(Queue::default()),
            retry: Trigger::new(),
        }
    }

    /// Ends everything on the lane, and frees the processor.
    pub fn stop(self) {
        self.end_all(&State::Stopped);
    }

    /// Asks again for whatever was stopped or failed.
    pub fn try_again(self) {
        self.retry.notify();
    }

    /// Gives up on a running brief order, which might have turned out slow.
    pub fn abandon_brief(self) {
        self.abandon(|running| running.brief);
    }

    /// Withdraws a job's waiting order, and gives up on its running one unless that is brief.
    pub(super) fn cancel(self, job: usize) {
        self.change(|queue| queue.waiting.retain(|order| order.job != job));
        self.abandon(|running| running.job == job && !running.brief);
    }

    pub(super) fn place(self, order: Order) {
        if order.brief {
            self.change(|queue| queue.waiting.push_front(order));
            self.advance();
        } else {
            self.change(|queue| queue.waiting.push_back(order));
            // The page draws the change first: on few cores, busy workers would hold it up.
            self.advance_soon();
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
        self.change(|queue| queue.waiting.iter().any(|order| order.job == job)) == Some(true)
    }

    fn change<T>(self, change: impl FnOnce(&mut Queue) -> T) -> Option<T> {
        self.queue.try_update_value(change)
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
                    queue.process = None;
                }
            });
        };
        if slow {
            end_worker();
        }
        let replace_worker = move || {
            end_worker();
            self.advance();
        };
        set_timeout(replace_worker, GRACE);
    }

    fn advance_soon(self) {
        set_timeout(move || self.advance(), Duration::ZERO);
    }

    fn advance(self) {
        let serial = self.next_serial();
        let unloadable = self.change(|queue| {
            if queue.running.is_some() || queue.waiting.is_empty() {
                return false;
            }
            if queue.process.is_none() {
                queue.process = Process::take(move |event| self.hear(event));
                set_timeout(Process::keep_spare, SPARE_DELAY);
            }
            let Some(process) = &queue.process else {
                return true;
            };
            if let Some(order) = queue.waiting.pop_front() {
                process.send(order.request);
                queue.running = Some(Running {
                    job: order.job,
                    serial,
                    brief: order.brief,
                    slow: false,
                    report: Some(order.report),
                });
            }
            false
        });
        if unloadable == Some(true) {
            self.end_all(&State::Failed(UNLOADABLE));
        }
    }

    fn hear(self, event: Event) {
        match event {
            Event::Message(Message::Ready) => {}
            Event::Message(Message::Progress { stage, done, total }) => {
                let report = self.change(|queue| {
                    let running = queue.running.as_mut()?;
                    running.slow = true;
                    running.report.clone()
                });
                if let Some(report) = report.flatten() {
                    report(Update::State(State::Working { stage, done, total }));
                }
            }
            Event::Message(Message::Finished(outcome)) => {
                let report = self.change(|queue| queue.running.take()?.report);
                if let Some(report) = report.flatten() {
                    report(match *outcome {
                        Ok(reply) => Update::Reply(reply),
                        Err(diagnostic) => Update::State(State::Refused(diagnostic)),
                    });
                }
                // Only after the effects of this answer have placed their orders, so that the
                // first step is drawn before a slow certificate that was already waiting.
                self.advance_soon();
            }
            // The process cannot be dropped from inside its own error handler.
            Event::Failed(why) => {
                set_timeout(move || self.end_all(&State::Failed(why)), Duration::ZERO);
            }
        }
    }

    fn end_all(self, state: &State) {
        let reports = self.change(|queue| {
            queue.process = None;
            let running = queue.running.take().and_then(|running| running.report);
            let waiting = queue.waiting.drain(..).map(|order| order.report);
            running.into_iter().chain(waiting).collect::<Vec<_>>()
        });
        for report in reports.into_iter().flatten() {
            report(Update::State(state.clone()));
        }
    }
}
