//! The choice of how to look at a step.

use super::commentary::Frame;
use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::widgets::controls::{Segmented, is_offered};
use leptos::prelude::*;
use uncouple::OperatorKind;
use uncouple::internal::{Aspect, PivotPart};

#[derive(Clone, Copy, Default, PartialEq, serde::Deserialize)]
pub enum Shown {
    #[default]
    #[serde(rename = "M")]
    Matrix,
    #[serde(rename = "equations")]
    Equations,
    #[serde(rename = "P")]
    Transformation,
}

impl Keyword for Shown {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Matrix, "M", "Matrix"),
        (Self::Equations, "equations", "Equations"),
        (Self::Transformation, "P", "P"),
    ];
}

/// `None` is the whole step.
pub type Part = Option<PivotPart>;

impl Keyword for Part {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (None, "0", "Whole step"),
        (Some(PivotPart::First), "2", "Row"),
        (Some(PivotPart::Second), "3", "Derivative"),
        (Some(PivotPart::Third), "4", "Column"),
    ];
}

/// A shift has no derivative term, and its row operation needs the shifted factor first.
const PARTS_OF_A_SHIFT: &[&str] = &["Whole step", "Shift", "Row", "Column"];

#[derive(Clone, Copy)]
pub struct StepView {
    pub shown: Binding<Shown>,
    pub part: Binding<Part>,
    /// Whether the method's steps are pivots, which have parts and a P.
    pub has_pivots: Signal<bool>,
}

impl StepView {
    pub fn local(has_pivots: Signal<bool>) -> Self {
        Self {
            shown: Binding::local(Shown::default()),
            part: Binding::local(None),
            has_pivots,
        }
    }

    fn has_parts(self) -> bool {
        self.has_pivots.get() && self.shown.get() == Shown::Matrix
    }

    /// The part in hand, where there are any.
    pub fn walked_part(self) -> Part {
        self.part.get().filter(|_| self.has_parts())
    }

    pub fn aspect(self) -> Aspect {
        self.aspect_at(self.walked_part())
    }

    pub fn aspect_at(self, part: Part) -> Aspect {
        match self.shown.get() {
            Shown::Equations => Aspect::Equations,
            Shown::Transformation if self.has_pivots.get() => Aspect::Transformation,
            _ => part.map_or(Aspect::Matrix, Aspect::Part),
        }
    }
}

#[component]
pub fn ViewTools(view: StepView, frame: Frame) -> impl IntoView {
    let labels = Memo::new(move |_| {
        (frame.get()?.operator != OperatorKind::Derivative).then_some(PARTS_OF_A_SHIFT)
    });
    let offers_transformation = is_offered(move || view.shown.get() == Shown::Transformation);
    let except = move || {
        (!(offers_transformation.get() && view.has_pivots.get())).then_some(Shown::Transformation)
    };
    let shown = Memo::new(move |_| {
        Some(view.shown.get())
            .filter(|it| Some(*it) != except())
            .unwrap_or_default()
    });
    let shown = Binding::new(shown, move |chosen| view.shown.set(chosen));
    view! {
        <div class="stepper-tools">
            <Segmented label="Show as" value=shown except=Signal::derive(except) />
            <span class="stepper-parts" class:withheld=move || !view.has_parts()>
                {move || view! { <Segmented label="Part of the step" value=view.part labels=labels.get() /> }}
            </span>
        </div>
    }
}
