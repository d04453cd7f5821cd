//! Turns a matrix in any notation into the texts of its entries, for an editor.

use super::layout::{self, Body, Cell, Layout, Want};
use super::origin::Origin;
use super::own;
use super::scan::{Dialect, Kind, Tokens};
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
    let Layout {
        body,
        dialect,
        definitions,
        ..
    } = layout::recognise(text, Want::Square).map_err(located)?;
    let matrix = match body {
        Body::Matrix(matrix)
            if definitions.is_empty()
                && matrix.unknowns.is_empty()
                && matrix.forcing.is_none()
                && matrix.mass.is_none() =>
        {
            matrix
        }
        _ => {
            return Err(located(more_than_a_matrix()));
        }
    };
    let entry = |cell: &Cell| {
        let Some(mut entry) = cell
            .span
            .map(|span| standing_alone(text, span, dialect))
            .filter(|it| it != "0")
        else {
            return "0".to_owned();
        };
        for factor in &matrix.factors {
            let operator = if factor.divides { '/' } else { '*' };
            entry = format!(
                "({entry}){operator}({})",
                standing_alone(text, factor.span, dialect)
            );
        }
        if cell.negated {
            format!("-({entry})")
        } else {
            entry
        }
    };
    let factors: usize = matrix
        .factors
        .iter()
        .map(|it| it.span.end - it.span.start)
        .sum();
    limits::check_bytes(factors.saturating_mul(matrix.grid.rows.len().pow(2))).map_err(located)?;
    Ok(matrix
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
        let would_merge = [last, tokens.kind]
            .iter()
            .all(|it| matches!(it, Kind::Name | Kind::Number))
            && (tokens.behind < tokens.span.start || (dialect.latex && last == Kind::Name));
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
