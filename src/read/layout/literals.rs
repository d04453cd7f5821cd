//! Where a matrix or a vector is written out, and where a list of matrices is.

use super::brackets::{at_top, beside_terms, deeper, enclosed};
use super::ends::is_end;
use super::lines::glance;
use super::signs::has_equation;
use super::{constructors, lists};
use crate::base::error::Result;
use crate::read::grid::Want;
use crate::read::scan::{Bracket, Kind, Tokens};
use crate::read::written::Literal;

/// How many tokens are looked through for the comma of a vector inside other brackets.
const LOOKAHEAD: usize = 60;
/// A longer literal is not tried as a vector too.
const LONGEST_VECTOR: usize = 1 << 16;

/// Where in a statement a bracket stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    /// At its beginning, or at that of an assigned value.
    First,
    Outermost,
    InBrackets,
    /// Among the arguments of a call, where lists mean other things.
    InCall,
}

fn is_list(tokens: &Tokens) -> bool {
    matches!(tokens.kind, Kind::Open(Bracket::Square | Bracket::Curly))
}

fn is_nested_list(tokens: &Tokens) -> bool {
    is_list(tokens) && tokens.next().kind == tokens.kind && !tokens.dialect.latex
}

fn has_early_separator(open: &Tokens) -> bool {
    if !glance(open.cursor().rest()).contains([',', ';']) {
        return false;
    }
    let mut depth = 0;
    let inside = open.all().take(LOOKAHEAD).map_while(|it| {
        depth = deeper(depth, it.kind);
        (depth > 0).then_some(depth == 1 && matches!(it.kind, Kind::Comma | Kind::Semicolon))
    });
    { inside }.any(|separates| separates)
}

/// Whether a literal begins at this token, which follows one of the kind `last`.
pub fn begins(tokens: &Tokens, last: Kind, position: Position) -> bool {
    let Kind::Open(bracket) = tokens.kind else {
        return constructors::begins(tokens);
    };
    let is_nested = is_nested_list(tokens);
    let is_possible = match (bracket, position) {
        (Bracket::Grid, _) => true,
        (Bracket::Round, _) if last == Kind::Name => false,
        (Bracket::Square, _) if last == Kind::Name && !tokens.spaced => {
            is_nested && has_early_separator(&tokens.next())
        }
        (Bracket::Angle, _) if last.ends_operand() => false,
        (_, Position::First | Position::Outermost) => true,
        _ => is_nested || (position == Position::InBrackets && has_early_separator(tokens)),
    };
    if !is_possible || (is_nested && !tokens.cursor().rest().contains('=')) {
        return is_possible;
    }
    let (mut after, is_first) = (*tokens, position == Position::First);
    let Ok(inside) = enclosed(&mut after) else {
        let is_brace_of_system = bracket == Bracket::Curly && !is_nested;
        return is_nested || (is_first && bracket != Bracket::Round && !is_brace_of_system);
    };
    let stands_alone = is_first && (is_end(&after) || after.kind == tokens.kind);
    let is_literal = match bracket {
        Bracket::Grid | Bracket::Angle => true,
        Bracket::Square | Bracket::Curly if is_nested || stands_alone => true,
        _ => at_top(inside, |it| {
            matches!(it.kind, Kind::Comma | Kind::Semicolon)
        }),
    };
    // A list of derivatives is a list of expressions that are zero, unless it is set equal to something.
    is_literal
        && match stands_alone {
            true => !has_equation(inside),
            false => !beside_terms(inside, |it| it.kind == Kind::Equals),
        }
}

/// Reads the literal that begins at this token.
pub fn read(tokens: &Tokens, want: Want, notes: &mut Vec<String>) -> Result<Literal> {
    let mut read = |want| {
        let mut plain = *tokens;
        plain.dialect.equations = false;
        let grid = match plain.kind {
            Kind::Open(_) => lists::read(&mut plain, want)?,
            _ => constructors::read(&mut plain, want, notes)?,
        };
        let span = plain.since(tokens.span.start);
        Ok(Literal {
            span,
            grid,
            fault: None,
        })
    };
    let literal: Literal = read(want)?;
    let fault = literal.grid.check_rectangular("row").err();
    if fault.is_none() || literal.span.end - literal.span.start > LONGEST_VECTOR {
        return Ok(Literal { fault, ..literal });
    }
    let vector: Result<Literal> = read(Want::Vector);
    Ok(Literal {
        fault,
        ..vector.unwrap_or(literal)
    })
}

/// Consumes a list of matrices, which may have keys, and gives the tokens inside.
pub fn list_of_matrices<'a>(tokens: &mut Tokens<'a>) -> Result<Option<Tokens<'a>>> {
    let mut first = tokens.next();
    let key = first
        .all()
        .take(5)
        .take_while(|it| !matches!(it.kind, Kind::Open(_)));
    if let Some(sign) = { key }.find(|it| matches!(it.kind, Kind::Arrow | Kind::Colon)) {
        first = sign.next();
    }
    // In `[[[a + 1] x, 0], …]` the third bracket only groups.
    let is_row = |mut row: Tokens| {
        enclosed(&mut row).is_ok()
            && (matches!(row.kind, Kind::Close(_))
                || (row.kind == Kind::Comma && is_list(&row.next())))
    };
    let is_found = is_list(tokens)
        && (constructors::is_matrix(&first) || (is_nested_list(&first) && is_row(first.next())));
    is_found.then(|| enclosed(tokens)).transpose()
}
