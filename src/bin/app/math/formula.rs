//! A line of mathematics that wraps, and never overflows.

use super::chip::Chip;
use super::{Math, Opener};
use crate::browser::width_in_ems;
use leptos::prelude::*;
use uncouple::internal::web::{Flow, Formula, Term};

/// Room for the indent, a sign before a value and an unknown after it, in ems.
const MARGIN: f32 = 4.5;

#[component]
pub fn FormulaLine(
    #[prop(into)] formula: Signal<Formula>,
    opener: Opener,
    /// A value whose numerator or denominator would take more lines becomes a chip.
    #[prop(default = 2.0)]
    lines: f32,
) -> impl IntoView {
    let line = NodeRef::new();
    let room = width_in_ems(line);
    let terms = move || {
        let room = room.get() - MARGIN;
        let terms = formula.get().0.into_iter();
        terms.map(|it| term(it, room, lines, opener)).collect_view()
    };
    view! { <div class="formula" node_ref=line>{terms}</div> }
}

fn term(term: Term, room: f32, lines: f32, opener: Opener) -> AnyView {
    let Term {
        before,
        value,
        flow,
        after,
    } = term;
    // The empty rows give an operator at either end the spacing it has between operands.
    let whole = |middle: &str| {
        let mathml = format!("<mrow></mrow>{before}{middle}{after}<mrow></mrow>");
        view! { <Math mathml /> }.into_any()
    };
    let Some(entry) = value else {
        return whole("");
    };
    let middle = match (&entry.mathml, flow) {
        (Some(mathml), _) if entry.width <= room => return whole(mathml),
        (_, Some(flow)) if entry.width <= lines * room => view! { <FlowDisplay flow /> }.into_any(),
        _ => view! { <Chip entry name="Coefficient".into() opener /> }.into_any(),
    };
    view! {
        <span class="formula-term">
            <Math mathml=format!("<mrow></mrow>{before}<mrow></mrow>") />
            {middle}
            <Math mathml=after />
        </span>
    }
    .into_any()
}

/// A fraction whose numerator and denominator run over several lines.
#[component]
pub fn FlowDisplay(flow: Flow) -> impl IntoView {
    let lines = |pieces: Vec<String>| {
        let html: String = pieces
            .iter()
            .map(|piece| format!("<math><mrow></mrow>{piece}</math>"))
            .collect();
        (!html.is_empty()).then(|| view! { <span class="flow-lines" inner_html=html></span> })
    };
    view! { <span class="flow">{lines(flow.numerator)} {lines(flow.denominator)}</span> }
}
