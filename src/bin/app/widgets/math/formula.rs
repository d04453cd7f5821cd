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
    /// Absent where nothing can be pressed: on paper, and inside an opened entry.
    #[prop(into)]
    opener: Option<EntryOpener>,
    /// A value whose numerator or denominator would take more lines becomes a chip.
    #[prop(default = 2.0)]
    lines: f32,
    /// Counts the lines that hold a chip.
    #[prop(optional)]
    chips: Option<RwSignal<usize>>,
) -> impl IntoView {
    let line = NodeRef::<Div>::new();
    let room = width_in_ems(line);
    let html = Memo::new(move |_| {
        let (formula, room) = (formula.read(), room.get() - MARGIN);
        let terms = formula.0.iter().enumerate();
        let terms = terms.map(|(place, it)| term(it, opener.map(|_| place), room, lines));
        terms.collect::<String>()
    });
    Effect::new(move || {
        if let Some(line) = line.get() {
            replace_html(&line, &html.read());
        }
    });
    let has_chip = Memo::new(move |_| html.read().contains(r#"class="chip""#));
    Effect::new(move || {
        if let Some(chips) = chips.filter(|_| has_chip.get()) {
            *chips.write() += 1;
            on_cleanup(move || {
                chips.try_update(|count| *count -= 1);
            });
        }
    });
    let has_tall_term = move || html.read().contains("formula-term");
    let open = move |event| {
        let number = |place: usize| Some(formula.read().0.get(place)?.value.as_ref()?.number);
        if let Some((opener, number)) = opener.zip(chip::clicked_place(&event).and_then(number)) {
            opener.open_value(number, VALUE_NAME);
        }
    };
    view! { <div class="formula" class:formula-centred=has_tall_term node_ref=line on:click=open></div> }
}

/// With no `place`, the value cannot be opened.
fn term(term: &Term, place: Option<usize>, room: f32, lines: f32) -> String {
    let Term { before, after, .. } = term;
    // The empty rows give an operator at either end the spacing it has between operands.
    let spaced = |mathml: Markup| markup::math(&mathml.between("<mrow></mrow>", "<mrow></mrow>"));
    let whole = |middle: &Markup| spaced(before.clone() + middle + after);
    let Some(entry) = &term.value else {
        return whole(&Markup::default());
    };
    let middle = match (&entry.mathml, &entry.flow) {
        (Some(mathml), _) if entry.width <= room => return whole(mathml),
        (_, Some(flow)) if place.is_none() || entry.width <= lines * room => markup::flow(flow),
        _ => place.map_or_else(
            || chip::summary(entry),
            |place| chip::button(entry, VALUE_NAME, place, false),
        ),
    };
    let (before, after) = (spaced(before.clone()), markup::math(after));
    format!(r#"<span class="formula-term">{before}{middle}{after}</span>"#)
}
