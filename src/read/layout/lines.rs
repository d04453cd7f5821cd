//! Lines of text, and which of them are no mathematics: titles, and a script's declarations.

use crate::base::error::Span;
use crate::read::origin::quote;
use crate::read::scan::Tokens;
use crate::read::scan::characters::fold;
use crate::read::scan::cursor::is_line_break;
use crate::read::{functions, greek};

/// Only the beginning of a line is looked at, which keeps reading linear.
const GLANCE: usize = 400;

pub fn trimmed(text: &str, span: Span) -> Span {
    let is_blank = |it: char| fold(it).is_whitespace();
    let piece = text[span.start..span.end].trim_end_matches(is_blank);
    let end = span.start + piece.len();
    Span {
        start: end - piece.trim_start_matches(is_blank).len(),
        end,
    }
}

/// The lines that are not blank, as they stand.
pub fn lines(text: &str) -> impl Iterator<Item = Span> {
    let mut start = 0;
    let all = text
        .split_inclusive(|it| is_line_break(fold(it)))
        .map(move |line| {
            let end = start + line.trim_end_matches(|it| is_line_break(fold(it))).len();
            let span = Span { start, end };
            start += line.len();
            span
        });
    all.filter(|&span| trimmed(text, span).start < trimmed(text, span).end)
}

pub fn glance(text: &str) -> &str {
    let short = &text[..text.floor_char_boundary(GLANCE)];
    &short[..short.find(is_line_break).unwrap_or(short.len())]
}

/// The tokens of that much of the line.
pub fn glanced<'a>(tokens: &Tokens<'a>) -> Tokens<'a> {
    tokens.within(Span {
        end: tokens.span.start + glance(tokens.cursor().rest()).len(),
        ..tokens.span
    })
}

/// Whether the gap between two tokens sets them further apart than factors stand.
pub fn is_wide(gap: &str) -> bool {
    let has_many_blanks = || gap.matches(' ').count() > 2 && !gap.contains(['\n', '\\']);
    gap.contains('\t') || (gap.len() > 2 && (gap.contains("quad") || has_many_blanks()))
}

pub fn is_word(piece: &str) -> bool {
    if piece.len() < 3 {
        return false;
    }
    let word = piece.trim_start_matches(['(', '"', '“', '*']);
    let word = word.trim_end_matches([')', '"', '”', '*', '.', ':', '!', '?', '\'', '’']);
    let word = word.trim_end_matches("'s").trim_end_matches("’s");
    let is_letter =
        |it: char| it.is_alphabetic() && greek::name(fold(it)).is_none() && it.len_utf8() < 4;
    let is_hyphenated =
        word.starts_with(char::is_uppercase) && word.split('-').all(|it| it.len() > 3);
    let is_abbreviation =
        word.len() == 2 && word.starts_with(char::is_uppercase) && piece.ends_with('.');
    (word.len() >= 3 || is_abbreviation)
        && word
            .chars()
            .all(|it| is_letter(it) || (it == '-' && is_hyphenated))
        && !greek::is_spelled(word)
        && !functions::is_elementary(word)
}

/// How many words of a human language the text has.
pub fn words(text: &str) -> usize {
    let pieces = text.split(|it: char| it.is_whitespace() || it == ',' || it == ';');
    pieces.filter(|piece| is_word(piece)).count()
}

/// The name at this token with its place. In LaTeX that is all the letters, each of which is a token, and their number.
pub fn word(tokens: &Tokens) -> Option<(String, Span)> {
    const LONGEST: usize = 40;
    let (name, rest) = (
        tokens
            .name()
            .filter(|it| it.order == 0 && it.term.is_none())?,
        tokens.cursor().rest(),
    );
    let length = rest
        .bytes()
        .take(LONGEST)
        .take_while(u8::is_ascii_alphabetic)
        .count();
    let length = length
        + rest[length..]
            .bytes()
            .take(LONGEST)
            .take_while(u8::is_ascii_digit)
            .count();
    let span = Span {
        end: tokens.span.start + length,
        ..tokens.span
    };
    Some(match tokens.dialect.latex && span.end > tokens.span.end {
        true => (rest[..length].to_owned(), span),
        false => (name.text.into_owned(), tokens.span),
    })
}

pub fn ends_in_word(text: &str) -> bool {
    text.split_whitespace().next_back().is_some_and(is_word)
}

fn is_ruled(line: &str) -> bool {
    line.len() > 2 && line.trim_end().chars().all(|it| "-=_*~".contains(it))
}

/// Whether the rest of the line is drawn with dashes or the like.
pub fn is_rule(tokens: &Tokens) -> bool {
    is_ruled(glance(tokens.cursor().rest()))
}

/// A rule, a code fence, or a line that a script or a LaTeX file needs and that holds no data.
pub fn is_declaration(line: &str) -> bool {
    #[rustfmt::skip]
    const OPENINGS: [&str; 20] = [
        "import ", "from ", "syms ", "clear", "clc", "close all", "format ", "restart", "with(",
        "Clear", "Remove[", "kill(", "load(", "depends(", "assume(", "```", "\\documentclass",
        "\\usepackage", "sep=", "display2d",
    ];
    #[rustfmt::skip]
    const CALLS: [&str; 19] = [
        "var(", "symbols(", "Symbol(", "Function(", "function(", "PolynomialRing(", "Frac(",
        "FractionField(", "FunctionField(", "polygen(", ".fraction_field(", ".gen(", "print(",
        "disp(", "show(", "display(", "init_printing(", "pprint(", ".<",
    ];
    let statement = line.split(';').next().unwrap_or(line);
    let calls = |call: &&str| {
        statement.find(call).is_some_and(|at| {
            let before = &statement[..at];
            let is_whole = call.starts_with('.') || !before.ends_with(char::is_alphanumeric);
            is_whole && !before.contains("atrix(") && !statement.contains("[[")
        })
    };
    let opens = |it: &&str| line.starts_with(it) && (!statement.contains('=') || *it == "sep=");
    let is_equation = statement.contains("==")
        || (statement.contains("rsolve(") && statement.contains(['+', '-']))
        || (statement.contains("dsolve(")
            && ["Eq(", "diff("].iter().any(|it| statement.contains(it)))
        || statement.split_once('=').is_some_and(|(left, _)| {
            !left.contains('(') && left.contains('\'') || left.contains("/d")
        });
    is_ruled(line) || OPENINGS.iter().any(opens) || (CALLS.iter().any(calls) && !is_equation)
}

pub fn left_aside(text: &str, what: &str) -> String {
    format!("`{}` is taken for {what} and left aside", quote(text))
}
