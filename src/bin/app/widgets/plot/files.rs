//! The plot as files.

use super::Plot;
use super::axes::significant;
use super::charts::{COEFFICIENT, Charts, style};
use crate::platform::browser::download;
use crate::widgets::chart::{Chart, LegendEntry};
use leptos::prelude::*;
use uncouple::internal::plot::Picture;

const FILE_WIDTH: f32 = 640.0;
/// The last few are not to be trusted.
const DIGITS: i32 = 10;

/// The points are exact, and those of a stiff system may differ in their last digits only.
fn csv(picture: &Picture, variable: &str) -> String {
    let names = picture
        .graphs
        .iter()
        .map(|it| format!(",{} (approximate)", it.label.name.text));
    let mut text = format!("{variable}{}\n", String::from_iter(names));
    for (place, point) in picture.points.iter().enumerate() {
        let cell = |value: f64| match value.is_finite() {
            true => format!(",{:?}", significant(value, DIGITS)),
            false => ",".into(),
        };
        let cells = picture.graphs.iter().map(|it| cell(it.values[place]));
        text += &format!("{point:?}{}\n", String::from_iter(cells));
    }
    text
}

fn legend(plot: Plot, picture: &Picture) -> Vec<LegendEntry> {
    let shown = (0..picture.graphs.len()).filter(|&it| plot.is_shown(picture, it));
    let graphs = shown.map(|graph| LegendEntry {
        style: style(graph),
        name: format!("{}, approximately", picture.graphs[graph].label.characters),
    });
    let added = picture
        .added
        .iter()
        .filter(|_| plot.settings.shows_coefficient.get());
    let added = added.map(|it| LegendEntry {
        style: COEFFICIENT,
        name: format!(
            "the coefficient of {} in the scalar equation",
            it.derivative.characters
        ),
    });
    graphs.chain(added).collect()
}

fn save(name: &str, chart: Option<Chart>, legend: Option<Vec<LegendEntry>>) {
    if let Some((chart, legend)) = chart.zip(legend) {
        download(name, "image/svg+xml", &chart.with_legend(legend).svg());
    }
}

#[component]
pub fn Downloads(plot: Plot, charts: Charts) -> impl IntoView {
    let save_curves = move |_| {
        save(
            "solution.svg",
            charts.curves(FILE_WIDTH),
            plot.with(|it| legend(plot, it)),
        )
    };
    let save_plane = move |_| {
        let name = "the solution, approximately".into();
        save(
            "phase-plane.svg",
            charts.plane(0.7 * FILE_WIDTH),
            Some(vec![LegendEntry {
                style: style(0),
                name,
            }]),
        );
    };
    let save_values = move |_| {
        let view = plot.job.answer()?;
        download(
            "solution.csv",
            "text/csv",
            &csv(view.picture.as_ref().ok()?, &view.variable.name.text),
        );
        Some(())
    };
    view! {
        <div class="row plot-files" role="group" aria-label="Download the plot">
            <button on:click=save_curves>"Plot as SVG"</button>
            <button hidden=move || plot.with(|it| it.plane.is_none()).unwrap_or(true) on:click=save_plane>"Plane as SVG"</button>
            <button on:click=move |_| { save_values(()); }>"Values as CSV"</button>
        </div>
    }
}
