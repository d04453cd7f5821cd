//! The Explore view: edit a system, step through DBZ, and see CVM beside it.

mod cells;
mod comparison;
mod derivation;
mod editor;
mod input;
mod results;

use crate::platform::link::{Link, Mode};
use crate::widgets::controls::Segmented;
use crate::widgets::degree_chart::DegreeChart;
use crate::widgets::stepper::{MatrixChoice, Recording, Stepper};
use comparison::Comparison;
use derivation::Derivation;
use editor::Editor;
pub use input::SystemInput;
use leptos::prelude::*;
use results::{Results, SecondResult};
use uncouple::internal::{EXAMPLES, Stepped, TraceQuery};

#[component]
pub fn Explore() -> impl IntoView {
    let link = Link::current();
    let input = SystemInput::new(link);
    let (mode, method) = (
        link.choice::<Mode>("mode"),
        link.choice::<Stepped>("method"),
    );
    let query = Signal::derive(move || TraceQuery {
        problem: input.problem.get(),
        method: method.get(),
    });
    view! {
        <Show when=move || mode.get() != Mode::Print fallback=move || view! { <Derivation query /> }>
            <Workspace input query />
        </Show>
    }
}

#[component]
fn Workspace(input: SystemInput, query: Signal<TraceQuery>) -> impl IntoView {
    let link = Link::current();
    let (step, method) = (link.number("step"), link.choice::<Stepped>("method"));
    let recording = Recording::new(move || Some(query.get()));
    let matrix_choice = MatrixChoice {
        shown: link.choice("show"),
        part: link.number("part"),
    };
    let results = Results::new(input, recording, method);
    view! {
        <Introduction input />
        <div class="workspace">
            <Editor input />
            <div class="workspace-main">
                <Stepper recording step matrix_choice beside_editor=true>
                    <Segmented label="Method to step through" value=method />
                </Stepper>
                <results::SteppedResult results />
                <SecondResult results />
            </div>
            <DegreeChart recording step scale=link.choice("axis") compared=results.for_chart() />
            <Comparison input />
        </div>
    }
}

/// What the page does or, for any example but the one it opens with, what to watch.
#[component]
fn Introduction(input: SystemInput) -> impl IntoView {
    let example = Memo::new(move |_| {
        let (text, problem) = (input.text.read(), input.problem.read());
        let mut others = EXAMPLES.iter().skip(1);
        others.find(|it| it.system == *text && it.modulus == problem.modulus.as_deref())
    });
    let words = move || match example.get() {
        Some(example) => {
            view! { <strong>{example.title} "."</strong> " " {example.watch} }.into_any()
        }
        None => view! {
            "Turn a linear differential system " <i>"Y′ = M·Y"</i>
            " into equations in one unknown each, exactly, and watch how it is done."
        }
        .into_any(),
    };
    view! { <p class="introduction">{words}</p> }
}
