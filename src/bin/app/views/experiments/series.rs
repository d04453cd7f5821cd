//! A series of timed runs, each chosen from the results so far.

use crate::platform::browser::download;
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::status::Status;
use leptos::prelude::*;
use uncouple::internal::experiment::{
    Algorithm, Experiment, Family, Measurement, PAPER_MODULUS, RandomSystem,
};

/// A browser's clock can be as coarse as a millisecond, so quicker runs are repeated for this long.
const LEAST_SECONDS: f64 = 0.03;

#[derive(Clone, Copy, PartialEq)]
pub struct Run {
    pub experiment: Experiment,
    pub measured: Measurement,
}

/// A run modulo the paper's prime.
pub fn experiment(
    algorithm: Algorithm,
    family: Family,
    (size, degree): (usize, usize),
) -> Experiment {
    let input = RandomSystem {
        family,
        size,
        degree,
        modulus: Some(PAPER_MODULUS),
        seed: 1,
    };
    Experiment {
        input,
        algorithm,
        repeat_for: LEAST_SECONDS,
    }
}

pub fn measured(runs: &[Run], experiment: Experiment) -> Option<Measurement> {
    runs.iter()
        .find(|run| run.experiment == experiment)
        .map(|run| run.measured)
}

#[derive(Clone, Copy)]
pub struct Series {
    pub runs: RwSignal<Vec<Run>>,
    started: RwSignal<bool>,
    /// The run in hand.
    current: Memo<Option<Experiment>>,
    job: Job<Experiment>,
}

impl Series {
    /// `next` chooses a run that is not among those given, within a limit in seconds.
    pub fn new(
        queue: WorkerQueue,
        limit: Signal<f64>,
        next: fn(&[Run], f64) -> Option<Experiment>,
    ) -> Self {
        let (runs, started) = (RwSignal::new(Vec::new()), RwSignal::new(false));
        let current = Memo::new(move |_| started.get().then(|| next(&runs.read(), limit.get()))?);
        let job = Job::new(queue, move || current.get());
        Effect::new(move |_| {
            let run = Run {
                measured: *job.answer()?,
                experiment: *job.answered_query()?,
            };
            runs.update(|runs| runs.push(run));
            Some(())
        });
        Self {
            runs,
            started,
            current,
            job,
        }
    }
}

/// The buttons of a series, and what it is doing.
#[component]
pub fn Controls(series: Series, file: &'static str) -> impl IntoView {
    let Series {
        runs,
        started,
        current,
        job,
    } = series;
    // One button for the whole series: a Stop for each run would be gone before it was pressed.
    let is_working = move || job.is_working();
    let label = move || match (is_working(), started.get()) {
        (true, _) => "Stop",
        (false, true) => "Start over",
        (false, false) => "Run",
    };
    let press = move |_| {
        if is_working() {
            return job.queue().stop();
        }
        runs.set(Vec::new());
        started.set(true);
        // The first run may be the very one that was stopped.
        job.queue().try_again();
    };
    let doing = move || match current.get() {
        Some(Experiment {
            algorithm, input, ..
        }) => format!(
            "{} at n = {}, d = {}",
            algorithm.name(),
            input.size,
            input.degree
        ),
        None if started.get() => format!("Finished, after {} runs.", runs.read().len()),
        None => String::new(),
    };
    view! {
        <div class="row experiment-controls">
            <button class="primary" on:click=press>{label}</button>
            <button disabled=move || runs.read().is_empty() on:click=move |_| download(file, "text/csv", &csv(&runs.read()))>
                "Download CSV"
            </button>
            <span class="aside experiment-doing">{doing}</span>
            <Status job />
        </div>
    }
}

fn csv(runs: &[Run]) -> String {
    let line = |Run {
                    experiment:
                        Experiment {
                            algorithm, input, ..
                        },
                    measured,
                }: &Run| {
        let Measurement {
            seconds,
            degree,
            output_size,
        } = measured;
        format!(
            "{},{},{},{PAPER_MODULUS},{seconds:.3e},{degree},{output_size}\r\n",
            algorithm.name(),
            input.size,
            input.degree
        )
    };
    runs.iter().map(line).fold(
        "algorithm,n,d,modulus,seconds,degree,coefficients\r\n".to_owned(),
        |all, line| all + &line,
    )
}

/// A time to two or three digits, in the unit that suits it.
pub fn time(seconds: f64) -> String {
    const UNITS: [(f64, f64, &str); 5] = [
        (172_800.0, 86_400.0, "days"),
        (7200.0, 3600.0, "h"),
        (600.0, 60.0, "min"),
        (1.0, 1.0, "s"),
        (1e-3, 1e-3, "ms"),
    ];
    let (_, unit, name) = UNITS
        .into_iter()
        .find(|(from, ..)| seconds >= *from)
        .unwrap_or((0.0, 1e-6, "µs"));
    let amount = seconds / unit;
    format!(
        "{}\u{a0}{name}",
        format!("{amount:.0$}", usize::from(amount < 9.95)).trim_end_matches(".0")
    )
}
