//! The whole run as a slider, coloured by phase and marked at each Shape.

use super::playback::Position;
use leptos::prelude::*;
use uncouple::internal::{Outcome, TraceView};

/// A phase or a mark narrower than this share of the line has no room for its label, in percent.
const LABEL_ROOM: f32 = 5.5;

#[component]
pub fn Timeline(position: Position) -> impl IntoView {
    let trace = position.recording.trace;
    let last = move || position.furthest();
    let track = move || {
        let moments = trace.answer()?.moments.get(..=last())?.to_vec();
        let visible = TraceView { moments };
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
        steps.chunk_by(|step, next| step.phase == next.phase && step.milestones.is_empty());
    stretches
        .map(|stretch| {
            let numeral = stretch[0].phase.map(|phase| phase.goal().numeral());
            let label = numeral.filter(|_| percent(trace, stretch.len()) >= LABEL_ROOM);
            let style = format!("flex-grow:{}", stretch.len());
            view! { <span class="timeline-phase" data-phase=numeral style=style>{label}</span> }
        })
        .collect_view()
}

fn marks(trace: &TraceView) -> impl IntoView + use<> {
    let mut labelled_at = f32::NEG_INFINITY;
    let mut marks = Vec::new();
    for (step, moment) in trace.moments.iter().enumerate() {
        let Some(last) = moment.milestones.last() else {
            continue;
        };
        let at = percent(trace, step);
        let mut outcomes = moment.milestones.iter().map(|milestone| milestone.outcome);
        let word = outcomes.find_map(|outcome| match outcome {
            Outcome::NextPhase => None,
            Outcome::Done => Some("done"),
            Outcome::Split => Some("split"),
            Outcome::Restart => Some("restart"),
        });
        let word = word.filter(|_| at - labelled_at >= 2.5 * LABEL_ROOM);
        if word.is_some() {
            labelled_at = at;
        }
        marks.push(view! {
            <span class="timeline-mark" data-phase=last.shape.numeral() style=format!("--at:calc({step}00%/{})", trace.last_step().max(1))>
                <span>{word}</span>
            </span>
        });
    }
    marks
}
