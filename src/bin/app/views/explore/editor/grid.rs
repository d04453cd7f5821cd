//! The matrix as a grid of fields.

use super::draft::{CellPosition, Change, Draft};
use super::fields::{self, Fields, GridField};
use super::import::Importer;
use super::operator::system_form;
use crate::platform::browser::{focus_within, pasted_text};
use crate::platform::workers::Job;
use crate::views::explore::cells::LARGEST_GRID;
use crate::widgets::controls::{Icon, IconButton};
use leptos::ev;
use leptos::prelude::*;
use std::ops::Range;
use uncouple::OperatorKind;
use uncouple::internal::{Part, Place, ReadQuery};
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

/// A wider grid takes the whole width, and its equation goes above it.
const MOST_COLUMNS_WITH_WORDS: usize = 5;
/// The columns that the arguments in Y(n+1) and Y(n) take.
const COLUMNS_OF_ARGUMENTS: usize = 3;

#[component]
pub fn Grid(
    draft: Draft,
    importer: Importer,
    reading: Job<ReadQuery>,
    sides: Memo<[String; 2]>,
) -> impl IntoView {
    let size = Memo::new(move |_| draft.size());
    let has_rhs = Memo::new(move |_| draft.input.rhs_column.read().is_some());
    let is_wide = move || {
        let arguments = match draft.input.operator.get().unwrap_or_default() {
            OperatorKind::Derivative => 0,
            _ => COLUMNS_OF_ARGUMENTS,
        };
        size.get() + usize::from(has_rhs.get()) + arguments > MOST_COLUMNS_WITH_WORDS
    };
    let fault = Memo::new(move |_| reading.error()?.place);
    let field = move |position| GridField {
        position,
        text: draft.cell(position).unwrap_or_default(),
        fault: fault.with(|place| fault_at(place.as_ref()?, position)),
    };
    let matrix = Memo::new(move |_| {
        let size = size.get();
        let positions = (0..size * size).map(|index| (index / size, Some(index % size)));
        positions.map(field).collect()
    });
    let rhs = Memo::new(move |_| (0..size.get()).map(|row| field((row, None))).collect());
    let enter = move |event: ev::Event| {
        fields::source(&event)
            .and_then(|position| draft.set_cell(position, event_target_value(&event)));
    };
    let paste = move |event: ev::ClipboardEvent| {
        if let Some(pasted) = pasted_text(&event).filter(|pasted| is_whole_system(pasted)) {
            event.prevent_default();
            importer.convert(pasted);
        }
    };
    let press = move |event| {
        move_focus(&event, draft.size());
    };
    view! {
        <p class="aside" hidden=move || !is_wide()>
            <i>{move || system_form(&sides.read(), has_rhs.get())}</i> ", where " <i>"M"</i>
            {move || if has_rhs.get() { view! { " and " <i>"R"</i> " are" }.into_any() } else { " is".into_any() }}
        </p>
        <div
            class="grid"
            class:grid-wide=is_wide
            role="group"
            aria-label="Entries"
            style=move || format!("--columns:{}", size.get())
            on:input=enter
            on:paste=paste
            on:keydown=press
        >
            <span class="grid-word" aria-hidden="true"><i>{move || sides.read()[0].clone()}</i> " ="</span>
            <Fields class="grid-matrix" fields=matrix />
            <span class="grid-word" aria-hidden="true"><i>{move || sides.read()[1].clone()}</i> {move || has_rhs.get().then_some(" +")}</span>
            <Show when=move || has_rhs.get()>
                <Fields class="grid-matrix grid-rhs" fields=rhs />
            </Show>
        </div>
    }
}

/// The offending bytes of a field, if the fault is in it.
fn fault_at(place: &Place, position: CellPosition) -> Option<Range<usize>> {
    let (part, cell) = match position {
        (row, Some(column)) => (Part::System, (row, column)),
        (row, None) => (Part::Rhs, (0, row)),
    };
    let is_here = place.part == part && place.cell == Some(cell);
    is_here.then(|| place.span.map_or(0..0, |span| span.start..span.end))
}

/// Whether pasted text is more than one entry.
fn is_whole_system(text: &str) -> bool {
    let text = text.trim();
    let has_rows = text.contains(['\n', '\r', '\t', ';', '=', '&']);
    has_rows
        || text.contains("[[")
        || text.contains("{{")
        || (text.contains(',') && text.contains(['[', '{', '<']))
}

/// Up, down and Enter always leave the field; left and right leave it from the ends of its text.
fn move_focus(event: &ev::KeyboardEvent, size: usize) -> Option<()> {
    if event.shift_key() || event.alt_key() || event.ctrl_key() || event.meta_key() {
        return None;
    }
    let (row, column) = fields::source(event)?;
    let field = event_target::<HtmlInputElement>(event);
    let selection = (field.selection_start().ok()??, field.selection_end().ok()??);
    let length = field.value().encode_utf16().count() as u32;
    let column = column.unwrap_or(size);
    let (row, column) = match event.key().as_str() {
        "ArrowUp" => (row.checked_sub(1)?, column),
        "ArrowDown" | "Enter" => (row + 1, column),
        "ArrowLeft" if selection == (0, 0) => (row, column.checked_sub(1)?),
        "ArrowRight" if selection == (length, length) => (row, column + 1),
        _ => return None,
    };
    let key = fields::key((row, (column != size).then_some(column)));
    let grid = field.closest(".grid").ok()??;
    let next = focus_within(&grid, &format!("[data-position='{key}']"))?;
    event.prevent_default();
    next.unchecked_into::<HtmlInputElement>().select();
    Some(())
}

#[component]
pub fn GridTools(draft: Draft) -> impl IntoView {
    let size = Memo::new(move |_| draft.size());
    let randomise = move |_| {
        let variable = untrack(|| draft.input.link.get("var")).filter(|it| !it.trim().is_empty());
        let usual = match draft.input.operator.get_untracked() {
            Some(OperatorKind::Shift) => "n",
            _ => "x",
        };
        let row = || (0..size.get()).map(|_| random_entry(variable.as_deref().unwrap_or(usual)));
        let grid = (0..size.get()).map(|_| row().collect()).collect();
        draft.input.link.count_arrival();
        draft.set_grid(Change::Whole, &grid);
    };
    view! {
        <div class="size" role="group" aria-label="Size">
            <IconButton icon=Icon::Minus label="Smaller" disabled=Signal::derive(move || size.get() <= 1) on_press=move || draft.resize(size.get() - 1) />
            <output aria-label="Size">{move || format!("{0} × {0}", size.get())}</output>
            <IconButton icon=Icon::Plus label="Larger" disabled=Signal::derive(move || size.get() >= LARGEST_GRID) on_press=move || draft.resize(size.get() + 1) />
        </div>
        <button on:click=randomise>"Random"</button>
    }
}

/// Of degree 1, with small coefficients that are not zero.
fn random_entry(variable: &str) -> String {
    let pick = |options: &[&'static str]| {
        options[(js_sys::Math::random() * options.len() as f64) as usize]
    };
    let slope = pick(&["", "-", "2", "-2", "3"]);
    format!(
        "{slope}{variable}{}{}",
        pick(&["+", "-"]),
        pick(&["1", "2", "3"])
    )
}
