//! The parts of a result that open on request.

use crate::widgets::math::{EntryOpener, FormulaLine, MatrixDisplay};
use leptos::prelude::*;
use uncouple::OperatorKind;
use uncouple::internal::{EquationView, Exhibit, FactorView, Formula, TrialView, Words};

#[component]
pub fn Exhibits(
    exhibits: Vec<Exhibit>,
    #[prop(into)] opener: Option<EntryOpener>,
) -> impl IntoView {
    let exhibit = |exhibit: Exhibit| {
        view! {
            <p class="aside">{exhibit.explanation}</p>
            <MatrixDisplay matrix=exhibit.matrix opener />
        }
    };
    exhibits.into_iter().map(exhibit).collect_view()
}

#[component]
pub fn Trials(
    trials: Vec<TrialView>,
    size: usize,
    operator: OperatorKind,
    opener: EntryOpener,
) -> impl IntoView {
    let next = Words::of(operator).row_operator;
    let trial = |TrialView { vector, order }| {
        let verdict = if order == size { ", cyclic" } else { "" };
        view! {
            <li>
                <FormulaLine formula=vector opener />
                <span class="aside">{format!("order {order}{verdict}")}</span>
            </li>
        }
    };
    view! {
        <p class="aside">
            {format!("A vector u is cyclic when u, {next}(u), {next}²(u), … reach order {size}, the size of the system, before one depends on those before it.")}
        </p>
        <ol class="trials">{trials.into_iter().map(trial).collect_view()}</ol>
    }
}

#[component]
pub fn WayBack(formulas: Vec<Formula>, is_whole: bool, opener: EntryOpener) -> impl IntoView {
    let words = match is_whole {
        true => "Solve the equations above, and these give the system’s own unknowns.",
        false => {
            "The order is below the size of the system, so this equation need not determine every unknown: those it does are below. A cyclic vector, DBZ and the hybrid determine them all."
        }
    };
    let line = |formula| view! { <FormulaLine formula opener /> };
    view! {
        <p class="aside">{words}</p>
        <div class="way-back">{formulas.into_iter().map(line).collect_view()}</div>
    }
}

#[component]
pub fn SingularitiesDisplay(equations: Vec<EquationView>, opener: EntryOpener) -> impl IntoView {
    let several = equations.len() > 1;
    let factor = move |name: &str, FactorView { formula, degree }| {
        let (term, value) = match degree {
            0 => (name.to_owned(), "None".into_any()),
            _ => (
                format!("{name}, degree {degree}"),
                view! { <FormulaLine formula opener /> }.into_any(),
            ),
        };
        view! { <dt>{term}</dt> <dd>{value}</dd> }
    };
    let split = move |(index, equation): (usize, EquationView)| {
        let singularities = equation.singularities?;
        Some(view! {
            {several.then(|| view! { <p class="row-label">{format!("Equation {}", index + 1)}</p> })}
            <dl class="singularities">
                {factor("Possibly true", singularities.original)}
                {factor("Only apparent", singularities.apparent)}
            </dl>
        })
    };
    view! {
        <p class="aside">
            "With denominators cleared, the equation is singular at the roots of its leading coefficient. \
             Where M, R or the definition of the unknown is singular, the solutions may be too. The other roots came with the change of unknowns P, and they are what makes an equation large. \
             Every solution is smooth at them: they are only apparent."
        </p>
        {equations.into_iter().enumerate().map(split).collect_view()}
    }
}
