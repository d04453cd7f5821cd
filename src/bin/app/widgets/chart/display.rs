//! A chart on the page, drawn again for whatever width it has.

use super::svg::sample;
use super::{Chart, LegendEntry, LineStyle, Point, Position};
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

    pub fn with<T>(self, read: impl FnOnce(&Chart) -> T) -> Option<T> {
        self.chart.read().as_ref().map(read)
    }

    /// The style that puts an element at this point.
    pub fn place(self, point: Point) -> Option<String> {
        self.with(|chart| {
            let position = chart.position(point);
            let left = 100.0 * position.x / chart.layout.width;
            let top = 100.0 * position.y / chart.layout.height;
            format!("left:{left}%;top:{top}%")
        })
    }

    /// The point under the pointer.
    pub fn point_at(self, event: &web_sys::MouseEvent) -> Option<Point> {
        let area = self.frame.get()?.get_bounding_client_rect();
        self.with(|chart| {
            let scale = f64::from(chart.layout.width) / area.width();
            chart.point_at(Position {
                x: ((f64::from(event.client_x()) - area.left()) * scale) as f32,
                y: ((f64::from(event.client_y()) - area.top()) * scale) as f32,
            })
        })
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
    /// Laid over the drawing.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let svg = Memo::new(move |_| chart.svg());
    let cursor_style = Memo::new(move |_| chart.place(cursor.get()?));
    let pick = move |event: web_sys::MouseEvent| {
        if let Some((on_pick, (x, _))) = on_pick.zip(chart.point_at(&event)) {
            on_pick.run(x);
        }
    };
    view! {
        <div class="chart" class:chart-pickable=on_pick.is_some() node_ref=chart.frame on:click=pick>
            <div inner_html=svg></div>
            <span class="chart-cursor" hidden=move || cursor_style.read().is_none() style=move || cursor_style.get().unwrap_or_default()></span>
            {children.map(|it| it())}
        </div>
    }
}

/// A legend outside the drawing, in as many columns as there is room for.
#[component]
pub fn Legend(entries: Vec<LegendEntry>) -> impl IntoView {
    let item = |LegendEntry { style, name }| view! { <li><LineSample style />{name}</li> };
    view! { <ul class="chart-legend">{entries.into_iter().map(item).collect_view()}</ul> }
}

/// A short piece of a curve. It takes the theme's colours inside an element of class `chart-legend`.
#[component]
pub fn LineSample(style: LineStyle) -> impl IntoView {
    view! { <svg viewBox="0 0 28 12" aria-hidden="true" inner_html=sample(&style, 0.0, 6.0, 28.0)></svg> }
}
