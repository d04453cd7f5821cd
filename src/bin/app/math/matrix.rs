//! A matrix that fits its place: wide entries become chips, and a large matrix a heat map.

use super::chip::{CHIP_WIDTH, Chip, describe, shade};
use super::{Math, Opener};
use crate::browser::width_in_ems;
use leptos::html::Div;
use leptos::prelude::*;
use uncouple::internal::web::{BlockName, Cell, MatrixView, Region, Role};

/// The padding of a column, the room for the brackets and the least entry, in ems, as in the stylesheet.
const GUTTER: f32 = 1.1;
const BRACKETS: f32 = 1.2;
const LEAST_COLUMN: f32 = 1.3;
/// Type may shrink this far to keep entries in view.
const SMALLEST_SCALE: f32 = 0.76;
/// Where the stylesheet allows it, type grows this far to fill the room.
const LARGEST_SCALE: f32 = 1.3;
/// An entry no wider than this is never worth a chip.
const NARROW: f32 = CHIP_WIDTH;

#[derive(Clone, Copy, PartialEq)]
enum Layout {
    /// Entries up to `widest` ems are written out, in type of the relative size `scale`.
    Typeset {
        widest: f32,
        scale: f32,
    },
    HeatMap,
}

/// The layout that writes out the most entries within `room` ems.
fn fit(matrix: &MatrixView, room: f32) -> Layout {
    let is_written =
        |cell: &Cell, widest| cell.entry.mathml.is_some() && cell.entry.width <= widest;
    let width_with = |widest: f32| {
        let column = |index| {
            let cells = matrix.cells.iter().skip(index).step_by(matrix.width);
            let widths = cells.map(|cell| match is_written(cell, widest) {
                true => cell.entry.width,
                false => CHIP_WIDTH,
            });
            widths.fold(LEAST_COLUMN, f32::max) + GUTTER
        };
        (0..matrix.width).map(column).sum::<f32>() + BRACKETS
    };
    let mut widest = room / SMALLEST_SCALE;
    loop {
        let scale = (room / width_with(widest)).min(LARGEST_SCALE);
        if scale >= SMALLEST_SCALE {
            return Layout::Typeset { widest, scale };
        }
        if widest <= NARROW {
            return Layout::HeatMap;
        }
        widest = (widest * 0.9).max(NARROW);
    }
}

#[component]
pub fn MatrixDisplay(
    #[prop(into)] matrix: Signal<MatrixView>,
    /// The matrix's letter, such as "M".
    #[prop(into)]
    name: Signal<String>,
    opener: Opener,
) -> impl IntoView {
    let frame = NodeRef::<Div>::new();
    let room = width_in_ems(frame);
    let layout = Memo::new(move |_| {
        let matrix = matrix.read();
        (!matrix.cells.is_empty()).then(|| fit(&matrix, room.get()))
    });
    let drawing = move || {
        let (matrix, name) = (matrix.get(), name.get());
        let Some(layout) = layout.get() else {
            let (height, width) = (matrix.height, matrix.width);
            let excuse = format!("{name} is {height} × {width}, too large to draw.");
            return view! { <p class="aside">{excuse}</p> }.into_any();
        };
        draw(matrix, &name, layout, opener)
    };
    view! {
        <div class="matrix-frame" node_ref=frame>
            {drawing}
            <Show when=move || layout.get() == Some(Layout::HeatMap)>
                <EntryPicker matrix name opener />
            </Show>
        </div>
    }
}

