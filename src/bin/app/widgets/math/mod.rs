//! Drawing the worker's mathematics: entries, lines and matrices.

mod chip;
mod formula;
mod inspector;
mod markup;
mod matrix;
mod passage;

pub use formula::FormulaLine;
pub use inspector::{EntryOpener, Inspector};
pub use markup::{escaped, math};
pub use matrix::{Layout, MatrixDisplay, MatrixKey, MatrixTable, Needs, Space};
pub use passage::{Paragraphs, Passages};

use leptos::prelude::*;
use uncouple::internal::Markup;

/// A fragment of MathML, which must come from the worker or be a literal: it is not escaped here.
#[component]
pub fn Math(mathml: Markup) -> impl IntoView {
    view! { <span inner_html=markup::math(&mathml)></span> }
}
