//! The field for initial and boundary values, into which a dragged one is written too.

use crate::platform::binding::Binding;
use crate::platform::workers::Job;
use leptos::prelude::*;
use uncouple::internal::ReadQuery;

#[component]
pub fn InitialValues(text: Binding<String>, reading: Job<ReadQuery>) -> impl IntoView {
    let example = move || {
        let view = reading.answer()?;
        // The unknown of a recurrence comes with its index, as in a(n).
        let name = view.unknowns.first()?.text.split('(').next()?;
        Some(format!("such as {name}(0) = 2"))
    };
    let is_blank = move || text.get().is_empty();
    view! {
        <div class="row solving-initial">
            <label class="field field-wide">
                <span>"Initial values"</span>
                <input
                    class="code"
                    spellcheck="false"
                    autocapitalize="off"
                    placeholder=example
                    prop:value=move || text.get()
                    on:input=move |event| text.set(event_target_value(&event))
                />
            </label>
            <button hidden=is_blank on:click=move |_| text.set(String::new())>"Clear"</button>
        </div>
        <p class="aside" hidden=is_blank>"These prevail over any that are typed with the system."</p>
    }
}
