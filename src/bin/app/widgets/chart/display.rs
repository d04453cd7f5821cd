//! A chart on the page, drawn again for whatever width it has.

use super::svg::sample;
use super::{Chart, LegendEntry, Point};
use crate::platform::browser::width_in_ems;
use leptos::html::Div;
use leptos::prelude::*;

/// Units of the drawing to an em of the page, so that its type follows the page's.
const UNITS_PER_EM: f32 = 16.0;

/// A chart that is as wide as its [`ChartDisplay`].
#[derive(Clone, Copy)]
pub struct FittedChart {
    frame: NodeRef<Div>,
    chart: Memo<Option<Chart>>,
}

impl FittedChart {
    /// `make` is given the width in units. In less room than `least_width`, the whole drawing shrinks.
    pub fn new(
        least_width: f32,
        make: impl Fn(f32) -> Option<Chart> + Send + Sync + 'static,
    ) -> Self {
        let frame = NodeRef::new();
        let ems = width_in_ems(frame);
        let chart = Memo::new(move |_| make((ems.get() * UNITS_PER_EM).max(least_width).round()));
        Self { frame, chart }
    }

    /// Empty while there is no chart.
    pub fn svg(self) -> String {
        let chart = self.chart.read();
        chart.as_ref().map(Chart::svg).unwrap_or_default()
    }
}

#[component]
pub fn ChartDisplay(
    chart: FittedChart,
    /// A point to single out. Moving it does not draw the chart again.
    #[prop(into, optional)]
    cursor: Signal<Option<Point>>,
    /// Gets the value on the horizontal axis at which the chart was clicked.
    #[prop(into, optional)]
    on_pick: Option<Callback<f64>>,
) -> impl IntoView {
    let svg = Memo::new(move |_| chart.svg());
    let FittedChart { frame, chart } = chart;
    let cursor_style = Memo::new(move |_| {
        let chart = chart.read();
        let chart = chart.as_ref()?;
        let position = chart.position(cursor.get()?);
        let left = 100.0 * position.x / chart.layout.width;
        let top = 100.0 * position.y / chart.layout.height;
        Some(format!("left:{left}%;top:{top}%"))
    });
    let pick = move |event: web_sys::MouseEvent| {
        if let (Some(on_pick), Some(frame), Some(chart)) = (on_pick, frame.get(), chart.get()) {
            let area = frame.get_bounding_client_rect();
            let share = (f64::from(event.client_x()) - area.left()) / area.width();
            on_pick.run(chart.x_at(share as f32));
        }
    };
    view! {
        <div class="chart" class:chart-pickable=on_pick.is_some() node_ref=frame on:click=pick>
            <div inner_html=svg></div>
            <span class="chart-cursor" hidden=move || cursor_style.read().is_none() style=move || cursor_style.get().unwrap_or_default()></span>
        </div>
    }
}

/// A legend outside the drawing, in as many columns as there is room for.
#[component]
pub fn Legend(entries: Vec<LegendEntry>) -> impl IntoView {
    let item = |LegendEntry { style, name }| {
        let sample = sample(&style, 0.0, 6.0, 28.0);
        view! { <li><svg viewBox="0 0 28 12" aria-hidden="true" inner_html=sample></svg>{name}</li> }
    };
    view! { <ul class="chart-legend">{entries.into_iter().map(item).collect_view()}</ul> }
}
