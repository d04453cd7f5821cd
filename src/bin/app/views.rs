//! Where each view is mounted.

use crate::controls::Keyword;
use crate::explore::Explore;
use leptos::prelude::*;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum ViewName {
    #[default]
    Explore,
}

impl Keyword for ViewName {
    /// In the order of the navigation bar, each with its value of the link's `view`.
    const OPTIONS: &'static [(Self, &'static str, &'static str)] =
        &[(Self::Explore, "explore", "Explore")];
}

pub fn mount(name: ViewName) -> AnyView {
    match name {
        ViewName::Explore => Explore().into_any(),
    }
}

/// The list in the Examples menu. `on_choose` closes the menu.
pub fn examples(_on_choose: Callback<()>) -> AnyView {
    ().into_any()
}
