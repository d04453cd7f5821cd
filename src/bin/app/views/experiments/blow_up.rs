//! DBZ's degrees on a family that makes it restart, against the hybrid's.

use super::plot::{GrowingAxis, Plot, legend_entry, style_of};
use super::series::{Controls, Run, Series, experiment, measured, time};
use crate::platform::workers::WorkerQueue;
use crate::widgets::chart::Curve;
use leptos::prelude::*;
use std::ops::RangeInclusive;
use uncouple::internal::Bounds;
use uncouple::internal::experiment::{Algorithm, Experiment, Family};

const SIZES: RangeInclusive<usize> = 3..=10;
const COMPARED: [Algorithm; 2] = [Algorithm::Dbz, Algorithm::Hybrid];
/// DBZ always runs up to here, where the blow-up is plain and still quick.
const ALWAYS_UP_TO: usize = 7;
/// By how much one more unknown may multiply DBZ's time.
const MOST_GROWTH: f64 = 200.0;

fn restarting(algorithm: Algorithm, size: usize) -> Experiment {
    experiment(algorithm, Family::Restart, (size, 1))
}

fn bound(size: usize) -> usize {
    Bounds { size, degree: 1 }.hybrid()
}

fn next(runs: &[Run], limit: f64) -> Option<Experiment> {
    let affordable = |run: &Experiment| {
        let before = || measured(runs, restarting(run.algorithm, run.input.size - 1));
        run.algorithm == Algorithm::Hybrid
            || run.input.size <= ALWAYS_UP_TO
            || before().is_some_and(|before| before.seconds * MOST_GROWTH <= limit)
    };
    let all = SIZES.flat_map(|size| COMPARED.map(|algorithm| restarting(algorithm, size)));
    all.filter(affordable)
        .find(|&candidate| measured(runs, candidate).is_none())
}

fn curve(runs: &[Run], algorithm: Algorithm) -> Curve {
    let point = |size| {
        Some((
            size as f64,
            measured(runs, restarting(algorithm, size))?.degree as f64,
        ))
    };
    Curve {
        style: style_of(algorithm),
        points: SIZES.filter_map(point).collect(),
    }
}

#[component]
pub fn BlowUp(queue: WorkerQueue, limit: Signal<f64>) -> impl IntoView {
    let series = Series::new(queue, limit, next);
    let x = GrowingAxis {
        title: "size n",
        ticks: &[3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0],
        usual: (3.0, 10.0),
        label: |size| size.to_string(),
    };
    let y = GrowingAxis {
        title: "degree",
        ticks: &[1.0, 10.0, 100.0, 1e3, 1e4, 1e5],
        usual: (1.0, 1e4),
        label: |degree| degree.to_string(),
    };
    let curves = Signal::derive(move || COMPARED.map(|it| curve(&series.runs.read(), it)).to_vec());
    let legend = COMPARED.map(legend_entry).to_vec();
    let row = move |size| {
        let cells = move |algorithm| {
            let found = move || measured(&series.runs.read(), restarting(algorithm, size));
            view! {
                <td>{move || found().map_or("–".to_owned(), |it| it.degree.to_string())}</td>
                <td class="aside">{move || found().map_or("–".to_owned(), |it| time(it.seconds))}</td>
            }
        };
        view! { <tr><th scope="row">{size}</th> {COMPARED.map(cells)} <td>{bound(size)}</td></tr> }
    };
    let heading = |heading| view! { <th scope="col">{heading}</th> };
    view! {
        <section class="experiment" aria-labelledby="blow-up-title">
            <h2 id="blow-up-title">"Where DBZ explodes"</h2>
            <Controls series file="uncouple-blow-up.csv" />
            <figure>
                <Plot x y curves legend />
                <figcaption class="aside">"The degree of the final equation. Both axes are logarithmic."</figcaption>
            </figure>
            <div class="experiment-notes">
                <table class="table">
                    <thead>
                        <tr>{["n", "DBZ’s degree", "time", "Hybrid’s degree", "time", "Hybrid’s bound"].map(heading)}</tr>
                    </thead>
                    <tbody>{SIZES.map(row).collect_view()}</tbody>
                </table>
                <p class="aside">
                    "These matrices have random entries of degree 1 on the diagonal, two places below it, and at (2, 1). \
                     DBZ restarts again and again, each time from the large entries that the last attempt left. \
                     The hybrid always works from the original matrix, so it keeps to CVM’s bound. \
                     Runs of DBZ that would take too long are skipped."
                </p>
            </div>
        </section>
    }
}
