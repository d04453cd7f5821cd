//! Work kept in the browser: one link a line, the latest first.
//!
//! A tab only ever rewrites the line that it is working on. Editing anything else, such as a link
//! or an example, starts a new line, so nothing that is opened can destroy earlier work.

use super::Record;
use crate::platform::notices::{Notice, Notices};
use crate::platform::storage::local_storage;
use leptos::prelude::*;

const KEY: &str = "uncouple.work";
const MOST_LINES: usize = 30;

#[derive(Clone, Copy)]
pub struct SavedWork {
    /// The line that the current state continues: empty if it has yet to be written, and absent
    /// while the person has only looked.
    line: StoredValue<Option<String>>,
    is_failing: StoredValue<bool>,
    notices: Notices,
}

impl SavedWork {
    pub fn new(notices: Notices) -> Self {
        Self {
            line: StoredValue::new(None),
            is_failing: StoredValue::new(false),
            notices,
        }
    }

    /// Lines that cannot be read are passed over, and stay in storage.
    pub fn all(self) -> Vec<Record> {
        let stored = read();
        stored.lines().filter_map(|it| it.parse().ok()).collect()
    }

    pub fn is_claimed(self) -> bool {
        self.line.with_value(Option::is_some)
    }

    /// Whether the last attempt to keep work failed, of which the person has been told.
    pub fn is_failing(self) -> bool {
        self.is_failing.get_value()
    }

    /// Marks the current state as the person's own work.
    pub fn claim(self) {
        self.line.update_value(|line| {
            line.get_or_insert_default();
        });
    }

    /// Continues the line that holds `record`, if there is one.
    pub fn recognise(self, record: &Record) {
        let line = line_of(record);
        let is_saved = read().lines().any(|saved| saved == line);
        self.line.set_value(is_saved.then_some(line));
    }

    pub fn forget(self, record: &Record) {
        let (line, stored) = (line_of(record), read());
        let others: Vec<_> = stored.lines().filter(|it| *it != line).collect();
        self.line
            .update_value(|own| drop(own.take_if(|own| *own == line)));
        // Where storage is blocked, nothing was kept in the first place.
        let _ = local_storage().map(|storage| storage.set_item(KEY, &others.join("\n")));
    }

    pub fn keep(self, record: &Record) {
        let Some(former) = self.line.get_value() else {
            return;
        };
        let (line, stored) = (line_of(record), read());
        let others = stored.lines().filter(|it| *it != former && *it != line);
        let lines: Vec<_> = std::iter::once(&*line)
            .chain(others)
            .take(MOST_LINES)
            .collect();
        if local_storage().is_some_and(|storage| storage.set_item(KEY, &lines.join("\n")).is_ok()) {
            self.line.set_value(Some(line));
            self.is_failing.set_value(false);
        } else if !self.is_failing() {
            self.is_failing.set_value(true);
            self.notices.show(Notice::new(
                "This browser’s storage is full or blocked, so your work is not being saved. \
                 It survives a reload; use Share to keep it for longer.",
            ));
        }
    }
}

/// Work comes back in the ordinary view, even if it was done in a frame or at a projector.
fn line_of(record: &Record) -> String {
    let mut record = record.clone();
    for key in super::FRAMING_KEYS {
        record.set(key, None);
    }
    record.to_string()
}

fn read() -> String {
    local_storage()
        .and_then(|storage| storage.get_item(KEY).ok()?)
        .unwrap_or_default()
}
