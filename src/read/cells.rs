//! Turns a matrix in any notation into the texts of its entries, for an editor.

use super::grid::{Cell, Want};
use super::layout::{self, Choice};
use super::origin::Origin;
use super::scan::{Dialect, Kind, Tokens};
use super::{boxes, own};
use crate::base::error::{Error, Part, Result, Span};
use crate::base::limits;

/// The text of each entry, which reads the same in a cell of its own. The entries are not checked.
///
/// Refuses equations, and whatever else a grid of cells cannot hold.
pub fn split_cells(text: &str) -> Result<Vec<Vec<String>>> {
    let located = |error| Origin::new(Part::System, text).locate(error);
    if !matches!(own::restore(text), Ok(None)) {
        return Err(located(more_than_a_matrix()));
    }
    limits::check_bytes(text.len())?;
    let layout = layout::recognise(text, Want::Square, Choice::default()).map_err(located)?;
    let is_alone = layout.definitions.is_empty()
        && layout.aliases.len() < 2
        && !layout.dialect.concentrations
        && boxes::flattened(text).is_none();
    let Some(literal) = layout.lone_literal().filter(|_| is_alone) else {
        return Err(located(more_than_a_matrix()));
    };
    let entry = |cell: &Cell| match cell
        .span
        .map(|span| standing_alone(text, span, layout.dialect))
    {
        Some(entry) if cell.negated => format!("-({entry})"),
        entry => entry.unwrap_or_else(|| "0".to_owned()),
    };
    Ok(literal
        .grid
        .rows
        .iter()
        .map(|row| row.iter().map(entry).collect())
        .collect())
}

fn more_than_a_matrix() -> Error {
    Error::invalid("this is more than a matrix, so it can only be edited as text")
}

/// The tokens on one line, without comments, and with a blank between LaTeX's adjacent letters.
fn standing_alone(text: &str, span: Span, dialect: Dialect) -> String {
    let mut tokens = Tokens::new(text, span, dialect);
    let (mut alone, mut last) = (String::new(), Kind::End);
    while tokens.kind != Kind::End {
        let is_parted = tokens.behind < tokens.span.start;
        // A sign after `2e` would make one number with it.
        let would_merge = match (last, tokens.kind) {
            (Kind::Name, Kind::Name | Kind::Number) => is_parted || dialect.latex,
            (Kind::Number, Kind::Name | Kind::Number) | (Kind::Name, Kind::Plus | Kind::Minus) => {
                is_parted
            }
            _ => false,
        };
        if last != Kind::End && (tokens.spaced || would_merge) {
            alone.push(' ');
        }
        let is_continuation =
            |it: char| tokens.kind == Kind::Number && (it == '\\' || it.is_whitespace());
        alone.extend(tokens.text().chars().filter(|&it| !is_continuation(it)));
        last = tokens.kind;
        tokens.advance();
    }
    alone
}
