//! A result as text for another program.

use crate::platform::binding::Binding;
use crate::platform::browser::download;
use crate::platform::keyword::Keyword;
use crate::platform::workers::Job;
use crate::widgets::controls::{CopyButton, Select};
use crate::widgets::status::Status;
use leptos::prelude::*;
use uncouple::Format;
use uncouple::internal::{Approach, ExportQuery, SolveQuery, Target};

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
pub fn Export(job: Job<SolveQuery>) -> impl IntoView {
    let query = untrack(|| job.answered_query());
    let is_stepped =
        query.is_some_and(|it| matches!(it.task.approach, Approach::Dbz | Approach::Az));
    let target = Binding::local(Target::default());
    // The text is fetched beforehand: browsers allow copying only during the click itself.
    let export = Job::new(job.queue(), move || {
        let query = job.answered_query().filter(|_| !job.is_stale())?;
        Some(ExportQuery {
            shown: SolveQuery::clone(&query),
            target: target.get(),
        })
    });
    let text = Signal::derive(move || {
        let text = export.fresh_answer().filter(|_| !job.is_stale())?;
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
        </div>
        <Status job=export />
        <textarea class="code" aria-label="Exported text" rows="6" readonly prop:value=preview></textarea>
    }
}
