//! The closed form of a solution, or the word that none was found.

use crate::widgets::math::Paragraphs;
use crate::widgets::status::DiagnosticDisplay;
use leptos::prelude::*;
use std::sync::Arc;
use uncouple::internal::solving::ClosedFormView;

#[component]
pub fn ClosedFormDisplay(
    form: Arc<ClosedFormView>,
    /// Set while it may belong to another system than the one in hand. It then has no tick.
    #[prop(into, optional)]
    is_old: Signal<bool>,
) -> impl IntoView {
    let values = (!form.values.is_empty()).then(|| {
        view! {
            <div class="closed-form-lead">
                <Paragraphs paragraphs=vec![form.lead.clone()] />
                <span class="verdict" hidden=is_old title="It was put back into the equations">"✓ checked"</span>
            </div>
            <div class="closed-form-values"><Paragraphs paragraphs=form.values.clone() /></div>
        }
    });
    view! {
        {form.unmet.clone().map(|diagnostic| view! { <div hidden=is_old><DiagnosticDisplay diagnostic /></div> })}
        {values}
        <Paragraphs paragraphs=form.remarks.clone() />
    }
}
