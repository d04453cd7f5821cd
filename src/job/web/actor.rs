//! A [`Session`] as a gloo-worker actor.

use super::{Reply, Request, Session};
use crate::control::Progress;
use crate::error::Diagnostic;
use gloo_worker::{HandlerId, Worker, WorkerScope};
use serde::{Deserialize, Serialize};
use std::cell::Cell;
use std::ops::ControlFlow;
use web_time::{Duration, Instant};

/// Progress is reported no more often than a person can read it.
const REPORT_INTERVAL: Duration = Duration::from_millis(120);

/// From the worker to the page: for each request, any number of reports and then one outcome.
#[derive(Serialize, Deserialize)]
pub enum Message {
    /// Sent once, when the worker has loaded.
    Ready,
    Progress {
        stage: String,
        done: usize,
        total: Option<usize>,
    },
    Finished(Box<Result<Reply, Diagnostic>>),
}

pub struct Actor(Session);

impl Worker for Actor {
    type Message = ();
    type Input = Request;
    type Output = Message;

    fn create(_: &WorkerScope<Self>) -> Self {
        Self(Session::default())
    }

    fn update(&mut self, _: &WorkerScope<Self>, (): ()) {}

    fn connected(&mut self, scope: &WorkerScope<Self>, page: HandlerId) {
        scope.respond(page, Message::Ready);
    }

    fn received(&mut self, scope: &WorkerScope<Self>, request: Request, page: HandlerId) {
        let reported = Cell::new(Instant::now());
        let observer = |Progress { stage, done, total }| {
            if reported.get().elapsed() >= REPORT_INTERVAL {
                reported.set(Instant::now());
                let stage = String::from(stage);
                scope.respond(page, Message::Progress { stage, done, total });
            }
            ControlFlow::Continue(())
        };
        let outcome = self.0.answer(&request, &observer).map_err(|error| *error.0);
        scope.respond(page, Message::Finished(Box::new(outcome)));
    }
}
