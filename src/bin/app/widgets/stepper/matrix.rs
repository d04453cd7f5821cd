//! The matrix being stepped, and the choice of how to look at it.

use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::widgets::controls::Segmented;
use crate::widgets::math::{ChipNote, EntryOpener, SystemDisplay};
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::{CellRole, FrameView, MatrixView};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum ShownMatrix {
    #[default]
    Coefficients,
    Transformation,
}

impl Keyword for ShownMatrix {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Coefficients, "M", "M"),
        (Self::Transformation, "P", "P"),
    ];
}

/// Which matrix of a step is shown, and after which part of the step.
#[derive(Clone, Copy)]
pub struct MatrixChoice {
    pub shown: Binding<ShownMatrix>,
    /// 0 for the whole step; from 1, a place in [`PARTS`].
    pub part: Binding<usize>,
}

const PARTS: [&str; 4] = ["Before", "1 Row", "2 Derivative", "3 Column"];

impl MatrixChoice {
    pub fn local() -> Self {
        Self {
            shown: Binding::local(ShownMatrix::Coefficients),
            part: Binding::local(0),
        }
    }
}

#[component]
pub fn StepMatrix(
    frame: Signal<Option<Arc<FrameView>>>,
    matrix_choice: MatrixChoice,
    opener: EntryOpener,
) -> impl IntoView {
    let shows_coefficients = move || matrix_choice.shown.get() == ShownMatrix::Coefficients;
    let has_parts =
        Memo::new(move |_| shows_coefficients() && frame.get().is_some_and(|it| it.step > 0));
    let part = Memo::new(move |_| {
        let index = matrix_choice
            .part
            .get()
            .checked_sub(1)
            .filter(|_| shows_coefficients())?;
        frame.get()?.parts.get(index).cloned()
    });
    let matrix = Memo::new(move |_| match (part.get(), frame.get()) {
        (Some(part), _) => part.matrix,
        (None, Some(frame)) if shows_coefficients() => frame.matrix.clone(),
        (None, Some(frame)) => frame.transformation.clone(),
        (None, None) => MatrixView::default(),
    });
    let rhs = Memo::new(move |_| {
        let is_whole = shows_coefficients() && part.read().is_none();
        frame.get()?.rhs.clone().filter(|_| is_whole)
    });
    let explanation = Memo::new(move |_| match &*part.read() {
        Some(part) => Some(part.explanation.clone()),
        None => {
            (!shows_coefficients()).then(|| "P is the change of unknowns so far: Z = P·Y.".into())
        }
    });
    let caption = move || match explanation.get() {
        Some(words) => words.into_any(),
        None => view! { <MarkLegend matrix /> }.into_any(),
    };

    let is_open = Memo::new(move |_| matrix_choice.part.get() > 0);
    let part_button = move |(index, label): (usize, &'static str)| {
        let is_pressed = move || (matrix_choice.part.get() == index + 1).to_string();
        view! { <button aria-pressed=is_pressed on:click=move |_| matrix_choice.part.set(index + 1)>{label}</button> }
    };
    view! {
        <div class="step-matrix">
            <div class="step-matrix-tools">
                <Segmented label="Matrix shown" value=matrix_choice.shown />
                <button
                    class="fold-title"
                    hidden=move || !has_parts.get()
                    aria-expanded=move || is_open.get().to_string()
                    on:click=move |_| matrix_choice.part.set(if is_open.get() { 0 } else { 2 })
                >
                    "Three parts"
                </button>
                <div class="segmented" role="group" aria-label="Part of the step" hidden=move || !(has_parts.get() && is_open.get())>
                    {PARTS.into_iter().enumerate().map(part_button).collect_view()}
                </div>
            </div>
            <SystemDisplay matrix name=Signal::derive(move || matrix_choice.shown.get().label().to_owned()) rhs opener />
            <p class="step-matrix-caption">{caption}</p>
            <ChipNote />
        </div>
    }
}

/// Explains the marks that the matrix bears, and no others.
#[component]
fn MarkLegend(matrix: Memo<MatrixView>) -> impl IntoView {
    let marks = Memo::new(move |_| {
        let matrix = matrix.read();
        let has = |role| matrix.cells.iter().any(|cell| cell.role == role);
        [
            has(CellRole::Pivot).then_some("pivot"),
            has(CellRole::Target).then_some("target"),
            matrix
                .cells
                .iter()
                .any(|cell| cell.changed)
                .then_some("changed"),
        ]
    });
    move || {
        let marks = marks.get().into_iter().flatten();
        marks
            .map(|word| view! { <span class="step-matrix-key" data-role=word>{word}</span> })
            .collect_view()
    }
}
