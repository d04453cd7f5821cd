//! The page's state, which is its link: `#v=1&m=…`. Saved work has the same form.

mod address;
mod history;
mod mode;
mod quota;
mod record;
mod saved;

use crate::platform::binding::Binding;
use crate::platform::keyword::Keyword;
use crate::platform::notices::{Notice, Notices};
use js_sys::Date;
use leptos::prelude::*;
pub use mode::Mode;
pub use record::Record;
use record::Unreadable;
use saved::SavedWork;
use std::time::Duration;
use uncouple::internal::FIRST_VIEW;

/// The address is rewritten once changes pause for this long, by when a small edit has its result.
/// Rewriting it takes a third as long as the edit, and some browsers refuse ten rewrites a second.
const PAUSE: Duration = Duration::from_millis(150);

/// Keys that say how the page is framed, and so outlive a change of system.
const FRAMING_KEYS: [&str; 1] = ["mode"];

/// The state of an address with no link. That of `#v=1` has no keys.
fn first_view() -> Record {
    [("m", FIRST_VIEW.system)].into_iter().collect()
}

#[derive(Clone, Copy)]
pub struct Link {
    record: RwSignal<Record>,
    arrivals: RwSignal<usize>,
    is_edited: StoredValue<bool>,
    saved: SavedWork,
    /// Present while the address and the saved work are behind the record.
    pending: StoredValue<Option<TimeoutHandle>>,
    /// When the work was last saved, in milliseconds.
    saved_at: StoredValue<f64>,
    notices: Notices,
}

impl Link {
    /// Reads the address, or else the saved work, and keeps both up to date from then on.
    pub fn provide(notices: Notices) {
        let link = Self {
            record: RwSignal::new(first_view()),
            arrivals: RwSignal::new(0),
            is_edited: StoredValue::new(false),
            saved: SavedWork::new(notices),
            pending: StoredValue::new(None),
            saved_at: StoredValue::new(0.0),
            notices,
        };
        provide_context(link);
        link.restore();
        let _ = window_event_listener(leptos::ev::popstate, move |_| {
            address::forget_update();
            link.follow_address();
        });
        let _ = window_event_listener_untyped("pagehide", move |_| {
            link.write_pending();
            address::hurry();
        });
    }

    pub fn current() -> Self {
        expect_context()
    }

    /// The value of a key. A reader runs again when any key changes, so read inside a memo.
    pub fn get(self, key: &str) -> Option<String> {
        self.record.with(|record| record.get(key).map(String::from))
    }

    pub fn record(self) -> ReadSignal<Record> {
        self.record.read_only()
    }

    /// How often work has come from elsewhere: from a link, an example, a file or the clipboard.
    pub fn arrivals(self) -> usize {
        self.arrivals.get()
    }

    pub fn count_arrival(self) {
        *self.arrivals.write() += 1;
    }

    /// Whether the work has been changed since a link, an example or saved work was opened.
    pub fn is_edited(self) -> bool {
        self.is_edited.get_value()
    }

    pub fn text(self, key: &'static str) -> Memo<Option<String>> {
        Memo::new(move |_| self.get(key))
    }

    /// A key that holds one of a few words, and is absent for the default.
    pub fn choice<T: Keyword>(self, key: &'static str) -> Binding<T> {
        self.parsed(key, T::from_keyword, |choice| choice.keyword().into())
    }

    /// A key that holds a count, and is absent for 0.
    pub fn number(self, key: &'static str) -> Binding<usize> {
        self.parsed(key, |text| text.parse().ok(), usize::to_string)
    }

