//! One run at a size of the visitor's choosing.

use super::growth::dense;
use super::series::time;
use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::controls::Select;
use crate::widgets::status::Status;
use leptos::prelude::*;
use uncouple::internal::experiment::{Algorithm, Experiment, RandomSystem};

#[derive(Clone, Copy, PartialEq)]
struct Chosen(Algorithm);

impl Default for Chosen {
    fn default() -> Self {
        Self(Algorithm::Cvm)
    }
}

impl Keyword for Chosen {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        Self::option(Algorithm::Cvm),
        Self::option(Algorithm::Dbz),
        Self::option(Algorithm::BalConstr),
        Self::option(Algorithm::NaiveConstr),
        Self::option(Algorithm::StorjohannSolve),
        Self::option(Algorithm::NaiveSolve),
    ];
}

impl Chosen {
    const fn option(algorithm: Algorithm) -> (Self, &'static str, &'static str) {
        (Self(algorithm), algorithm.name(), algorithm.name())
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Coefficients {
    #[default]
    Modular,
    Integers,
}

impl Keyword for Coefficients {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Modular, "modular", "modulo 1048583"),
        (Self::Integers, "integers", "integers in −9…9"),
    ];
}

#[component]
pub fn SingleRun(queue: WorkerQueue) -> impl IntoView {
    let (algorithm, coefficients) = (
        Binding::local(Chosen::default()),
        Binding::local(Coefficients::default()),
    );
    let (size, degree) = (
        RwSignal::new("30".to_owned()),
        RwSignal::new("30".to_owned()),
    );
    let asked = RwSignal::new(None::<Experiment>);
    let job = Job::new(queue, move || asked.get());
    // The browser submits only whole numbers within the fields' ranges.
    let submit = move |event: web_sys::SubmitEvent| {
        event.prevent_default();
        let number = |field: RwSignal<String>| js_sys::parse_float(&field.get()) as usize;
        let modular = dense(algorithm.get().0, (number(size), number(degree)));
        let input = RandomSystem {
            modulus: modular
                .input
                .modulus
                .filter(|_| coefficients.get() == Coefficients::Modular),
            // Each press draws a new matrix, and so is a new query.
            seed: asked.get().map_or(1, |before| before.input.seed + 1),
            ..modular.input
        };
        asked.set(Some(Experiment { input, ..modular }));
    };
    let field = |label: &'static str, value: RwSignal<String>, most: u32| {
        view! {
            <label class="field">
                <span>{label}</span>
                <input type="number" required min="1" max=most prop:value=value on:input=move |event| value.set(event_target_value(&event)) />
            </label>
        }
    };
    let outcome = move || {
        let (
            measured,
            Experiment {
                algorithm, input, ..
            },
        ) = (job.fresh_answer()?, *job.answered_query()?);
        let words = format!(
            "{} at n = {}, d = {} took {}, and reached degree {}.",
            algorithm.name(),
            input.size,
            input.degree,
            time(measured.seconds),
            measured.degree
        );
        Some(view! { <span data-seed=input.seed data-seconds=measured.seconds>{words}</span> })
    };
    view! {
        <section class="experiment" aria-labelledby="single-title">
            <h2 id="single-title">"Time one run"</h2>
            <form class="row experiment-single" on:submit=submit>
                <Select label="Algorithm" value=algorithm />
                {field("Size n", size, 300)}
                {field("Degree d", degree, 10_000)}
                <Select label="Coefficients" value=coefficients />
                <button class="primary">"Time it"</button>
            </form>
            <div class="experiment-single">
                <Status job />
                <p role="status">{outcome}</p>
            </div>
        </section>
    }
}
