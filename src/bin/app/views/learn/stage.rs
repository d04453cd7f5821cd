//! A lesson's stepper, and the chart and results that a reveal adds to it.

use super::course::Method;
use super::progress::Progress;
use crate::platform::link::Link;
use crate::platform::workers::{Job, WorkerQueue};
use crate::views::gallery::explore;
use crate::widgets::degree_chart::DegreeChart;
use crate::widgets::math::EntryOpener;
use crate::widgets::solution::SolutionDisplay;
use crate::widgets::status::Status;
use crate::widgets::stepper::{MatrixChoice, Recording, ShownMatrix, Stepper};
use leptos::prelude::*;
use uncouple::Vector;
use uncouple::internal::{Approach, Problem, SolveQuery, Source, Stepped, Task, TraceQuery};

/// The value of [`MatrixChoice::part`] that shows the derivative term.
const DERIVATIVE_PART: usize = 3;

#[component]
pub fn LessonStepper(progress: Progress) -> impl IntoView {
    let link = Link::current();
    let stage = move || &progress.scene().stage;
    let is_revealed = Memo::new(move |_| progress.picked().is_some());
    let problem = Memo::new(move |_| {
        let (system, modulus) = stage().system();
        Problem {
            system: Source::Text(system.into()),
            modulus: modulus.map(String::from),
            ..Problem::default()
        }
    });
    let recording = Recording::new(move || {
        Some(TraceQuery {
            problem: problem.get(),
            method: Stepped::Dbz,
        })
    });
    let (step, matrix_choice) = (progress.step(), MatrixChoice::local());
    Effect::new(move || {
        let stage = stage();
        let is_opened = stage.derivative && is_revealed.get();
        matrix_choice.shown.set(if stage.transformation {
            ShownMatrix::Transformation
        } else {
            ShownMatrix::Coefficients
        });
        matrix_choice
            .part
            .set(if is_opened { DERIVATIVE_PART } else { 0 });
    });
    // Later steps stay hidden after the reveal too: the next scene may ask about them.
    let limit = Signal::derive(move || {
        if is_revealed.get() {
            stage().to
        } else {
            stage().from
        }
    });
    let results = move || {
        let methods = stage().results.iter().filter(|_| is_revealed.get());
        methods
            .map(|&method| view! { <MethodResult method problem recording /> })
            .collect_view()
    };
    let open = move |_| {
        let (system, modulus) = stage().system();
        explore(link, system, modulus);
    };
    view! {
        <div class="lesson-stage" class:lesson-plain=move || stage().plain>
            <Stepper recording step limit matrix_choice />
            <p class="lesson-footnote">
                <span class="aside">{move || (!is_revealed.get() && stage().to > stage().from).then_some("The stepper waits here for your prediction.")}</span>
                <button class="plain" on:click=open>"Open this system in Explore"</button>
            </p>
            <Show when=move || is_revealed.get() && stage().chart>
                <DegreeChart recording step />
            </Show>
            <div class="lesson-results">{results}</div>
        </div>
    }
}

#[component]
fn MethodResult(method: Method, problem: Memo<Problem>, recording: Recording) -> impl IntoView {
    let (title, approach, queue) = match method {
        Method::Dbz => (
            "DBZ’s result",
            Approach::Stepped(Stepped::Dbz),
            recording.queue,
        ),
        Method::Cvm => (
            "CVM’s result",
            Approach::Cvm(Vector::Search),
            WorkerQueue::new(),
        ),
        Method::Hybrid => ("The hybrid’s result", Approach::Hybrid, WorkerQueue::new()),
    };
    let job = Job::new(queue, move || {
        Some(SolveQuery::from(Task::new(problem.get(), approach.clone())))
    });
    let solution = Signal::derive(move || job.fresh_answer());
    view! {
        <section aria-label=title>
            <h3>{title}</h3>
            <Status job />
            <SolutionDisplay solution opener=EntryOpener::of(job) />
        </section>
    }
}
