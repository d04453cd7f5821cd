//! What is lowered or raised as part of a name. Signs are spelt out, so that every name is an
//! identifier in every export: `k_{-1}` is `k_minus1`, and `g^*` is `g_star`.

use super::Dialect;
use super::characters::subscript;
use super::cursor::Cursor;
use super::letters::{FONTS, greek_command, is_letter};
use crate::read::greek;

/// Consumes `_1`, `_{1,2}`, `_\alpha`, `_+` or `₁`.
pub fn scan(cursor: &mut Cursor, dialect: Dialect) -> Option<String> {
    if !cursor.eat("_") && !cursor.eat("\\_") {
        let lowered = cursor.eat_while(|it| subscript(it).is_some());
        let lowered: String = lowered.chars().filter_map(subscript).collect();
        return spelt(&lowered).filter(|it| !it.is_empty());
    }
    let start = cursor.position;
    if let Some(argument) = cursor.argument('{', '}') {
        return spelt(argument);
    }
    let has_glued = dialect.words.is_some_and(|it| !it.glued.is_empty());
    if let Some(command) = cursor.command() {
        cursor
            .argument('{', '}')
            .filter(|_| FONTS.contains(&command));
    } else if cursor.sees(|it| it.is_ascii_digit()) && (dialect.latex || has_glued) {
        cursor.eat_while(|it| it.is_ascii_digit());
    } else if dialect.latex || cursor.sees(|it| greek::name(it).is_some()) {
        cursor.bump();
    } else {
        cursor.eat_while(|it| is_letter(it) || it.is_ascii_digit());
    }
    spelt(cursor.since(start))
}

/// Consumes `^*` or `^{+}`, which mark a name and are no exponents.
pub fn raised_mark(cursor: &mut Cursor) -> Option<String> {
    cursor.eat("^").then_some(())?;
    let braced = cursor.argument('{', '}').map(str::trim);
    let mark = match braced
        .or_else(|| cursor.command())
        .or_else(|| cursor.eat("*").then_some("*"))?
    {
        "*" | "∗" | "\\ast" | "\\star" | "ast" | "star" => "star",
        "+" => "plus",
        "-" => "minus",
        _ => return None,
    };
    Some(mark.to_owned())
}

fn spelt(text: &str) -> Option<String> {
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
            // Between two operands a sign is arithmetic, as in a_{n+1}.
            Some('+' | '-') if !index.is_empty() && inner.sees(|it| !"+-".contains(it)) => {
                return None;
            }
            Some('+') => index.push_str("plus"),
            Some('-') => index.push_str("minus"),
            Some('*') => index.push_str("star"),
            Some(it) if is_letter(it) || it.is_ascii_digit() => index.push(it),
            Some(it) => index.push_str(greek::name(it)?),
        }
    }
}
