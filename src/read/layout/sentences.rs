//! Where the words end that open a statement.

use super::lines::{ends_in_word, glance, words};
use super::prose::{self, SHORT, is_known, pass_word};
use super::signs::{has_derivative, has_equation};
use crate::base::error::Span;
use crate::read::scan::cursor::{Cursor, is_line_break};
use crate::read::scan::{Kind, Tokens};

/// A number after one of these may be its number.
const NUMBERED: &str =
    "equation system case ode condition example exercise problem question no. ex. prob.";
/// These end a sentence before a recurrence, as the known words do.
const OF_RECURRENCES: &str = "recurrence recurrences recursion recursively relation relations sequence sequences defined formula";
const MATRIX_SIGNS: [&str; 5] = ["[[", "{{", "\\begin", "\\pmatrix", "<|"];
const BLANKS: [char; 4] = [' ', '\t', '$', '~'];
/// In bytes. A longer line is no paragraph.
const LONGEST_LINE: usize = 10_000;

/// The length of the words at this token, which is 0 if there are some but their end is unclear.
///
/// A line that holds no formula is words to its end. Otherwise they end at its matrix, or at the last
/// known word or stop before its `=`.
pub fn length(tokens: &Tokens, begins_line: bool) -> Option<usize> {
    let (start, rest) = (tokens.span.start, tokens.cursor().rest());
    if let Some(end) = prose::closed_remark(tokens) {
        return Some(end - start);
    }
    let is_sure = prose::begins_sentence(tokens);
    let opening = glance(rest)
        .split(['=', '[', '{', '<', '\\'])
        .next()
        .unwrap_or_default();
    let count = words(opening);
    (is_sure || (begins_line && count > 0)).then_some(())?;

    let line = rest[..rest.floor_char_boundary(LONGEST_LINE)]
        .split(is_line_break)
        .next()?
        .split("\\\\")
        .next()?;
    let on_line = tokens.within(Span {
        start,
        end: start + line.len(),
    });
    let equals = line
        .match_indices('=')
        .map(|it| it.0)
        .find(|&at| !line[..at].ends_with(['<', '>', '!']));
    let matrix = MATRIX_SIGNS.iter().filter_map(|it| line.find(it)).min();
    let is_title = is_sure || (count > 1 && (!opening.contains('(') || opening.contains(" (")));
    let goes_on =
        line.trim_end().ends_with(['(', '*', '/', '{', '[', '+']) || line.len() + 4 > LONGEST_LINE;
    let is_plain = opening.len() == glance(line).len() || (is_title && !line.contains([';', '{']));
    let Some(formula) = equals.into_iter().chain(matrix).min() else {
        return match is_plain && !goes_on && !has_equation(on_line) {
            true => Some(line.len()),
            false => last_sure_end(tokens, line),
        };
    };
    let lead = &line[..formula];
    if Some(formula) == matrix && is_title && ends_in_word(lead) {
        return Some(formula);
    }
    // A title may state a number, as in `Bessel functions, order n = 0`.
    let states_number = matrix.is_none()
        && !line[formula..].contains(char::is_alphabetic)
        && !lead.contains(['+', '-', '/'])
        && !has_derivative(on_line);
    last_sure_end(tokens, lead)
        .or_else(|| is_title.then_some(if states_number { line.len() } else { 0 }))
}

/// The end of the last known word, or of the last stop after any word, outside brackets.
fn last_sure_end(tokens: &Tokens, lead: &str) -> Option<usize> {
    let (mut end, mut depth, mut has_word, mut position) = (None, 0usize, false, 0);
    for piece in lead.split_inclusive(BLANKS) {
        let bare = piece.trim_end_matches(BLANKS);
        let mut cursor = Cursor {
            position: tokens.span.start + position,
            ..tokens.cursor()
        };
        let is_word = pass_word(&mut cursor).is_some_and(|it| {
            is_known(it)
                || (tokens.dialect.index.is_some()
                    && OF_RECURRENCES
                        .split(' ')
                        .any(|own| own.eq_ignore_ascii_case(it)))
                || ((has_word || position == 0) && SHORT.contains(&it))
        });
        has_word |= is_word || words(bare) > 0;
        depth = (depth + bare.matches(['(', '[', '{']).count())
            .saturating_sub(bare.matches([')', ']', '}']).count());
        if depth == 0 && (is_word || (has_word && bare.len() < piece.len() && is_stop(bare))) {
            end = Some(position + bare.len());
        }
        position += piece.len();
    }
    end
}

/// A comma or a bracket stops a sentence only after a word or a number, as in `Problem 2)`.
fn is_stop(piece: &str) -> bool {
    let is_plain = |it: &str| !it.contains('(') && (words(it) > 0 || it.parse::<f64>().is_ok());
    piece.ends_with([':', '.', '?']) || piece.strip_suffix([',', ')']).is_some_and(is_plain)
}

/// Whether the token after these words may be their number, as in `equation 2 x' = y`.
pub fn may_be_numbered(words: &str, next: &Tokens) -> bool {
    let last = words.rsplit(BLANKS).next().unwrap_or_default();
    next.kind == Kind::Number
        && next.next().spaced
        && NUMBERED.split(' ').any(|it| it.eq_ignore_ascii_case(last))
}
