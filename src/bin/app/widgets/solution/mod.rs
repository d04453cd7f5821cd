//! A certified result: its equations, what their unknowns stand for, and what explains them.

mod closed_form;
mod details;

pub use closed_form::ClosedFormDisplay;
pub use details::{Exhibits, SingularitiesDisplay, Trials, WayBack};

use crate::platform::keyword::Keyword;
use crate::widgets::math::{EntryOpener, FormulaLine};
use crate::widgets::wording::{duration, list};
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::Form;
use uncouple::internal::{Formula, Measures, SolutionView};

impl Keyword for Form {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Monic, "monic", "Monic"),
        (Self::Cleared, "cleared", "No denominators"),
        (Self::Operator, "operator", "Operator"),
    ];
}

/// The figures and the verdict of a result, then its equations and assumptions.
///
/// Its lines are reused when the result changes. A new line is drawn twice, before and after its
/// width is measured.
#[component]
pub fn SolutionDisplay(
    #[prop(into)] solution: Signal<Option<Arc<SolutionView>>>,
    #[prop(into)] opener: Option<EntryOpener>,
    /// Set while it may be the result of another system than the one in hand. It then has no tick.
    #[prop(into, optional)]
    is_old: Signal<bool>,
) -> impl IntoView {
    let chips = RwSignal::new(0);
    let counts = Memo::new(move |_| {
        let solution = solution.get()?;
        Some((solution.equations.len(), solution.assumptions.len()))
    });
    let equation = move |index: usize| {
        let formula = move || Some(solution.get()?.equations.get(index)?.equation.clone());
        let formula = Signal::derive(move || formula().unwrap_or_default());
        let meaning = Signal::derive(move || solution.get()?.equations.get(index)?.meaning.clone());
        view! {
            <div class="equation">
                <FormulaLine formula opener chips />
                <Aside word="where" formula=meaning opener />
            </div>
        }
    };
    let assumption = move |index: usize| {
        let formula = Signal::derive(move || solution.get()?.assumptions.get(index).cloned());
        view! { <Aside word="assuming" formula opener /> }
    };
    move || {
        let (equations, assumptions) = counts.get()?;
        Some(view! {
            <p class="figures">
                {move || solution.get().map(|it| figures(&it.measures))}
                <span class="verdict" hidden=is_old title="The certificate: δ(P) = C·P, where δ(P) = P·M + P′, and P has full rank">
                    "✓ checked"
                </span>
            </p>
            {(0..equations).map(equation).collect_view()}
            {(0..assumptions).map(assumption).collect_view()}
            <p class="aside chip-note" hidden=move || chips.get() == 0>"A shaded box gives a long entry’s degrees. Press it."</p>
        })
    }
}

fn figures(measures: &Measures) -> String {
    let Measures { orders, degree, .. } = measures;
    let plural = if orders.len() > 1 { "s" } else { "" };
    let (orders, time) = (list(orders), duration(measures.milliseconds));
    format!("Order{plural} {orders} · degree {degree} · {time} ")
}

#[component]
fn Aside(
    word: &'static str,
    formula: Signal<Option<Formula>>,
    opener: Option<EntryOpener>,
) -> impl IntoView {
    view! {
        <Show when=move || formula.read().is_some()>
            <div class="equation-aside">
                <span class="aside">{word}</span>
                <FormulaLine formula=Signal::derive(move || formula.get().unwrap_or_default()) opener />
            </div>
        </Show>
    }
}
