//! The Solution panel, under the results. Its workers are its own, and start after the others'.

mod initial;
mod printed;
mod working;

pub use printed::PrintedSolution;

use super::export::Export;
use super::input::SystemInput;
use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::platform::link::Link;
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::controls::{Fold, lasting, lasting_for};
use crate::widgets::plot::{PlotSettings, SolutionPlot, TermsDisplay};
use crate::widgets::solution::ClosedFormDisplay;
use crate::widgets::status::Status;
use initial::InitialValues;
use leptos::html::H2;
use leptos::prelude::*;
use std::time::Duration;
use uncouple::OperatorKind;
use uncouple::internal::solving::{ClosedFormQuery, ExportedSolution};
use uncouple::internal::{Approach, Problem, ReadQuery, ReadingView, SolveQuery, Task};
use working::{SeriesChoice, Working};

/// A larger system is solved only on request, since that may keep two workers busy for long.
const LARGEST_UNASKED: usize = 4;
const LARGEST_UNASKED_IF_CONSTANT: usize = 8;
/// From the reading of a system to its solving. A small edit has both its results by then.
const PAUSE: Duration = Duration::from_millis(150);
/// A slider's value has the key `slider.NAME`.
const SLIDER_PREFIX: &str = "slider.";

#[derive(Clone, Copy, Default, PartialEq)]
enum Wish {
    #[default]
    IfSmall,
    Shown,
    Hidden,
}

impl Keyword for Wish {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] =
        &[(Self::Shown, "1", "Solve"), (Self::Hidden, "0", "Hide")];
}

fn is_small(reading: &ReadingView) -> bool {
    let rows = reading.matrix.cells.chunks(reading.matrix.width.max(1));
    let mut cells = rows.flat_map(|row| row.iter().take(reading.size));
    match cells.all(|it| it.entry.degree() == 0) {
        _ if reading.is_large => false,
        true => reading.size <= LARGEST_UNASKED_IF_CONSTANT,
        false => reading.size <= LARGEST_UNASKED,
    }
}

/// Modulo a prime a recurrence still has its terms.
fn is_solvable(operator: OperatorKind, problem: &Problem) -> bool {
    match operator {
        OperatorKind::Derivative => problem.modulus.is_none(),
        OperatorKind::Shift => true,
        _ => false,
    }
}

fn text(link: Link, key: &'static str) -> Binding<String> {
    link.parsed(key, |it| Some(it.into()), String::clone)
}

fn plot_settings(link: Link) -> PlotSettings {
    let sliders = Memo::new(move |_| link.record().read().with_prefix(SLIDER_PREFIX));
    let set_sliders = move |new: Vec<(String, String)>| {
        let removed = sliders.get().into_iter().map(|(name, _)| (name, None));
        for (name, value) in removed.chain(new.into_iter().map(|it| (it.0, Some(it.1)))) {
            link.set(&format!("{SLIDER_PREFIX}{name}"), value);
        }
    };
    PlotSettings {
        range: ["from", "to"].map(|key| text(link, key)),
        sliders: Binding::new(sliders, set_sliders),
        shows_coefficient: link.choice("coefficient"),
    }
}

/// What is to be solved, and whether.
#[derive(Clone, Copy)]
pub struct Solving {
    input: SystemInput,
    reading: Job<ReadQuery>,
    operator: Memo<OperatorKind>,
    is_open: Binding<bool>,
    initial: Binding<String>,
    series: SeriesChoice,
    is_answered: RwSignal<bool>,
    heading: NodeRef<H2>,
}

impl Solving {
    /// With `is_wanted`, it is open whatever the system.
    pub fn new(input: SystemInput, reading: Job<ReadQuery>, is_wanted: Signal<bool>) -> Self {
        let link = input.link;
        let (wish, initial) = (link.choice::<Wish>("solve"), text(link, "initial"));
        let operator = Memo::new(move |before: Option<&OperatorKind>| {
            let known = reading.answer().map(|it| it.operator).or(before.copied());
            known.unwrap_or(OperatorKind::Derivative)
        });
        let opens_unasked = Memo::new(move |before: Option<&bool>| {
            let is_small = reading.answer().map(|it| is_small(&it));
            let suits = is_small.or(before.copied()).unwrap_or_default();
            is_wanted.get() || suits && is_solvable(operator.get(), &input.problem.read())
        });
        let is_open = Memo::new(move |_| match wish.get() {
            Wish::IfSmall => opens_unasked.get(),
            wish => wish == Wish::Shown,
        });
        let set_open = move |open: bool| match (open, opens_unasked.get()) {
            (false, true) => wish.set(Wish::Hidden),
            (true, false) => wish.set(Wish::Shown),
            _ => wish.set(Wish::IfSmall),
        };
        let set_initial =
            move |text: String| link.edit("initial", Some(text).filter(|it| !it.is_empty()));
        Self {
            input,
            reading,
            operator,
            is_open: Binding::new(is_open, set_open),
            initial: Binding::new(Signal::derive(move || initial.get()), set_initial),
            series: SeriesChoice::new(link),
            is_answered: RwSignal::new(false),
            heading: NodeRef::new(),
        }
    }

    /// What the results' exports may add. A slow or refused solution must not hold them back.
    pub fn exported(self) -> Signal<Option<ExportedSolution>> {
        Signal::derive(move || self.is_answered.get().then(|| self.shown()))
    }