fn draw(matrix: MatrixView, name: &str, layout: Layout, opener: Opener) -> AnyView {
    let MatrixView {
        height,
        width,
        cells,
        regions,
    } = matrix;
    let mut cells = cells.into_iter();
    let rows = (0..height).map(|row| {
        let cells = cells.by_ref().take(width).enumerate();
        let cells = cells.map(|(column, it)| cell(it, (row, column), name, layout, opener));
        view! { <div role="row">{cells.collect_view()}</div> }
    });
    let rows = rows.collect_view();
    let (class, scale) = match layout {
        Layout::Typeset { scale, .. } => ("matrix", (scale * 100.0) as u32),
        Layout::HeatMap => ("matrix heat-map", 100),
    };
    view! {
        <div
            class=class
            role="table"
            aria-label=format!("Matrix {name}")
            style=format!("--columns:{width};--rows:{height};--fitting:{scale}%")
        >
            {rows}
            {regions.into_iter().map(outline).collect_view()}
        </div>
    }
    .into_any()
}

fn cell(
    cell: Cell,
    (row, column): (usize, usize),
    matrix: &str,
    layout: Layout,
    opener: Opener,
) -> AnyView {
    let Cell {
        entry,
        changed,
        role,
    } = cell;
    let name = entry_name(matrix, (row, column));
    let role = match role {
        Role::Bystander => None,
        Role::Pivot => Some("pivot"),
        Role::Target => Some("target"),
    };
    let mut class = String::from("cell");
    for (word, applies) in [(" changed", changed), (" zero", entry.zero)] {
        class.extend(applies.then_some(word));
    }
    let content = match (layout, &entry.mathml) {
        (Layout::HeatMap, _) => {
            let label = format!("{name}: {}", describe(&entry));
            view! {
                <span
                    role="img"
                    data-shade=shade(&entry)
                    title=label
                    on:click=move |_| opener.open(entry.number, name.clone())
                ></span>
            }
            .into_any()
        }
        (Layout::Typeset { widest, .. }, Some(mathml)) if entry.width <= widest => {
            view! { <Math mathml=mathml.clone() /> }.into_any()
        }
        _ => view! { <Chip entry name opener /> }.into_any(),
    };
    view! {
        <div role="cell" class=class data-role=role>
            {content}
        </div>
    }
    .into_any()
}

fn outline(region: Region) -> impl IntoView {
    let Region {
        name,
        rows,
        columns,
    } = region;
    let (kind, label) = match name {
        BlockName::Finished => ("finished", "✓"),
        BlockName::Companion => ("companion", "C"),
        BlockName::Alpha => ("alpha", "α"),
        BlockName::Beta => ("beta", "β"),
        BlockName::V => ("v", "v"),
    };
    let area =
        [rows.start, columns.start, rows.end, columns.end].map(|line| (line + 1).to_string());
    view! {
        <div class="region" aria-hidden="true" data-block=kind style=format!("grid-area:{}", area.join("/"))>
            <span>{label}</span>
        </div>
    }
}

/// The squares of a heat map are too small to be buttons, so any entry can be opened by its place.
#[component]
fn EntryPicker(matrix: Signal<MatrixView>, name: Signal<String>, opener: Opener) -> impl IntoView {
    let place = [RwSignal::new(1usize), RwSignal::new(1)];
    let open = move |_| {
        let matrix = matrix.read();
        let row = place[0].get().clamp(1, matrix.height) - 1;
        let column = place[1].get().clamp(1, matrix.width) - 1;
        if let Some(cell) = matrix.cells.get(row * matrix.width + column) {
            opener.open(cell.entry.number, entry_name(&name.read(), (row, column)));
        }
    };
    let field = move |word: &'static str, index: RwSignal<usize>| {
        let enter = move |event| index.set(event_target_value(&event).parse().unwrap_or(1));
        view! {
            <label class="field">
                <span>{word}</span>
                <input size="2" inputmode="numeric" value="1" on:input=enter />
            </label>
        }
    };
    view! {
        <div class="row heat-map-key">
            <span class="aside">"Shaded by degree; a dot is zero."</span>
            {field("Row", place[0])}
            {field("column", place[1])}
            <button on:click=open>"Open entry"</button>
        </div>
    }
}

fn entry_name(matrix: &str, (row, column): (usize, usize)) -> String {
    format!("Entry ({}, {}) of {matrix}", row + 1, column + 1)
}
