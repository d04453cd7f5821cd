//! The four views, and the gallery of examples.

mod experiments;
mod explore;
mod gallery;
mod learn;
mod practice;

use crate::platform::keyword::Keyword;
use experiments::Experiments;
use explore::Explore;
use gallery::Gallery;
use learn::Learn;
use leptos::prelude::*;
use practice::Practice;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum ViewName {
    #[default]
    Explore,
    Learn,
    Practice,
    Experiments,
}

impl Keyword for ViewName {
    /// In the order of the navigation bar, each with its value of the link's `view`.
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Explore, "explore", "Explore"),
        (Self::Learn, "learn", "Learn"),
        (Self::Practice, "practice", "Practice"),
        (Self::Experiments, "experiments", "Experiments"),
    ];
}

pub fn mount(name: ViewName) -> AnyView {
    match name {
        ViewName::Explore => Explore().into_any(),
        ViewName::Learn => Learn().into_any(),
        ViewName::Practice => Practice().into_any(),
        ViewName::Experiments => Experiments().into_any(),
    }
}

/// The list in the Examples menu. `on_choose` closes the menu.
pub fn examples(on_choose: Callback<()>) -> AnyView {
    view! { <Gallery on_choose /> }.into_any()
}
