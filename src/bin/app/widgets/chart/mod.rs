//! The degree of the matrix at every step, against the bounds and against CVM.

mod drawing;
mod scale;
mod table;

pub use scale::Axis;

use crate::platform::binding::Binding;
use crate::platform::browser::{download, width_in_ems};
use crate::platform::keyword::Keyword;
use crate::widgets::controls::{Fold, Segmented, lasting};
use crate::widgets::stepper::Run;
use drawing::Drawing;
use leptos::html::Div;
use leptos::prelude::*;
use table::Table;

/// Units of the drawing to an em of the page, so that its type follows the page's.
const UNITS_PER_EM: f32 = 16.0;

/// The legend needs this many units; in less room the whole drawing shrinks.
const LEAST_WIDTH: f32 = 320.0;

/// The degrees of a method that takes no steps.
#[derive(Clone, PartialEq)]
pub struct Beside {
    pub name: &'static str,
    /// Of the rows u, δ(u), … of its P.
    pub rows: Vec<usize>,
    /// Of its equations.
    pub degree: usize,
}

#[component]
pub fn DegreeChart(
    run: Run,
    step: Binding<usize>,
    #[prop(optional)] axis: Option<Binding<Axis>>,
    #[prop(into, optional)] beside: Signal<Option<Beside>>,
) -> impl IntoView {
    let axis = axis.unwrap_or_else(|| Binding::local(Axis::default()));
    let frame = NodeRef::<Div>::new();
    let ems = width_in_ems(frame);
    let drawing = Memo::new(move |_| {
        let (trace, method) = (run.trace.answer()?, run.trace.answered_query()?.method);
        let width = (ems.get() * UNITS_PER_EM).max(LEAST_WIDTH);
        Some(Drawing::new(
            &trace,
            method.label(),
            beside.get(),
            axis.get(),
            width,
        ))
    });
    let svg = Memo::new(move |_| {
        drawing
            .read()
            .as_ref()
            .map(Drawing::svg)
            .unwrap_or_default()
    });
    let cursor = move || {
        let (left, top) = drawing.read().as_ref()?.locate(step.get());
        Some(format!("left:{left}%;top:{top}%"))
    };
    let has_bounds = move || {
        let trace = run.trace.answer();
        trace.is_some_and(|trace| trace.moments.iter().any(|it| it.bounds.is_some()))
    };
    let choose = move |event: web_sys::MouseEvent| {
        if let (Some(frame), Some(drawing)) = (frame.get(), drawing.get()) {
            let area = frame.get_bounding_client_rect();
            let share = (f64::from(event.client_x()) - area.left()) / area.width();
            step.set(drawing.step_at(share as f32));
        }
    };
    view! {
        <section class="chart" class:stale=lasting(move || run.trace.is_stale()) aria-labelledby="chart-title">
            <header class="panel-head">
                <h2 id="chart-title">"Degree growth"</h2>
                <Segmented label="Axis" value=axis />
            </header>
            <div class="chart-frame" node_ref=frame on:click=choose>
                <div inner_html=svg></div>
                <span class="chart-cursor" hidden=move || drawing.read().is_none() style=move || cursor().unwrap_or_default()></span>
            </div>
            <Show
                when=move || drawing.read().is_some()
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
                        <Table run step beside />
                    </Fold>
                </div>
                <button on:click=move |_| download("degree-growth.svg", "image/svg+xml", &svg.get())>"Download SVG"</button>
            </Show>
        </section>
    }
}
