//! The Explore view: edit a system, step through DBZ, and see CVM beside it.

mod cells;
mod comparison;
mod derivation;
mod editor;
mod export;
mod input;
mod introduction;
mod large;
mod results;
mod slides;
mod solving;

use crate::platform::keyword::Keyword;
use crate::platform::link::{Link, Mode};
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::controls::Segmented;
use crate::widgets::degree_chart::{DegreeChart, has_growth};
use crate::widgets::stepper::{Part, Recording, StepView, Stepper};
use comparison::Comparison;
use derivation::Derivation;
use editor::Editor;
pub use input::SystemInput;
use introduction::{Introduction, provide_expert};
use large::{Largeness, SlowMethods};
use leptos::prelude::*;
use results::{ResultOptions, Results, SecondResult, SteppedResult};
use slides::{Slide, Slides};
use solving::{SolutionPanel, Solving, WayToSolution};
use uncouple::internal::{ReadQuery, Stepped};

#[component]
pub fn Explore() -> impl IntoView {
    let link = Link::current();
    let (input, mode) = (SystemInput::new(link), link.choice::<Mode>("mode"));
    let derivation = move || {
        let options = ResultOptions::new(input, None);
        view! { <Derivation query=Signal::derive(move || options.trace_query()) /> }
    };
    view! {
        <Show when=move || mode.get() != Mode::Print fallback=derivation>
            <Workspace input />
        </Show>
    }
}

#[component]
fn Workspace(input: SystemInput) -> impl IntoView {
    let (link, expert) = (input.link, provide_expert());
    let (step, mode, slide) = (
        link.number("step"),
        link.choice::<Mode>("mode"),
        link.choice::<Slide>("slide"),
    );
    let reading = Job::new(WorkerQueue::about(input.subject), move || {
        let problem = input.problem.get();
        Some(ReadQuery { problem })
    });
    let largeness = Largeness::new(input, reading);
    let (options, is_stepped) = (
        ResultOptions::new(input, Some(largeness)),
        largeness.is_stepped,
    );
    let recording = Recording::new(input.subject, move || {
        is_stepped.get().then(|| options.trace_query())
    });
    let view = StepView {
        shown: link.choice("show"),
        // Part 1 is the matrix before the step, which the whole step shows too.
        part: link.parsed(
            "part",
            |text| Some(Part::from_keyword(&text.parse::<usize>().ok()?.to_string()).flatten()),
            |part| part.keyword().into(),
        ),
        has_pivots: Memo::new(move |_| options.method.get() != Stepped::Cvm).into(),
    };
    let fills_screen = Memo::new(move |_| matches!(mode.get(), Mode::Present | Mode::Embed));
    let has_clicker = Signal::derive(move || mode.get() == Mode::Present);
    let has_chart = Memo::new(move |_| {
        is_stepped.get()
            && (has_growth(recording) || fills_screen.get() && recording.view().is_some())
    });
    let is_solution_slide =
        Signal::derive(move || fills_screen.get() && slide.get() == Slide::Solution);
    let solving = Solving::new(input, reading, is_solution_slide);
    let results = Results::new(options, reading, recording, is_stepped, solving.exported());
    view! {
        <Introduction input expert />
        <div class="workspace" class:workspace-unstepped=move || !is_stepped.get() data-slide=move || fills_screen.get().then(|| slide.get().keyword())>
            <Editor input reading>
                <WayToSolution solving />
            </Editor>
            <div class="workspace-main" hidden=largeness.is_undecided>
                <Show when=move || is_stepped.get()>
                    <Stepper recording step view beside_editor=true fills_screen has_clicker>
                        <Segmented label="Method to step through" value=options.method />
                    </Stepper>
                    <SteppedResult results />
                </Show>
                <SecondResult results reading />
                <Show when=move || largeness.is_large.get()>
                    <SlowMethods input reading largeness />
                </Show>
            </div>
            <Show when=move || has_chart.get()>
                <DegreeChart recording step kind=link.choice("chart") scale=link.choice("axis") compared=results.for_chart() fills_screen />
            </Show>
            <Show when=move || !largeness.is_undecided.get()>
                <Comparison input />
            </Show>
            <Show when=move || !fills_screen.get() || is_solution_slide.get()>
                <SolutionPanel solving />
            </Show>
        </div>
        <Show when=move || fills_screen.get()>
            <Slides slide has_keys=has_clicker />
        </Show>
    }
}
