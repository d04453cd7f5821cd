//! What each symbol was read as. A click offers the other roles.

use crate::platform::link::Link;
use crate::platform::workers::Job;
use crate::views::explore::input::{ROLE_PREFIX, SystemInput, VALUE_PREFIX};
use crate::widgets::math::Math;
use leptos::prelude::*;
use uncouple::internal::{Name, ReadQuery, Standing, Symbol};

pub const IMAGINARY_NAMES: [&str; 3] = ["i", "I", "j"];
pub const IMAGINARY_UNIT: &str = "sqrt(-1)";

#[component]
pub fn Roles(link: Link, reading: Job<ReadQuery>) -> impl IntoView {
    let symbols = Memo::new(move |_| {
        reading
            .answer()
            .map(|it| it.symbols.clone())
            .unwrap_or_default()
    });
    // Moving a chip would take the focus from it, so they keep their order while one has it.
    let names = Memo::new(move |before: Option<&Vec<Name>>| {
        let mut names = Vec::from_iter(symbols.read().iter().map(|it| it.name.clone()));
        let focused = document().active_element();
        let is_in_use = focused.is_some_and(|it| it.matches(".role select") == Ok(true));
        let mut kept = before.filter(|_| is_in_use).cloned().unwrap_or_default();
        kept.retain(|it| names.contains(it));
        names.retain(|it| !kept.contains(it));
        [kept, names].concat()
    });
    view! {
        <For each=move || names.get() key=Clone::clone let:name>
            <RoleChoice link symbol=Memo::new(move |_| symbols.read().iter().find(|it| it.name == name).cloned()) symbols />
        </For>
    }
}

/// Stands apart from the roles, since they are not shown if the system was never read.
#[component]
pub fn ResetRoles(input: SystemInput) -> impl IntoView {
    let reset = move |_| {
        for (name, _) in input.roles.get() {
            input.link.edit(&format!("{ROLE_PREFIX}{name}"), None);
        }
    };
    view! { <button hidden=move || input.roles.read().is_empty() on:click=reset>"Reset roles"</button> }
}

#[component]
fn RoleChoice(
    link: Link,
    symbol: Memo<Option<Symbol>>,
    symbols: Memo<Vec<Symbol>>,
) -> impl IntoView {
    let name = symbol.get_untracked()?.name;
    let (text, mathml) = (StoredValue::new(name.text), name.mathml);
    let standing = Memo::new(move |_| {
        let read = symbol.read().as_ref().map(|it| it.standing);
        text.with_value(|name| asked(link, name))
            .or(read)
            .unwrap_or(Standing::Constant)
    });
    let offered = Memo::new(move |_| {
        let has_unknowns = symbols
            .read()
            .iter()
            .any(|it| it.standing == Standing::Unknown);
        let mut offered = vec![Standing::Variable];
        offered.extend(has_unknowns.then_some(Standing::Unknown));
        offered.extend([Standing::Constant, Standing::Function]);
        offered.extend(
            IMAGINARY_NAMES
                .contains(&&*text.get_value())
                .then_some(Standing::ImaginaryUnit),
        );
        offered.extend(Some(standing.get()).filter(|it| !offered.contains(it)));
        offered
    });
    let choose = move |event| {
        let key = event_target_value(&event);
        if let Some(chosen) = offered.get().into_iter().find(|it| it.key() == key) {
            ask(link, &text.get_value(), chosen);
        }
    };
    let word = move || match (standing.get(), symbol.get().and_then(|it| it.value)) {
        (Standing::Value, Some(value)) => format!("= {value}"),
        (standing, _) => standing.key().to_owned(),
    };
    Some(view! {
        <span class="role">
            <Math mathml />
            <select aria-label=format!("Role of {}", text.get_value()) on:change=choose>
                <For each=move || offered.get() key=|it| *it let:option>
                    <option prop:selected=move || standing.get() == option>{option.key()}</option>
                </For>
            </select>
            <span class="role-word" aria-hidden=move || (standing.get() != Standing::Value).to_string()>{word}</span>
        </span>
    })
}

/// What the link asks for. It is shown even while the system is refused with it.
fn asked(link: Link, name: &str) -> Option<Standing> {
    match link.get(&format!("{VALUE_PREFIX}{name}")) {
        Some(value) if value == IMAGINARY_UNIT => return Some(Standing::ImaginaryUnit),
        Some(_) => return None,
        None if link.get("var").as_deref() == Some(name) => return Some(Standing::Variable),
        None => {}
    }
    let role = link.get(&format!("{ROLE_PREFIX}{name}"))?;
    [Standing::Unknown, Standing::Constant, Standing::Function]
        .into_iter()
        .find(|it| it.key() == role)
}

/// Replaces whatever the link said of the name.
fn ask(link: Link, name: &str, standing: Standing) {
    let (role, value) = match standing {
        Standing::Unknown | Standing::Constant | Standing::Function => (Some(standing.key()), None),
        Standing::ImaginaryUnit => (None, Some(IMAGINARY_UNIT)),
        Standing::Variable | Standing::Value | Standing::EulersNumber => (None, None),
    };
    link.edit(&format!("{ROLE_PREFIX}{name}"), role.map(String::from));
    link.edit(&format!("{VALUE_PREFIX}{name}"), value.map(String::from));
    if standing == Standing::Variable {
        link.edit("var", Some(name.into()));
    } else if link.get("var").as_deref() == Some(name) {
        link.edit("var", None);
    }
}
