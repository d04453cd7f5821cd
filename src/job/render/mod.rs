//! A result as text for a person, as JSON, or in the syntax of another program.

mod json;
mod text;

use super::Solution;
use std::io::{self, Write};

/// An output format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The equations, with `#` comments around them. The wording may change between releases.
    #[default]
    Text,
    /// One JSON object. Later releases only add keys.
    Json,
}

impl Solution {
    /// The result in a format, ending with a line break.
    pub fn render(&self, format: Format) -> String {
        let mut bytes = Vec::new();
        self.write(format, &mut bytes)
            .expect("writing to memory cannot fail");
        String::from_utf8(bytes).expect("every format is UTF-8")
    }

    /// As [`render`](Self::render), without holding all of a large text or JSON result in memory.
    pub fn write(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        match format {
            Format::Text => text::write(self, out),
            Format::Json => json::write(self, out),
        }
    }
}
