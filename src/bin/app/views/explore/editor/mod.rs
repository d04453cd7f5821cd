//! Entering a system: as a grid or as text, by typing, pasting, or from a file.

mod draft;
mod fields;
mod grid;
mod import;
mod operator;
mod reading;
mod roles;
mod settings;

use super::cells;
use super::input::SystemInput;
use crate::platform::binding::Binding;
use crate::platform::browser::{comes_from, pasted_text};
use crate::platform::keyword::Keyword;
use crate::platform::workers::Job;
use crate::widgets::controls::{Icon, IconButton, Segmented, is_offered};
use crate::widgets::status::Status;
use draft::{Change, Draft};
use grid::{Grid, GridTools};
use import::{Importer, OpenFile};
use leptos::ev;
use leptos::prelude::*;
use operator::{OperatorChoice, ShiftOffer, system_form};
use reading::{ReadAs, Reading};
use roles::ResetRoles;
pub use settings::DEFAULT_PRIME;
use settings::{MatrixChoice, Parameters, Settings, is_at_fault};
use std::ops::RangeInclusive;
use uncouple::internal::{Part, ReadQuery};
use wasm_bindgen::JsCast;

/// A longer text would make the text field itself slow, so only its start is shown.
const LONGEST_EDITABLE: usize = 200_000;
/// The text field's height, and the characters that one of its lines is taken to hold.
const TEXT_ROWS: RangeInclusive<usize> = 3..=7;
const TEXT_COLUMNS: usize = 40;

#[derive(Clone, Copy, Default, PartialEq)]
enum EditorKind {
    #[default]
    Grid,
    Text,
}

impl Keyword for EditorKind {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] =
        &[(Self::Grid, "grid", "Grid"), (Self::Text, "text", "Text")];
}

#[component]
pub fn Editor(
    input: SystemInput,
    reading: Job<ReadQuery>,
    /// Put after its own buttons.
    children: Children,
) -> impl IntoView {
    let draft = Draft::new(input);
    let importer = Importer::new(reading.queue(), draft);

    let current = Memo::new(move |_| match *input.grid.read() {
        Some(_) => EditorKind::Grid,
        None => EditorKind::Text,
    });
    let kind = Binding::new(current, move |chosen| match (chosen, input.grid.get()) {
        (EditorKind::Text, Some(grid)) => draft.set_text(Change::Whole, cells::as_text(&grid)),
        (EditorKind::Grid, None) => importer.convert(input.text.get()),
        _ => {}
    });
    let undo_keys = move |event: ev::KeyboardEvent| {
        let in_system = comes_from(&event, ".grid, textarea");
        if !(in_system && (event.ctrl_key() || event.meta_key())) {
            return;
        }
        match (event.key().to_lowercase().as_str(), event.shift_key()) {
            ("z", false) => draft.undo(),
            ("z", true) | ("y", _) => draft.redo(),
            _ => return,
        }
        event.prevent_default();
    };
    let sides = operator::sides(input, reading);
    let offers_rhs = is_offered(move || input.rhs_text.read().is_some());
    let rhs_is_text = move || input.rhs_text.read().is_some() && input.rhs_column.read().is_none();
    view! {
        <section class="editor" aria-labelledby="editor-title" on:keydown=undo_keys>
            <header class="panel-head">
                <h2 id="editor-title">"The system"</h2>
                <Segmented label="Edit as" value=kind />
                <span class="editor-history">
                    <IconButton icon=Icon::Undo label="Undo" disabled=Signal::derive(move || !draft.can_undo()) on_press=move || draft.undo() />
                    <IconButton icon=Icon::Redo label="Redo" disabled=Signal::derive(move || !draft.can_redo()) on_press=move || draft.redo() />
                </span>
            </header>
            <Show when=move || current.get() == EditorKind::Grid fallback=move || view! { <TextField draft reading /> }>
                <Grid draft importer reading sides />
            </Show>
            <Show when=rhs_is_text>
                <label class="field field-wide">
                    <span><i>"R"</i> " ="</span>
                    <input
                        class="code"
                        aria-label="Right-hand side R"
                        placeholder="[1, x, 0]"
                        spellcheck="false"
                        aria-invalid=is_at_fault(reading, Part::Rhs)
                        prop:value=move || input.rhs_text.get().unwrap_or_default()
                        on:input=move |event| draft.set_rhs(Change::Rhs, Some(event_target_value(&event)))
                    />
                </label>
            </Show>
            <OperatorChoice draft reading />
            <div id="editor-status">
                <Status job=reading />
                <Status job=importer.job />
            </div>
            <MatrixChoice input reading />
            <ReadAs input reading />
            <ShiftOffer draft reading />
            <div class="row">
                <Show when=move || current.get() == EditorKind::Grid>
                    <GridTools draft />
                </Show>
                <button
                    hidden=move || !offers_rhs.get()
                    title=move || format!("Add a right-hand side: {}", system_form(&sides.read(), true))
                    aria-label="+ R, a right-hand side"
                    aria-pressed=move || input.rhs_text.read().is_some().to_string()
                    on:click=move |_| draft.toggle_rhs()
                >
                    "+ " <i>"R"</i>
                </button>
                <OpenFile importer />
                <ResetRoles input />
                {children()}
            </div>
            <Reading input reading />
            <Parameters input reading />
            <Settings input reading />
        </section>
    }
}

#[component]
fn TextField(draft: Draft, reading: Job<ReadQuery>) -> impl IntoView {
    let text = draft.input.text;
    let is_too_long = Memo::new(move |_| text.read().len() > LONGEST_EDITABLE);
    let shown = move || match is_too_long.get() {
        true => text.read().chars().take(2000).collect(),
        false => text.get(),
    };
    let rows = move || {
        let needed: usize = text
            .read()
            .lines()
            .map(|line| 1 + line.len() / TEXT_COLUMNS)
            .sum();
        (needed + 1).clamp(*TEXT_ROWS.start(), *TEXT_ROWS.end())
    };
    // Laying out megabytes of pasted text would hold the page up for seconds.
    let paste = move |event: ev::ClipboardEvent| {
        let pasted = pasted_text(&event);
        if let Some(pasted) = pasted.filter(|it| it.len() > LONGEST_EDITABLE || is_too_long.get()) {
            event.prevent_default();
            draft.count_arrival();
            draft.set_text(Change::Whole, pasted);
        }
    };
    let enter = move |event: ev::Event| {
        let kind = event.dyn_ref().map(web_sys::InputEvent::input_type);
        if matches!(kind.as_deref(), Some("insertFromPaste" | "insertFromDrop")) {
            draft.count_arrival();
        }
        draft.set_text(Change::Text, event_target_value(&event));
    };
    view! {
        <textarea
            class="code"
            aria-label="The system, as text"
            aria-describedby="editor-status"
            aria-invalid=is_at_fault(reading, Part::System)
            placeholder="A matrix in any common notation, or equations:\nx' = -3x + 5y, y' = 2x - y\na(n+1) = a(n) + b(n), b(n+1) = n a(n)"
            rows=rows
            spellcheck="false"
            autocapitalize="off"
            readonly=is_too_long
            prop:value=shown
            on:paste=paste
            on:input=enter
        ></textarea>
        <Show when=move || is_too_long.get()>
            <p class="aside">
                "All of this text is used, but it is too long to edit here. "
                <button on:click=move |_| draft.set_text(Change::Whole, String::new())>"Clear"</button>
            </p>
        </Show>
    }
}
