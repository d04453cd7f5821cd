//! The live side of a lesson: the stepper, and what a reveal adds to it.

use super::course::Method;
use super::place::Place;
use crate::platform::link::Link;
use crate::platform::workers::{Job, Lane};
use crate::views::gallery::explore;
use crate::widgets::degree_chart::DegreeChart;
use crate::widgets::math::Opener;
use crate::widgets::solution::SolutionDisplay;
use crate::widgets::status::Status;
use crate::widgets::stepper::{Lens, Run, Shown, Stepper};
use leptos::prelude::*;
use uncouple::internal::input::{Problem, Source};
use uncouple::internal::web::{Approach, SolveQuery, Stepped, Task, TraceQuery, VectorChoice};

/// The value of [`Lens::part`] that shows the derivative term.
const DERIVATIVE_PART: usize = 3;

#[component]
pub fn StageView(place: Place) -> impl IntoView {
    let link = Link::current();
    let stage = move || &place.scene().stage;
    let is_revealed = Memo::new(move |_| place.picked().is_some());
    let problem = Memo::new(move |_| {
        let (system, modulus) = stage().system();
        Problem {
            system: Source::Text(system.into()),
            modulus: modulus.map(String::from),
            ..Problem::default()
        }
    });
    let run = Run::new(move || {
        Some(TraceQuery {
            problem: problem.get(),
            method: Stepped::Dbz,
        })
    });
    let (step, lens) = (place.step(), Lens::local());
    Effect::new(move || {
        let stage = stage();
        let is_opened = stage.derivative && is_revealed.get();
        lens.shown.set(if stage.transformation {
            Shown::Transformation
        } else {
            Shown::System
        });
        lens.part.set(if is_opened { DERIVATIVE_PART } else { 0 });
    });
    // After the reveal too, since the next scene may ask about the next step.
    let limit = Signal::derive(move || {
        if is_revealed.get() {
            stage().to
        } else {
            stage().from
        }
    });
    let outcomes = move || {
        let methods = stage().results.iter().filter(|_| is_revealed.get());
        methods
            .map(|&method| view! { <Outcome method problem run /> })
            .collect_view()
    };
    let open = move |_| {
        let (system, modulus) = stage().system();
        explore(link, system, modulus);
    };
    view! {
        <div class="lesson-stage" class:lesson-plain=move || stage().plain>
            <Stepper run step limit lens />
            <p class="lesson-footnote">
                <span class="aside">{move || (!is_revealed.get() && stage().to > stage().from).then_some("The stepper waits here for your prediction.")}</span>
                <button class="plain" on:click=open>"Open this system in Explore"</button>
            </p>
            <Show when=move || is_revealed.get() && stage().chart>
                <DegreeChart run step />
            </Show>
            <div class="lesson-outcomes">{outcomes}</div>
        </div>
    }
}

#[component]
fn Outcome(method: Method, problem: Memo<Problem>, run: Run) -> impl IntoView {
    let (title, approach, lane) = match method {
        Method::Dbz => ("DBZ’s result", Approach::Stepped(Stepped::Dbz), run.lane),
        Method::Cvm => (
            "CVM’s result",
            Approach::Cvm(VectorChoice::Search),
            Lane::new(),
        ),
        Method::Hybrid => ("The hybrid’s result", Approach::Hybrid, Lane::new()),
    };
    let job = Job::new(lane, move || {
        Some(SolveQuery::from(Task::new(problem.get(), approach.clone())))
    });
    let solution = Signal::derive(move || job.fresh_answer());
    view! {
        <section aria-label=title>
            <h3>{title}</h3>
            <Status job />
            <SolutionDisplay solution opener=Opener::of(job) />
        </section>
    }
}
