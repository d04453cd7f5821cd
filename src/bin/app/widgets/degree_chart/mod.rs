//! The degree of the matrix: at every step, or against the bounds.

mod axis;
mod drawing;
mod table;

pub use axis::DegreeScale;

use crate::platform::binding::Binding;
use crate::platform::browser::download;
use crate::platform::keyword::Keyword;
use crate::widgets::chart::{ChartDisplay, FittedChart};
use crate::widgets::controls::{Fold, Segmented, is_offered, lasting};
use crate::widgets::stepper::Recording;
use drawing::Drawing;
use leptos::prelude::*;
use table::DegreeTable;
use uncouple::OperatorKind;
use uncouple::internal::{Landmark, Moment, Stepped};

/// The width that the legend needs.
const LEAST_WIDTH: f32 = 320.0;
/// On a page, and as a share of the width where the chart has the screen to itself.
const HEIGHT: f32 = 228.0;
const SCREEN_HEIGHT: f32 = 0.6;

#[derive(Clone, Copy, Default, PartialEq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ChartKind {
    #[default]
    Steps,
    Bounds,
}

impl Keyword for ChartKind {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Steps, "steps", "By step"),
        (Self::Bounds, "bounds", "Bounds"),
    ];
}

/// The degree of another method's result for the same system.
#[derive(Clone, Copy, PartialEq)]
pub struct ComparedDegree {
    pub name: &'static str,
    pub degree: usize,
}

/// Whether the degree changes at all.
pub fn has_growth(recording: Recording) -> bool {
    recording.view().is_some_and(|view| {
        view.moments
            .iter()
            .any(|it| it.degree != view.moments[0].degree)
    })
}

#[component]
pub fn DegreeChart(
    recording: Recording,
    step: Binding<usize>,
    kind: Binding<ChartKind>,
    scale: Binding<DegreeScale>,
    #[prop(into, optional)] compared: Signal<Option<ComparedDegree>>,
    #[prop(into, optional)] fills_screen: Signal<bool>,
) -> impl IntoView {
    let has_bounds = Memo::new(move |_| {
        recording
            .view()
            .is_some_and(|view| view.moments.iter().any(|it| it.bounds.is_some()))
    });
    let shows_bounds = Memo::new(move |_| has_bounds.get() && kind.get() == ChartKind::Bounds);
    let chart = FittedChart::new(LEAST_WIDTH, move |width| {
        let drawing = Drawing {
            moments: &recording.view()?.moments,
            method: recording.method()?.label(),
            scale: scale.get(),
            width,
            height: if fills_screen.get() {
                SCREEN_HEIGHT * width
            } else {
                HEIGHT
            },
        };
        Some(if shows_bounds.get() {
            drawing.against_bounds()
        } else {
            drawing.by_step(compared.get())
        })
    });
    // The place of each step on the horizontal axis, if it has one.
    let across = move |step: usize, moment: &Moment| match shows_bounds.get() {
        true => moment.bounds.map(|it| it.rows as f64),
        false => Some(step as f64),
    };
    let cursor = Signal::derive(move || {
        let view = recording.view()?;
        let step = step.get().min(view.last_step());
        Some((
            across(step, &view.moments[step])?,
            view.moments[step].degree as f64,
        ))
    });
    let on_pick = Callback::new(move |picked: f64| {
        let view = recording.view();
        let moments = view.iter().flat_map(|view| view.moments.iter().enumerate());
        let distances = moments
            .filter_map(|(step, moment)| Some((step, (across(step, moment)? - picked).abs())));
        if let Some((nearest, _)) = distances.min_by(|left, right| left.1.total_cmp(&right.1)) {
            step.set(nearest);
        }
    });
    let caption = move || match (shows_bounds.get(), recording.method()) {
        (true, _) => {
            "Both bounds are for the moment when the first phase I has finished i rows; d is the input’s degree over a common denominator."
        }
        (_, Some(Stepped::Cvm)) => {
            "The degree of the last row, and at the end that of the equation: the largest of any numerator or denominator in it."
        }
        _ => "A matrix’s degree is the largest of any numerator or denominator in it.",
    };
    let with_functions = move || {
        let example = match recording.view().filter(|it| it.has_functions)?.operator {
            OperatorKind::Derivative => "function counts as the variable does, so t·sin t",
            OperatorKind::Shift => "sequence counts as the variable does, so n·2ⁿ",
            _ => "function counts as the variable does, so x·f(x)",
        };
        Some(format!(
            " A {example} has degree 2. The paper’s bounds hold for rational entries only."
        ))
    };
    let offers_scale = is_offered(move || scale.get() != DegreeScale::default());
    view! {
        <section class="degree-chart" class:stale=lasting(move || recording.is_old()) aria-labelledby="chart-title">
            <header class="panel-head">
                <h2 id="chart-title">"Degree growth"</h2>
                <span hidden=move || !has_bounds.get()><Segmented label="Chart" value=kind /></span>
            </header>
            <ChartDisplay chart cursor on_pick />
            <p class="aside">{caption} {with_functions}</p>
            <div class="folds">
                <Fold title="The figures as a table">
                    <DegreeTable recording step />
                </Fold>
            </div>
            <div class="row degree-chart-tools" hidden=move || !offers_scale.get()>
                <Segmented label="Axis" value=scale />
                <button on:click=move |_| download("degree-growth.svg", "image/svg+xml", &chart.svg())>"Download SVG"</button>
            </div>
        </section>
    }
}

fn restarts(moment: &Moment) -> bool {
    moment.landmarks.contains(&Landmark::Restart)
}
