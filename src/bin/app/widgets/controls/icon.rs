//! Buttons that show a symbol.

use leptos::prelude::*;

#[derive(Clone, Copy)]
pub enum Icon {
    First,
    Previous,
    Next,
    Last,
    Minus,
    Plus,
    Undo,
    Redo,
    Close,
}

impl Icon {
    /// A stroked path on a grid of 16.
    const fn path(self) -> &'static str {
        match self {
            Self::First => "M4 3v10M12 3 7 8l5 5",
            Self::Previous => "M10.5 3l-5 5 5 5",
            Self::Next => "M5.5 3l5 5-5 5",
            Self::Last => "M12 3v10M4 3l5 5-5 5",
            Self::Minus => "M3.5 8h9",
            Self::Plus => "M3.5 8h9M8 3.5v9",
            Self::Undo => "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7",
            Self::Redo => "M10 3l3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9",
            Self::Close => "M4 4l8 8M12 4l-8 8",
        }
    }
}

/// A button at the end of its range stays focusable, so the keyboard does not lose its place.
#[component]
pub fn IconButton(
    icon: Icon,
    label: &'static str,
    #[prop(into, optional)] disabled: Signal<bool>,
    #[prop(into)] on_press: Callback<()>,
) -> impl IntoView {
    let press = move |_| {
        if !disabled.get_untracked() {
            on_press.run(());
        }
    };
    view! {
        <button
            class="icon-button"
            aria-label=label
            title=label
            aria-disabled=move || disabled.get().to_string()
            on:click=press
        >
            <svg viewBox="0 0 16 16" aria-hidden="true">
                <path d=icon.path() />
            </svg>
        </button>
    }
}
