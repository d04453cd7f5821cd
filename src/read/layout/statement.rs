//! Finds where one statement ends, and what kind it is.

use super::brackets::{anywhere, at_top, deeper, enclosed};
use super::constructors;
use crate::base::error::Span;
use crate::read::parse::{begins_call_derivative, begins_derivative};
use crate::read::scan::{Bracket, Kind, Tokens};

pub struct Statement {
    /// The statement's text, which stops short of any matrix in it.
    pub span: Span,
    /// Its first `=` outside brackets.
    pub equals: Option<Span>,
    /// Whether scanning stopped at a matrix, and not at the end of the statement.
    pub at_matrix: bool,
}

pub fn is_separator(tokens: &Tokens) -> bool {
    match tokens.kind {
        Kind::Comma | Kind::Semicolon | Kind::Dollar => true,
        // A full stop, or Maple's colon, ends a statement only at the end of a line.
        Kind::Dot | Kind::Colon => tokens.next().newline || tokens.next().kind == Kind::End,
        Kind::Name => tokens.spaced && tokens.is_named(&["and"]),
        _ => false,
    }
}

pub fn is_end(tokens: &Tokens) -> bool {
    matches!(tokens.kind, Kind::End | Kind::OpenComment) || tokens.newline || is_separator(tokens)
}

pub fn has_equation(tokens: Tokens) -> bool {
    anywhere(tokens, |it| {
        it.kind == Kind::Equals || begins_call_derivative(it) || it.is_named(&["Eq"])
    })
}

pub fn has_derivative(tokens: Tokens) -> bool {
    anywhere(tokens, |it| begins_derivative(it) || is_raised(it))
}

/// The `^(` of `y^(4)`.
fn is_raised(tokens: &Tokens) -> bool {
    let rest = tokens.cursor().rest();
    let digits = ["^(", "^{("].iter().find_map(|it| rest.strip_prefix(it));
    let is_order = |it: &str| {
        it.starts_with(char::is_numeric) && it.trim_start_matches(char::is_numeric).starts_with(')')
    };
    rest.starts_with('⁽') || digits.is_some_and(is_order)
}

/// The `(2)` that numbers an equation at the end of its line.
pub fn is_tag(tokens: &Tokens) -> bool {
    let gap = tokens.slice(Span {
        start: tokens.behind,
        end: tokens.span.start,
    });
    let mut ahead = *tokens;
    (gap.len() > 1 || gap == "\t")
        && ahead.eat(Kind::Open(Bracket::Round))
        && ahead.eat(Kind::Number)
        && ahead.eat(Kind::Close(Bracket::Round))
        && is_end(&ahead)
}

/// Whether the line that begins at `tokens` goes on with the statement before it.
fn continues(tokens: &Tokens, has_equals: bool, in_list: bool) -> bool {
    let is_own_statement = || {
        let (mut ahead, mut depth) = (*tokens, 0);
        loop {
            depth = deeper(depth, ahead.kind);
            ahead.advance();
            if depth == 0 && (ahead.kind == Kind::Equals || is_end(&ahead))
                || ahead.kind == Kind::End
            {
                return ahead.kind == Kind::Equals && !ahead.newline;
            }
        }
    };
    match tokens.kind {
        Kind::Divide | Kind::Caret | Kind::Equals => true,
        Kind::Plus | Kind::Minus | Kind::Times => !has_equals || !is_own_statement(),
        _ => in_list && has_equals && !is_own_statement(),
    }
}

/// Whether the bracket at `tokens` opens a matrix. `alone` if nothing but a label comes before.
fn opens_matrix(tokens: &Tokens, bracket: Bracket, alone: bool) -> bool {
    let doubled =
        bracket != Bracket::Round && tokens.next().kind == tokens.kind && !tokens.dialect.latex;
    if doubled && !tokens.cursor().rest().contains('=') {
        return true;
    }
    let mut after = *tokens;
    let Ok(inside) = enclosed(&mut after) else {
        let is_brace_of_system = bracket == Bracket::Curly && !doubled;
        return alone && bracket != Bracket::Round && !is_brace_of_system;
    };
    let stands_alone = alone && (is_end(&after) || after.kind == tokens.kind);
    let is_matrix = match bracket {
        Bracket::Grid | Bracket::Angle => true,
        Bracket::Square | Bracket::Curly if doubled || stands_alone => true,
        Bracket::Round
            if stands_alone
                && inside.kind == Kind::Open(Bracket::Round)
                && after.kind == Kind::End =>
        {
            at_top(inside, |it| it.kind == Kind::Comma)
        }
        _ => at_top(inside, |it| {
            matches!(it.kind, Kind::Comma | Kind::Semicolon)
        }),
    };
    is_matrix && !has_equation(inside)
}

/// Consumes one statement, or its part before a matrix.
pub fn scan(tokens: &mut Tokens, in_list: bool) -> Statement {
    let start = tokens.span.start;
    let (mut equals, mut last, mut depth) = (None, Kind::End, 0);
    let mut alone = true;
    let mut at_matrix = false;
    while tokens.kind != Kind::End {
        if depth == 0 {
            let breaks = tokens.newline
                && last.ends_operand()
                && !continues(tokens, equals.is_some(), in_list);
            if breaks
                || is_separator(tokens)
                || (equals.is_some() && last.ends_operand() && is_tag(tokens))
            {
                break;
            }
            at_matrix = match tokens.kind {
                Kind::Open(Bracket::Round | Bracket::Square)
                    if last == Kind::Name && !tokens.spaced =>
                {
                    false
                }
                Kind::Open(Bracket::Round) if last == Kind::Name => false,
                Kind::Open(bracket) => opens_matrix(tokens, bracket, alone),
                _ => constructors::begins(tokens),
            };
            if at_matrix {
                break;
            }
            alone = tokens.kind == Kind::Equals && equals.is_none() && {
                equals = Some(tokens.span);
                !has_derivative(tokens.within(tokens.since(start)))
            };
        }
        (last, depth) = (tokens.kind, deeper(depth, tokens.kind));
        tokens.advance();
    }
    Statement {
        span: tokens.since(start),
        equals,
        at_matrix,
    }
}
