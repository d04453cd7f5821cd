//! Names that are typed in options, where `ε` and `epsilon` or `k_1` and `k1` mean the same.

use crate::read::parse::{indexed_name, lone_argument};
use crate::read::scan::cursor::Cursor;
use crate::read::scan::index::Index;
use crate::read::scan::{Dialect, Kind, Name, Tokens, Words, loose, mixed_word};

/// The name and the number of primes in `y`, `y''` or `y'(t)`; given the index, also of shifts in `a(n+1)`.
pub fn with_order(text: &str, index: Option<Index>) -> Option<(String, usize)> {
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
        index,
        ..Dialect::default()
    };
    let mut tokens = Tokens::whole(text, dialect);
    let is_forward = |it: &Name| it.term.is_none_or(|it| it.shift >= Some(0));
    let name = indexed_name(&mut tokens).filter(is_forward)?;
    let mut order = name.order;
    while let Kind::Primes(more) = tokens.kind {
        order += usize::from(more);
        tokens.advance();
    }
    lone_argument(&mut tokens);
    (tokens.kind == Kind::End).then(|| (name.text.into_owned(), order))
}

pub fn canonical(text: &str) -> Option<String> {
    with_order(text, None)
        .filter(|(_, order)| *order == 0)
        .map(|(name, _)| name)
}

/// The name itself if it is known, and else one that differs only by underscores or as `eps` does
/// from `epsilon`.
pub fn closest<'a>(name: &str, known: impl Iterator<Item = &'a str> + Clone) -> Option<&'a str> {
    let exact = known.clone().find(|it| *it == name);
    exact.or_else(|| known.clone().find(|it| loose(it) == loose(name)))
}
