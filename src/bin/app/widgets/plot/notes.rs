//! What the curves alone do not say.

use super::Plot;
use super::axes::{significant, written};
use super::charts::COEFFICIENT;
use crate::widgets::chart::LineSample;
use crate::widgets::math::Math;
use crate::widgets::wording::{list, sentence, with_code};
use leptos::prelude::*;
use uncouple::internal::Markup;

/// More chosen values than this are not listed.
const MOST_LISTED: usize = 4;

/// "x = −1" for round numbers, and "x ≈ 1.414 and 3" otherwise.
fn at_points(variable: Markup, points: &[f64]) -> impl IntoView + use<> {
    let is_round = |&it: &f64| (significant(it, 4) - it).abs() <= 1e-9 * it.abs();
    let sign = if points.iter().all(is_round) {
        "="
    } else {
        "≈"
    };
    let numbers = list(&Vec::from_iter(
        points.iter().map(|&it| written(significant(it, 4))),
    ));
    view! { <Math mathml=variable /> {format!("\u{a0}{sign}\u{a0}{numbers}")} }
}

#[component]
pub fn Notes(plot: Plot) -> impl IntoView {
    let variable = Memo::new(move |_| {
        plot.job
            .answer()
            .map(|it| it.variable.name.mathml.clone())
            .unwrap_or_default()
    });
    let refusal = Memo::new(move |_| plot.job.answer()?.picture.as_ref().err().cloned());
    let refusal = move || {
        let refusal = refusal.get()?;
        let fix = refusal.fix.as_deref().map(sentence).unwrap_or_default();
        let words = format!("No plot: {}. {fix}", refusal.cause);
        Some(view! { <p class="plot-note">{with_code(&words)}</p> })
    };
    let ends = Memo::new(move |_| plot.with(|it| it.ends.clone()).unwrap_or_default());
    let ends = move || {
        let end = |end: uncouple::internal::plot::End| {
            view! { <p class="plot-note">"At " {at_points(variable.get(), &[end.point])} {format!(" {}, and the plot goes no further.", end.cause)}</p> }
        };
        ends.get().into_iter().map(end).collect_view()
    };
    let caption = Memo::new(move |_| {
        plot.with(|picture| {
            let chosen = picture.handles.iter().filter(|it| it.is_chosen);
            let chosen = Vec::from_iter(chosen.map(|it| format!("`{}`", it.subject)));
            let chosen = match chosen.len() {
                0 => String::new(),
                1 => format!(" {} is free, and was chosen for the plot.", chosen[0]),
                2..=MOST_LISTED => {
                    format!(" {} are free, and were chosen for the plot.", list(&chosen))
                }
                _ => " The values that are free were chosen for the plot.".into(),
            };
            let complex = if picture.is_complex {
                " The solution is complex, so both parts are drawn."
            } else {
                ""
            };
            let hint = if picture.handles.is_empty() {
                ""
            } else {
                " Drag a ring to change its value."
            };
            format!("Approximate: the system is integrated numerically.{complex}{chosen}{hint}")
        })
    });
    view! {
        {refusal}
        {ends}
        <AddedPoles plot variable />
        {move || caption.get().map(|it| view! { <p class="aside">{with_code(&it)}</p> })}
    }
}

#[component]
fn AddedPoles(plot: Plot, variable: Memo<Markup>) -> impl IntoView {
    let points = Memo::new(move |_| {
        plot.with(|it| Some(it.added.as_ref()?.points.clone()))
            .flatten()
    });
    let names = Memo::new(move |_| {
        plot.with(|picture| {
            let added = picture.added.as_ref()?;
            Some((
                added.unknown.clone(),
                added.derivative.name.mathml.clone(),
                added.coefficient.clone(),
            ))
        })?
    });
    let shown = plot.settings.shows_coefficient;
    move || {
        let (unknown, derivative, coefficient) = names.get()?;
        Some(view! {
            <p class="plot-note">
                "At " {move || points.get().map(|it| at_points(variable.get(), &it))}
                " the scalar equation of " <Math mathml=unknown />
                " has a pole, but the system has none. The solution passes through smoothly: the singularity is only apparent."
            </p>
            <label class="plot-option chart-legend">
                <input type="checkbox" prop:checked=move || shown.get() on:change=move |event| shown.set(event_target_checked(&event)) />
                <LineSample style=COEFFICIENT />
                <span>
                    "Draw that equation’s coefficient of " <Math mathml=derivative />
                    {coefficient.map(|mathml| view! { ", " <Math mathml /> })}
                </span>
            </label>
        })
    }
}
