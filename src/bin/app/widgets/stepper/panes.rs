//! The two halves of a step, side by side where there is room and else one above the other.

use super::commentary::Frame;
use crate::platform::browser::size_in_ems;
use crate::widgets::math::{
    EntryOpener, FormulaLine, Layout, MatrixKey, MatrixTable, Needs, Space,
};
use leptos::prelude::*;
use uncouple::internal::{Cell, CellRole, EquationLine, MatrixView, Pane, PaneContent};

/// Between two panes, and for a pane's title, in ems as in the stylesheet.
const GAP: f32 = 1.8;
const TITLE: f32 = 1.3;
/// With less width than this, panes stand side by side only if their entries are written out there.
const NARROW: f32 = 30.0;
/// Panes stand side by side while that needs no smaller type than this, relative to the least.
const COMFORT: f32 = 1.2;
/// On a page they are stacked only if their height then allows this much more than the least type.
const ROOMY: f32 = 1.1;
const LEAST_SHARE: f32 = 0.25;

/// On a page, a pane is this high at most: beside the other, and above it.
const HEIGHTS: [f32; 2] = [16.0, 12.1];
const SCALES: (f32, f32) = (0.68, 1.15);
const NARROW_SCALES: (f32, f32) = (0.68, 0.95);
const SCREEN_SCALES: (f32, f32) = (0.8, 2.6);

#[derive(Clone, Default, PartialEq)]
struct Arrangement {
    is_stacked: bool,
    /// Of the width, for the first of two panes side by side.
    share: f32,
    layouts: [Layout; 2],
}

/// `screen` is the height to fill, if there is one.
fn arrange(panes: &[Pane; 2], width: f32, screen: Option<f32>) -> Arrangement {
    let (least_scale, largest_scale) = match screen {
        Some(_) => SCREEN_SCALES,
        None if width < NARROW => NARROW_SCALES,
        None => SCALES,
    };
    let heights = screen.map_or(HEIGHTS, |height| [height - TITLE, height / 2.0 - TITLE]);
    let space = |width, height| Space {
        width,
        height,
        squeezed_scale: screen.map(|_| SCALES.0),
        least_scale,
        largest_scale,
    };
    let (first, second) = match panes.each_ref().map(Pane::matrix) {
        [Some(first), Some(second)] => (first, second),
        [first, _] => {
            let alone = first.map(|matrix| Layout::new(matrix, space(width, heights[0])));
            return Arrangement {
                is_stacked: width < NARROW || alone.is_some(),
                share: 0.5,
                layouts: [alone.unwrap_or_default(), Layout::default()],
            };
        }
    };
    let needs = [first, second].map(Needs::of);
    let ([left, right], high) = (
        needs.each_ref().map(Needs::width),
        needs[0].height().max(needs[1].height()),
    );
    // The scale at which every entry would be written out, side by side and one above the other.
    let (beside, above) = ((width - GAP) / (left + right), width / left.max(right));
    let is_stacked = match screen {
        _ if width < NARROW => beside < COMFORT * least_scale,
        Some(_) => heights[1] / high >= least_scale && above.min(heights[1] / high) > beside,
        None => heights[1] / high >= ROOMY * least_scale && beside < COMFORT * least_scale,
    };
    let share = (left / (left + right)).clamp(LEAST_SHARE, 1.0 - LEAST_SHARE);
    let layout = |matrix, share: f32| match is_stacked {
        true => Layout::new(matrix, space(width, heights[1])),
        false => Layout::new(matrix, space(share * (width - GAP), heights[0])),
    };
    Arrangement {
        is_stacked,
        share,
        layouts: [layout(first, share), layout(second, 1.0 - share)],
    }
}

