//! The field, the variable, the choice among matrices, and the values of the parameters.

use super::roles::{IMAGINARY_NAMES, IMAGINARY_UNIT};
use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::platform::workers::Job;
use crate::views::explore::input::{SystemInput, VALUE_PREFIX};
use crate::widgets::controls::{Select, is_offered};
use crate::widgets::math::Math;
use leptos::prelude::*;
use uncouple::internal::{Markup, Part, ReadQuery};

/// The prime of the paper's experiments.
pub const DEFAULT_PRIME: &str = "1048583";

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
    move || (faulty_part(reading).as_ref() == Some(&part)).to_string()
}

pub fn faulty_part(reading: Job<ReadQuery>) -> Option<Part> {
    Some(reading.error()?.place?.part)
}

/// Whether the text is a list of matrices, or one is asked for as if it were.
fn has_list(input: SystemInput, reading: Job<ReadQuery>) -> Memo<bool> {
    Memo::new(move |before: Option<&bool>| {
        let is_listed = match faulty_part(reading) {
            Some(Part::Matrix) => true,
            // Choosing the variable comes next, and must not take the fields away.
            Some(Part::Variable) => before == Some(&true),
            _ => {
                reading.answer().is_some_and(|it| it.matrices > 1)
                    || (reading.is_stale() && before == Some(&true))
            }
        };
        is_listed || input.link.get("matrix").is_some()
    })
}

#[component]
pub fn MatrixChoice(input: SystemInput, reading: Job<ReadQuery>) -> impl IntoView {
    let (link, has_list) = (input.link, has_list(input, reading));
    let number = link.text("matrix");
    let count = move || reading.answer().map(|it| it.matrices).filter(|&it| it > 1);
    view! {
        <Show when=move || has_list.get()>
            <div class="row" role="group" aria-label="Choice of a matrix">
                <label class="field">
                    <span>"Matrix"</span>
                    <input
                        aria-label="Number of the matrix"
                        size="2"
                        inputmode="numeric"
                        aria-invalid=is_at_fault(reading, Part::Matrix)
                        prop:value=move || number.get().unwrap_or_default()
                        on:input=move |event| link.edit("matrix", filled(&event))
                    />
                    <span>{move || count().map(|it| format!("of {it}"))}</span>
                </label>
                <Variable input reading />
            </div>
        </Show>
    }
}

#[component]
fn Variable(input: SystemInput, reading: Job<ReadQuery>) -> impl IntoView {
    let variable = input.link.text("var");
    view! {
        <label class="field">
            <span>"Variable"</span>
            <input
                size="2"
                autocapitalize="off"
                placeholder=move || reading.answer().map(|it| it.variable.text.clone())
                aria-invalid=is_at_fault(reading, Part::Variable)
                prop:value=move || variable.get().unwrap_or_default()
                on:input=move |event| input.link.edit("var", filled(&event))
            />
        </label>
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
    let has_list = has_list(input, reading);
    let needs_variable =
        move || variable.read().is_some() || faulty_part(reading) == Some(Part::Variable);
    let is_offered =
        is_offered(move || modulus.read().is_some() || (needs_variable() && !has_list.get()));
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
            <Show when=move || !has_list.get()>
                <Variable input reading />
            </Show>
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
        let imaginary = IMAGINARY_NAMES.contains(&name.as_str()).then(|| {
            let (key, label) = (key.clone(), format!("Make {name} the imaginary unit"));
            view! {
                <button hidden=move || !value.read().is_empty() on:click=move |_| input.link.set(&key, Some(IMAGINARY_UNIT.into()))>
                    {label}
                </button>
            }
        });
        let in_text = Memo::new({
            let name = name.clone();
            move |_| {
                let view = reading.answer()?;
                let symbol = view.symbols.iter().find(|it| it.name.text == name)?;
                symbol.value.clone()
            }
        });
        view! {
            <label class="field">
                <span>{symbol} " ="</span>
                <input
                    aria-label=format!("Value of {name}")
                    size="7"
                    placeholder=move || in_text.get().unwrap_or_else(|| "symbolic".into())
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
