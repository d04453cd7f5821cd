//! The dialog that shows a large entry in full.

use super::markup;
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::controls::{CopyButton, Icon, IconButton};
use crate::widgets::status::Status;
use leptos::html::Dialog;
use leptos::prelude::*;
use uncouple::internal::{OpenQuery, Query, Request};

#[derive(Clone)]
struct OpenedEntry {
    name: String,
    queue: WorkerQueue,
    query: OpenQuery,
}

/// Opens the entries of one job's answer.
#[derive(Clone, Copy)]
pub struct EntryOpener {
    queue: WorkerQueue,
    request: Callback<(), Option<Request>>,
    opened: RwSignal<Option<OpenedEntry>>,
}

impl EntryOpener {
    pub fn of<Q: Query>(job: Job<Q>) -> Self {
        Self {
            queue: job.queue(),
            request: Callback::new(move |()| Some(Q::clone(&*job.answered_query()?).into())),
            opened: expect_context(),
        }
    }

    pub(super) fn open(self, number: usize, name: String) {
        self.opened.set(self.request.run(()).map(|request| {
            let within = Box::new(request);
            OpenedEntry {
                name,
                queue: self.queue,
                query: OpenQuery { within, number },
            }
        }));
    }
}

/// Lets everything inside it open entries.
#[component]
pub fn Inspector(children: Children) -> impl IntoView {
    let opened = RwSignal::new(None::<OpenedEntry>);
    provide_context(opened);
    let close = move || opened.set(None);
    let dialog = move || {
        let opened = opened.get()?;
        Some(view! { <EntryDialog opened on_close=close /> })
    };
    (children(), dialog)
}

#[component]
fn EntryDialog(opened: OpenedEntry, #[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let OpenedEntry { name, queue, query } = opened;
    let job = Job::brief(queue, move || Some(query.clone()));
    let dialog = NodeRef::<Dialog>::new();
    Effect::new(move |_| dialog.get()?.show_modal().ok());
    let close = move || {
        if let Some(dialog) = dialog.get_untracked() {
            dialog.close();
        }
    };
    let body = move || {
        let entry = job.answer()?;
        let (numerator, denominator) = entry.degrees;
        let abridged = entry.flow.abridged.then_some(
            " It is too long to show whole, so terms or digits are left out here; the copy has all.",
        );
        let text = entry.text.clone();
        Some(view! {
            <p class="aside">
                {format!("Numerator of degree {numerator}, denominator of degree {denominator}.")}
                {abridged}
            </p>
            <div class="inspector-value" tabindex="0" role="group" aria-label="Value" inner_html=markup::flow(&entry.flow)></div>
            <CopyButton label="Copy as text" text=Signal::stored(Some(text)) />
        })
    };
    view! {
        <dialog
            class="inspector"
            aria-label=name.clone()
            node_ref=dialog
            on:close=move |_: web_sys::Event| on_close.run(())
        >
            <header>
                <h2>{name.clone()}</h2>
                <IconButton icon=Icon::Close label="Close" on_press=close />
            </header>
            <Status job />
            {body}
        </dialog>
    }
}
