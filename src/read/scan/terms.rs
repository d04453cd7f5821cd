//! The terms of a sequence. In a recurrence `a(n+1)`, `a[n+1]`, `a_{n+1}` and `aₙ₊₁` are one token each.

use super::characters::subscript;
use super::cursor::Cursor;
use super::index::{Argument, Index, Stride};
use super::letters::is_letter;
use super::{Dialect, is_letter_name};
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
}

/// Consumes a subscript or a bracket that holds an argument.
pub fn written(cursor: &mut Cursor, dialect: Dialect) -> Option<Written> {
    cursor.attempt(|ahead| {
        let is_number = |it: &&str| it.trim().parse::<u32>().is_ok();
        let number = ahead.attempt(|it| tight(it, '[', ']').filter(is_number));
        let (style, text) = enclosed(ahead, dialect)?;
        let listed = text.split_once(',');
        let listed = listed.filter(|it| style != Style::Round && is_number(&it.0));
        let argument = Argument::parse(listed.map_or(&*text, |it| it.1))?;
        // In a subscript such as k_on, letters side by side are a word.
        let is_word = argument.monomials.iter().any(|it| it.letters.len() > 1);
        (style != Style::Lowered || !is_word).then(|| Written {
            number: (number.or(listed.map(|it| it.0))).map(|it| it.trim().to_owned()),
            style,
            argument,
        })
    })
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

/// Consumes the index after this name, which is spelt as the text from `start`. Gives the number that
/// is part of the name too.
pub fn scan(
    cursor: &mut Cursor,
    (name, start): (&str, usize),
    index: Index,
    dialect: Dialect,
) -> Option<(Term, Option<String>)> {
    let (spelling, start) = (cursor.since(start), cursor.position);
    cursor.attempt(|ahead| {
        (!index.owns(name)).then_some(())?;
        let found = written(ahead, dialect)?;
        let (style, argument) = (found.style, found.argument);
        let is_call = style != Style::Lowered && functions::of_sequences(spelling).is_some();
        let is_placed = style != Style::Lowered || index.stride == Stride::Unit;
        (may_be_sequence(name) && !is_call && is_placed).then_some(())?;
        let shift = argument.shift(index);
        // Such a subscript must not pass for part of a parameter's name.
        let is_faulty = style != Style::Round
            && is_letter_name(name)
            && (argument.letters().any(|it| it == index.letter) || !argument.constant.is_zero());
        let term = Term {
            start,
            shift,
            may_be_product: style == Style::Round && shift != Some(0),
        };
        (shift.is_some() || is_faulty).then_some((term, found.number))
    })
}