    fn shown(self) -> ExportedSolution {
        ExportedSolution {
            initial: self.problem().initial,
            series: self.series.series().filter(|_| self.is_differential()),
        }
    }

    fn is_differential(self) -> bool {
        self.operator.get() == OperatorKind::Derivative
    }

    /// The editor's problem, with the values that are given here.
    fn problem(self) -> Problem {
        Problem {
            initial: Some(self.initial.get()).filter(|it| !it.trim().is_empty()),
            ..self.input.problem.get()
        }
    }
}

/// The panel is below the first screen.
#[component]
pub fn WayToSolution(solving: Solving) -> impl IntoView {
    let go = move |_| {
        solving.is_open.set(true);
        // By then the panel has its height, so the page can scroll far enough.
        request_animation_frame(move || {
            if let Some(heading) = solving.heading.try_get_untracked().flatten() {
                let _ = heading.focus();
                heading.scroll_into_view();
            }
        });
    };
    let is_hidden = move || !is_solvable(solving.operator.get(), &solving.input.problem.read());
    view! { <button class="plain solving-way" hidden=is_hidden on:click=go>"Go to the solution"</button> }
}

#[component]
pub fn SolutionPanel(solving: Solving) -> impl IntoView {
    let is_open = solving.is_open;
    let switch = move || match is_open.get() {
        true => Wish::Hidden.label(),
        false => Wish::Shown.label(),
    };
    let is_offered = move || solving.operator.get() != OperatorKind::QShift;
    let is_shown = move || is_open.get() && is_offered();
    view! {
        <section class="solving" class:solving-open=is_shown aria-labelledby="solving-title">
            <header class="panel-head">
                <h2 id="solving-title" tabindex="-1" node_ref=solving.heading>"The solution"</h2>
                <button hidden=move || !is_offered() aria-expanded=move || is_open.get().to_string() on:click=move |_| is_open.set(!is_open.get())>
                    {switch}
                </button>
            </header>
            <p class="aside" hidden=is_offered>
                "A q-difference equation is uncoupled but not solved: no terms, closed forms, series or plots are offered for it."
            </p>
            <Show when=is_shown>
                <Answer solving />
            </Show>
        </section>
    }
}

#[component]
fn Answer(solving: Solving) -> impl IntoView {
    let Solving { input, reading, .. } = solving;
    // Only what the editor has read is solved, so its errors are not found and reported twice.
    let is_read = Memo::new(move |_| {
        let query = reading.answered_query();
        query.is_some_and(|it| it.problem == *input.problem.read())
    });
    let has_paused = lasting_for(PAUSE, move || is_read.get());
    let problem =
        Memo::new(move |_| (is_read.get() && has_paused.get()).then(|| solving.problem()));
    let job = Job::new(WorkerQueue::about(input.subject), move || {
        problem.get().map(|problem| ClosedFormQuery { problem })
    });
    Effect::new(move || {
        let is_needed = job.answer().is_some_and(|it| it.values.is_empty());
        solving.series.is_needed.set(is_needed);
    });
    let is_waiting = move || reading.is_working() || is_read.get() && !has_paused.get();
    let is_old = Signal::derive(move || job.is_stale() || problem.read().is_none());
    let is_outdated = lasting(move || is_old.get());
    Effect::new(move || {
        let is_met = job.answer().is_some_and(|it| it.unmet.is_none());
        solving.is_answered.set(is_met && !is_old.get());
    });
    on_cleanup(move || {
        solving.is_answered.try_set(false);
    });
    let has_answer = Memo::new(move |_| job.answer().is_some());
    let shown = Signal::derive(move || {
        let task = Task::new(input.problem.get(), Approach::Hybrid);
        is_read.get().then(|| SolveQuery::from(task))
    });
    let is_differential = Memo::new(move |_| solving.is_differential());
    let terms = move || {
        let form = job.answer()?;
        Some(match form.terms.clone() {
            Some(terms) => view! { <TermsDisplay terms /> }.into_any(),
            None => {
                view! { <p class="aside">"Give initial values to see them, and their plot."</p> }
                    .into_any()
            }
        })
    };
    let picture = move || {
        match is_differential.get() {
        true => view! {
            <SolutionPlot
                queue=WorkerQueue::about(input.subject)
                problem
                settings=plot_settings(input.link)
                on_values=move |text| solving.initial.set(text)
            />
        }
        .into_any(),
        false => view! {
            <div class="plot terms" class:stale=is_outdated hidden=move || job.answer().is_none_or(|it| it.unmet.is_some())>
                <h3>"The first terms"</h3>
                {terms}
            </div>
        }
        .into_any(),
    }
    };
    view! {
        <div class="solving-answer" aria-busy=move || (is_waiting() || job.is_working()).to_string()>
            <InitialValues text=solving.initial reading />
            <Status job />
            <Show when=move || is_outdated.get() && has_answer.get()>
                <p class="status status-stale">"Out of date: this is the solution from before the last change."</p>
            </Show>
            <div class="closed-form" class:stale=is_outdated>
                {move || job.answer().map(|form| view! { <ClosedFormDisplay form is_old /> })}
            </div>
        </div>
        {picture}
        <div class="solving-working folds" hidden=move || !has_answer.get()>
            <Working job problem choice=solving.series is_differential />
            <Fold title="Copy or download the solution">
                <Export queue=job.queue() shown solution=Signal::derive(move || Some(solving.shown())) />
            </Fold>
        </div>
    }
}
