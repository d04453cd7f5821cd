//! What a matrix's chips or squares mean, and a way to open its entries without a pointer.

use super::fit::{Drawing, Layout};
use crate::widgets::math::EntryOpener;
use crate::widgets::math::chip::{MOST_NUMBERED_COLUMNS, SHADES};
use leptos::prelude::*;
use uncouple::internal::{Cell, CellRole, MatrixView};

#[derive(Clone, Copy, PartialEq)]
enum Summary {
    Chips,
    Numbers,
    Shades,
}

#[component]
pub fn MatrixKey(
    #[prop(into)] matrix: Signal<MatrixView>,
    #[prop(into)] layout: Signal<Layout>,
    #[prop(into)] opener: Option<EntryOpener>,
) -> impl IntoView {
    let summary = Memo::new(move |_| {
        let (matrix, layout) = (matrix.read(), layout.read());
        let mut drawings = (0..)
            .zip(&matrix.cells)
            .map(|(index, cell)| layout.drawing(&cell.entry, index % matrix.width));
        match layout.is_heat_map {
            true if matrix.width <= MOST_NUMBERED_COLUMNS => Some(Summary::Numbers),
            true => Some(Summary::Shades),
            false => drawings
                .any(|it| matches!(it, Drawing::Chip { .. }))
                .then_some(Summary::Chips),
        }
    });
    let swatch = |(shade, least)| view! { <span data-shade=shade>{least}</span> };
    let words = move || {
        Some(match summary.get()? {
            Summary::Chips => view! { <span><span class="key-chip" data-shade="2">"deg"</span> " a long entry’s degrees"</span> }.into_any(),
            Summary::Numbers => view! { <span>"Numbers are degrees. A plain square is a constant, a dot is zero."</span> }.into_any(),
            Summary::Shades => {
                let swatches = SHADES.into_iter().enumerate().map(swatch).collect_view();
                view! { <span>"A dot is zero. Degree from " <span class="key-shades">{swatches}</span></span> }.into_any()
            }
        })
    };
    let button = opener.map(|opener| {
        let open = move |_| {
            let matrix = matrix.read();
            let first = |test: fn(&Cell) -> bool| matrix.cells.iter().position(test);
            let index = first(|it| it.role == CellRole::Target).or_else(|| first(|it| it.changed));
            opener.open_entry(&matrix, index.unwrap_or_default());
        };
        view! { <button class="plain" title="Or click any entry" on:click=open>"Open an entry"</button> }
    });
    view! { <span class="matrix-key">{words} {button}</span> }
}
