//! Light or dark. It is a preference of the reader, so it is kept in the browser and not in links.

use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::platform::storage::local_storage;
use crate::widgets::controls::{Menu, Segmented};
use leptos::prelude::*;

const KEY: &str = "uncouple.theme";

#[derive(Clone, Copy, Default, PartialEq)]
enum Theme {
    #[default]
    Automatic,
    Light,
    Dark,
}

impl Keyword for Theme {
    const OPTIONS: &'static [(Self, &'static str, &'static str)] = &[
        (Self::Automatic, "system", "As the system"),
        (Self::Light, "light", "Light"),
        (Self::Dark, "dark", "Dark"),
    ];
}

#[component]
pub fn ThemeMenu() -> impl IntoView {
    let stored = local_storage().and_then(|storage| storage.get_item(KEY).ok()?);
    let theme = RwSignal::new(
        stored
            .and_then(|it| Theme::from_keyword(&it))
            .unwrap_or_default(),
    );
    Effect::new(move |_| {
        let root = document().document_element()?;
        root.set_attribute("data-theme", theme.get().keyword()).ok()
    });
    let value = Binding::new(theme, move |chosen: Theme| {
        theme.set(chosen);
        // Without storage the choice still holds for this visit.
        let _ = local_storage().map(|storage| storage.set_item(KEY, chosen.keyword()));
    });
    view! {
        <Menu label="Theme">
            <Segmented label="Theme" value />
        </Menu>
    }
}
