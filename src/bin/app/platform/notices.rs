//! Messages about the page as a whole, which stay until they are dismissed.

use leptos::prelude::*;
use std::sync::Arc;

type Action = Arc<dyn Fn() + Send + Sync>;

#[derive(Clone)]
pub struct Notice {
    pub message: String,
    pub quotation: Option<String>,
    pub offer: Option<(&'static str, Action)>,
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
    pub fn provide() -> Self {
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

    pub fn all(self) -> Vec<Notice> {
        self.0.get()
    }

    pub fn dismiss(self, message: &str) {
        self.0.update(|all| all.retain(|it| it.message != message));
    }
}
