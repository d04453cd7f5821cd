//! A matrix that fits its place: long entries shrink, wrap or become chips, and a large matrix a heat map.

mod cells;
mod fit;
mod key;

pub use fit::{Layout, Needs, Space};
pub use key::MatrixKey;

use super::chip::{clicked_place, describe};
use super::{EntryOpener, markup};
use crate::platform::browser::width_in_ems;
use cells::{MatrixMarkup, paper_name};
use fit::Drawing;
use leptos::html::Div;
use leptos::prelude::*;
use uncouple::internal::{BlockName, MatrixView, Region};

/// A matrix that stands alone, in the width that it is given.
#[component]
pub fn MatrixDisplay(
    #[prop(into)] matrix: Signal<MatrixView>,
    /// Absent on paper, where long entries are listed under the matrix.
    #[prop(into)]
    opener: Option<EntryOpener>,
) -> impl IntoView {
    let frame = NodeRef::<Div>::new();
    let width = width_in_ems(frame);
    let layout = Memo::new(move |_| {
        let space = Space {
            width: width.get(),
            height: f32::INFINITY,
            squeezed_scale: None,
            least_scale: 0.75,
            largest_scale: 1.0,
        };
        Layout::new(&matrix.read(), space)
    });
    let is_drawn = Memo::new(move |_| !matrix.read().cells.is_empty());
    let too_large = move || {
        let MatrixView { name, height, .. } = matrix.get();
        view! { <p class="aside">{format!("{name} has {height} rows, too many to draw.")}</p> }
    };
    let listed = move || {
        opener
            .is_none()
            .then(|| long_entries(&matrix.read(), &layout.read()))
    };
    view! {
        <div class="matrix-frame" node_ref=frame>
            <Show when=move || is_drawn.get() fallback=too_large>
                <MatrixTable matrix layout opener />
                <Show when=move || layout.read().is_heat_map>
                    <MatrixKey matrix layout opener />
                </Show>
                <div class="long-entries" inner_html=listed></div>
            </Show>
        </div>
    }
}

/// The entries that paper names: those that a step has changed, or else all.
fn long_entries(matrix: &MatrixView, layout: &Layout) -> String {
    let is_step = matrix.cells.iter().any(|cell| cell.changed);
    let mut html = String::new();
    for (index, cell) in matrix
        .cells
        .iter()
        .enumerate()
        .filter(|it| it.1.changed || !is_step)
    {
        if let Drawing::Chip { .. } = layout.drawing(&cell.entry, index % matrix.width) {
            let too_long = || {
                format!(
                    r#"<span class="aside">{}, too long to print</span>"#,
                    describe(&cell.entry)
                )
            };
            let value = cell.entry.flow.as_ref().map_or_else(too_long, markup::flow);
            html += &format!(
                "<div><span>{} =</span>{value}</div>",
                paper_name(index, matrix.width)
            );
        }
    }
    html
}

#[component]
pub fn MatrixTable(
    #[prop(into)] matrix: Signal<MatrixView>,
    #[prop(into)] layout: Signal<Layout>,
    #[prop(into)] opener: Option<EntryOpener>,
) -> impl IntoView {
    let rows = NodeRef::<Div>::new();
    Effect::new(move |drawn: Option<Option<MatrixMarkup>>| {
        let cells = MatrixMarkup::new(&matrix.read(), &layout.read(), opener.is_none());
        cells.draw(rows.get()?.as_ref(), drawn.flatten().as_ref());
        Some(cells)
    });
    let regions = Memo::new(move |_| matrix.read().regions.clone());
    let beside = Memo::new(move |_| {
        let matrix = matrix.read();
        Some((
            matrix.beside.clone()?,
            format!(
                "grid-area:1/{0}/{1}/span 1",
                matrix.width,
                matrix.height + 1
            ),
        ))
    });
    let beside = move || {
        let (name, area) = beside.get()?;
        Some(
            view! { <div class="matrix-beside" aria-hidden="true" style=area><span>{name}</span></div> },
        )
    };
    let open = move |event| {
        if let Some((opener, index)) = opener.zip(clicked_place(&event)) {
            opener.open_entry(&matrix.read(), index);
        }
    };
    let style = Memo::new(move |_| layout.read().style());
    let label = Memo::new(move |_| match &*matrix.read() {
        MatrixView {
            name,
            beside: Some(vector),
            ..
        } => format!("Matrix {name}, with {vector} as its last column"),
        MatrixView { name, .. } => format!("Matrix {name}"),
    });
    view! {
        <div
            class="matrix"
            class:heat-map=move || layout.read().is_heat_map
            class:matrix-labelled=move || !matrix.read().labels.is_empty()
            class:matrix-openable=opener.is_some()
            role="table"
            aria-label=label
            style=style
        >
            <div role="rowgroup" node_ref=rows on:click=open></div>
            {move || regions.get().into_iter().map(outline).collect_view()}
            {beside}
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
