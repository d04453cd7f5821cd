//! What a step does and why, where it leads, and its line of the pseudocode.

use super::shape::ShapeDiagram;
use crate::widgets::math::{EntryOpener, FormulaLine};
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::{Formula, FrameView, ListingLine, Outcome};

pub type Frame = Signal<Option<Arc<FrameView>>>;

#[component]
pub fn Commentary(
    frame: Frame,
    opener: EntryOpener,
    /// Set where the formulas need a whole line.
    #[prop(into, optional)]
    is_wide: Signal<bool>,
) -> impl IntoView {
    let formula = move |pick: fn(&FrameView) -> Option<&Formula>| {
        Memo::new(move |_| {
            frame
                .get()
                .and_then(|frame| pick(&frame).cloned())
                .unwrap_or_default()
        })
    };
    let (change, term) = (
        formula(|it| Some(&it.change)),
        formula(|it| it.term.as_ref()),
    );
    let has_shape = Memo::new(move |_| frame.get().is_some_and(|it| it.meaning.is_some()));
    let has_term = Memo::new(move |_| !term.read().0.is_empty());
    view! {
        <div class="commentary" class:commentary-wide=is_wide class:commentary-with-term=has_term class:commentary-with-shape=has_shape>
            <div class="commentary-formulas">
                <div class="commentary-change"><FormulaLine formula=change lines=1.0 opener /></div>
                <Show when=move || has_term.get()>
                    <div class="commentary-term"><FormulaLine formula=term lines=1.0 opener /></div>
                </Show>
            </div>
            <p class="commentary-reason">{move || frame.get().map(|frame| frame.reason.clone())}</p>
            <div class="commentary-side">
                <ReachedShape frame />
                <Pseudocode frame />
            </div>
        </div>
    }
}

/// The Shape reached at a step, and what happens next.
#[component]
fn ReachedShape(frame: Frame) -> impl IntoView {
    move || {
        let frame = frame.get()?;
        let text = frame.meaning.clone()?;
        let mut milestones = frame.milestones.iter();
        let decisive = milestones.find(|it| it.outcome != Outcome::NextPhase);
        let milestone = decisive.or(frame.milestones.last()).copied();
        let diagram = milestone.map(|milestone| view! { <ShapeDiagram milestone /> });
        Some(view! { <div class="reached-shape">{diagram} <p>{text}</p></div> })
    }
}

#[component]
fn Pseudocode(frame: Frame) -> impl IntoView {
    let text = Memo::new(move |_| {
        let listing = &frame.get()?.listing;
        Some((listing.title.clone(), listing.lines.clone()))
    });
    let current = Memo::new(move |_| frame.get()?.listing.current);
    let line = move |(index, ListingLine { depth, text }): (usize, ListingLine)| {
        let is_current = move || (current.get() == Some(index)).then_some("step");
        view! { <li aria-current=is_current style=format!("--depth:{depth}")>{text}</li> }
    };
    move || {
        let (title, lines) = text.get()?;
        Some(view! {
            <figure class="listing">
                <figcaption>{title}</figcaption>
                <ol>{lines.into_iter().enumerate().map(line).collect_view()}</ol>
            </figure>
        })
    }
}
