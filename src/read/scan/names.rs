//! Names, in one canonical spelling: `ω₀`, `\omega_{0}` and `omega_0` are one symbol.

use super::characters::{dotted, fold};
use super::cursor::Cursor;
use super::letters::{FONTS, greek_command, is_letter, long_name};
use super::terms::{self, Term};
use super::{Dialect, latex, subscripts};
use crate::read::{functions, greek};
use std::borrow::Cow;

pub struct Name<'a> {
    pub text: Cow<'a, str>,
    /// Of the derivative that is written into it, as in `ẋ`, `y'_1` or `xdot`. Of a term, how far
    /// it is shifted either way.
    pub order: usize,
    pub term: Option<Term>,
}

impl<'a> Name<'a> {
    pub fn plain(text: impl Into<Cow<'a, str>>) -> Self {
        Self {
            text: text.into(),
            order: 0,
            term: None,
        }
    }
}

const MODULES: [&str; 6] = ["sympy", "sp", "sym", "sy", "numpy", "np"];

pub fn scan<'a>(cursor: &mut Cursor<'a>, dialect: Dialect) -> Option<Name<'a>> {
    let start = cursor.position;
    let mut name = cursor.attempt(|ahead| stem(ahead, dialect, 0))?;
    let index = |ahead: &mut Cursor| subscripts::scan(ahead, dialect);
    let primed_index = |ahead: &mut Cursor| {
        let order = match ahead.eat("^") {
            true => latex::raised_primes(ahead)?,
            false => ahead
                .eat_while(|it| "'\"".contains(it))
                .chars()
                .map(|it| 1 + usize::from(fold(it) == '"'))
                .sum(),
        };
        Some((order, index(ahead).filter(|it| !it.is_empty())?))
    };
    while (dialect.index.is_none() || terms::scan(cursor, &mut name, start, dialect).is_none())
        && let Some(next) = cursor
            .peek()
            .filter(|it| "_^'\"".contains(*it) || !it.is_ascii())
    {
        if let Some(dots) = ['\u{307}', '\u{308}', '\u{20db}']
            .iter()
            .position(|it| *it == next)
        {
            cursor.bump();
            name.order += dots + 1;
        } else if let Some(index) = cursor
            .attempt(index)
            .or_else(|| cursor.attempt(subscripts::raised_mark))
        {
            name.text.to_mut().extend(["_", &index]);
        } else if let Some((order, index)) = cursor.attempt(primed_index) {
            name.text.to_mut().extend(["_", &index]);
            name.order += order;
        } else {
            break;
        }
    }
    if dialect.spelt_derivatives
        && let Some((stem, order)) = without_dots(&name.text)
    {
        (name.text, name.order) = (stem.to_owned().into(), name.order + order);
    }
    Some(name)
}

fn plain(text: &str) -> Cow<'_, str> {
    match text.is_ascii() {
        true => text.into(),
        false => text.chars().map(fold).collect(),
    }
}

