//! The dialog that shows an entry in full, with the arithmetic that made it.

use super::{FormulaLine, markup};
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::controls::{CopyButton, Icon, IconButton};
use crate::widgets::status::Status;
use leptos::html::Dialog;
use leptos::prelude::*;
use uncouple::internal::{CellRole, MatrixView, OpenQuery, OpenView, Query, Request, WorkingLine};

#[derive(Clone)]
enum Target {
    Value {
        number: usize,
        name: &'static str,
    },
    /// The dialog can go on from this entry to the matrix's others.
    Entry {
        matrix: MatrixView,
        index: usize,
    },
}

#[derive(Clone)]
struct Opened {
    queue: WorkerQueue,
    within: Request,
    target: Target,
}

/// Opens the entries of one job's answer.
#[derive(Clone, Copy)]
pub struct EntryOpener {
    source: Callback<(), Option<(WorkerQueue, Request)>>,
    opened: RwSignal<Option<Opened>>,
}

impl EntryOpener {
    pub fn of<Q: Query>(job: Job<Q>) -> Self {
        Self::of_current(move || job)
    }

    /// For answers that come now from one job and now from another.
    pub fn of_current<Q: Query>(job: impl Fn() -> Job<Q> + Send + Sync + 'static) -> Self {
        let source = move |()| Some((job().queue(), Q::clone(&*job().answered_query()?).into()));
        Self {
            source: Callback::new(source),
            opened: expect_context(),
        }
    }

    pub(super) fn open_value(self, number: usize, name: &'static str) {
        self.open(Target::Value { number, name });
    }

    /// `index` counts row after row.
    pub fn open_entry(self, matrix: &MatrixView, index: usize) {
        if matrix
            .cells
            .get(index)
            .is_some_and(|it| it.role != CellRole::Placeholder)
        {
            let matrix = matrix.clone();
            self.open(Target::Entry { matrix, index });
        }
    }

    fn open(self, target: Target) {
        let source = self.source.run(());
        self.opened.set(source.map(|(queue, within)| Opened {
            queue,
            within,
            target,
        }));
    }
}

pub fn entry_name(matrix: &MatrixView, index: usize) -> String {
    let (row, column) = (index / matrix.width + 1, index % matrix.width + 1);
    match &matrix.beside {
        Some(vector) if column == matrix.width => format!("Entry {row} of {vector}"),
        _ => format!("Entry ({row}, {column}) of {}", matrix.name),
    }
}

/// Lets everything inside it open entries.
#[component]
pub fn Inspector(children: Children) -> impl IntoView {
    let opened = RwSignal::new(None::<Opened>);
    provide_context(opened);
    let close = move || opened.set(None);
    let dialog = move || {
        let opened = opened.get()?;
        Some(view! { <EntryDialog opened on_close=close /> })
    };
    (children(), dialog)
}

#[component]
fn EntryDialog(opened: Opened, #[prop(into)] on_close: Callback<()>) -> impl IntoView {
    let Opened {
        queue,
        within,
        target,
    } = opened;
    let (picker, chosen) = match target {
        Target::Value { number, name } => (None, Signal::stored((number, name.to_owned()))),
        Target::Entry { matrix, index } => {
            let index = RwSignal::new(index);
            let picker = view! { <EntryPicker matrix=matrix.clone() index /> };
            let chosen = move || {
                (
                    matrix.cells[index.get()].entry.number,
                    entry_name(&matrix, index.get()),
                )
            };
            (Some(picker), Signal::derive(chosen))
        }
    };
    let job = Job::brief(queue, move || {
        Some(OpenQuery {
            within: Box::new(within.clone()),
            number: chosen.read().0,
        })
    });
    let dialog = NodeRef::<Dialog>::new();
    Effect::new(move |_| dialog.get()?.show_modal().ok());
    let close = move || {
        if let Some(dialog) = dialog.get_untracked() {
            dialog.close();
        }
    };
    view! {
        <dialog class="inspector" aria-labelledby="inspector-title" node_ref=dialog on:close=move |_: web_sys::Event| on_close.run(())>
            <header>
                <h2 id="inspector-title">{move || chosen.get().1}</h2>
                {picker}
                <IconButton icon=Icon::Close label="Close" on_press=close />
            </header>
            <Status job />
            {move || job.fresh_answer().map(|entry| details(&entry))}
        </dialog>
    }
}

#[component]
fn EntryPicker(matrix: MatrixView, index: RwSignal<usize>) -> impl IntoView {
    let width = matrix.width;
    let height = matrix
        .cells
        .iter()
        .filter(|it| it.role != CellRole::Placeholder)
        .count()
        / width;
    // A row is `width` entries further on, and a column one.
    let field = move |label: &'static str, count: usize, stride: usize| {
        let place = move || index.get() / stride % count;
        let option = move |number: usize| view! { <option value=number prop:selected=move || place() == number>{number + 1}</option> };
        let choose = move |event| {
            let chosen: usize = event_target_value(&event).parse().unwrap_or_default();
            index.set(index.get() - place() * stride + chosen * stride);
        };
        view! {
            <label class="field">
                <span>{label}</span>
                <select aria-label=label on:change=choose>{(0..count).map(option).collect_view()}</select>
            </label>
        }
    };
    view! { <span class="row">{field("Row", height, width)} {field("Column", width, 1)}</span> }
}

fn details(entry: &OpenView) -> impl IntoView + use<> {
    let (numerator, denominator) = entry.degrees;
    let abridged = entry.flow.abridged.then_some(
        " It is too long to show whole, so terms or digits are left out here; the copy has all.",
    );
    let line = |WorkingLine { label, formula }: WorkingLine| {
        view! { <dt>{label}</dt> <dd><FormulaLine formula opener=None /></dd> }
    };
    let working = entry.working.iter().cloned().map(line).collect_view();
    // The working ends in the value, unless that is too long for a line of it.
    let values = entry
        .working
        .iter()
        .flat_map(|line| &line.formula.0)
        .filter_map(|term| term.value.as_ref());
    let is_written = !entry.working.is_empty()
        && values
            .into_iter()
            .all(|it| it.mathml.is_some() || it.flow.is_some());
    view! {
        {(!entry.working.is_empty()).then(|| view! { <dl class="inspector-working">{working}</dl> })}
        <div class="inspector-value" hidden=is_written tabindex="0" role="group" aria-label="Value" inner_html=markup::flow(&entry.flow)></div>
        <footer>
            <p class="aside">
                {format!("The entry that was opened has a numerator of degree {numerator} and a denominator of degree {denominator}.")}
                {abridged}
            </p>
            <CopyButton label="Copy as text" text=Signal::stored(Some(entry.text.clone())) />
        </footer>
    }
}
