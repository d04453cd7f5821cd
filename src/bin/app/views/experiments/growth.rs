//! The paper's Figure 1: time against size, for DBZ, CVM and CVM's four sub-algorithms.

use super::plot::{GrowingAxis, LARGE_MARKER, Plot, SMALL_MARKER, legend_entry, style_of};
use super::series::{Controls, Run, Series, experiment, measured, time};
use super::table::TimingTable;
use crate::platform::workers::WorkerQueue;
use crate::widgets::chart::Curve;
use leptos::prelude::*;
use uncouple::internal::experiment::{Algorithm, Experiment, Family};
use uncouple::internal::fit::{Fit, PAPER_SIZES, Timing, fit};

const SIZES: [usize; 12] = [2, 3, 4, 6, 8, 11, 15, 20, 26, 33, 41, 50];
/// The degrees of the paper's figure, with the size of their marks.
const DEGREES: [(usize, f32); 2] = [(15, SMALL_MARKER), (20, LARGE_MARKER)];
/// Quicker runs mostly measure overhead, which would flatten the exponents.
const LEAST_FITTED_SECONDS: f64 = 1e-3;
/// No algorithm here grows faster with the size than this power.
const STEEPEST: i32 = 6;

pub fn dense(algorithm: Algorithm, size_and_degree: (usize, usize)) -> Experiment {
    experiment(algorithm, Family::Dense, size_and_degree)
}

/// c·dᵉ·nᵖ for one algorithm, once there are enough runs to tell both exponents.
pub fn fitted(runs: &[Run], algorithm: Algorithm) -> Option<Fit> {
    let timing = |run: &Run| Timing {
        size: run.experiment.input.size,
        degree: run.experiment.input.degree,
        seconds: run.measured.seconds,
    };
    let own = runs
        .iter()
        .filter(|run| run.experiment.algorithm == algorithm);
    let timings: Vec<_> = own
        .map(timing)
        .filter(|timing| timing.seconds >= LEAST_FITTED_SECONDS)
        .collect();
    fit(&timings).filter(|fit| {
        timings.len() > 3 && fit.degree_exponent.is_some() && fit.size_exponent.is_some()
    })
}

/// CVM at the sizes of the table, whatever they take; then the curves, size by size; then the rest
/// of the table.
fn next(runs: &[Run], limit: f64) -> Option<Experiment> {
    let headline = PAPER_SIZES
        .into_iter()
        .map(|sample| dense(Algorithm::Cvm, sample));
    let curves = (0..SIZES.len()).flat_map(|index| {
        let points = Algorithm::TABLE
            .into_iter()
            .flat_map(|algorithm| DEGREES.map(|(degree, _)| (algorithm, degree)));
        points.filter_map(move |(algorithm, degree)| {
            if let Some(&smaller) = SIZES[..index].last() {
                let before = measured(runs, dense(algorithm, (smaller, degree)))?;
                let expected =
                    before.seconds * (SIZES[index] as f64 / smaller as f64).powi(STEEPEST);
                if expected > limit {
                    return None;
                }
            }
            Some(dense(algorithm, (SIZES[index], degree)))
        })
    });
    let table = Algorithm::TABLE.into_iter().flat_map(|algorithm| {
        let within = move |&(size, degree): &(usize, usize)| {
            fitted(runs, algorithm).is_some_and(|fit| fit.seconds(size, degree) <= limit)
        };
        PAPER_SIZES
            .into_iter()
            .filter(within)
            .map(move |sample| dense(algorithm, sample))
    });
    headline
        .chain(curves)
        .chain(table)
        .find(|&candidate| measured(runs, candidate).is_none())
}

fn curves(runs: &[Run]) -> Vec<Curve> {
    let curve = |algorithm: Algorithm, (degree, marker_scale): (usize, f32)| {
        let point = |size| {
            Some((
                size as f64,
                measured(runs, dense(algorithm, (size, degree)))?.seconds,
            ))
        };
        Curve {
            style: style_of(algorithm).with_marker_scale(marker_scale),
            points: SIZES.into_iter().filter_map(point).collect(),
        }
    };
    Algorithm::TABLE
        .into_iter()
        .flat_map(|algorithm| DEGREES.map(|degree| curve(algorithm, degree)))
        .collect()
}

#[component]
pub fn Growth(queue: WorkerQueue, limit: Signal<f64>) -> impl IntoView {
    let series = Series::new(queue, limit, next);
    let x = GrowingAxis {
        title: "size n",
        ticks: &[2.0, 3.0, 5.0, 10.0, 20.0, 30.0, 50.0],
        usual: (2.0, 50.0),
        label: |size| size.to_string(),
    };
    let y = GrowingAxis {
        title: "time",
        ticks: &[1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 0.1, 1.0, 10.0, 100.0],
        usual: (1e-5, 1.0),
        label: time,
    };
    view! {
        <section class="experiment" aria-labelledby="growth-title">
            <h2 id="growth-title">"How time grows with size"</h2>
            <Controls series file="uncouple-timings.csv" />
            <figure>
                <Plot x y curves=Signal::derive(move || curves(&series.runs.read())) legend=Algorithm::TABLE.map(legend_entry).to_vec() />
                <figcaption class="aside">
                    "The paper’s Figure 1. Small marks are " <i>"d"</i> " = 15 and large ones " <i>"d"</i>
                    " = 20. Both axes are logarithmic, so a time that grows as " <i>"n"</i><sup><i>"p"</i></sup>
                    " is a line of slope " <i>"p"</i> "."
                </figcaption>
            </figure>
            <TimingTable runs=series.runs />
        </section>
    }
}
