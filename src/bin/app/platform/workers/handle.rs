//! One running worker, and the spare that is kept loaded so that replacing a worker costs nothing.

use super::failure::Failure;
use gloo_worker::{HandlerId, Spawnable, WorkerBridge, WorkerScope};
use js_sys::{Object, Proxy, Reflect};
use leptos::prelude::document;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use uncouple::internal::{Message, Request};
use wasm_bindgen::prelude::*;
use web_sys::{Worker, WorkerOptions, WorkerType};

pub enum Event {
    Message(Message),
    Failed(Failure),
}

/// The worker as gloo-worker needs to know it on this side: by the types of its messages. The actor
/// that answers them is in `bin/worker.rs`, so the page is built without the core.
struct Remote;

impl gloo_worker::Worker for Remote {
    type Message = ();
    type Input = Request;
    type Output = Message;

    fn create(_: &WorkerScope<Self>) -> Self {
        Self
    }

    fn update(&mut self, _: &WorkerScope<Self>, (): ()) {}

    fn received(&mut self, _: &WorkerScope<Self>, _: Request, _: HandlerId) {}
}

type Listener = Rc<dyn Fn(Event)>;

#[derive(Default)]
struct Connection {
    listener: RefCell<Option<Listener>>,
    loaded: Cell<bool>,
    failed: Cell<bool>,
}

impl Connection {
    fn relay(&self, event: Event) {
        let listener = self.listener.borrow().clone();
        if let Some(listener) = listener {
            listener(event);
        }
    }
}

/// Dropping it ends the worker at once, whatever it is doing.
pub struct WorkerHandle {
    bridge: WorkerBridge<Remote>,
    worker: Worker,
    connection: Rc<Connection>,
    _on_error: Closure<dyn Fn(web_sys::Event)>,
}

thread_local! {
    static SPARE: RefCell<Option<WorkerHandle>> = const { RefCell::new(None) };
}

impl WorkerHandle {
    /// The spare worker, or a new one.
    pub fn take(listener: impl Fn(Event) + 'static) -> Option<Self> {
        let spare = SPARE.take().filter(|spare| !spare.connection.failed.get());
        let handle = spare.or_else(Self::spawn)?;
        *handle.connection.listener.borrow_mut() = Some(Rc::new(listener));
        Some(handle)
    }

    /// Starts a spare worker unless there is one.
    pub fn keep_spare() {
        SPARE.set(SPARE.take().or_else(Self::spawn));
    }

    pub fn send(&self, request: Request) {
        self.bridge.send(request);
    }

    fn spawn() -> Option<Self> {
        let address = document()
            .query_selector("meta[name=uncouple-worker]")
            .ok()??
            .get_attribute("content")?;
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = Worker::new_with_options(&address, &options).ok()?;

        let connection = Rc::new(Connection::default());
        let on_error = Closure::<dyn Fn(web_sys::Event)>::new({
            let connection = connection.clone();
            move |event: web_sys::Event| {
                event.prevent_default();
                // A panic is followed by the trap that it ends in, which says nothing more.
                if !connection.failed.replace(true) {
                    connection.relay(Event::Failed(match connection.loaded.get() {
                        true => Failure::of_running_worker(&event),
                        false => Failure::Unloadable,
                    }));
                }
            }
        });
        worker.set_onerror(Some(on_error.as_ref().unchecked_ref()));

        let on_message = {
            let connection = connection.clone();
            move |message| {
                connection.loaded.set(true);
                connection.relay(Event::Message(message));
            }
        };
        let bridge = with_constructor_returning(&worker, || {
            Remote::spawner()
                .callback(on_message)
                .with_loader(true)
                .spawn(&address)
        })?;
        Some(Self {
            bridge,
            worker,
            connection,
            _on_error: on_error,
        })
    }
}

impl Drop for WorkerHandle {
    fn drop(&mut self) {
        self.worker.set_onerror(None);
        self.worker.set_onmessage(None);
        self.worker.terminate();
    }
}

/// Runs `spawn` while `new Worker(..)` yields `worker`.
///
/// gloo-worker hides the worker it makes, and can neither end it nor hear of its errors. This is the
/// one place that gets round that: it is handed a worker that we already hold.
fn with_constructor_returning<T>(worker: &Worker, spawn: impl FnOnce() -> T) -> Option<T> {
    let (global, name) = (js_sys::global(), JsValue::from("Worker"));
    let constructor = Reflect::get(&global, &name).ok()?;
    let worker = worker.clone();
    let construct = Closure::<dyn Fn() -> Worker>::new(move || worker.clone());
    let traps = Object::new();
    Reflect::set(&traps, &"construct".into(), construct.as_ref()).ok()?;
    Reflect::set(&global, &name, &Proxy::new(&constructor, &traps)).ok()?;
    let spawned = spawn();
    Reflect::set(&global, &name, &constructor).ok()?;
    Some(spawned)
}
