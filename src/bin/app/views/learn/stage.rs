//! A lesson's stepper, and the chart, plot and results that a reveal adds to it.

use super::course::Method;
use super::progress::Progress;
use crate::platform::binding::Binding;
use crate::platform::browser::offset_and_height;
use crate::platform::link::Link;
use crate::platform::workers::{Job, WorkerQueue};
use crate::views::gallery::explore;
use crate::widgets::degree_chart::DegreeChart;
use crate::widgets::math::EntryOpener;
use crate::widgets::plot::LocalPlot;
use crate::widgets::solution::{CascadeDisplay, SolutionDisplay};
use crate::widgets::status::Status;
use crate::widgets::stepper::{Player, Recording, StepView, Stepper, USUAL_PACE};
use leptos::prelude::*;
use std::time::Duration;
use uncouple::Vector;
use uncouple::internal::{Approach, PivotPart, Problem, SolveQuery, Stepped, Task, TraceQuery};

/// A reveal of many steps speeds up, to take about this long beside its rests.
const LONGEST_REVEAL: Duration = Duration::from_secs(7);

/// A scene's system, and its run.
#[derive(Clone, Copy)]
pub struct Stage {
    progress: Progress,
    problem: Memo<Problem>,
    recording: Recording,
    step: Binding<usize>,
}

impl Stage {
    pub fn new(progress: Progress) -> Self {
        let problem = Memo::new(move |_| {
            let (system, modulus) = progress.scene().stage.system();
            Problem {
                modulus: modulus.map(String::from),
                ..Problem::from_text(system)
            }
        });
        let query = Memo::new(move |_| {
            let method = match progress.scene().stage.method {
                Method::Az => Stepped::Az,
                Method::Cvm => Stepped::Cvm,
                Method::Dbz | Method::Hybrid | Method::Cascade => Stepped::Dbz,
            };
            TraceQuery::new(problem.get(), method)
        });
        let subject =
            Memo::new(move |count: Option<&usize>| query.with(|_| count.map_or(0, |it| it + 1)));
        Self {
            progress,
            problem,
            recording: Recording::new(subject.into(), move || Some(query.get())),
            step: progress.step(),
        }
    }
}

#[component]
pub fn LessonStepper(stage: Stage) -> impl IntoView {
    let Stage {
        progress,
        recording,
        step,
        ..
    } = stage;
    let settings = move || &progress.scene().stage;
    let is_revealed = Memo::new(move |_| progress.picked().is_some());
    let view = StepView::local(Signal::derive(move || settings().method != Method::Cvm));
    Effect::new(move || {
        // A reveal walks through the parts from the first, and a link to one opens at the second, where
        // the operator shows.
        let part = if progress.is_playing.get_untracked() {
            PivotPart::First
        } else {
            PivotPart::Second
        };
        view.shown.set(settings().show);
        view.part
            .set((settings().parts && is_revealed.get()).then_some(part));
    });
    // Later steps stay hidden after the reveal too: the next scene may ask about them.
    let limit = Signal::derive(move || {
        if is_revealed.get() {
            settings().to
        } else {
            settings().from
        }
    });
    let player = Player {
        is_playing: progress.is_playing,
        pace: Signal::derive(move || {
            USUAL_PACE.min(LONGEST_REVEAL / (settings().to - settings().from).max(1) as u32)
        }),
    };
    // On a phone the stage scrolls away down to its last matrix, which then stays above the question.
    let element = NodeRef::new();
    let sizes = offset_and_height(element, ".pane-current");
    let style = move || {
        format!(
            "--lead:{:.0}px;--height:{:.0}px",
            sizes.get().0,
            sizes.get().1
        )
    };
    view! {
        <div class="lesson-stage" class:lesson-plain=move || settings().plain node_ref=element style=style>
            <Stepper recording step view limit player />
        </div>
    }
}

/// What stands under the stepper.
#[component]
pub fn LessonExhibits(stage: Stage) -> impl IntoView {
    let Stage {
        progress,
        recording,
        step,
        ..
    } = stage;
    let link = Link::current();
    let settings = move || &progress.scene().stage;
    let is_revealed = Memo::new(move |_| progress.picked().is_some());
    let chart = move || {
        let kind = Binding::local(settings().chart.filter(|_| is_revealed.get())?);
        Some(view! { <DegreeChart recording step kind scale=Binding::local(Default::default()) /> })
    };
    let plot = move || {
        (settings().plot && is_revealed.get())
            .then(|| view! { <LocalPlot queue=WorkerQueue::new() problem=stage.problem.get() /> })
    };
    let results = move || {
        let methods = settings().results.iter().filter(|_| is_revealed.get());
        methods
            .map(|&method| view! { <MethodResult method stage /> })
            .collect_view()
    };
    let open = move |_| {
        let (system, modulus) = settings().system();
        explore(link, system, modulus);
    };
    view! {
        <div class="lesson-exhibits">
            <p class="lesson-footnote">
                <span class="aside">{move || (!is_revealed.get() && settings().to > settings().from).then_some("The stepper waits here for your prediction.")}</span>
                <button class="plain" on:click=open>"Open this system in Explore"</button>
            </p>
            {chart}
            {plot}
            <div class="lesson-results">{results}</div>
        </div>
    }
}

#[component]
fn MethodResult(method: Method, stage: Stage) -> impl IntoView {
    let (title, approach) = match method {
        Method::Dbz => ("DBZ’s result", Approach::Dbz),
        Method::Az => ("Abramov–Zima’s result", Approach::Az),
        Method::Cvm => ("CVM’s result", Approach::Cvm(Vector::Search)),
        Method::Hybrid => ("The hybrid’s result", Approach::Hybrid),
        Method::Cascade => ("The cascade", Approach::Cascade(None)),
    };
    let job = Job::new(stage.recording.queue, move || {
        Some(SolveQuery::from(Task::new(
            stage.problem.get(),
            approach.clone(),
        )))
    });
    let solution = Signal::derive(move || job.fresh_answer());
    let (opener, chosen) = (EntryOpener::of(job), Binding::local(0));
    let display = match method {
        Method::Cascade => view! { <CascadeDisplay solution chosen opener /> }.into_any(),
        _ => view! { <SolutionDisplay solution opener /> }.into_any(),
    };
    view! {
        <section aria-label=title>
            <h3>{title}</h3>
            <Status job />
            {display}
        </section>
    }
}
