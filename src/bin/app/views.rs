//! Where each view is mounted.

use crate::controls::Keyword;
use crate::experiments::Experiments;
use crate::explore::Explore;
use crate::gallery::Gallery;
use crate::learn::Learn;
use crate::practice::Practice;
use leptos::prelude::*;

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
