//! A button that copies text, and says whether it did.

use crate::platform::browser;
use leptos::prelude::*;

/// Unavailable while there is no text.
#[component]
pub fn CopyButton(
    label: &'static str,
    #[prop(into)] text: Signal<Option<String>>,
) -> impl IntoView {
    let outcome = RwSignal::new(None);
    Effect::new(move || text.with(|_| outcome.set(None)));
    let copy = move |_| {
        if let Some(text) = text.get_untracked() {
            leptos::task::spawn_local(async move {
                outcome.try_set(Some(match browser::copy(&text).await {
                    true => "Copied.",
                    false => "The browser refused; select the text and copy it.",
                }));
            });
        }
    };
    view! {
        <span class="copy">
            <button aria-disabled=move || text.read().is_none().to_string() on:click=copy>{label}</button>
            <span class="aside" role="status">{outcome}</span>
        </span>
    }
}
