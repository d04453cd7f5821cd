//! Where a formula was read, so that an error can show the place.

use super::scan::cursor::is_line_break;
use crate::base::error::{Error, Excerpt, Part, Span};
use std::sync::Arc;

/// Characters shown on either side of the marked ones, and at most marked.
const CONTEXT: usize = 32;

#[derive(Clone, Debug)]
pub struct Origin {
    pub part: Part,
    pub cell: Option<(usize, usize)>,
    pub text: Arc<str>,
    /// The text is not as it was typed, so a span in it means nothing to the caller.
    pub is_rewritten: bool,
    /// Uncouple wrote the text, so every name in it is whole.
    pub is_own: bool,
    /// The text writes products with `*`, so letters side by side are likely to be one name.
    pub has_stars: bool,
}

#[derive(Clone, Debug)]
pub struct Site {
    pub origin: Origin,
    pub span: Span,
}

impl Origin {
    pub fn new(part: Part, text: &str) -> Self {
        Self {
            part,
            cell: None,
            text: text.into(),
            is_rewritten: false,
            is_own: false,
            has_stars: text.contains('*'),
        }
    }

    pub fn whole(&self) -> Span {
        Span {
            start: 0,
            end: self.text.len(),
        }
    }

    pub fn site(&self, span: Span) -> Site {
        Site {
            origin: self.clone(),
            span,
        }
    }

    /// Completes the place of an error that has at most a span and a cell.
    pub fn locate(&self, mut error: Error) -> Error {
        let place = error.place_mut();
        place.part = self.part.clone();
        place.cell = place.cell.or(self.cell);
        place.excerpt = place.span.map(|span| excerpt(&self.text, span));
        place.span.take_if(|_| self.is_rewritten);
        error
    }
}

impl Site {
    pub fn locate(&self, error: Error) -> Error {
        self.origin.locate(error.at(self.span))
    }

    pub fn quoted(&self) -> String {
        quote(&self.origin.text[self.span.start..self.span.end])
    }
}

/// The beginning of a text, on one line, to be cited in a message.
pub fn quote(text: &str) -> String {
    let text = text.trim();
    let line = text.chars().take_while(|&it| !is_line_break(it));
    let shown: String = line.take(CONTEXT + 8).collect();
    let more = if shown.len() < text.len() { "…" } else { "" };
    printable(shown.chars()) + more
}

fn printable(characters: impl Iterator<Item = char>) -> String {
    characters
        .map(|it| if it.is_control() { ' ' } else { it })
        .collect()
}

fn excerpt(text: &str, span: Span) -> Excerpt {
    let (before, rest) = text.split_at(span.start);
    let begins = |line_break| before.rfind(line_break).map_or(0, |it| it + 1);
    let lead = &before[begins('\n').max(begins('\r'))..];
    let count = |byte| before.bytes().filter(|&it| it == byte).count();
    let rest = &rest[..rest.find(is_line_break).unwrap_or(rest.len())];
    let column = lead.chars().count();
    let marked = rest[..rest.len().min(span.end - span.start)]
        .chars()
        .take(CONTEXT)
        .count();
    let cut = |is_cut: bool| is_cut.then_some('…');
    let after = rest.chars().skip(marked).take(CONTEXT);
    Excerpt {
        line: 1 + count(b'\n') + count(b'\r') - before.matches("\r\n").count(),
        column: column + 1,
        before: printable(
            cut(column > CONTEXT)
                .into_iter()
                .chain(lead.chars().skip(column.saturating_sub(CONTEXT))),
        ),
        marked: printable(rest.chars().take(marked)),
        after: printable(after.chain(cut(rest.chars().nth(marked + CONTEXT).is_some()))),
    }
}

/// The first few, with commas between.
pub fn listed<'a>(names: impl IntoIterator<Item = &'a String>) -> String {
    const MOST: usize = 8;
    let mut shown: Vec<_> = names
        .into_iter()
        .take(MOST + 1)
        .map(String::as_str)
        .collect();
    if let Some(surplus) = shown.get_mut(MOST) {
        *surplus = "…";
    }
    shown.join(", ")
}
