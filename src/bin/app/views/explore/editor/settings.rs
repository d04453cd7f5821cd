//! The field, the variable, and the values of the parameters.

use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::platform::workers::Job;
use crate::views::explore::input::{SystemInput, VALUE_PREFIX};
use crate::widgets::controls::{Select, is_offered};
use crate::widgets::math::Math;
use leptos::prelude::*;
use uncouple::internal::{Markup, Part, ReadQuery};

/// The prime of the paper's experiments.
const DEFAULT_PRIME: &str = "1048583";

#[derive(Clone, Copy, Default, PartialEq)]
enum NumberField {
    #[default]
    Rational,
    Modular,
}

impl Keyword for NumberField {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Rational, "q", "rationals"),
        (Self::Modular, "p", "modulo p"),
    ];
}

/// The value of `aria-invalid` for the field that holds `part`.
pub fn is_at_fault(reading: Job<ReadQuery>, part: Part) -> impl Fn() -> String {
    move || {
        let place = reading.error().and_then(|error| error.place);
        place.is_some_and(|place| place.part == part).to_string()
    }
}

#[component]
pub fn Settings(input: SystemInput, reading: Job<ReadQuery>) -> impl IntoView {
    let link = input.link;
    let (modulus, variable) = (link.text("p"), link.text("var"));
    let current = Memo::new(move |_| {
        modulus
            .get()
            .map_or(NumberField::Rational, |_| NumberField::Modular)
    });
    let field = Binding::new(current, move |field: NumberField| {
        link.edit(
            "p",
            (field == NumberField::Modular).then(|| DEFAULT_PRIME.into()),
        );
    });
    let is_offered = is_offered(move || modulus.read().is_some() || variable.read().is_some());
    view! {
        <div class="row" hidden=move || !is_offered.get()>
            <Select label="Numbers" value=field />
            <Show when=move || current.get() == NumberField::Modular>
                <label class="field">
                    <span><i>"p"</i> " ="</span>
                    <input
                        aria-label="The prime p"
                        size="8"
                        inputmode="numeric"
                        aria-invalid=is_at_fault(reading, Part::Modulus)
                        prop:value=move || modulus.get().unwrap_or_default()
                        on:input=move |event| link.edit("p", Some(event_target_value(&event)))
                    />
                </label>
            </Show>
            <label class="field">
                <span>"Variable"</span>
                <input
                    size="2"
                    autocapitalize="off"
                    placeholder=move || reading.answer().map(|it| it.variable.text.clone())
                    aria-invalid=is_at_fault(reading, Part::Variable)
                    prop:value=move || variable.get().unwrap_or_default()
                    on:input=move |event| link.edit("var", filled(&event))
                />
            </label>
        </div>
    }
}

fn filled(event: &web_sys::Event) -> Option<String> {
    Some(event_target_value(event)).filter(|text| !text.is_empty())
}

#[component]
pub fn Parameters(input: SystemInput, reading: Job<ReadQuery>) -> impl IntoView {
    // A name that has a value is listed even if it no longer occurs, so that it can be cleared.
    let names = Memo::new(move |_| {
        let found = reading.answer().map(|it| it.parameters.clone());
        let found = found.into_iter().flatten();
        let mut names: Vec<_> = found.map(|name| (name.text, Some(name.mathml))).collect();
        for (name, _) in input.values.get() {
            if names.iter().all(|listed| listed.0 != name) {
                names.push((name, None));
            }
        }
        names
    });
    let field = move |(name, mathml): (String, Option<Markup>)| {
        let key = format!("{VALUE_PREFIX}{name}");
        let value = Memo::new({
            let key = key.clone();
            move |_| input.link.get(&key).unwrap_or_default()
        });
        let symbol = match mathml {
            Some(mathml) => view! { <Math mathml /> }.into_any(),
            None => name.clone().into_any(),
        };
        let imaginary = ["i", "I", "j"].contains(&name.as_str()).then(|| {
            let (key, label) = (key.clone(), format!("Make {name} the imaginary unit"));
            view! {
                <button hidden=move || !value.read().is_empty() on:click=move |_| input.link.set(&key, Some("sqrt(-1)".into()))>
                    {label}
                </button>
            }
        });
        view! {
            <label class="field">
                <span>{symbol} " ="</span>
                <input
                    aria-label=format!("Value of {name}")
                    size="7"
                    placeholder="symbolic"
                    autocapitalize="off"
                    aria-invalid=is_at_fault(reading, Part::Value(name.clone()))
                    prop:value=value
                    on:input=move |event| input.link.edit(&key, filled(&event))
                />
            </label>
            {imaginary}
        }
    };
    view! {
        <Show when=move || !names.read().is_empty()>
            <div class="row" role="group" aria-label="Parameters">
                <span class="row-label">"Parameters"</span>
                <For each=move || names.get() key=Clone::clone children=field />
            </div>
        </Show>
    }
}
