//! What stands between tokens: white space, comments, continuation marks and LaTeX's layout.

use super::cursor::{Cursor, is_line_break};
use super::{Dialect, latex};

#[derive(Clone, Copy, Default)]
pub struct Gap {
    pub spaced: bool,
    pub newline: bool,
}

/// What Mathematica users put after `//` without changing the value.
const HARMLESS_POSTFIXES: [&str; 8] = [
    "MatrixForm",
    "TableForm",
    "InputForm",
    "TraditionalForm",
    "Simplify",
    "FullSimplify",
    "Together",
    "Factor",
];

#[inline]
pub fn skip(cursor: &mut Cursor, dialect: Dialect) -> Gap {
    let mut gap = Gap::default();
    while let Some(next) = cursor.peek() {
        let start = cursor.position;
        match next {
            ' ' | '\t' | '\x0b' | '\x0c' | '\n' | '\r' => {
                gap.newline |= is_line_break(next);
                cursor.bump();
            }
            '(' | '/' | '#' | '%' | '.' => drop(cursor.attempt(comment)),
            '\\' if cursor.attempt(continuation).is_some() => {}
            '\\' if dialect.equations && latex::row_end(cursor) => gap.newline = true,
            '\\' if cursor.attempt(latex::layout).is_some() => continue,
            '$' | '~' if dialect.latex => drop(cursor.bump()),
            '&' if dialect.equations && (dialect.latex || !cursor.rest().starts_with("&&")) => {
                cursor.bump();
            }
            _ => {}
        }
        if cursor.position == start {
            break;
        }
        gap.spaced = true;
    }
    gap
}

/// A backslash at the end of a line joins it to the next.
pub fn continuation(cursor: &mut Cursor) -> Option<()> {
    (cursor.eat("\\") && cursor.eat_line_break()).then_some(())
}

pub fn comment(cursor: &mut Cursor) -> Option<()> {
    let before = &cursor.text[..cursor.position];
    let last = || before.trim_end_matches([' ', '\t']).chars().next_back();
    let after_digit = || last().is_some_and(|it| it.is_ascii_digit());
    let begins_line = || last().is_none_or(|it| is_line_break(it) || it == '\u{feff}');
    match cursor.bump()? {
        '(' if cursor.eat("*") => return block(cursor, "(*", "*)"),
        '/' if cursor.eat("*") => return block(cursor, "*/", "*/"),
        '/' if cursor.eat("/") => {
            cursor.eat_spaces();
            let word = cursor.eat_while(char::is_alphabetic);
            if HARMLESS_POSTFIXES.contains(&word) {
                return Some(());
            }
            // Python's x // 2 and Mathematica's m // Transpose are no comments.
            let is_remark = word.len() > 2 && word.starts_with(char::is_lowercase);
            (begins_line() || is_remark || matches!(last(), Some(';' | ','))).then_some(())?;
        }
        // MATLAB's continuation, but not the dots of 0.333...
        '.' if cursor.eat("..") && !before.ends_with(|it: char| it.is_ascii_digit()) => {
            cursor.eat_spaces();
            cursor
                .sees(|it| is_line_break(it) || it == '%')
                .then_some(())?;
            cursor.eat_line();
            return cursor.eat_line_break().then_some(());
        }
        '%' if begins_line() && (cursor.eat("{\n") || cursor.eat("{\r")) => {
            return block(cursor, "%}", "%}").or(Some(()));
        }
        '%' => {
            // Not Maxima's %pi or (%o1), Maple's %1, or a percentage.
            let mut ahead = *cursor;
            let word = ahead.eat_while(char::is_alphanumeric);
            let stem = word.trim_end_matches(char::is_numeric);
            let is_sign = match stem {
                "" => !word.is_empty() && !begins_line(),
                _ => ["e", "i", "o"].contains(&stem) || super::greek_command(stem).is_some(),
            };
            ahead.eat_spaces();
            (!is_sign || ahead.sees(char::is_alphabetic)).then_some(())?;
            let is_tight = before.ends_with(|it: char| it.is_ascii_digit());
            (!(is_tight || (after_digit() && goes_on(*cursor)))).then_some(())?;
        }
        // Not a spreadsheet's #DIV/0!, #N/A or #NAME?.
        '#' => {
            let mut ahead = *cursor;
            let code = ahead.eat_while(|it| it.is_ascii_uppercase() || "/0".contains(it));
            let failed = code == "N/A" || (code.len() > 2 && ahead.sees(|it| "!?".contains(it)));
            (!failed).then_some(())?;
        }
        _ => return None,
    }
    cursor.eat_line();
    Some(())
}

/// Consumes the rest of a comment, in which `open` nests unless it equals `close`.
fn block(cursor: &mut Cursor, open: &str, close: &str) -> Option<()> {
    let mut depth = 1usize;
    while depth > 0 {
        if cursor.eat(close) {
            depth -= 1;
        } else if cursor.eat(open) {
            depth += 1;
        } else {
            cursor.bump()?;
        }
    }
    Some(())
}

/// Whether what follows `5 %` is rather more of the formula than a comment.
fn goes_on(mut cursor: Cursor) -> bool {
    cursor.eat_spaces();
    let word = cursor.eat_while(char::is_alphabetic);
    cursor.eat_spaces();
    let is_alone =
        word.chars().count() == 1 && !cursor.sees(|it| it.is_alphanumeric() || it == '/');
    is_alone
        || ["of", "per"].contains(&word)
        || (word.is_empty() && !cursor.sees(|it| "%[".contains(it)))
}

/// The first comment in the opening of a text.
pub fn first_comment(text: &str) -> Option<&str> {
    const OPENING: usize = 1 << 13;
    let text = &text[..text.floor_char_boundary(OPENING)];
    text.match_indices(['#', '%', '(', '/'])
        .find_map(|(position, _)| {
            let mut cursor = Cursor { text, position };
            comment(&mut cursor).map(|()| cursor.since(position))
        })
}
