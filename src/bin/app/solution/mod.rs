//! A certified result: its equations, what their unknowns stand for, and what explains them.

mod details;

pub use details::{Exhibits, SingularitiesDisplay, Trials, WayBack};

use crate::controls::Keyword;
use crate::math::{FormulaLine, Opener};
use crate::wording::{duration, list};
use leptos::prelude::*;
use uncouple::internal::web::{Form, Formula, Measures, SolutionView};

impl Keyword for Form {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Monic, "monic", "Monic"),
        (Self::Cleared, "cleared", "No denominators"),
        (Self::Operator, "operator", "Operator"),
    ];
}

/// The figures and the verdict of a result, then its equations and assumptions.
#[component]
pub fn SolutionDisplay(solution: SolutionView, opener: Opener) -> impl IntoView {
    let Measures {
        orders,
        degree,
        milliseconds,
        ..
    } = solution.measures;
    let plural = if orders.len() > 1 { "s" } else { "" };
    let figures = format!(
        "Order{plural} {} · degree {degree} · {} · ",
        list(&orders),
        duration(milliseconds)
    );
    let equations = solution.equations.into_iter().map(|equation| {
        let meaning = equation
            .meaning
            .map(|formula| aside("where", formula, opener));
        view! {
            <div class="equation">
                <FormulaLine formula=equation.equation opener />
                {meaning}
            </div>
        }
    });
    let assumptions = solution.assumptions.into_iter();
    view! {
        <p class="figures">
            {figures}
            <span class="verdict" title="The certificate: δ(P) = C·P, where δ(P) = P·M + P′, and P has full rank">
                "✓ checked"
            </span>
        </p>
        {equations.collect_view()}
        {assumptions.map(|formula| aside("assuming", formula, opener)).collect_view()}
    }
}

fn aside(word: &'static str, formula: Formula, opener: Opener) -> impl IntoView {
    view! {
        <div class="equation-aside">
            <span class="aside">{word}</span>
            <FormulaLine formula opener />
        </div>
    }
}
