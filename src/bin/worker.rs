//! The page's worker: the whole core behind one message queue.

use gloo_worker::{HandlerId, Registrable, Worker, WorkerScope};
use std::cell::Cell;
use std::ops::ControlFlow;
use uncouple::Progress;
use uncouple::engine::Session;
use uncouple::internal::{Diagnostic, Message, Request, reserve_heap};
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;
use web_time::{Duration, Instant};

/// Progress is reported no more often than a person can read it.
const REPORT_INTERVAL: Duration = Duration::from_millis(120);

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = reportError)]
    fn report_error(error: &JsValue);

    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(error: &JsValue);
}

fn main() {
    report_panics();
    report_traps();
    reserve_heap();
    Actor::registrar().register();
}

struct Actor(Session);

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
        let observer = |Progress {
                            stage, done, total, ..
                        }| {
            if reported.get().elapsed() >= REPORT_INTERVAL {
                reported.set(Instant::now());
                let stage = String::from(stage);
                scope.respond(page, Message::Progress { stage, done, total });
            }
            ControlFlow::Continue(())
        };
        let stream = |step, moment| scope.respond(page, Message::Reached { step, moment });
        let outcome = self.0.answer(&request, &observer, &stream);
        scope.respond(
            page,
            Message::Finished(Box::new(outcome.map_err(Diagnostic::from))),
        );
    }
}

/// The page learns of a crash from the worker's `error` event. A panic raises one with its place and
/// message, ahead of the trap that it ends in, which says only "unreachable".
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        let error = js_sys::Error::new(&panic.to_string());
        log_error(&error);
        report_error(&error);
    }));
}

/// gloo-worker runs the actor inside a promise, where a trap would only be an unhandled rejection,
/// which the page never sees.
fn report_traps() {
    let forward = Closure::<dyn Fn(JsValue)>::new(|event: JsValue| {
        report_error(&js_sys::Reflect::get(&event, &"reason".into()).unwrap_or(event));
    });
    js_sys::global()
        .unchecked_into::<DedicatedWorkerGlobalScope>()
        .add_event_listener_with_callback("unhandledrejection", forward.as_ref().unchecked_ref())
        .expect_throw("a worker's scope takes listeners");
    forward.forget();
}
