//! The paper's Figure 1: time against size, for two rivals at a time.

use super::plot::{GrowingAxis, Plot, legend_entry, style_of};
use super::series::{Controls, Run, Series, experiment, measured, time};
use super::table::TimingTable;
use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::platform::workers::WorkerQueue;
use crate::widgets::chart::Curve;
use crate::widgets::controls::Segmented;
use leptos::prelude::*;
use uncouple::internal::experiment::{Algorithm, Experiment, Family};
use uncouple::internal::fit::{Fit, PAPER_SIZES, Timing, fit};

const SIZES: [usize; 12] = [2, 3, 4, 6, 8, 11, 15, 20, 26, 33, 41, 50];
/// The degrees of the paper's figure. Both serve to fit the table's laws, and one is drawn.
const DEGREES: [usize; 2] = [15, DRAWN_DEGREE];
const DRAWN_DEGREE: usize = 20;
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
            .flat_map(|algorithm| DEGREES.map(|degree| (algorithm, degree)));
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

/// The two algorithms that the chart sets against each other.
#[derive(Clone, Copy, Default, PartialEq)]
enum Rivals {
    #[default]
    Methods,
    Constructions,
    Solvers,
}

impl Keyword for Rivals {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Methods, "methods", "DBZ and CVM"),
        (Self::Constructions, "constructions", "Building rows"),
        (Self::Solvers, "solvers", "Solving"),
    ];
}

impl Rivals {
    fn algorithms(self) -> [Algorithm; 2] {
        match self {
            Self::Methods => [Algorithm::Dbz, Algorithm::Cvm],
            Self::Constructions => [Algorithm::NaiveConstr, Algorithm::BalConstr],
            Self::Solvers => [Algorithm::NaiveSolve, Algorithm::StorjohannSolve],
        }
    }

    /// What doubling the size costs each of the two: on this machine, or until that is known, in the paper.
    fn point(self, runs: &[Run]) -> Option<String> {
        let factors = |law: &dyn Fn(Algorithm) -> Option<Fit>| {
            let [first, second] = self.algorithms().map(|it| law(it)?.size_exponent);
            Some([first?, second?].map(f64::exp2))
        };
        let here = factors(&|it| fitted(runs, it)).map(|it| ("Here", it));
        let (place, [first, second]) = here.or(Some((
            "In the paper",
            factors(&|it| Some(it.paper()?.fit))?,
        )))?;
        let [one, other] = self.algorithms().map(Algorithm::name);
        Some(format!(
            "{place}, twice the size takes {one} {first:.0} times as long, and {other} {second:.0} times."
        ))
    }
}

fn curve(runs: &[Run], algorithm: Algorithm) -> Curve {
    let point = |size| {
        Some((
            size as f64,
            measured(runs, dense(algorithm, (size, DRAWN_DEGREE)))?.seconds,
        ))
    };
    Curve {
        style: style_of(algorithm),
        points: SIZES.into_iter().filter_map(point).collect(),
    }
}

#[component]
pub fn Growth(queue: WorkerQueue, limit: Signal<f64>) -> impl IntoView {
    let series = Series::new(queue, limit, next);
    let rivals = Binding::local(Rivals::default());
    let curves = Signal::derive(move || {
        rivals
            .get()
            .algorithms()
            .map(|it| curve(&series.runs.read(), it))
            .to_vec()
    });
    let legend = Signal::derive(move || rivals.get().algorithms().map(legend_entry).to_vec());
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
                <Segmented label="Algorithms drawn" value=rivals />
                <p class="experiment-point">{move || rivals.get().point(&series.runs.read())}</p>
                <Plot x y curves legend />
                <figcaption class="aside">
                    "After the paper’s Figure 1, at " <i>"d"</i> {format!(" = {DRAWN_DEGREE}")}
                    ". Both axes are logarithmic, so the steeper line belongs to the time that grows faster."
                </figcaption>
            </figure>
            <TimingTable runs=series.runs />
        </section>
    }
}
