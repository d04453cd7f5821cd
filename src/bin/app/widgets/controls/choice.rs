//! Choosing one of a few options.

use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use leptos::prelude::*;

/// The options by position, so that the markup is compiled once for all kinds of option.
fn positions<T: Keyword>(value: Binding<T>) -> (Vec<&'static str>, Binding<usize>) {
    let position = move || T::OPTIONS.iter().position(|it| it.0 == value.get());
    let choose = move |position: usize| {
        if let Some(option) = T::OPTIONS.get(position) {
            value.set(option.0);
        }
    };
    let labels = T::OPTIONS.iter().map(|option| option.2).collect();
    let position = Signal::derive(move || position().unwrap_or_default());
    (labels, Binding::new(position, choose))
}

/// A row of buttons, one of them pressed.
#[component]
pub fn Segmented<T: Keyword>(
    label: &'static str,
    value: Binding<T>,
    /// An option that is not offered at present.
    #[prop(optional)]
    except: Option<Signal<Option<T>>>,
    /// In place of the options' own.
    #[prop(optional_no_strip)]
    labels: Option<&'static [&'static str]>,
) -> impl IntoView {
    let (own, position) = positions(value);
    let labels = labels.map_or(own, <[_]>::to_vec);
    let hidden = move || {
        T::OPTIONS
            .iter()
            .position(|it| Some(it.0) == except.and_then(|it| it.get()))
    };
    buttons(label, labels, position, Signal::derive(hidden))
}

fn buttons(
    label: &'static str,
    labels: Vec<&'static str>,
    chosen: Binding<usize>,
    hidden: Signal<Option<usize>>,
) -> AnyView {
    let button = move |(position, label)| {
        let is_pressed = move || (chosen.get() == position).to_string();
        view! { <button hidden=move || hidden.get() == Some(position) aria-pressed=is_pressed on:click=move |_| chosen.set(position)>{label}</button> }
    };
    view! {
        <div class="segmented" role="group" aria-label=label>
            {labels.into_iter().enumerate().map(button).collect_view()}
        </div>
    }
    .into_any()
}

/// A labelled drop-down list.
#[component]
pub fn Select<T: Keyword>(
    label: &'static str,
    value: Binding<T>,
    /// An option that is not offered here.
    #[prop(optional_no_strip)]
    except: Option<T>,
) -> impl IntoView {
    let (labels, position) = positions(value);
    let offered = labels.into_iter().enumerate();
    let offered = offered.filter(|(index, _)| Some(T::OPTIONS[*index].0) != except);
    list(label, offered.collect(), position)
}

fn list(
    label: &'static str,
    options: Vec<(usize, &'static str)>,
    chosen: Binding<usize>,
) -> AnyView {
    let option = move |(position, label): (usize, &'static str)| {
        view! { <option value=position prop:selected=move || chosen.get() == position>{label}</option> }
    };
    let choose = move |event| chosen.set(event_target_value(&event).parse().unwrap_or_default());
    view! {
        <label class="field">
            <span>{label}</span>
            <select aria-label=label on:change=choose>
                {options.into_iter().map(option).collect_view()}
            </select>
        </label>
    }
    .into_any()
}
