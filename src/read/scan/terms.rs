//! The terms of a sequence. In a recurrence `a(n+1)`, `a[n+1]`, `a_{n+1}` and `aₙ₊₁` are one token each.

use super::characters::subscript;
use super::cursor::Cursor;
use super::index::{Argument, Index, Stride, name_of};
use super::letters::is_letter;
use super::{Dialect, Name, is_letter_name};
use crate::read::functions;

/// What a name has of the index.
#[derive(Clone, Copy)]
pub struct Term {
    /// Where that begins in the text.
    pub start: usize,
    /// `None` if it is no whole number of strides.
    pub shift: Option<i32>,
    /// As `k(n+1)` may.
    pub may_be_product: bool,
    /// It has more arguments, as `P(n, x)` does.
    pub has_letters: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    Round,
    Square,
    Lowered,
}

/// An argument as it stands after a name.
pub struct Written {
    /// The `1` of `x_{1,n}` or `x[1][n]`, which is part of the name.
    pub number: Option<String>,
    pub style: Style,
    pub argument: Argument,
    /// The letters beside it, as in `P(n+1, x)`, with `None` in its own place. Empty if there are none.
    pub letters: Vec<Option<char>>,
}

/// Consumes a subscript or a bracket that holds an argument.
pub fn written(cursor: &mut Cursor, dialect: Dialect) -> Option<Written> {
    cursor.attempt(|ahead| {
        let is_number = |it: &&str| it.trim().parse::<u32>().is_ok();
        let number = ahead.attempt(|it| tight(it, '[', ']').filter(is_number));
        let (style, text) = enclosed(ahead, dialect)?;
        let listed = text.split_once(',');
        let listed = listed.filter(|it| style != Style::Round && is_number(&it.0));
        let text = listed.map_or(&*text, |it| it.1);
        let (argument, letters) = match among_letters(text, dialect) {
            Some(found) => found,
            None => (Argument::parse(text)?, Vec::new()),
        };
        // In a subscript such as k_on, letters side by side are a word.
        let is_word = argument.monomials.iter().any(|it| it.letters.len() > 1);
        (style != Style::Lowered || !is_word).then(|| Written {
            number: (number.or(listed.map(|it| it.0))).map(|it| it.trim().to_owned()),
            style,
            argument,
            letters,
        })
    })
}

/// Of several arguments, the one that is no lone letter, or else the index.
fn among_letters(text: &str, dialect: Dialect) -> Option<(Argument, Vec<Option<char>>)> {
    text.contains(',').then_some(())?;
    let mut all: Vec<_> = text
        .split(',')
        .map(Argument::parse)
        .collect::<Option<_>>()?;
    let mut letters = Vec::from_iter(all.iter().map(Argument::lone_letter));
    let find = |wanted: Option<char>| letters.iter().position(|it| *it == wanted);
    let place = find(None)
        .or_else(|| find(dialect.index.map(|it| it.letter)))
        .unwrap_or(0);
    letters[place] = None;
    (letters.iter().flatten().count() + 1 == letters.len()).then(|| (all.remove(place), letters))
}

fn tight<'a>(cursor: &mut Cursor<'a>, open: char, close: char) -> Option<&'a str> {
    (cursor.peek()? == open).then(|| cursor.argument(open, close))?
}

fn enclosed(cursor: &mut Cursor, dialect: Dialect) -> Option<(Style, String)> {
    let lowered = cursor.eat_while(|it| subscript(it).is_some());
    if !lowered.is_empty() {
        let plain = lowered.chars().filter_map(subscript);
        return Some((Style::Lowered, plain.collect()));
    }
    if cursor.eat("_") || cursor.eat("\\_") {
        let braced = tight(cursor, '{', '}').or_else(|| tight(cursor, '(', ')'));
        let text = braced.or_else(|| bare_subscript(cursor, dialect))?;
        return Some((Style::Lowered, text.to_owned()));
    }
    // SymPy prints a{\left(n \right)}.
    let is_braced = cursor.rest().starts_with("{\\left(") && cursor.eat("{");
    let _ = cursor.eat("\\!\\left") || cursor.eat("\\left");
    let (style, inside) = match cursor.peek()? {
        '[' => (Style::Square, cursor.argument('[', ']')?),
        _ => (Style::Round, tight(cursor, '(', ')')?),
    };
    (!is_braced || cursor.eat("}")).then(|| (style, inside.trim_end_matches("\\right").to_owned()))
}

