//! A whole system at once: pasted into a cell, dropped on the page, or opened from a file.

use super::draft::{Change, Draft};
use crate::platform::notices::{Notice, Notices};
use crate::platform::workers::{Job, WorkerQueue};
use crate::views::explore::cells::{LARGEST_GRID, fits_grid};
use leptos::ev;
use leptos::html;
use leptos::prelude::*;
use uncouple::internal::{ImportQuery, LARGEST_FILE};
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

#[derive(Clone, Copy)]
pub struct Importer {
    pub job: Job<ImportQuery>,
    query: RwSignal<Option<ImportQuery>>,
    notices: Notices,
}

impl Importer {
    pub fn new(queue: WorkerQueue, draft: Draft) -> Self {
        let query = RwSignal::new(None::<ImportQuery>);
        let job = Job::new(queue, move || query.get());
        let notices = Notices::current();
        Effect::new(move |_| {
            let import = job.answer()?;
            query.set(None);
            draft.count_arrival();
            untrack(
                || match import.cells.as_ref().filter(|cells| fits_grid(cells)) {
                    Some(cells) => draft.set_grid(Change::Whole, cells),
                    None if import.text == *draft.input.text.read() => {
                        notices.show(Notice::new(format!(
                            "This stays as text: the grid takes a readable square matrix of up to \
                     {LARGEST_GRID} rows."
                        )))
                    }
                    None => draft.set_text(Change::Whole, import.text.clone()),
                },
            );
            for note in &import.notes {
                notices.show(Notice::new(crate::widgets::wording::sentence(note)));
            }
            Some(())
        });
        // A file that was refused is forgotten at the next edit.
        Effect::new(move || {
            draft.input.problem.with(|_| {
                if untrack(|| job.error()).is_some() {
                    query.set(None);
                }
            })
        });
        Self {
            job,
            query,
            notices,
        }
    }

    /// Takes `text` as the system: in the grid if it is a small matrix, and as text if not.
    pub fn convert(self, text: String) {
        let bytes = text.into_bytes();
        self.query.set(Some(ImportQuery { bytes }));
    }

    fn open(self, file: File) {
        let refuse = move |why: String| self.notices.show(Notice::new(why));
        if file.size() > LARGEST_FILE as f64 {
            let megabytes = LARGEST_FILE >> 20;
            return refuse(format!(
                "“{}” is larger than the limit of {megabytes} MB.",
                file.name()
            ));
        }
        leptos::task::spawn_local(async move {
            match JsFuture::from(file.array_buffer()).await {
                Ok(buffer) => {
                    let bytes = js_sys::Uint8Array::new(&buffer).to_vec();
                    self.query.try_set(Some(ImportQuery { bytes }));
                }
                Err(_) => refuse(format!("“{}” could not be read.", file.name())),
            }
        });
    }
}

/// The button that opens a file. While it is shown, a file may be dropped anywhere on the page.
#[component]
pub fn OpenFile(importer: Importer) -> impl IntoView {
    let has_files = |event: &ev::DragEvent| {
        event
            .data_transfer()
            .is_some_and(|data| data.types().includes(&"Files".into(), 0))
    };
    let listeners = [
        window_event_listener(ev::dragover, move |event| {
            if has_files(&event) {
                event.prevent_default();
            }
        }),
        window_event_listener(ev::drop, move |event| {
            if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
                event.prevent_default();
                importer.open(file);
            }
        }),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));

    let picker = NodeRef::<html::Input>::new();
    let pick = move |_| {
        if let Some(picker) = picker.get() {
            picker.click();
        }
    };
    let picked = move |event| {
        let picker = event_target::<web_sys::HtmlInputElement>(&event);
        if let Some(file) = picker.files().and_then(|files| files.get(0)) {
            importer.open(file);
        }
        // So that the same file can be chosen again.
        picker.set_value("");
    };
    view! {
        <button title="Open a file, or drop one on the page" on:click=pick>"Open file"</button>
        <input type="file" hidden node_ref=picker on:change=picked />
    }
}
