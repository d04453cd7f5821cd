//! Names that are typed in options, where `ε` and `epsilon` or `k_1` and `k1` mean the same.

use crate::read::parse::{indexed_name, lone_argument};
use crate::read::scan::{Dialect, Kind, Tokens};

/// The name and the number of primes in `y`, `y''` or `y'(t)`.
pub fn with_order(text: &str) -> Option<(String, usize)> {
    let mut tokens = Tokens::whole(text, Dialect::default());
    let name = indexed_name(&mut tokens)?;
    let mut order = name.dots;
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

pub fn loose(name: &str) -> String {
    name.replace('_', "").replace("epsilon", "eps")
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
