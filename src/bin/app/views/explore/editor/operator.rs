//! The operator of a bare matrix, and how a system is written with it.

use super::draft::Draft;
use super::settings::faulty_part;
use crate::platform::binding::Binding;
use crate::platform::workers::Job;
use crate::views::explore::input::SystemInput;
use crate::widgets::controls::Segmented;
use leptos::prelude::*;
use uncouple::OperatorKind;
use uncouple::internal::{Part, ReadQuery};

/// Y after the operator and before it. While a matrix cannot be read, they follow the choice.
pub fn sides(input: SystemInput, reading: Job<ReadQuery>) -> Memo<[String; 2]> {
    Memo::new(move |_| {
        let asked = input.operator.get().unwrap_or_default();
        let read = reading.answer();
        match read.filter(|it| it.operator == asked || input.grid.read().is_none()) {
            Some(view) => view.sides.clone(),
            None => match asked {
                OperatorKind::Shift => ["Y(n+1)", "Y(n)"],
                OperatorKind::QShift => ["Y(qx)", "Y(x)"],
                _ => ["Y′", "Y"],
            }
            .map(String::from),
        }
    })
}

/// Such as "Y(n+1) = M·Y(n) + R".
pub fn system_form([after, before]: &[String; 2], has_rhs: bool) -> String {
    format!("{after} = M·{before}{}", if has_rhs { " + R" } else { "" })
}

#[component]
pub fn OperatorChoice(draft: Draft, reading: Job<ReadQuery>) -> impl IntoView {
    let input = draft.input;
    let chosen = Signal::derive(move || input.operator.get().unwrap_or_default());
    let value = Binding::new(chosen, move |operator| draft.set_operator(operator));
    let is_contradicted = move || faulty_part(reading) == Some(Part::Operator);
    // Equations that take the place of a matrix show their own operator, so the choice lapses.
    Effect::new(move || {
        if is_contradicted() && input.link.is_edited() {
            input.link.edit("operator", None);
        }
    });
    let is_offered = move || {
        input.grid.read().is_some()
            || is_contradicted()
            || reading.answer().is_some_and(|it| it.typed == 0)
    };
    view! {
        <div class="row" hidden=move || !is_offered()>
            <span class="row-label" aria-hidden="true">"Operator"</span>
            <Segmented label="Operator of the matrix" value />
        </div>
    }
}

#[component]
pub fn ShiftOffer(draft: Draft, reading: Job<ReadQuery>) -> impl IntoView {
    let is_offered = move || reading.answer().is_some_and(|it| it.suggests_shift);
    view! {
        <p hidden=move || !is_offered()>
            <button on:click=move |_| draft.set_operator(OperatorKind::Shift)>"Read it as a recurrence"</button>
        </p>
    }
}
