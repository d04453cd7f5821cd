//! The whole run as a slider, coloured by phase and marked at each Shape.

use super::position::Position;
use leptos::prelude::*;
use uncouple::internal::{Landmark, TraceView};

/// A phase or a mark narrower than this share of the line has no room for its label, in percent.
const LABEL_ROOM: f32 = 5.5;

#[component]
pub fn Timeline(position: Position) -> impl IntoView {
    let last = move || position.furthest();
    let track = move || {
        let moments = position.recording.view()?.moments.get(..=last())?.to_vec();
        let visible = TraceView {
            moments,
            ..TraceView::default()
        };
        Some((phases(&visible), marks(&visible)))
    };
    // The range is set first, or the browser would cut the value down to the old one.
    let slider = NodeRef::<leptos::html::Input>::new();
    Effect::new(move |_| {
        let slider = slider.get()?;
        slider.set_max(&last().to_string());
        slider.set_value(&position.current().to_string());
        Some(())
    });
    let drag = move |event| position.go(event_target_value(&event).parse().unwrap_or_default());
    view! {
        <div class="timeline">
            <div class="timeline-track" aria-hidden="true">
                {track}
            </div>
            <input
                type="range"
                aria-label="Step"
                min="0"
                node_ref=slider
                aria-valuetext=move || format!("Step {} of {}", position.current(), last())
                on:input=drag
            />
        </div>
    }
}

fn percent(trace: &TraceView, step: usize) -> f32 {
    100.0 * step as f32 / trace.last_step().max(1) as f32
}

fn phases(trace: &TraceView) -> impl IntoView + use<> {
    let steps = trace.moments.get(1..).unwrap_or_default();
    let stretches =
        steps.chunk_by(|step, next| step.stretch == next.stretch && step.landmarks.is_empty());
    stretches
        .map(|stretch| {
            let numeral = stretch[0].stretch.clone();
            let room = LABEL_ROOM * (numeral.chars().count() as f32 / 3.0).max(1.0);
            let label = (percent(trace, stretch.len()) >= room).then(|| numeral.clone());
            let style = format!("flex-grow:{}", stretch.len());
            view! { <span class="timeline-phase" data-phase=numeral style=style>{label}</span> }
        })
        .collect_view()
}

fn marks(trace: &TraceView) -> impl IntoView + use<> {
    let mut labelled_at = f32::NEG_INFINITY;
    let mut marks = Vec::new();
    for (step, moment) in trace.moments.iter().enumerate() {
        if moment.landmarks.is_empty() {
            continue;
        }
        let at = percent(trace, step);
        let word = moment.landmarks.iter().find_map(|landmark| match landmark {
            Landmark::Shape(_) => None,
            Landmark::Done => Some("done"),
            Landmark::Split => Some("split"),
            Landmark::Restart => Some("restart"),
            Landmark::NotCyclic => Some("not cyclic"),
        });
        let word = word.filter(|_| at - labelled_at >= 2.5 * LABEL_ROOM);
        if word.is_some() {
            labelled_at = at;
        }
        marks.push(view! {
            <span class="timeline-mark" data-phase=moment.stretch.clone() style=format!("--at:calc({step}00%/{})", trace.last_step().max(1))>
                <span>{word}</span>
            </span>
        });
    }
    marks
}
