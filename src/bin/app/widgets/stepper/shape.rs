//! The three Shapes, as badges and as small diagrams.

use crate::platform::workers::Job;
use leptos::prelude::*;
use uncouple::internal::web::{FrameQuery, Milestone, Sequel, Stage, Stepped};

#[component]
pub fn ShapeBadges(frame: Job<FrameQuery>) -> impl IntoView {
    let reached = Memo::new(move |_| frame.answer().map(|it| it.milestones.clone()));
    let method = Memo::new(move |_| frame.answered_query().map(|it| it.trace.method));
    let shapes = move || match method.get() {
        Some(Stepped::Az) => vec![Stage::Triangular, Stage::One],
        _ => vec![Stage::One, Stage::Two, Stage::Three],
    };
    let badge = move |shape: Stage| {
        let is_reached = move || reached.get().iter().flatten().any(|it| it.shape == shape);
        view! {
            <span
                class="shape-badge"
                data-phase=shape.numeral()
                aria-current=move || is_reached().then_some("step")
            >
                {shape.numeral()}
            </span>
        }
    };
    view! {
        <p class="shape-badges" title="A Shape is the form that the matrix has at the end of a phase">
            "Shape"
            {move || shapes().into_iter().map(badge).collect_view()}
        </p>
    }
}

/// The blocks of the matrix in a Shape.
#[component]
pub fn ShapeDiagram(milestone: Milestone) -> impl IntoView {
    let Milestone { shape, sequel } = milestone;
    // Each block: its kind, its label, and left, top, width and height on a grid of 60.
    let companion = ("companion", "C", [0, 0, 34, 34]);
    let (zero, beta) = (
        ("zero", "0", [34, 0, 26, 34]),
        ("beta", "β", [34, 34, 26, 26]),
    );
    let blocks: &[(&str, &str, [u8; 4])] = match (shape, sequel) {
        (_, Sequel::Done) => &[("companion", "C", [0, 0, 60, 60])],
        (_, Sequel::Split) => &[companion, zero, ("zero", "0", [0, 34, 34, 26]), beta],
        (Stage::Triangular, _) => &[
            ("beta", "∗", [0, 0, 20, 20]),
            ("companion", "1", [20, 0, 20, 20]),
            ("zero", "0", [40, 0, 20, 20]),
            ("beta", "∗", [0, 20, 40, 20]),
            ("companion", "1", [40, 20, 20, 20]),
            ("beta", "∗", [0, 40, 60, 20]),
        ],
        (Stage::One, _) => &[companion, zero, ("alpha", "α", [0, 34, 34, 26]), beta],
        (Stage::Two, _) => &[
            companion,
            zero,
            ("v", "v", [0, 34, 14, 26]),
            ("zero", "0", [14, 34, 20, 26]),
            beta,
        ],
        (Stage::Three, _) => &[
            ("beta", "∗", [0, 0, 14, 14]),
            ("v", "1 0", [14, 0, 28, 14]),
            ("beta", "∗", [42, 0, 18, 14]),
            ("zero", "0", [0, 14, 14, 28]),
            ("companion", "C", [14, 14, 28, 28]),
            ("zero", "0", [42, 14, 18, 28]),
            ("beta", "∗", [0, 42, 14, 18]),
            ("zero", "0", [14, 42, 28, 18]),
            ("beta", "∗", [42, 42, 18, 18]),
        ],
    };
    let block = |&(kind, label, [x, y, width, height]): &(&'static str, &'static str, [u8; 4])| {
        view! {
            <g data-block=kind>
                <rect x=x y=y width=width height=height />
                <text x=x + width / 2 y=y + height / 2>{label}</text>
            </g>
        }
    };
    view! {
        <svg class="shape-diagram" viewBox="-1 -1 62 62" role="img" aria-label=format!("The blocks of Shape {}", shape.numeral())>
            {blocks.iter().map(block).collect_view()}
        </svg>
    }
}
