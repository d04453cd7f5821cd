//! What a step does and why, where it leads, and its line of the pseudocode.

use super::shape::ShapeDiagram;
use crate::platform::workers::Job;
use crate::widgets::math::{EntryOpener, FormulaLine};
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::{FrameQuery, FrameView, ListingLine, Outcome};

#[component]
pub fn Commentary(frame: Job<FrameQuery>) -> impl IntoView {
    let change = Signal::derive(move || {
        let change = frame.answer().and_then(|frame| frame.change.clone());
        change.unwrap_or_default()
    });
    view! {
        <div class="commentary">
            <div class="commentary-change">
                <FormulaLine formula=change lines=1.0 opener=EntryOpener::of(frame) />
            </div>
            <p class="commentary-reason">{move || frame.answer().map(|frame| frame.reason.clone())}</p>
            <ReachedShape frame=Signal::derive(move || frame.answer()) />
            <Pseudocode frame />
        </div>
    }
}

/// The Shape reached at a step, and what happens next.
#[component]
pub fn ReachedShape(frame: Signal<Option<Arc<FrameView>>>) -> impl IntoView {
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
fn Pseudocode(frame: Job<FrameQuery>) -> impl IntoView {
    let text = Memo::new(move |_| {
        let listing = &frame.answer()?.listing;
        Some((listing.title.clone(), listing.lines.clone()))
    });
    let current = Memo::new(move |_| frame.answer()?.listing.current);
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