fn stem<'a>(cursor: &mut Cursor<'a>, dialect: Dialect, depth: usize) -> Option<Name<'a>> {
    let first = cursor.peek()?;
    let (mut text, mut order): (Cow<str>, usize) = ("".into(), 0);
    let joined = |ahead: &mut Cursor<'a>| {
        let known = &dialect.words?.joined;
        mixed_word(ahead).filter(|word| known.iter().any(|it| it == word))
    };
    if let Some(word) = cursor.attempt(joined) {
        let spelt = |it: char| greek::name(fold(it)).map_or(it.to_string(), str::to_owned);
        text = word.chars().map(spelt).collect::<String>().into();
    } else if first == '[' {
        return dialect.concentrations.then(|| concentration(cursor))?;
    } else if is_letter(first) {
        text = word(cursor, dialect);
    } else if let Some(name) = greek::name(first) {
        cursor.bump();
        text = name.into();
    } else if let Some((letter, count)) = dotted(first) {
        cursor.bump();
        (text, order) = (letter.to_string().into(), count);
    } else if first == '%' {
        // Maxima's %pi, but not the percentage in 5%x.
        let is_percent = cursor.text[..cursor.position].ends_with(|it: char| it.is_ascii_digit());
        (!is_percent && cursor.eat("%")).then_some(())?;
        let word = cursor.eat_while(|it| it.is_ascii_alphabetic());
        text = Some(word)
            .filter(|it| ["e", "i", "o"].contains(it) || greek_command(it).is_some())?
            .into();
    } else if cursor.eat("{\\rm") || cursor.eat("{\\it") {
        cursor.eat_spaces();
        text = word(cursor, Dialect::default());
        (!text.is_empty() && cursor.eat("}")).then_some(())?;
    } else if let Some(command) = cursor.command() {
        match greek_command(command) {
            Some(name) => text = name.into(),
            None if command == "partial" => text = "d".into(),
            None if command == "ell" => text = "l".into(),
            None => return decorated(cursor, command, dialect, depth),
        }
        return Some(Name {
            text,
            order,
            term: None,
        });
    }
    // In Mathematica a named character is a letter like any other: \[CapitalDelta]t is one name.
    while let Some(letter) = cursor.attempt(|it| it.eat("\\[").then(|| long_name(it))?) {
        let tail = cursor.eat_while(|it| it.is_ascii_alphanumeric());
        text.to_mut().extend([letter.as_str(), tail]);
    }
    if !text.is_empty() && cursor.sees(|it| it.is_ascii_digit()) {
        (text.to_mut()).push_str(&plain(cursor.eat_while(|it| it.is_ascii_digit())));
    }
    (!text.is_empty()).then_some(Name {
        text,
        order,
        term: None,
    })
}

/// A run of letters and digits, or only its first letter where letters side by side multiply.
fn word<'a>(cursor: &mut Cursor<'a>, dialect: Dialect) -> Cow<'a, str> {
    let mut single = *cursor;
    single.bump();
    // The italic letters of an equation editor are one symbol each.
    if single.position - cursor.position == 4 || cursor.rest().starts_with(['ⅈ', 'ⅇ']) {
        return plain(&cursor.text[std::mem::replace(cursor, single).position..single.position]);
    }
    let start = cursor.position;
    if dialect.latex {
        // Each letter of a long run starts a scan, so looking further ahead would take quadratic time.
        let mut letters = cursor.rest().bytes().take(12);
        let length = letters.position(|it| !it.is_ascii_alphabetic());
        let word = &cursor.rest()[..length.unwrap_or(cursor.rest().len().min(12))];
        let is_whole = (2..12).contains(&word.len())
            && (greek::is_spelled(word) || functions::is_elementary(word));
        cursor.position = if is_whole {
            start + word.len()
        } else {
            single.position
        };
        return plain(cursor.since(start));
    }
    let run = cursor.eat_while(|it| is_letter(it) || it.is_ascii_digit());
    if cursor.peek() == Some('.') && MODULES.contains(&run) {
        let mut member = Cursor {
            position: cursor.position + 1,
            ..*cursor
        };
        if cursor.rest().starts_with('.') && member.sees(|it| it.is_ascii_alphabetic()) {
            let name = member.eat_while(|it| it.is_ascii_alphanumeric());
            *cursor = member;
            return plain(name);
        }
    }
    let is_glued = |words: &super::Words| {
        words
            .glued
            .binary_search_by(|it| it.as_str().cmp(run))
            .is_ok()
    };
    let holds_operator = || {
        dialect.spelt_derivatives
            && run.len() <= 4
            && run
                .get(1..)
                .is_some_and(|it| it.starts_with('D') && !it.starts_with("Dot"))
    };
    if dialect.words.is_some_and(is_glued) || holds_operator() {
        *cursor = single;
    }
    plain(cursor.since(start))
}

