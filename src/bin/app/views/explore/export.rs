//! A result as text for another program.

use crate::platform::binding::Binding;
use crate::platform::browser::download;
use crate::platform::keyword::Keyword;
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::controls::{CopyButton, Select};
use crate::widgets::status::Status;
use leptos::prelude::*;
use uncouple::Format;
use uncouple::internal::solving::ExportedSolution;
use uncouple::internal::{ExportQuery, SolveQuery, Target};

/// Characters of an export that are shown before it is copied.
const PREVIEW: usize = 4000;

impl Keyword for Target {
    /// Each keyword is the name of the downloaded file.
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Result(Format::Latex), "uncoupled.tex", "LaTeX"),
        (Self::Result(Format::Maple), "uncoupled.mpl", "Maple"),
        (
            Self::Result(Format::Mathematica),
            "uncoupled.wl",
            "Mathematica",
        ),
        (Self::Result(Format::Sage), "uncoupled.sage", "Sage"),
        (Self::Result(Format::Sympy), "uncoupled.py", "SymPy"),
        (Self::Result(Format::Json), "uncoupled.json", "JSON"),
        (Self::Result(Format::Text), "uncoupled.txt", "Plain text"),
        (
            Self::Derivation,
            "derivation.tex",
            "Whole derivation (LaTeX)",
        ),
    ];
}

#[component]
pub fn Export(
    queue: WorkerQueue,
    /// Absent while the page shows an old result.
    shown: Signal<Option<SolveQuery>>,
    solution: Signal<Option<ExportedSolution>>,
    /// Whether the solution can be left out.
    #[prop(optional)]
    is_optional: bool,
    /// Whether the method makes pivots, and so has a derivation.
    #[prop(optional)]
    is_stepped: bool,
) -> impl IntoView {
    let (target, chosen) = (Binding::local(Target::default()), RwSignal::new(None));
    // With a solution, Sage's script gives up the operators of ore_algebra.
    let is_usual = move || !is_optional || target.get() != Target::Result(Format::Sage);
    let with_solution = Memo::new(move |_| chosen.get().unwrap_or_else(is_usual));
    // The text is fetched beforehand: browsers allow copying only during the click itself.
    let export = Job::new(queue, move || {
        Some(ExportQuery {
            shown: shown.get()?,
            solution: solution.get().filter(|_| with_solution.get()),
            target: target.get(),
        })
    });
    let text = Signal::derive(move || {
        let text = export.fresh_answer().filter(|_| shown.read().is_some())?;
        Some(String::clone(&text))
    });
    let save = move |_| {
        if let Some(text) = text.get() {
            download(target.get().keyword(), "application/octet-stream", &text);
        }
    };
    let preview = move || {
        let text = export.answer().unwrap_or_default();
        let mut preview: String = text.chars().take(PREVIEW).collect();
        preview.extend(
            (preview.len() < text.len()).then_some("\n… (the copy and the file have it all)"),
        );
        preview
    };
    view! {
        <div class="row">
            <Select label="Format" value=target except=(!is_stepped).then_some(Target::Derivation) />
            <button aria-disabled=move || text.read().is_none().to_string() on:click=save>"Download"</button>
            <CopyButton label="Copy" text />
            <label class="field" hidden=move || !is_optional || solution.read().is_none()>
                <input type="checkbox" prop:checked=with_solution on:change=move |event| chosen.set(Some(event_target_checked(&event))) />
                <span>"With the solution"</span>
            </label>
        </div>
        <Status job=export />
        <textarea class="code" aria-label="Exported text" rows="6" readonly prop:value=preview></textarea>
    }
}
