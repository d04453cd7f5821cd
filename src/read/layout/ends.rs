//! What ends a statement.

use super::brackets::deeper;
use super::lines::{glanced, is_wide};
use super::prose;
use crate::read::scan::{Kind, Tokens};

pub fn is_separator(tokens: &Tokens) -> bool {
    match tokens.kind {
        Kind::Comma | Kind::Semicolon | Kind::Dollar => true,
        // Within a line a full stop ends a statement only before words, and Maple's colon only before a blank.
        Kind::Dot | Kind::Colon => {
            let next = tokens.next();
            let goes_on = match tokens.kind {
                Kind::Dot => prose::begins(&next),
                _ => tokens.text() == ":" && !tokens.spaced && next.spaced,
            };
            next.newline || next.kind == Kind::End || goes_on
        }
        _ => false,
    }
}

pub fn is_end(tokens: &Tokens) -> bool {
    matches!(tokens.kind, Kind::End | Kind::OpenComment)
        || tokens.newline
        || is_separator(tokens)
        || prose::begins(tokens)
}

/// Whether an `=` comes before the end of the statement that begins at `tokens`.
pub fn is_own_statement(tokens: &Tokens) -> bool {
    let (mut ahead, mut depth) = (*tokens, 0);
    loop {
        depth = deeper(depth, ahead.kind);
        ahead.advance();
        if depth == 0 && (ahead.kind == Kind::Equals || is_end(&ahead)) || ahead.kind == Kind::End {
            return ahead.kind == Kind::Equals && !ahead.newline;
        }
    }
}

/// Whether another equation begins here, in a column of its own. What stands in a column
/// before it, such as a unit, belongs to the equation on the left.
pub fn begins_column(tokens: &Tokens) -> bool {
    let is_apart =
        |it: &Tokens| it.kind.begins_operand() && (is_wide(it.gap()) || it.gap().contains('&'));
    let is_last = |line: Tokens| {
        let mut left = line.all().take_while(|it| it.kind != Kind::Equals);
        !left.any(|it| it.kind.ends_operand() && is_apart(&it.next()))
    };
    is_apart(tokens) && is_own_statement(&glanced(tokens)) && is_last(glanced(tokens))
}
