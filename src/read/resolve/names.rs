//! Names that are typed in options, where `ε` and `epsilon` or `k_1` and `k1` mean the same.

use crate::read::parse::{indexed_name, lone_argument};
use crate::read::scan::cursor::Cursor;
use crate::read::scan::{Dialect, Kind, Tokens, Words, loose, mixed_word};

/// The name and the number of primes in `y`, `y''` or `y'(t)`.
pub fn with_order(text: &str) -> Option<(String, usize)> {
    // Here `θq` and `[A]` can only be names.
    let mut cursor = Cursor {
        text: text.trim(),
        position: 0,
    };
    let words = Words {
        joined: Vec::from_iter(mixed_word(&mut cursor).map(str::to_owned)),
        ..Words::default()
    };
    let dialect = Dialect {
        concentrations: text.trim().starts_with('['),
        words: Some(&words),
        ..Dialect::default()
    };
    let mut tokens = Tokens::whole(text, dialect);
    let name = indexed_name(&mut tokens)?;
    let mut order = name.order;
    while let Kind::Primes(more) = tokens.kind {
        order += usize::from(more);
        tokens.advance();
    }
    lone_argument(&mut tokens);
    (tokens.kind == Kind::End).then(|| (name.text.into_owned(), order))
}

pub fn canonical(text: &str) -> Option<String> {
    with_order(text)
        .filter(|(_, order)| *order == 0)
        .map(|(name, _)| name)
}

/// The name itself if it is known, and else one that differs only by underscores or as `eps` does
/// from `epsilon`.
pub fn closest<'a>(name: &str, known: impl Iterator<Item = &'a str> + Clone) -> Option<&'a str> {
    let exact = known.clone().find(|it| *it == name);
    exact.or_else(|| known.clone().find(|it| loose(it) == loose(name)))
}
