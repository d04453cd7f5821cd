//! The chart's figures as a table.

use super::restarts;
use crate::platform::binding::Binding;
use crate::widgets::stepper::Recording;
use leptos::prelude::*;
use uncouple::internal::Moment;

#[component]
pub fn DegreeTable(recording: Recording, step: Binding<usize>) -> impl IntoView {
    let row = move |(number, moment): (usize, &Moment)| {
        let bounds = moment
            .bounds
            .map(|it| [it.quadratic, it.naive].map(|it| it.to_string()));
        view! {
            <tr>
                <th scope="row">
                    <button class="plain" on:click=move |_| step.set(number)>{number}</button>
                    {restarts(moment).then_some(" restart")}
                </th>
                <td>{moment.degree}</td>
                {bounds.unwrap_or_else(|| ["–".into(), "–".into()]).map(|bound| view! { <td>{bound}</td> })}
            </tr>
        }
    };
    let rows = move || {
        Some(
            recording
                .view()?
                .moments
                .iter()
                .enumerate()
                .map(row)
                .collect_view(),
        )
    };
    let heading = |heading| view! { <th scope="col">{heading}</th> };
    view! {
        <div class="degree-table">
            <table class="table">
                <thead>
                    <tr>{["Step", "Degree", "True bound", "Naive bound"].map(heading)}</tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}
