//! What ends a statement.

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
