//! The key to the curves, the parameters' sliders, and the range.

use super::Plot;
use super::axes::{significant, stride};
use super::charts::style;
use crate::platform::binding::Binding;
use crate::widgets::chart::LineSample;
use crate::widgets::math::Math;
use leptos::prelude::*;
use uncouple::internal::Name;

/// A slider reaches this far to either side of 0, and further once a larger value has been typed.
const SLIDER_REACH: f64 = 5.0;
const SLIDER_STEPS: f64 = 100.0;

pub fn number(text: &str) -> Option<f64> {
    let number = text.trim().replace('−', "-").parse().ok();
    number.filter(|it: &f64| it.is_finite())
}

/// Each entry switches its curve off and on.
#[component]
pub fn CurveKey(plot: Plot) -> impl IntoView {
    let names = Memo::new(move |_| {
        plot.with(|it| Vec::from_iter(it.graphs.iter().map(|it| it.label.name.clone())))
    });
    let entry = move |(graph, Name { text, mathml }): (usize, Name)| {
        let (label, name) = (format!("Curve of {text}"), StoredValue::new(text));
        let is_shown = move || !plot.hidden.read().contains(&name.read_value());
        let switch = move |_| match is_shown() {
            true => plot.hidden.write().push(name.get_value()),
            false => plot.hidden.write().retain(|it| *it != *name.read_value()),
        };
        view! {
            <button aria-label=label aria-pressed=move || is_shown().to_string() on:click=switch>
                <LineSample style=style(graph) />
                <Math mathml />
            </button>
        }
    };
    let entries = move || {
        names
            .get()
            .into_iter()
            .flatten()
            .enumerate()
            .map(entry)
            .collect_view()
    };
    view! { <div class="chart-legend plot-key" role="group" aria-label="Curves">{entries}</div> }
}

#[component]
fn NumberField(
    label: String,
    text: Binding<String>,
    otherwise: Signal<Option<f64>>,
) -> impl IntoView {
    let is_unreadable = move || !text.get().trim().is_empty() && number(&text.get()).is_none();
    view! {
        <input
            aria-label=label
            size="5"
            autocapitalize="off"
            aria-invalid=move || is_unreadable().to_string()
            title="A decimal number, such as -2.5"
            placeholder=move || otherwise.get().map(|it| significant(it, 4).to_string())
            prop:value=move || text.get()
            on:input=move |event| text.set(event_target_value(&event))
        />
    }
}

#[component]
pub fn Sliders(plot: Plot) -> impl IntoView {
    let sliders = Memo::new(move |_| {
        plot.job
            .answer()
            .map(|it| it.sliders.clone())
            .unwrap_or_default()
    });
    let all = plot.settings.sliders;
    let slider = move |(Name { text: name, mathml }, first): (Name, f64)| {
        let labels = [format!("Slider of {name}"), format!("{name} in the plot")];
        let name = StoredValue::new(name);
        let own = Memo::new(move |_| {
            all.get()
                .into_iter()
                .find(|it| it.0 == *name.read_value())
                .unwrap_or_default()
                .1
        });
        let text = Binding::new(own, move |text: String| {
            let mut sliders = all.get();
            sliders.retain(|it| it.0 != *name.read_value());
            sliders.extend((!text.is_empty()).then(|| (name.get_value(), text)));
            all.set(sliders);
        });
        let value = move || number(&text.get()).unwrap_or(first);
        let reach = Memo::new(move |before: Option<&f64>| {
            stride(value().abs().max(*before.unwrap_or(&SLIDER_REACH)))
        });
        let [slider_label, label] = labels;
        view! {
            <div class="plot-slider">
                <span><Math mathml /> " ="</span>
                <NumberField label text otherwise=Signal::stored(Some(first)) />
                <input
                    type="range"
                    aria-label=slider_label
                    min=move || (-reach.get()).to_string()
                    max=move || reach.get().to_string()
                    step=move || (reach.get() / SLIDER_STEPS).to_string()
                    prop:value=move || reach.with(|_| value().to_string())
                    on:input=move |event| text.set(event_target_value(&event))
                />
            </div>
        }
    };
    view! {
        <div class="plot-sliders" hidden=move || sliders.read().is_empty()>
            {move || sliders.get().into_iter().map(slider).collect_view()}
        </div>
    }
}

#[component]
pub fn RangeFields(plot: Plot) -> impl IntoView {
    let variable = Memo::new(move |_| Some(plot.job.answer()?.variable.name.mathml.clone()));
    let field = move |end: usize, label: &str| {
        let otherwise = Signal::derive(move || plot.with(|it| it.range[end]));
        view! { <NumberField label=label.into() text=plot.settings.range[end] otherwise /> }
    };
    // A range that was refused must stay, to be mended.
    let is_needed = move || {
        plot.with(|_| ()).is_some() || plot.settings.range.iter().any(|it| !it.get().is_empty())
    };
    view! {
        <div class="field plot-range" role="group" aria-label="Range of the plot" hidden=move || !is_needed()>
            <span>{move || variable.get().map(|mathml| view! { <Math mathml /> })} " from"</span>
            {field(0, "Plot from")}
            <span>"to"</span>
            {field(1, "Plot to")}
        </div>
    }
}
