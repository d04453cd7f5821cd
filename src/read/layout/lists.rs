//! Matrices in brackets: nested lists, MATLAB's, rows as Sage prints them, Maple's `<…>`, LaTeX.

use super::brackets::{COMMAS, Cuts, at_top, enclosed, unwrapped};
use crate::base::error::{Result, Span};
use crate::base::limits;
use crate::read::grid::{Grid, Want};
use crate::read::parse::unexpected;
use crate::read::scan::{Bracket, Kind, Tokens};

const ROWS: Cuts = Cuts {
    lines: true,
    ..Cuts::at(&[Kind::Semicolon])
};
pub const BLANKS: Cuts = Cuts {
    blanks: true,
    ..COMMAS
};

/// Consumes the matrix whose opening bracket is at hand.
pub fn read(tokens: &mut Tokens, want: Want) -> Result<Grid> {
    let (open, mut inside) = (*tokens, enclosed(tokens)?);
    match open.kind {
        Kind::Open(Bracket::Grid) => return latex(inside),
        Kind::Open(Bracket::Angle) => return angles(inside),
        Kind::Open(Bracket::Square) if next_row(*tokens).is_some() && is_row(inside) => {
            while let Some(row) = next_row(*tokens) {
                *tokens = row;
                enclosed(tokens)?;
            }
            inside = tokens.within(tokens.since(open.span.start));
        }
        _ => {}
    }
    // In Mathematica's braces a blank or a line break is a product.
    let is_curly = open.kind == Kind::Open(Bracket::Curly);
    match nested_rows(inside)? {
        Some(rows) => entries(&rows, want, !is_curly && rows.len() > 1, !is_curly),
        None if is_curly => entries(&[inside], want, false, false),
        None => flat(inside, want),
    }
}

fn is_row(inside: Tokens) -> bool {
    inside.kind != Kind::Open(Bracket::Square) && !at_top(inside, |it| it.kind == Kind::Semicolon)
}

fn next_row(mut tokens: Tokens) -> Option<Tokens> {
    let _separated =
        tokens.eat(Kind::Comma) || (!tokens.next().newline && tokens.eat(Kind::Semicolon));
    (tokens.kind == Kind::Open(Bracket::Square)).then_some(tokens)
}

/// The inside of each row, if the stretch is a sequence of bracketed rows.
fn nested_rows(mut tokens: Tokens) -> Result<Option<Vec<Tokens>>> {
    let mut rows = Vec::new();
    while let Kind::Open(bracket) = tokens.kind {
        let row = enclosed(&mut tokens)?;
        if bracket == Bracket::Round && !at_top(row, |it| it.kind == Kind::Comma) {
            return Ok(None);
        }
        rows.push(row);
        limits::check_size(rows.len())?;
        let _separated = tokens.eat(Kind::Comma) || tokens.eat(Kind::Semicolon);
    }
    match tokens.kind {
        Kind::End if !rows.is_empty() => Ok(Some(rows)),
        _ if rows.len() > 1 => Err(unexpected(&tokens)
            .with_fix("put each row in its own brackets, with commas between the rows")),
        _ => Ok(None),
    }
}

/// Rows that end at a semicolon or a line break.
pub fn flat(inside: Tokens, want: Want) -> Result<Grid> {
    let spans = ROWS.apply(inside)?;
    limits::check_size(spans.len())?;
    let rows = spans.into_iter().filter(|span| span.end > span.start);
    let rows: Vec<_> = rows.map(|span| inside.within(span)).collect();
    entries(&rows, want, true, true)
}

/// Cuts rows at commas, or at blanks where there are no commas or they give no fitting shape.
fn entries(rows: &[Tokens], want: Want, blanks_first: bool, blanks_at_all: bool) -> Result<Grid> {
    let cut = |cuts: Cuts| {
        Grid::from_rows(rows, |row| {
            Ok(cuts
                .apply(*row)?
                .into_iter()
                .map(|it| unquoted(row, it))
                .collect())
        })
    };
    let by_commas = cut(COMMAS)?;
    let has_commas = by_commas.rows.iter().any(|row| row.len() > 1);
    let fits = by_commas.check(want).is_ok();
    if !blanks_at_all
        || (fits && (has_commas || !blanks_first || (want == Want::Vector && rows.len() > 1)))
    {
        return Ok(by_commas);
    }
    let by_blanks = cut(BLANKS)?;
    Ok(if has_commas && by_blanks.check(want).is_err() {
        by_commas
    } else {
        by_blanks
    })
}

/// Without the quotation marks of an entry that is a string, as in JSON.
pub fn unquoted(row: &Tokens, span: Span) -> Span {
    let text = row.slice(span);
    let is_quoted = |mark| text.len() > 1 && text.starts_with(mark) && text.ends_with(mark);
    match is_quoted('"') || is_quoted('\'') {
        true => Span {
            start: span.start + 1,
            end: span.end - 1,
        },
        false => span,
    }
}

pub fn latex(inside: Tokens) -> Result<Grid> {
    let mut rows = Cuts::at(&[Kind::RowEnd]).apply(inside)?;
    rows.retain(|span| span.end > span.start);
    Grid::from_rows(&rows, |&row| {
        Cuts::at(&[Kind::Ampersand]).apply(inside.within(row))
    })
}

/// In Maple's angle brackets a bar joins columns, and a comma or a semicolon stacks rows.
fn angles(inside: Tokens) -> Result<Grid> {
    let has = |kind| at_top(inside, |it| it.kind == kind);
    let outer: &[Kind] = match () {
        () if has(Kind::Semicolon) => &[Kind::Semicolon],
        () if has(Kind::Bar) => &[Kind::Bar],
        () => &[Kind::Comma],
    };
    let lines = Cuts::at(outer).apply(inside)?;
    let grid = Grid::from_rows(&lines, |&line| {
        let line = inside.within(line);
        let inner = unwrapped(line).filter(|_| line.kind == Kind::Open(Bracket::Angle));
        Cuts::at(&[Kind::Comma, Kind::Bar]).apply(inner.unwrap_or(line))
    })?;
    if outer == [Kind::Bar] {
        grid.transposed()
    } else {
        Ok(grid)
    }
}
