//! The first terms of a sequence: as points, and exactly in a table.

use super::axes::{axis, extent};
use super::charts::{LEAST_WIDTH, frame, height, style};
use crate::widgets::chart::{
    Chart, ChartDisplay, Curve, FittedChart, Legend, LegendEntry, LineStyle, Marker, Point,
};
use crate::widgets::math::{Math, Paragraphs};
use leptos::prelude::*;
use uncouple::internal::solving::{TermsColumn, TermsView};

const MARKERS: [Marker; 6] = [
    Marker::Disc,
    Marker::Square,
    Marker::Triangle,
    Marker::Diamond,
    Marker::InvertedTriangle,
    Marker::Cross,
];
/// Terms whose sizes span more powers of ten are plotted by their logarithms.
const MOST_LINEAR_DECADES: f64 = 4.0;

fn marked(column: usize) -> LineStyle {
    LineStyle::solid(style(column).colour, 0.5).marked(MARKERS[column % MARKERS.len()])
}

/// The points of each column, and whether they are the logarithms of the terms' sizes.
fn points(terms: &TermsView) -> (Vec<Vec<Point>>, bool) {
    let scaled = |scale: fn(f64) -> f64| {
        Vec::from_iter(terms.columns.iter().map(|column| {
            let points = (terms.start..).zip(&column.approximate);
            let points = points.filter_map(|(index, it)| Some((index as f64, scale((*it)?))));
            Vec::from_iter(points.filter(|it| it.1.is_finite()))
        }))
    };
    let logarithms = scaled(|it| it.abs().log10());
    let all = || logarithms.iter().flatten().map(|it| it.1);
    // Terms that only die away show best as they are.
    let first = logarithms.iter().filter_map(|it| Some(it.first()?.1));
    match all().fold(f64::MIN, f64::max) - first.fold(f64::MAX, f64::min) > MOST_LINEAR_DECADES {
        true => (logarithms, true),
        false => (scaled(|it| it), false),
    }
}

fn chart(curves: &[Vec<Point>], is_logarithmic: bool, variable: &str, width: f32) -> Chart {
    let (indices, values): (Vec<_>, Vec<_>) = curves.iter().flatten().copied().unzip();
    let first = indices.iter().copied().fold(f64::MAX, f64::min);
    let last = indices.iter().copied().fold(first + 1.0, f64::max);
    let (height, mut range) = (height(width), extent(&values, &[], None));
    let mut ticks = [width / 60.0, height / 36.0];
    if is_logarithmic {
        range = [range[0].floor(), range[1].ceil()];
        ticks[1] = ticks[1].min((range[1] - range[0]) as f32);
    }
    ticks[0] = ticks[0].min((last - first) as f32);
    let x = axis([first, last], ticks[0], Some(variable.into()));
    let mut y = axis(range, ticks[1], None);
    let description = "An approximate plot of the terms. The table has them exactly.";
    for tick in y.ticks.iter_mut().filter(|_| is_logarithmic) {
        tick.label = format!("10^{{{}}}", tick.label);
    }
    let mut chart = frame(description.into(), [width, height], x, y);
    chart.curves.retain(|_| !is_logarithmic);
    for (column, points) in curves.iter().enumerate().rev() {
        let (style, points) = (marked(column), points.clone());
        chart.curves.push(Curve { style, points });
    }
    chart
}

#[component]
fn TermsPlot(terms: TermsView) -> impl IntoView {
    let (curves, is_logarithmic) = points(&terms);
    if curves.iter().all(|it| it.len() < 2) {
        return view! { <p class="aside">"Only terms that are real numbers are plotted."</p> }
            .into_any();
    }
    let entry = |(place, column): (usize, &TermsColumn)| LegendEntry {
        style: marked(place),
        name: column.name.clone(),
    };
    let entries = terms.columns.iter().enumerate().map(entry).collect();
    let caption = match is_logarithmic {
        true => {
            "Approximate: the absolute values of the terms that are not 0, on a logarithmic scale."
        }
        false => "Approximate. The lines only join the terms.",
    };
    let variable = terms.variable.characters;
    let chart = FittedChart::new(LEAST_WIDTH, move |width| {
        Some(chart(&curves, is_logarithmic, &variable, width))
    });
    view! {
        <figure class="terms-plot" aria-label="Plot of the terms">
            <Legend entries />
            <ChartDisplay chart />
            <figcaption class="aside">{caption}</figcaption>
        </figure>
    }
    .into_any()
}

#[component]
pub fn TermsDisplay(terms: TermsView) -> impl IntoView {
    let columns = || terms.columns.iter();
    let row = |place: usize| {
        let index = (terms.start + place as i64).to_string().replace('-', "−");
        let cell = |column: &TermsColumn| {
            let paragraphs = Vec::from_iter(column.exact.get(place).cloned());
            view! { <td><Paragraphs paragraphs /></td> }.into_any()
        };
        view! { <tr><th scope="row">{index}</th>{columns().map(cell).collect_view()}</tr> }
            .into_any()
    };
    let length = columns().map(|it| it.exact.len()).fold(0, usize::max);
    let headings = [&terms.variable.name.mathml]
        .into_iter()
        .chain(columns().map(|it| &it.heading));
    let heading = |mathml| view! { <th scope="col"><Math mathml /></th> }.into_any();
    let (headings, rows) = (
        headings.cloned().map(heading).collect_view(),
        (0..length).map(row).collect_view(),
    );
    let paragraphs = terms.remarks.clone();
    view! {
        <Paragraphs paragraphs />
        <TermsPlot terms />
        <div class="terms-table" role="region" aria-label="The first terms" tabindex="0">
            <table class="table">
                <thead><tr>{headings}</tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
    .into_any()
}
