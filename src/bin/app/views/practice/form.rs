//! Choosing a pivot, by filling in the blanks of the change of unknowns that it makes.

use super::assignment::Assignment;
use super::history::Moves;
use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::platform::workers::{Job, WorkerQueue};
use crate::widgets::controls::Segmented;
use crate::widgets::status::Status;
use leptos::prelude::*;
use uncouple::internal::practice::MoveQuery;

#[derive(Clone, Copy, Default, PartialEq)]
enum Operation {
    #[default]
    Add,
    Scale,
    Swap,
    Rotate,
}

impl Keyword for Operation {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Add, "add", "Add"),
        (Self::Scale, "scale", "Scale"),
        (Self::Swap, "swap", "Swap"),
        (Self::Rotate, "rotate", "Rotate"),
    ];
}

#[component]
pub fn MoveForm(
    letter: String,
    size: usize,
    variable: String,
    queue: WorkerQueue,
    assignment: Assignment,
    moves: Moves,
) -> impl IntoView {
    let operation = Binding::local(Operation::default());
    let (row, other, factor) = (
        RwSignal::new(size.min(2)),
        RwSignal::new(1),
        RwSignal::new(String::new()),
    );
    let draft = Memo::new(move |_| {
        let (row, other, factor) = (row.get(), other.get(), factor.get());
        match operation.get() {
            Operation::Add => format!("add({row},{other},{factor})"),
            Operation::Scale => format!("scale({row},{factor})"),
            Operation::Swap => format!("swap({row},{other})"),
            Operation::Rotate => format!("rotate({other},{row})"),
        }
    });

    // A move enters the link only once the worker has read it. A refusal stays until the next edit.
    let submitted = RwSignal::new(None::<MoveQuery>);
    let check = Job::brief(queue, move || {
        submitted.get().filter(|query| query.text == *draft.read())
    });
    Effect::new(move || {
        if let Some(answer) = check.answer()
            && check.answered_query().as_deref() == submitted.get_untracked().as_ref()
        {
            submitted.set(None);
            factor.set(String::new());
            moves.make(&answer.text);
        }
    });
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        let text = draft.get_untracked();
        submitted.set(
            assignment
                .problem
                .get_untracked()
                .map(|problem| MoveQuery { problem, text }),
        );
    };

    let letter = StoredValue::new(letter);
    let name = move |index| letter.read_value().clone() + &subscript(index);
    let unknown = move |label: &'static str, chosen: RwSignal<usize>| {
        let option = move |index: usize| {
            view! { <option value=index prop:selected=move || chosen.get() == index>{name(index)}</option> }
        };
        let choose = move |event| chosen.set(event_target_value(&event).parse().unwrap_or(1));
        view! { <select aria-label=label on:change=choose>{(1..=size).map(option).collect_view()}</select> }
    };
    let factor_field = move || {
        view! {
            <input
                class="grow"
                aria-label="Factor"
                placeholder="factor"
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                aria-invalid=move || check.error().is_some().to_string()
                prop:value=factor
                on:input=move |event| factor.set(event_target_value(&event))
            />
        }
    };
    let same = move || view! { <span>{move || name(row.get())}</span> };
    let blanks = move || {
        match operation.get() {
        Operation::Add => view! {
            {unknown("Unknown to change", row)} "←" {same()} "+" {factor_field()} "·" {unknown("Unknown to add", other)}
        }
        .into_any(),
        Operation::Scale => view! { {unknown("Unknown to change", row)} "←" {factor_field()} "·" {same()} }.into_any(),
        Operation::Swap => view! { {unknown("One unknown", row)} "↔" {unknown("Other unknown", other)} }.into_any(),
        Operation::Rotate => view! {
            {unknown("Unknown to move", row)} "moves up in front of" {unknown("Unknown to move in front of", other)}
        }
        .into_any(),
    }
    };
    view! {
        <section class="practice-move" aria-label="Your next move">
            <div class="panel-head">
                <h3>"Your next move"</h3>
                <Segmented label="Kind of pivot" value=operation />
            </div>
            <form on:submit=submit>
                <div class="practice-blanks">{blanks}</div>
                <button class="primary">"Apply"</button>
            </form>
            <p class="aside">{move || explanation(operation.get(), &variable)}</p>
            <Status job=check />
        </section>
    }
}

fn subscript(index: usize) -> String {
    let lowered = |digit: char| char::from_u32(u32::from('₀') + digit.to_digit(10)?);
    index.to_string().chars().filter_map(lowered).collect()
}

fn explanation(operation: Operation, variable: &str) -> String {
    match operation {
        Operation::Add => {
            format!(
                "Adds a multiple of one unknown to another, by a factor such as −2 or 1/{variable}."
            )
        }
        Operation::Scale => {
            format!(
                "Multiplies an unknown by a factor that is not zero, such as −1 or {variable}+1."
            )
        }
        Operation::Swap => {
            "Exchanges two unknowns, and so two rows and the same two columns.".into()
        }
        Operation::Rotate => {
            "Moves an unknown up. Those it passes each move down one place.".into()
        }
    }
}