/// With `fills_screen`, the stylesheet gives the panes their height, and the matrices grow into it.
#[component]
pub fn Panes(
    frame: Frame,
    opener: EntryOpener,
    #[prop(optional)] fills_screen: Signal<bool>,
) -> impl IntoView {
    let element = NodeRef::new();
    let size = size_in_ems(element);
    let room = Memo::new(move |_| {
        let (width, height) = size.get();
        (
            width,
            (fills_screen.get() && width >= NARROW).then_some(height),
        )
    });
    let arrangement = Memo::new(move |_| {
        let (width, screen) = room.get();
        frame
            .get()
            .map(|frame| arrange(&frame.panes, width, screen))
            .unwrap_or_default()
    });
    let layouts = [0, 1].map(|index| Memo::new(move |_| arrangement.read().layouts[index].clone()));
    let matrices = [0, 1].map(|index| {
        Memo::new(move |_| {
            frame
                .get()
                .and_then(|it| it.panes[index].matrix().cloned())
                .unwrap_or_default()
        })
    });
    let current = Memo::new(move |_| frame.get().map_or(0, |it| it.current));
    let has_matrices = Memo::new(move |_| !matrices[0].read().cells.is_empty());
    let pane = move |index: usize| {
        let is_absent = Memo::new(move |_| {
            frame
                .get()
                .is_some_and(|it| it.panes[index].content == PaneContent::Absent)
        });
        let title = Memo::new(move |_| frame.get().map(|it| it.panes[index].title.clone()));
        view! {
            <div class="pane" hidden=is_absent class:pane-current=move || current.get() == index class:pane-goal=move || current.get() < index role="group" aria-label=title>
                <p class="pane-title" aria-hidden="true">{title}</p>
                <Show when=move || has_matrices.get() fallback=move || view! { <Equations frame index opener /> }>
                    <div class="pane-matrix"><MatrixTable matrix=matrices[index] layout=layouts[index] opener /></div>
                </Show>
            </div>
        }
    };
    let shares = Memo::new(move |_| {
        format!(
            "--first:{0:.3}fr;--second:{1:.3}fr",
            arrangement.read().share,
            1.0 - arrangement.read().share
        )
    });
    let key = move || view! { <MatrixKey matrix=matrices[current.get()] layout=layouts[current.get()] opener /> };
    view! {
        <div class="panes" class:panes-stacked=move || arrangement.read().is_stacked class:panes-filling=move || room.get().1.is_some() style=shares node_ref=element>
            {pane(0)}
            {pane(1)}
        </div>
        <p class="panes-key">
            <Show when=move || has_matrices.get()>
                <MarkLegend matrices />
                {key}
            </Show>
        </p>
    }
}

#[component]
fn Equations(frame: Frame, index: usize, opener: EntryOpener) -> impl IntoView {
    let content = Memo::new(move |_| Some(frame.get()?.panes[index].content.clone()));
    let lines = Memo::new(move |_| match content.get() {
        Some(PaneContent::Equations(lines)) => lines,
        _ => Vec::new(),
    });
    // A line is kept from step to step, since a new one is drawn once before its width is known.
    let line = move |place: usize| {
        let line = Memo::<EquationLine>::new(move |_| {
            lines.read().get(place).cloned().unwrap_or_default()
        });
        view! {
            <div class="pane-line" class:changed=move || line.read().changed class:pane-definition=move || line.read().is_definition>
                <span class="aside">{move || line.read().is_definition.then_some("where")}</span>
                <FormulaLine formula=Signal::derive(move || line.get().formula) opener />
            </div>
        }
    };
    let note = move || match content.get()? {
        PaneContent::Note(words) => Some(view! { <p class="aside">{words}</p> }),
        _ => None,
    };
    view! {
        <div class="pane-lines">
            <For each=move || 0..lines.read().len() key=|place| *place children=line />
            {note}
        </div>
    }
}

/// Explains the marks that the matrices bear, and no others.
#[component]
fn MarkLegend(matrices: [Memo<MatrixView>; 2]) -> impl IntoView {
    let marks = Memo::new(move |_| {
        let has = |test: &dyn Fn(&Cell) -> bool| {
            matrices.iter().any(|it| it.read().cells.iter().any(test))
        };
        [
            has(&|it| it.role == CellRole::Target).then_some(("target", "target")),
            has(&|it| it.role == CellRole::Lever).then_some(("lever", "the 1 that clears it")),
            has(&|it| it.role == CellRole::Source).then_some(("source", "a multiple is added")),
            has(&|it| it.changed).then_some(("changed", "changed")),
        ]
    });
    let key = |(role, words)| view! { <span class="mark-key" data-role=role>{words}</span> };
    move || marks.get().into_iter().flatten().map(key).collect_view()
}
