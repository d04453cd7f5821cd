//! The page's worker: the whole core behind one message queue.

use gloo_worker::Registrable;
use uncouple::internal::web::{Actor, reserve_heap};
use wasm_bindgen::prelude::*;
use web_sys::DedicatedWorkerGlobalScope;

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
