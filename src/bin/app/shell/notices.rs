//! Messages about the page as a whole, which stay until they are dismissed.

use crate::controls::{Icon, IconButton};
use crate::wording::with_code;
use leptos::prelude::*;
use std::sync::Arc;

type Action = Arc<dyn Fn() + Send + Sync>;

#[derive(Clone)]
pub struct Notice {
    message: String,
    quotation: Option<String>,
    offer: Option<(&'static str, Action)>,
}

impl Notice {
    pub fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            quotation: None,
            offer: None,
        }
    }

    /// Shows text that the person may want to rescue.
    pub fn quoting(mut self, text: String) -> Self {
        self.quotation = Some(text);
        self
    }

    pub fn offering(
        mut self,
        label: &'static str,
        action: impl Fn() + Send + Sync + 'static,
    ) -> Self {
        self.offer = Some((label, Arc::new(action)));
        self
    }
}

#[derive(Clone, Copy)]
pub struct Notices(RwSignal<Vec<Notice>>);

impl Notices {
    pub(super) fn provide() -> Self {
        let notices = Self(RwSignal::default());
        provide_context(notices);
        notices
    }

    pub fn current() -> Self {
        expect_context()
    }

    pub fn show(self, notice: Notice) {
        self.dismiss(&notice.message);
        self.0.update(|notices| notices.push(notice));
    }

    fn dismiss(self, message: &str) {
        self.0.update(|all| all.retain(|it| it.message != message));
    }
}

#[component]
pub fn NoticeBoard() -> impl IntoView {
    let notices = Notices::current();
    let notice = move |notice: Notice| {
        let message = notice.message.clone();
        let dismiss = Callback::new(move |()| notices.dismiss(&message));
        let offer = notice.offer.map(|(label, action)| {
            let accept = move |_| {
                action();
                dismiss.run(());
            };
            view! { <button on:click=accept>{label}</button> }
        });
        let quotation = notice.quotation.map(|text| {
            view! { <input readonly aria-label="The text in question" value=text /> }
        });
        view! {
            <div class="notice">
                <p>{with_code(&notice.message)}</p>
                {quotation}
                {offer}
                <IconButton icon=Icon::Close label="Dismiss" on_press=dismiss />
            </div>
        }
    };
    view! {
        <div class="notices" role="status">
            {move || notices.0.get().into_iter().map(notice).collect_view()}
        </div>
    }
}