fn bare_subscript<'a>(cursor: &mut Cursor<'a>, dialect: Dialect) -> Option<&'a str> {
    let start = cursor.position;
    if cursor.command().is_none() {
        cursor.bump().filter(|it| it.is_alphanumeric())?;
        // As in p_nq_n.
        let mut next = *cursor;
        let begins_term = next.bump().is_some_and(is_letter) && next.eat("_");
        if !dialect.latex && !begins_term {
            cursor.eat_while(|it| is_letter(it) || it.is_ascii_digit());
        }
    }
    Some(cursor.since(start))
}

/// Whether what follows this name is rather an index than the argument of a known function.
pub fn may_be_sequence(name: &str) -> bool {
    !functions::is_elementary(name) && !functions::simplifies(name)
}

/// Consumes the index after this name, which is spelt as the text from `start`, and makes the name a term.
pub fn scan(cursor: &mut Cursor, name: &mut Name, start: usize, dialect: Dialect) -> Option<()> {
    let index = dialect
        .index
        .filter(|it| name.order == 0 && !it.owns(&name.text))?;
    let mut ahead = *cursor;
    let Written {
        number,
        style,
        argument,
        letters,
    } = written(&mut ahead, dialect)?;
    let is_call = style != Style::Lowered && functions::of_sequences(cursor.since(start)).is_some();
    let is_placed = style != Style::Lowered || index.stride == Stride::Unit;
    let stem = match (&*name.text, &letters[..]) {
        ("Subscript", &[Some(stem), None]) => Some(name_of(stem)),
        (name, [_, ..]) if !is_letter_name(name) => return None,
        _ => None,
    };
    let shift = argument.shift(index);
    // Such a subscript must not pass for part of a parameter's name.
    let is_faulty = style != Style::Round
        && (is_letter_name(&name.text) || stem.is_some())
        && (argument.letters().any(|it| it == index.letter) || !argument.constant.is_zero());
    (may_be_sequence(&name.text) && !is_call && is_placed && (shift.is_some() || is_faulty))
        .then_some(())?;
    name.term = Some(Term {
        start: std::mem::replace(cursor, ahead).position,
        shift,
        may_be_product: style == Style::Round && shift != Some(0) && letters.is_empty(),
        has_letters: stem.is_none() && !letters.is_empty(),
    });
    name.order = shift.map_or(1, |it| it.unsigned_abs() as usize);
    if let Some(whole) = stem.or(number.map(|it| format!("{}_{it}", name.text))) {
        name.text = whole.into();
    }
    Some(())
}

/// Consumes the subscript of a vector, as in `[x; y]_{n+1}`, and gives its shift.
pub fn scan_subscript(cursor: &mut Cursor, dialect: Dialect) -> Option<i32> {
    let index = dialect.index.filter(|it| it.stride == Stride::Unit)?;
    cursor.attempt(|ahead| {
        let found = written(ahead, dialect)?;
        let is_plain =
            found.style == Style::Lowered && found.number.is_none() && found.letters.is_empty();
        found.argument.shift(index).filter(|_| is_plain)
    })
}

/// Whether this text ends in an argument of the index, so that a `:=` after it makes an equation.
pub fn ends_in_term(text: &str, index: Index) -> bool {
    let is_of_shift = |it: char| it.is_ascii_digit() || " +-_)]}".contains(it);
    let before = text
        .trim_end_matches(is_of_shift)
        .strip_suffix(index.letter);
    before.is_some_and(|it| it.ends_with(['(', '[', '{', '_']))
}