    pub fn parsed<T: Clone + Default + PartialEq + Send + Sync + 'static>(
        self,
        key: &'static str,
        parse: fn(&str) -> Option<T>,
        print: fn(&T) -> String,
    ) -> Binding<T> {
        let text = self.text(key);
        Effect::new(move || {
            if text.get().is_some_and(|text| parse(&text).is_none()) {
                self.report_ignored(key);
            }
        });
        let value = Memo::new(move |_| text.get().and_then(|it| parse(&it)).unwrap_or_default());
        Binding::new(value, move |value: T| {
            self.set(key, (value != T::default()).then(|| print(&value)));
        })
    }

    pub fn report_ignored(self, key: &str) {
        let message = format!("The link’s “{key}” was not understood, and is ignored.");
        self.notices.show(Notice::new(message));
    }

    /// Changes how things are looked at. `None` removes the key.
    pub fn set(self, key: &str, value: Option<String>) {
        self.record.update(|record| record.set(key, value));
        self.write_soon();
    }

    /// Changes the person's own work, which is saved from then on.
    pub fn edit(self, key: &str, value: Option<String>) {
        self.saved.claim();
        self.is_edited.set_value(true);
        self.set(key, value);
        // Saving waits only for the end of the event, which may change more keys.
        if Date::now() - self.saved_at.get_value() >= PAUSE.as_millis() as f64 {
            queue_microtask(move || {
                self.save();
                // Without storage, only the address can carry the work over a reload.
                if self.saved.is_failing() {
                    self.write_pending();
                }
            });
        }
    }

    /// Changes some keys as a step that Back undoes.
    pub fn go(self, changes: &[(&str, Option<&str>)]) {
        let mut record = self.record.get_untracked();
        for (key, value) in changes {
            record.set(key, value.map(String::from));
        }
        self.write_pending();
        address::push(&record.to_string());
        self.record.set(record);
        self.write_soon();
    }

    /// Starts afresh from these keys alone, as a step that Back undoes. Saved work is kept.
    pub fn open(self, keys: &[(&str, &str)]) {
        self.open_record(keys.iter().copied().collect());
    }

    pub fn open_record(self, mut record: Record) {
        self.write_pending();
        self.saved.recognise(&record);
        for key in FRAMING_KEYS {
            record.set(key, untrack(|| self.get(key)));
        }
        address::push(&record.to_string());
        self.arrive(record);
    }

    fn arrive(self, record: Record) {
        self.count_arrival();
        self.is_edited.set_value(false);
        self.record.set(record);
    }

    /// The full address of the current state with some keys changed, unless it is too long for one.
    pub fn address_with(self, changes: &[(&str, Option<&str>)]) -> Option<String> {
        // Every link on the page asks at every change, so a huge system is not even encoded.
        if self.record.read().bytes() > address::LONGEST {
            return None;
        }
        let mut record = self.record.get();
        for (key, value) in changes {
            record.set(key, value.map(String::from));
        }
        address::absolute(&record.to_string())
    }

    /// The latest first.
    pub fn saved_work(self) -> Vec<Record> {
        self.saved.all()
    }

    pub fn forget(self, work: &Record) {
        self.saved.forget(work);
    }

    fn restore(self) {
        address::resume_after_reload();
        let latest = self.saved.all().into_iter().next();
        if !address::read().is_empty() && self.follow_address() {
            let is_embedded =
                untrack(|| self.get("mode")).as_deref() == Some(Mode::Embed.keyword());
            if let Some(work) = latest.filter(|_| !self.saved.is_claimed() && !is_embedded) {
                let notice = Notice::new("You opened a link. Your own work is kept.");
                let back = move || self.open_record(work.clone());
                self.notices.show(notice.offering("Return to it", back));
            }
        } else if let Some(work) = latest {
            self.saved.recognise(&work);
            if address::read().is_empty() {
                address::replace(&work.to_string());
            }
            self.record.set(work);
        }
    }

    /// Whether the address could be read. If not, it stays as it is and so does the state.
    fn follow_address(self) -> bool {
        if self.cancel_write() {
            self.save();
        }
        let text = address::read();
        let record = if text.is_empty() {
            Ok(first_view())
        } else {
            text.parse()
        };
        match record {
            Ok(record) => {
                self.saved.recognise(&record);
                self.arrive(record);
                true
            }
            Err(why) => {
                let message = match why {
                    Unreadable::Newer => {
                        "This link was made by a newer version of Uncouple, so it was not opened. \
                         Reload the page to update. Nothing of yours was changed."
                    }
                    Unreadable::Damaged => {
                        "This link is damaged, perhaps cut short, so it was not opened. \
                         Nothing of yours was changed."
                    }
                };
                self.notices.show(Notice::new(message).quoting(text));
                false
            }
        }
    }

    fn write_soon(self) {
        self.cancel_write();
        let timer = set_timeout_with_handle(move || self.write_pending(), PAUSE);
        self.pending.set_value(timer.ok());
    }

    /// Whether one was pending.
    fn cancel_write(self) -> bool {
        let timer = self.pending.write_value().take();
        timer.inspect(TimeoutHandle::clear).is_some()
    }

    fn write_pending(self) {
        if self.cancel_write() {
            address::update(&self.record.read_untracked().to_string());
            self.save();
        }
    }

    fn save(self) {
        self.saved.keep(&self.record.read_untracked());
        self.saved_at.set_value(Date::now());
    }
}
