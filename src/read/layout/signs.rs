//! What shows a stretch of text to be an equation.

use super::brackets::beside_terms;
use crate::read::parse::{begins_call_derivative, begins_derivative};
use crate::read::scan::{Kind, Tokens};

pub fn has_equation(tokens: Tokens) -> bool {
    beside_terms(tokens, |it| {
        it.kind == Kind::Equals || begins_call_derivative(it) || it.is_named(&["Eq"])
    })
}

pub fn is_shifted(tokens: Tokens) -> bool {
    tokens.dialect.index.is_some() && has_derivative(tokens)
}

/// In a recurrence a shifted term counts as one, here and in all of the layout.
pub fn has_derivative(tokens: Tokens) -> bool {
    beside_terms(tokens, shows_derivative)
}

pub fn shows_derivative(tokens: &Tokens) -> bool {
    // The `^(` of `y^(4)` or `f^(1,0)`.
    let is_raised = || {
        let rest = tokens.cursor().rest();
        let digits = ["^(", "^{("].iter().find_map(|it| rest.strip_prefix(it));
        let is_order = |it: &str| {
            it.starts_with(char::is_numeric)
                && it
                    .trim_start_matches(|it: char| it.is_numeric() || ", ".contains(it))
                    .starts_with(')')
        };
        rest.starts_with('⁽') || digits.is_some_and(is_order)
    };
    match tokens.kind {
        Kind::Caret | Kind::Superscript => tokens.dialect.index.is_none() && is_raised(),
        _ => begins_derivative(tokens),
    }
}
