//! A system's matrix, with its right-hand side beside it.

use super::{EntryOpener, MatrixDisplay};
use leptos::prelude::*;
use uncouple::internal::MatrixView;

#[component]
pub fn SystemDisplay(
    #[prop(into)] matrix: Signal<MatrixView>,
    #[prop(into)] name: Signal<String>,
    #[prop(into)] rhs: Signal<Option<MatrixView>>,
    opener: EntryOpener,
) -> impl IntoView {
    let column = Signal::derive(move || rhs.get().unwrap_or_default());
    view! {
        <div class="system">
            <MatrixDisplay matrix name opener />
            <Show when=move || rhs.read().is_some()>
                <span class="system-word"><i>"R"</i> " ="</span>
                <MatrixDisplay matrix=column name="R" opener />
            </Show>
        </div>
    }
}
