//! What was made of the input: its unknowns, its first-order matrix, and the notes on it.

use super::operator::system_form;
use super::roles::Roles;
use crate::platform::workers::Job;
use crate::views::explore::input::SystemInput;
use crate::widgets::controls::{Fold, lasting};
use crate::widgets::math::{EntryOpener, FormulaLine, Math, MatrixDisplay};
use crate::widgets::wording::{sentence, with_code};
use leptos::prelude::*;
use uncouple::OperatorKind;
use uncouple::internal::{Formula, Name, ReadQuery, ReadingView};

#[component]
pub fn Reading(input: SystemInput, reading: Job<ReadQuery>) -> impl IntoView {
    let chosen = input.link.text("unknown");
    let unknowns = Memo::new(move |_| {
        reading
            .answer()
            .map(|it| it.unknowns.clone())
            .unwrap_or_default()
    });
    let eliminated = Memo::new(move |_| {
        reading
            .answer()
            .map(|it| it.eliminated.clone())
            .unwrap_or_default()
    });
    let all = Memo::new(move |_| [unknowns.get(), eliminated.get()].concat());
    let button = move |name: Name| {
        let text = StoredValue::new(name.text);
        let is_chosen = move || chosen.get() == Some(text.get_value());
        view! {
            <button
                class="unknown"
                aria-label=format!("Equation of {}", text.get_value())
                aria-pressed=move || is_chosen().to_string()
                on:click=move |_| input.choose_unknown((!is_chosen()).then(|| text.get_value()))
            >
                <Math mathml=name.mathml />
            </button>
        }
    };
    view! {
        <div class="row unknowns" role="group" aria-label="Unknowns" hidden=move || all.read().is_empty()>
            <span class="row-label">"Equation of one unknown"</span>
            <span>{move || all.get().into_iter().map(button).collect_view()}</span>
        </div>
        <Show when=move || input.grid.read().is_none() && !unknowns.read().is_empty()>
            <FirstOrderForm reading unknowns />
        </Show>
    }
}

#[component]
pub fn ReadAs(input: SystemInput, reading: Job<ReadQuery>) -> impl IntoView {
    let words = move || {
        let view = reading.answer()?;
        let words = match (view.typed, view.typed - view.equations.len()) {
            (0, _) if view.operator == OperatorKind::Derivative => {
                format!("a {0} × {0} matrix", view.size)
            }
            (0, _) => {
                let form = system_form(&view.sides, view.matrix.beside.is_some());
                format!("{form} with a {0} × {0} matrix", view.size)
            }
            (_, 0) => return None,
            (_, more) => format!("and {more} more"),
        };
        Some(view! { <p class="read-as-words">{words}</p> })
    };
    let notes = move || {
        let notes = reading
            .answer()
            .map(|it| it.notes.clone())
            .filter(|it| !it.is_empty())?;
        let notes = notes
            .iter()
            .map(|note| view! { <li>{with_code(&sentence(note))}</li> });
        Some(
            view! { <ul class="notes" aria-label="How the input was read">{notes.collect_view()}</ul> },
        )
    };
    view! {
        <div class="read-as" class:stale=lasting(move || reading.is_stale()) hidden=move || reading.answer().is_none()>
            <span class="row-label">"Read as"</span>
            <div>
                <Lines reading pick=|it| &it.equations />
                <div class="row roles">{words} <Roles link=input.link reading /></div>
            </div>
        </div>
        {notes}
    }
}

#[component]
fn Lines(reading: Job<ReadQuery>, pick: fn(&ReadingView) -> &[Formula]) -> impl IntoView {
    let formulas = Memo::new(move |_| {
        reading
            .answer()
            .map(|it| pick(&it).to_vec())
            .unwrap_or_default()
    });
    let opener = EntryOpener::of(reading);
    let line = move |place: usize| {
        let formula =
            Signal::derive(move || formulas.read().get(place).cloned().unwrap_or_default());
        view! { <FormulaLine formula opener /> }
    };
    view! { <For each=move || 0..formulas.read().len() key=|place| *place children=line /> }
}

#[component]
fn FirstOrderForm(reading: Job<ReadQuery>, unknowns: Memo<Vec<Name>>) -> impl IntoView {
    let from_equations = Memo::new(move |_| reading.answer().is_some_and(|it| it.typed > 0));
    let title = Signal::derive(move || match from_equations.get() {
        true => "As a matrix".to_owned(),
        false => "The matrix as it was read".to_owned(),
    });
    let matrix = Memo::new(move |_| {
        reading
            .answer()
            .map(|it| it.matrix.clone())
            .unwrap_or_default()
    });
    let form = move || {
        let view = reading.answer()?;
        Some(system_form(&view.sides, view.matrix.beside.is_some()))
    };
    let column = move || {
        let names = unknowns.get().into_iter().map(|name| name.mathml);
        let names = names
            .reduce(|list, name| list + "<mo>,</mo>" + &name)
            .unwrap_or_default();
        let mathml = names.between("<mi>Y</mi><mo>=</mo><mrow><mo>(</mo>", "<mo>)</mo></mrow>");
        from_equations
            .get()
            .then(|| view! { <p class="aside">"With " <Math mathml /> ", it is " <i>{form}</i> ", with the matrix"</p> })
    };
    let opener = EntryOpener::of(reading);
    let is_outdated = lasting(move || reading.is_stale());
    view! {
        <Fold title>
            <div class="first-order" class:stale=is_outdated>
                {column}
                <MatrixDisplay matrix opener />
                <Show when=move || reading.answer().is_some_and(|it| !it.eliminations.is_empty())>
                    <p class="aside">"The constraints give the other unknowns:"</p>
                    <Lines reading pick=|it| &it.eliminations />
                </Show>
            </div>
        </Fold>
    }
}
