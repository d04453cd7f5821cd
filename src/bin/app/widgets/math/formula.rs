//! A line of mathematics that wraps, and never overflows.

use super::{EntryOpener, chip, markup};
use crate::platform::browser::{replace_html, width_in_ems};
use leptos::html::Div;
use leptos::prelude::*;
use uncouple::internal::{Formula, Markup, Term};

/// Room for the indent, a sign before a value and an unknown after it, in ems.
const MARGIN: f32 = 4.5;
const VALUE_NAME: &str = "Coefficient";

#[component]
pub fn FormulaLine(
    #[prop(into)] formula: Signal<Formula>,
    opener: EntryOpener,
    /// A value whose numerator or denominator would take more lines becomes a chip.
    #[prop(default = 2.0)]
    lines: f32,
) -> impl IntoView {
    let line = NodeRef::<Div>::new();
    let room = width_in_ems(line);
    let html = Memo::new(move |_| {
        let (formula, room) = (formula.read(), room.get() - MARGIN);
        let terms = formula.0.iter().enumerate();
        let terms = terms.map(|(place, it)| term(it, place, room, lines));
        terms.collect::<String>()
    });
    Effect::new(move || {
        if let Some(line) = line.get() {
            replace_html(&line, &html.read());
        }
    });
    let open = move |event| {
        let number = |place: usize| Some(formula.read().0.get(place)?.value.as_ref()?.number);
        if let Some(number) = chip::clicked_place(&event).and_then(number) {
            opener.open(number, VALUE_NAME.into());
        }
    };
    view! { <div class="formula" node_ref=line on:click=open></div> }
}

fn term(term: &Term, place: usize, room: f32, lines: f32) -> String {
    let Term { before, after, .. } = term;
    // The empty rows give an operator at either end the spacing it has between operands.
    let spaced = |mathml: Markup| markup::math(&mathml.between("<mrow></mrow>", "<mrow></mrow>"));
    let whole = |middle: &Markup| spaced(before.clone() + middle + after);
    let Some(entry) = &term.value else {
        return whole(&Markup::default());
    };
    let middle = match (&entry.mathml, &term.flow) {
        (Some(mathml), _) if entry.width <= room => return whole(mathml),
        (_, Some(flow)) if entry.width <= lines * room => markup::flow(flow),
        _ => chip::button(entry, VALUE_NAME, place),
    };
    let (before, after) = (spaced(before.clone()), markup::math(after));
    format!(r#"<span class="formula-term">{before}{middle}{after}</span>"#)
}
