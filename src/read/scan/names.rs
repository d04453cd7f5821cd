//! Names, in one canonical spelling: `ω₀`, `\omega_{0}` and `omega_0` are one symbol.

use super::Dialect;
use super::characters::{dotted, fold, subscript, superscript};
use super::cursor::Cursor;
use crate::read::{functions, greek};
use std::borrow::Cow;

pub struct Name<'a> {
    pub text: Cow<'a, str>,
    /// Newton's dots above it.
    pub dots: usize,
}

#[rustfmt::skip]
const FONTS: [&str; 13] = [
    "mathrm", "mathit", "mathbf", "mathsf", "mathcal", "text", "textrm", "textit", "mbox",
    "operatorname", "boldsymbol", "bm", "vec",
];
const MODULES: [&str; 6] = ["sympy", "sp", "sym", "sy", "numpy", "np"];

pub fn scan<'a>(cursor: &mut Cursor<'a>, dialect: Dialect) -> Option<Name<'a>> {
    let mut name = cursor.attempt(|ahead| stem(ahead, dialect, 0))?;
    while let Some(next) = cursor.peek().filter(|it| *it == '_' || !it.is_ascii()) {
        if let Some(dots) = ['\u{307}', '\u{308}', '\u{20db}']
            .iter()
            .position(|it| *it == next)
        {
            cursor.bump();
            name.dots += dots + 1;
        } else if let Some(index) = cursor.attempt(|ahead| index(ahead, dialect)) {
            name.text.to_mut().extend(["_", &index]);
        } else {
            break;
        }
    }
    Some(name)
}

/// The Greek letter that a LaTeX command names.
pub fn greek_command(command: &str) -> Option<&str> {
    let name = command.strip_prefix("var").unwrap_or(command);
    greek::letter(name).map(|_| name)
}

fn is_letter(character: char) -> bool {
    character.is_ascii_alphabetic()
        || (character.is_alphabetic()
            && greek::name(character).is_none()
            && superscript(character).or(subscript(character)).is_none()
            && dotted(character).is_none())
}

fn plain(text: &str) -> Cow<'_, str> {
    match text.is_ascii() {
        true => text.into(),
        false => text.chars().map(fold).collect(),
    }
}

fn stem<'a>(cursor: &mut Cursor<'a>, dialect: Dialect, depth: usize) -> Option<Name<'a>> {
    let first = cursor.peek()?;
    let (mut text, mut dots): (Cow<str>, usize) = ("".into(), 0);
    if is_letter(first) {
        text = word(cursor, dialect);
    } else if let Some(name) = greek::name(first) {
        cursor.bump();
        text = name.into();
    } else if let Some((letter, count)) = dotted(first) {
        cursor.bump();
        (text, dots) = (letter.to_string().into(), count);
    } else if cursor.eat("%") {
        let word = cursor.eat_while(|it| it.is_ascii_alphabetic());
        text = Some(word).filter(|it| !it.is_empty())?.into();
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
        return Some(Name { text, dots });
    }
    // In Mathematica a named character is a letter like any other: \[CapitalDelta]t is one name.
    while let Some(letter) = cursor.attempt(|it| it.eat("\\[").then(|| long_name(it))?) {
        let tail = cursor.eat_while(|it| it.is_ascii_alphanumeric());
        text.to_mut().extend([letter.as_str(), tail]);
    }
    if cursor.sees(|it| it.is_ascii_digit()) {
        (text.to_mut()).push_str(&plain(cursor.eat_while(|it| it.is_ascii_digit())));
    }
    (!text.is_empty()).then_some(Name { text, dots })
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
    if dialect
        .glued
        .binary_search_by(|it| it.as_str().cmp(run))
        .is_ok()
    {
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
        Some(argument) => {
            let mut inner = Cursor {
                text: argument.trim(),
                position: 0,
            };
            let mut name = stem(&mut inner, Dialect::default(), depth + 1)?;
            while let Some(index) = inner.attempt(|ahead| index(ahead, Dialect::default())) {
                name.text.to_mut().extend(["_", &index]);
            }
            inner.rest().is_empty().then_some(name)?
        }
        None => {
            cursor.eat_spaces();
            stem(cursor, dialect, depth + 1)?
        }
    };
    name.dots += dots.map_or(0, |position| position + 1);
    if is_accent {
        name.text.to_mut().push_str(command);
    }
    Some(name)
}

/// Consumes the rest of Mathematica's `\[Epsilon]`, if that is a letter.
pub fn long_name(cursor: &mut Cursor) -> Option<String> {
    let name = cursor.eat_while(|it| it.is_ascii_alphabetic());
    (name.len() > 1 && name.starts_with(char::is_uppercase) && cursor.eat("]")).then_some(())?;
    let bare = ["Curly", "Script", "Formal"]
        .iter()
        .find_map(|it| name.strip_prefix(it));
    let name = bare.unwrap_or(name);
    let letter = name
        .strip_prefix("Capital")
        .map_or(name.to_lowercase(), str::to_owned);
    match letter.as_str() {
        "imaginaryi" => Some("I".to_owned()),
        "exponentiale" => Some("E".to_owned()),
        "micro" => Some("mu".to_owned()),
        _ if letter.len() == 1 || greek::letter(&letter).is_some() => Some(letter),
        // Any other is passed on, for the parser to refuse at its place.
        _ => Some(format!("\\[{name}]")),
    }
}

/// Consumes a subscript: `_1`, `_{1,2}`, `_\alpha` or `₁`.
fn index(cursor: &mut Cursor, dialect: Dialect) -> Option<String> {
    if !cursor.eat("_") && !cursor.eat("\\_") {
        let lowered = cursor.eat_while(|it| subscript(it).is_some());
        return (!lowered.is_empty()).then(|| lowered.chars().filter_map(subscript).collect());
    }
    let start = cursor.position;
    let text = if let Some(argument) = cursor.argument('{', '}') {
        argument
    } else if let Some(command) = cursor.command() {
        cursor
            .argument('{', '}')
            .filter(|_| FONTS.contains(&command));
        cursor.since(start)
    } else if cursor.sees(|it| it.is_ascii_digit()) && (dialect.latex || !dialect.glued.is_empty())
    {
        cursor.eat_while(|it| it.is_ascii_digit())
    } else if dialect.latex || cursor.sees(|it| greek::name(it).is_some()) {
        cursor.bump();
        cursor.since(start)
    } else {
        cursor.eat_while(|it| is_letter(it) || it.is_ascii_digit())
    };
    let mut inner = Cursor { text, position: 0 };
    let mut index = String::new();
    loop {
        if let Some(command) = inner.command() {
            let is_font = FONTS.contains(&command) || command == "rm";
            index.push_str(if is_font { "" } else { greek_command(command)? });
            continue;
        }
        match inner.bump() {
            None => return Some(index),
            Some(' ' | '{' | '}' | '\\') => {}
            Some(',' | '_') => index.push('_'),
            Some(it) if is_letter(it) || it.is_ascii_digit() => index.push(it),
            Some(it) => index.push_str(greek::name(it)?),
        }
    }
}
