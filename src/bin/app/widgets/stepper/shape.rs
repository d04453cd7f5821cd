//! The three Shapes, as badges and as small diagrams.

use super::frames::Frames;
use leptos::prelude::*;
use uncouple::internal::{Milestone, Outcome, Shape, Stepped};

#[component]
pub fn ShapeBadges(frames: Frames) -> impl IntoView {
    let reached = Memo::new(move |_| frames.answer().map(|it| it.milestones.clone()));
    let method = Memo::new(move |_| frames.job().answered_query().map(|it| it.trace.method));
    let shapes = move || match method.get() {
        Some(Stepped::Az) => vec![Shape::Triangular, Shape::I],
        _ => vec![Shape::I, Shape::II, Shape::III],
    };
    let badge = move |shape: Shape| {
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
        <p class="shape-badges" class:withheld=move || method.get() == Some(Stepped::Cvm) title="A Shape is the form that the matrix has at the end of a phase">
            "Shape"
            {move || shapes().into_iter().map(badge).collect_view()}
        </p>
    }
}

#[derive(Clone, Copy)]
struct Block {
    /// Its `data-block`, by which the stylesheet colours it.
    kind: &'static str,
    label: &'static str,
    /// Left, top, width and height, on a grid of 60.
    area: [u8; 4],
}

/// The blocks of the matrix in a Shape.
#[component]
pub fn ShapeDiagram(milestone: Milestone) -> impl IntoView {
    let Milestone { shape, outcome, .. } = milestone;
    let block = |kind, label, area| Block { kind, label, area };
    let companion = block("companion", "C", [0, 0, 34, 34]);
    let (zero, beta) = (
        block("zero", "0", [34, 0, 26, 34]),
        block("beta", "β", [34, 34, 26, 26]),
    );
    let blocks: &[Block] = match (shape, outcome) {
        (_, Outcome::Done) => &[block("companion", "C", [0, 0, 60, 60])],
        (_, Outcome::Split) => &[companion, zero, block("zero", "0", [0, 34, 34, 26]), beta],
        (Shape::Triangular, _) => &[
            block("beta", "∗", [0, 0, 20, 20]),
            block("companion", "1", [20, 0, 20, 20]),
            block("zero", "0", [40, 0, 20, 20]),
            block("beta", "∗", [0, 20, 40, 20]),
            block("companion", "1", [40, 20, 20, 20]),
            block("beta", "∗", [0, 40, 60, 20]),
        ],
        (Shape::I, _) => &[companion, zero, block("alpha", "α", [0, 34, 34, 26]), beta],
        (Shape::II, _) => &[
            companion,
            zero,
            block("v", "v", [0, 34, 14, 26]),
            block("zero", "0", [14, 34, 20, 26]),
            beta,
        ],
        (Shape::III, _) => &[
            block("beta", "∗", [0, 0, 14, 14]),
            block("v", "1 0", [14, 0, 28, 14]),
            block("beta", "∗", [42, 0, 18, 14]),
            block("zero", "0", [0, 14, 14, 28]),
            block("companion", "C", [14, 14, 28, 28]),
            block("zero", "0", [42, 14, 18, 28]),
            block("beta", "∗", [0, 42, 14, 18]),
            block("zero", "0", [14, 42, 28, 18]),
            block("beta", "∗", [42, 42, 18, 18]),
        ],
    };
    let draw = |&Block { kind, label, area }: &Block| {
        let [x, y, width, height] = area;
        view! {
            <g data-block=kind>
                <rect x=x y=y width=width height=height />
                <text x=x + width / 2 y=y + height / 2>{label}</text>
            </g>
        }
    };
    view! {
        <svg class="shape-diagram" viewBox="-1 -1 62 62" role="img" aria-label=format!("The blocks of Shape {}", shape.numeral())>
            {blocks.iter().map(draw).collect_view()}
        </svg>
    }
}
