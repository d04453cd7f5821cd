//! The degree of the matrix at every step, against the bounds and against CVM.

mod axis;
mod drawing;
mod table;

pub use axis::DegreeScale;

use crate::platform::binding::Binding;
use crate::platform::browser::download;
use crate::platform::keyword::Keyword;
use crate::widgets::chart::{ChartDisplay, FittedChart};
use crate::widgets::controls::{Fold, Segmented, lasting};
use crate::widgets::stepper::Recording;
use drawing::Drawing;
use leptos::prelude::*;
use table::DegreeTable;
use uncouple::internal::{Moment, Outcome};

/// The width that the legend needs.
const LEAST_WIDTH: f32 = 320.0;

/// The degrees of a method that has no steps to show, drawn beside those of the run.
#[derive(Clone, PartialEq)]
pub struct ComparedDegrees {
    pub name: &'static str,
    /// Of the rows u, δ(u), … of its P.
    pub rows: Vec<usize>,
    /// Of its equations.
    pub degree: usize,
}

#[component]
pub fn DegreeChart(
    recording: Recording,
    step: Binding<usize>,
    #[prop(optional)] scale: Option<Binding<DegreeScale>>,
    #[prop(into, optional)] compared: Signal<Option<ComparedDegrees>>,
) -> impl IntoView {
    let scale = scale.unwrap_or_else(|| Binding::local(DegreeScale::default()));
    let chart = FittedChart::new(LEAST_WIDTH, move |width| {
        let trace = recording.trace.answer()?;
        let drawing = Drawing {
            moments: &trace.moments,
            method: recording.trace.answered_query()?.method.label(),
            compared: compared.get(),
            scale: scale.get(),
            width,
        };
        Some(drawing.chart())
    });
    let cursor = Signal::derive(move || {
        let trace = recording.trace.answer()?;
        let step = step.get().min(trace.last_step());
        Some((step as f64, trace.moments[step].degree as f64))
    });
    let has_bounds = move || {
        let trace = recording.trace.answer();
        trace.is_some_and(|trace| trace.moments.iter().any(|it| it.bounds.is_some()))
    };
    let on_pick = Callback::new(move |picked: f64| {
        if let Some(trace) = recording.trace.answer() {
            step.set((picked.round() as usize).min(trace.last_step()));
        }
    });
    view! {
        <section class="degree-chart" class:stale=lasting(move || recording.trace.is_stale()) aria-labelledby="chart-title">
            <header class="panel-head">
                <h2 id="chart-title">"Degree growth"</h2>
                <Segmented label="Axis" value=scale />
            </header>
            <ChartDisplay chart cursor on_pick />
            <Show
                when=move || chart.is_drawn()
                fallback=|| view! { <p class="aside">"The chart is drawn once there are steps to show."</p> }
            >
                <p class="aside">
                    "A matrix’s degree is the largest of any numerator or denominator in it. "
                    <Show when=has_bounds>
                        "The bounds hold at their marks, where DBZ’s first phase I has finished " <i>"i"</i>
                        " rows; in between, the degree may pass them. " <i>"d"</i> " is the input’s degree over a common denominator."
                    </Show>
                </p>
                <div class="folds">
                    <Fold title="The figures as a table">
                        <DegreeTable recording step compared />
                    </Fold>
                </div>
                <button on:click=move |_| download("degree-growth.svg", "image/svg+xml", &chart.svg())>"Download SVG"</button>
            </Show>
        </section>
    }
}

fn restarts(moment: &Moment) -> bool {
    let mut milestones = moment.milestones.iter();
    milestones.any(|milestone| milestone.outcome == Outcome::Restart)
}
