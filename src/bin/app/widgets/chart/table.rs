//! The chart's figures as a table.

use super::Beside;
use crate::platform::binding::Binding;
use crate::widgets::stepper::Run;
use crate::widgets::wording::list;
use leptos::prelude::*;
use uncouple::internal::web::{Moment, Sequel};

#[component]
pub fn Table(run: Run, step: Binding<usize>, beside: Signal<Option<Beside>>) -> impl IntoView {
    let row = move |(number, moment): (usize, &Moment)| {
        let restarts = moment
            .milestones
            .iter()
            .any(|it| it.sequel == Sequel::Restart);
        let bounds = moment
            .bounds
            .map(|it| [it.quadratic, it.naive].map(|it| it.to_string()));
        view! {
            <tr>
                <th scope="row">
                    <button class="plain" on:click=move |_| step.set(number)>{number}</button>
                    {restarts.then_some(" restart")}
                </th>
                <td>{moment.degree}</td>
                {bounds.unwrap_or_else(|| ["–".into(), "–".into()]).map(|bound| view! { <td>{bound}</td> })}
            </tr>
        }
    };
    let rows = move || {
        Some(
            run.trace
                .answer()?
                .moments
                .iter()
                .enumerate()
                .map(row)
                .collect_view(),
        )
    };
    let other = move || {
        let Beside { name, rows, degree } = beside.get()?;
        let words = format!(
            "{name}’s rows have degree {}, and its final degree is {degree}.",
            list(&rows)
        );
        Some(view! { <p class="aside">{words}</p> })
    };
    let heading = |heading| view! { <th scope="col">{heading}</th> };
    view! {
        <div class="chart-table">
            <table class="table">
                <thead>
                    <tr>{["Step", "Degree", "True bound", "Naive bound"].map(heading)}</tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
        {other}
    }
}
