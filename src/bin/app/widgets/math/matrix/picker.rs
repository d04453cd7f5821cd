//! The key to a heat map. Its squares are too small to be buttons, so entries open by their place.

use crate::widgets::math::chip::{MOST_NUMBERED_COLUMNS, SHADES};
use leptos::prelude::*;
use uncouple::internal::MatrixView;

/// `on_open` gets the entry's index, counted row after row.
#[component]
pub fn EntryPicker(matrix: Signal<MatrixView>, on_open: Callback<usize>) -> impl IntoView {
    let place = [RwSignal::new(1usize), RwSignal::new(1)];
    let open = move |_| {
        let (height, width) = matrix.with(|it| (it.height, it.width));
        let row = place[0].get().clamp(1, height) - 1;
        let column = place[1].get().clamp(1, width) - 1;
        on_open.run(row * width + column);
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
    let swatch = |(shade, least)| view! { <span data-shade=shade>{least}</span> };
    let shades = move || {
        let swatches = SHADES.into_iter().enumerate().map(swatch).collect_view();
        view! { "A dot is zero. Degree from " <span>{swatches}</span> }
    };
    let is_numbered = Memo::new(move |_| matrix.read().width <= MOST_NUMBERED_COLUMNS);
    view! {
        <p class="aside heat-map-shades">
            <Show when=move || is_numbered.get() fallback=shades>
                "Numbers are degrees. A plain square is a constant, a dot is zero."
            </Show>
        </p>
        <div class="row heat-map-key">
            {field("Row", place[0])}
            {field("column", place[1])}
            <button on:click=open>"Open entry"</button>
        </div>
    }
}