/// The argument of a font or accent command.
fn decorated<'a>(
    cursor: &mut Cursor<'a>,
    command: &str,
    dialect: Dialect,
    depth: usize,
) -> Option<Name<'a>> {
    let dots = ["dot", "ddot", "dddot", "ddddot"]
        .iter()
        .position(|it| *it == command);
    let is_accent = ["hat", "bar", "tilde"].contains(&command);
    (depth < 3 && (dots.is_some() || is_accent || FONTS.contains(&command))).then_some(())?;
    let mut name = match cursor.argument('{', '}') {
        Some(argument) => whole_name(argument, depth + 1)?,
        None => {
            cursor.eat_spaces();
            stem(cursor, dialect, depth + 1)?
        }
    };
    name.order += dots.map_or(0, |position| position + 1);
    if is_accent {
        name.text.to_mut().push_str(command);
    }
    Some(name)
}

/// Whether people write a variable so: one letter, Latin or Greek, perhaps with an index.
pub fn is_letter_name(name: &str) -> bool {
    let stem = name.split('_').next().unwrap_or(name);
    let stem = stem.trim_end_matches(|it: char| it.is_ascii_digit());
    stem.chars().count() == 1 || greek::is_spelled(stem)
}

/// What `k_1` has in common with `k1`, and `epsilon` with `eps`.
pub fn loose(name: &str) -> String {
    name.replace('_', "").replace("epsilon", "eps")
}

/// The name and the order in `xdot`, `x1_ddot`, `xprime` or `dxdt`.
pub fn without_dots(name: &str) -> Option<(&str, usize)> {
    let endings = [
        ("dotdot", 2),
        ("dddot", 3),
        ("ddot", 2),
        ("dot", 1),
        ("Dot", 1),
        ("prime", 1),
    ];
    let ended = endings
        .into_iter()
        .filter_map(|(it, order)| Some((name.strip_suffix(it)?, order)));
    let quotient = name.strip_prefix('d').and_then(|it| it.strip_suffix("dt"));
    (ended.chain(quotient.map(|it| (it, 1))))
        .map(|(stem, order)| (stem.trim_end_matches('_'), order))
        .find(|(stem, _)| is_letter_name(stem) || stem.len() == 2)
}

/// Consumes a run of letters that has both Greek and Latin ones.
pub fn mixed_word<'a>(cursor: &mut Cursor<'a>) -> Option<&'a str> {
    const LONGEST: usize = 12;
    let is_greek = |it: char| greek::name(fold(it)).is_some();
    let letters = cursor.rest().chars().take(LONGEST);
    let letters = letters.take_while(|&it| it.is_ascii_alphanumeric() || is_greek(it));
    let word = &cursor.rest()[..letters.map(char::len_utf8).sum()];
    (word.contains(is_greek) && word.contains(|it: char| it.is_ascii_alphabetic())).then(|| {
        cursor.position += word.len();
        word
    })
}

/// Whether a name in square brackets is differentiated, as in `d[A]/dt` or `[A]'`.
pub fn has_concentrations(text: &str) -> bool {
    /// The first equation shows it.
    const BRACKETS: usize = 50;
    text.match_indices('[').take(BRACKETS).any(|(position, _)| {
        let (mut cursor, before) = (
            Cursor { text, position },
            text[..position].trim_end_matches(' '),
        );
        let is_name = cursor.attempt(concentration).is_some();
        cursor.eat_spaces();
        let is_quotient = before.ends_with(['d', '}'])
            && (cursor.eat("/d") || cursor.eat("}{d") || cursor.eat("}{\\mathrm{d"));
        let follows_name =
            text[..position].ends_with(|it: char| it.is_alphanumeric() || "]\\".contains(it));
        is_name
            && (is_quotient
                || before.ends_with("/dt")
                || before.ends_with("{dt}")
                || (!follows_name && cursor.eat("'")))
    })
}

fn concentration<'a>(cursor: &mut Cursor<'a>) -> Option<Name<'a>> {
    whole_name(cursor.argument('[', ']')?, 1)
}

/// The name with its subscripts, if the text is nothing else.
fn whole_name(text: &str, depth: usize) -> Option<Name<'_>> {
    let mut inner = Cursor {
        text: text.trim(),
        position: 0,
    };
    let mut name = stem(&mut inner, Dialect::default(), depth)?;
    while let Some(index) = inner.attempt(|ahead| subscripts::scan(ahead, Dialect::default())) {
        name.text.to_mut().extend(["_", &index]);
    }
    inner.rest().is_empty().then_some(name)
}
