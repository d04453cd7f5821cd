//! The matrix being stepped, and the choice of how to look at it.

use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::widgets::controls::Segmented;
use crate::widgets::math::{ChipNote, Opener, SystemDisplay};
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::web::{FrameView, MatrixView, Role};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Shown {
    #[default]
    System,
    Transformation,
}

impl Keyword for Shown {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] =
        &[(Self::System, "M", "M"), (Self::Transformation, "P", "P")];
}

#[derive(Clone, Copy)]
pub struct Lens {
    pub shown: Binding<Shown>,
    /// 0 for the whole step; from 1, a place in [`PARTS`].
    pub part: Binding<usize>,
}

const PARTS: [&str; 4] = ["Before", "1 Row", "2 Derivative", "3 Column"];

impl Lens {
    pub fn local() -> Self {
        Self {
            shown: Binding::local(Shown::System),
            part: Binding::local(0),
        }
    }
}

#[component]
pub fn Board(frame: Signal<Option<Arc<FrameView>>>, lens: Lens, opener: Opener) -> impl IntoView {
    let is_system = move || lens.shown.get() == Shown::System;
    let has_parts = Memo::new(move |_| is_system() && frame.get().is_some_and(|it| it.step > 0));
    let part = Memo::new(move |_| {
        let index = lens.part.get().checked_sub(1).filter(|_| is_system())?;
        frame.get()?.parts.get(index).cloned()
    });
    let matrix = Memo::new(move |_| match (part.get(), frame.get()) {
        (Some(part), _) => part.matrix,
        (None, Some(frame)) if is_system() => frame.matrix.clone(),
        (None, Some(frame)) => frame.transformation.clone(),
        (None, None) => MatrixView::default(),
    });
    let rhs = Memo::new(move |_| {
        let is_whole = is_system() && part.read().is_none();
        frame.get()?.rhs.clone().filter(|_| is_whole)
    });
    let explanation = Memo::new(move |_| match &*part.read() {
        Some(part) => Some(part.explanation.clone()),
        None => (!is_system()).then(|| "P is the change of unknowns so far: Z = P·Y.".into()),
    });
    let caption = move || match explanation.get() {
        Some(words) => words.into_any(),
        None => view! { <Key matrix /> }.into_any(),
    };

    let is_open = Memo::new(move |_| lens.part.get() > 0);
    let part_button = move |(index, label): (usize, &'static str)| {
        let is_pressed = move || (lens.part.get() == index + 1).to_string();
        view! { <button aria-pressed=is_pressed on:click=move |_| lens.part.set(index + 1)>{label}</button> }
    };
    view! {
        <div class="board">
            <div class="board-tools">
                <Segmented label="Matrix shown" value=lens.shown />
                <button
                    class="fold-title"
                    hidden=move || !has_parts.get()
                    aria-expanded=move || is_open.get().to_string()
                    on:click=move |_| lens.part.set(if is_open.get() { 0 } else { 2 })
                >
                    "Three parts"
                </button>
                <div class="segmented" role="group" aria-label="Part of the step" hidden=move || !(has_parts.get() && is_open.get())>
                    {PARTS.into_iter().enumerate().map(part_button).collect_view()}
                </div>
            </div>
            <SystemDisplay matrix name=Signal::derive(move || lens.shown.get().label().to_owned()) rhs opener />
            <p class="board-caption">{caption}</p>
            <ChipNote />
        </div>
    }
}

/// Explains the marks that the matrix bears, and no others.
#[component]
fn Key(matrix: Memo<MatrixView>) -> impl IntoView {
    let marks = Memo::new(move |_| {
        let matrix = matrix.read();
        let has = |role| matrix.cells.iter().any(|cell| cell.role == role);
        [
            ("pivot", has(Role::Pivot)),
            ("target", has(Role::Target)),
            ("changed", matrix.cells.iter().any(|cell| cell.changed)),
        ]
    });
    move || {
        let marks = marks.get().into_iter().filter(|mark| mark.1);
        marks
            .map(|(word, _)| view! { <span class="board-key" data-role=word>{word}</span> })
            .collect_view()
    }
}
