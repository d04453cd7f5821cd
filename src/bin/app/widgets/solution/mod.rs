//! A certified result: its equations, what their unknowns stand for, and what explains them.

mod cascade;
mod closed_form;
mod details;
mod pattern;

pub use cascade::CascadeDisplay;
pub use closed_form::ClosedFormDisplay;
pub use details::{Exhibits, SingularitiesDisplay, Trials, WayBack};

use crate::platform::keyword::Keyword;
use crate::widgets::math::{EntryOpener, FormulaLine};
use crate::widgets::wording::{duration, orders};
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::{Formula, SolutionView};
use uncouple::{Form, OperatorKind};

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
    let parts = Parts::new(solution, opener);
    let counts = Memo::new(move |_| {
        let solution = solution.get()?;
        Some((solution.equations.len(), solution.assumptions.len()))
    });
    move || {
        let (equations, assumptions) = counts.get()?;
        Some(view! {
            {parts.figures(is_old)}
            {(0..equations).map(|index| parts.equation(index)).collect_view()}
            {(0..assumptions).map(|index| parts.assumption(index)).collect_view()}
            {parts.notes()}
        })
    }
}

/// What every layout of a result is made of.
#[derive(Clone, Copy)]
struct Parts {
    solution: Signal<Option<Arc<SolutionView>>>,
    opener: Option<EntryOpener>,
    chips: RwSignal<usize>,
}

impl Parts {
    fn new(solution: Signal<Option<Arc<SolutionView>>>, opener: Option<EntryOpener>) -> Self {
        Self {
            solution,
            opener,
            chips: RwSignal::new(0),
        }
    }

    fn figures(self, is_old: Signal<bool>) -> AnyView {
        let words = move || {
            let measures = &self.solution.get()?.measures;
            let plural = if measures.orders.len() > 1 { "s" } else { "" };
            let (orders, time) = (orders(&measures.orders), duration(measures.milliseconds));
            Some(format!(
                "Order{plural} {orders} · degree {} · {time} ",
                measures.degree
            ))
        };
        let certificate = move || match self.solution.get().map(|it| it.operator) {
            Some(OperatorKind::Derivative) | None => {
                "The certificate: δ(P) = C·P, where δ(P) = P·M + P′, and P has full rank"
            }
            _ => "The certificate: σ(P)·M = C·P, where σ is the shift, and P has full rank",
        };
        view! {
            <p class="figures">
                {words}
                <span class="verdict" hidden=is_old title=certificate>
                    "✓ checked"
                </span>
            </p>
        }
        .into_any()
    }

    fn equation(self, index: usize) -> AnyView {
        let Self {
            solution,
            opener,
            chips,
        } = self;
        let formula = move || Some(solution.get()?.equations.get(index)?.equation.clone());
        let formula = Signal::derive(move || formula().unwrap_or_default());
        let meaning = Signal::derive(move || solution.get()?.equations.get(index)?.meaning.clone());
        view! {
            <div class="equation">
                <FormulaLine formula opener chips />
                <Aside word="where" formula=meaning opener />
            </div>
        }
        .into_any()
    }

    fn assumption(self, index: usize) -> AnyView {
        let formula = Signal::derive(move || self.solution.get()?.assumptions.get(index).cloned());
        view! { <Aside word="assuming" formula opener=self.opener /> }.into_any()
    }

    fn notes(self) -> AnyView {
        let validity = move || self.solution.get()?.validity.clone();
        view! {
            <p class="aside validity" hidden=move || validity().is_none()>{validity}</p>
            <p class="aside chip-note" hidden=move || self.chips.get() == 0>"A shaded box gives a long entry’s degrees. Press it."</p>
        }
        .into_any()
    }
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
