//! A matrix that fits its place: wide entries become chips, and a large matrix a heat map.

mod cells;
mod fit;
mod picker;

use super::EntryOpener;
use super::chip::clicked_place;
use crate::platform::browser::width_in_ems;
use cells::{MatrixMarkup, entry_name};
use fit::{Layout, fit};
use leptos::html::Div;
use leptos::prelude::*;
use picker::EntryPicker;
use uncouple::internal::{BlockName, MatrixView, Region};

#[component]
pub fn MatrixDisplay(
    #[prop(into)] matrix: Signal<MatrixView>,
    /// The matrix's letter, such as "M".
    #[prop(into)]
    name: Signal<String>,
    opener: EntryOpener,
) -> impl IntoView {
    let frame = NodeRef::<Div>::new();
    let room = width_in_ems(frame);
    let layout = Memo::new(move |_| fit(&matrix.read(), room.get()));
    let style = Memo::new(move |_| {
        let (height, width) = matrix.with(|it| (it.height, it.width));
        let scale = match layout.get() {
            Layout::Typeset { percent, .. } => percent,
            Layout::HeatMap => 100,
        };
        format!("--columns:{width};--rows:{height};--fitting:{scale}%")
    });
    let is_drawn = Memo::new(move |_| !matrix.read().cells.is_empty());
    let too_large = move || {
        let (height, width) = matrix.with(|it| (it.height, it.width));
        let words = format!("{} is {height} × {width}, too large to draw.", name.get());
        view! { <p class="aside">{words}</p> }
    };
    let on_open = Callback::new(move |index: usize| {
        let matrix = matrix.read();
        if let Some(cell) = matrix.cells.get(index) {
            let name = entry_name(&name.read(), index, matrix.width);
            opener.open(cell.entry.number, name);
        }
    });
    view! {
        <div class="matrix-frame" node_ref=frame style=style>
            <Show when=move || is_drawn.get() fallback=too_large>
                <MatrixTable matrix name layout on_open />
                <Show when=move || layout.get() == Layout::HeatMap>
                    <EntryPicker matrix on_open />
                </Show>
            </Show>
        </div>
    }
}

#[component]
fn MatrixTable(
    matrix: Signal<MatrixView>,
    name: Signal<String>,
    layout: Memo<Layout>,
    on_open: Callback<usize>,
) -> impl IntoView {
    let rows = NodeRef::<Div>::new();
    Effect::new(move |drawn: Option<Option<MatrixMarkup>>| {
        let cells = MatrixMarkup::new(&matrix.read(), &name.read(), layout.get());
        cells.draw(rows.get()?.as_ref(), drawn.flatten().as_ref());
        Some(cells)
    });
    let regions = Memo::new(move |_| matrix.read().regions.clone());
    let open = move |event| {
        if let Some(index) = clicked_place(&event) {
            on_open.run(index);
        }
    };
    view! {
        <div
            class="matrix"
            class:heat-map=move || layout.get() == Layout::HeatMap
            role="table"
            aria-label=move || format!("Matrix {}", name.read())
        >
            <div role="rowgroup" node_ref=rows on:click=open></div>
            {move || regions.get().into_iter().map(outline).collect_view()}
        </div>
    }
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
