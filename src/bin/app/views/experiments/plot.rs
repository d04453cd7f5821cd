//! The experiments' log-log charts.

use crate::widgets::chart::{
    Axis, Chart, ChartDisplay, Colour, Curve, FittedChart, Layout, Legend, LegendEntry, LineStyle,
    Marker, Scale,
};
use leptos::prelude::*;
use uncouple::internal::experiment::Algorithm;

const LEAST_WIDTH: f32 = 260.0;

const fn line(colour: Colour) -> LineStyle {
    LineStyle::solid(colour, 1.8)
}

pub fn style_of(algorithm: Algorithm) -> LineStyle {
    let (colour, dashes, marker) = match algorithm {
        Algorithm::Cvm | Algorithm::Hybrid => (Colour::GREEN, "none", Marker::Disc),
        Algorithm::Dbz => (Colour::BLUE, "none", Marker::Square),
        Algorithm::BalConstr => (Colour::OCHRE, "1.5 3", Marker::Triangle),
        Algorithm::NaiveConstr => (Colour::GREY, "1.5 3", Marker::InvertedTriangle),
        Algorithm::StorjohannSolve => (Colour::VIOLET, "6 3", Marker::Diamond),
        Algorithm::NaiveSolve => (Colour::RED, "6 3", Marker::Cross),
    };
    line(colour).dashed(dashes).marked(marker)
}

pub fn legend_entry(algorithm: Algorithm) -> LegendEntry {
    LegendEntry {
        style: style_of(algorithm),
        name: algorithm.name().into(),
    }
}

/// A logarithmic axis that grows, a tick at a time, to take in the results.
#[derive(Clone, Copy)]
pub struct GrowingAxis {
    pub title: &'static str,
    pub ticks: &'static [f64],
    /// The range that is always shown, so that most points stay put as more arrive.
    pub usual: (f64, f64),
    pub label: fn(f64) -> String,
}

impl GrowingAxis {
    fn covering(self, values: impl Iterator<Item = f64>) -> Axis {
        let (least, most) = values.fold(self.usual, |(least, most), value| {
            (value.min(least), value.max(most))
        });
        let first = self.ticks.iter().rposition(|tick| *tick <= least);
        let last = self.ticks.iter().position(|tick| *tick >= most);
        let ticks = &self.ticks[first.unwrap_or(0)..=last.unwrap_or(self.ticks.len() - 1)];
        Axis {
            title: Some(self.title.into()),
            ..Axis::through(Scale::Logarithmic, ticks, self.label)
        }
    }
}

#[component]
pub fn Plot(
    x: GrowingAxis,
    y: GrowingAxis,
    curves: Signal<Vec<Curve>>,
    #[prop(into)] legend: Signal<Vec<LegendEntry>>,
) -> impl IntoView {
    let chart = FittedChart::new(LEAST_WIDTH, move |width| {
        let curves = curves.get();
        let points = || curves.iter().flat_map(|curve| &curve.points);
        Some(Chart {
            description: format!(
                "A plot of {} against {}. The CSV file has the same figures.",
                y.title, x.title
            ),
            layout: Layout {
                width,
                height: 340.0,
                left: 56.0,
                right: width - 12.0,
                top: 28.0,
                bottom: 302.0,
                baseline: 318.0,
                is_cropped: false,
            },
            x: x.covering(points().map(|(x, _)| *x)),
            y: y.covering(points().map(|(_, y)| *y)),
            curves,
            guides: Vec::new(),
            legend: Vec::new(),
        })
    });
    view! {
        <ChartDisplay chart />
        {move || view! { <Legend entries=legend.get() /> }}
    }
}
