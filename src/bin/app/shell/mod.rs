//! What surrounds every view: the masthead, the notices, and the ways of framing the page.

mod examples;
mod notices;
mod share;
mod theme;

use crate::platform::browser::comes_from;
use crate::platform::keyword::Keyword;
use crate::platform::link::{Link, Mode};
use crate::platform::notices::Notices;
use crate::views::{self, ViewName};
use crate::widgets::math::Inspector;
use leptos::ev;
use leptos::prelude::*;

#[component]
pub fn Shell() -> impl IntoView {
    let notices = Notices::provide();
    Link::provide(notices);
    let link = Link::current();
    let (name, mode) = (link.choice::<ViewName>("view"), link.choice::<Mode>("mode"));

    Effect::new(move |_| {
        document().set_title(&format!("{} · Uncouple", name.get().label()));
        let root = document().document_element()?;
        root.set_attribute("data-mode", mode.get().keyword()).ok()
    });
    let _ = window_event_listener(ev::keydown, move |event| {
        let is_handled = event.default_prevented() || comes_from(&event, "dialog");
        if event.key() == "Escape" && mode.get() == Mode::Present && !is_handled {
            link.go(&[("mode", None)]);
        }
    });
    view! {
        <Inspector>
            <Masthead />
            <main>
                <notices::NoticeList />
                {move || views::mount(name.get())}
            </main>
            <footer class="colophon">
                "After Bostan, Chyzak and de Panafieu, "
                <cite>"Complexity Estimates for Two Uncoupling Algorithms"</cite>
                ", ISSAC 2013. Everything is computed in your browser. "
                <a href="licences.txt">"Licences"</a>
            </footer>
        </Inspector>
    }
}

#[component]
fn Masthead() -> impl IntoView {
    let link = Link::current();
    let (name, mode) = (link.choice::<ViewName>("view"), link.choice::<Mode>("mode"));
    let tab = move |&(view, keyword, label): &(ViewName, &'static str, &'static str)| {
        let changes = [("view", (view != ViewName::default()).then_some(keyword))];
        let follow = move |event: ev::MouseEvent| {
            if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
                event.prevent_default();
                link.go(&changes);
            }
        };
        view! {
            <a
                href=move || link.address_with(&changes).unwrap_or_else(|| format!("#v=1&view={keyword}"))
                aria-current=move || (name.get() == view).then_some("page")
                on:click=follow
            >
                {label}
            </a>
        }
    };
    let leave_mode = move || match mode.get() {
        Mode::Whole => ().into_any(),
        Mode::Embed => {
            let address = move || link.address_with(&[("mode", None)]);
            view! { <a href=address target="_blank" rel="noopener">"Open in Uncouple"</a> }
                .into_any()
        }
        framed => {
            let label = format!("Leave {}", framed.label().to_lowercase());
            view! { <button on:click=move |_| link.go(&[("mode", None)])>{label}</button> }
                .into_any()
        }
    };
    view! {
        <header class="masthead">
            <h1>"Uncouple"</h1>
            <nav aria-label="Views">{ViewName::OPTIONS.iter().map(tab).collect_view()}</nav>
            <div class="masthead-tools">
                <examples::ExamplesMenu />
                <share::Share />
                <theme::ThemeMenu />
            </div>
            {leave_mode}
        </header>
    }
}
