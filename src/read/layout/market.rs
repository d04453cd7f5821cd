//! MatrixMarket files, with symbolic entries as Maple and Fuchsia write them.
//!
//! An array lists its entries column by column, one a line; a symmetric one lists only the lower
//! triangle. The coordinate form has a line `row column entry` for each entry that is not zero.

use super::lines::{glance, lines, trimmed};
use super::lists::BLANKS;
use crate::base::error::{Error, Result, Span};
use crate::read::grid::{Cell, Grid};
use crate::read::scan::{Dialect, Kind, Tokens};

/// The text from its banner on, which a few lines of title may precede.
pub fn banner(text: &str) -> Option<Span> {
    let is_banner = |line: &Span| {
        let words = plain(glance(&text[line.start..]));
        words.starts_with('%')
            && words
                .trim_start_matches(['%', ' '])
                .starts_with("matrixmarket matrix")
    };
    lines(text)
        .take(10)
        .map(|line| trimmed(text, line))
        .find(is_banner)
}

fn plain(line: &str) -> String {
    line.split_whitespace()
        .collect::<Vec<_>>()
        .join(" ")
        .to_ascii_lowercase()
}

pub fn read(text: &str, banner: Span) -> Result<Grid> {
    let header = plain(glance(&text[banner.start..]));
    let says = |word| header.split_whitespace().any(|it| it == word);
    if says("complex") || says("pattern") {
        return Err(Error::invalid(
            "the entries of this MatrixMarket file are not rational functions",
        )
        .at(banner));
    }
    let is_skew = says("skew-symmetric");
    let is_mirrored = is_skew || says("symmetric") || says("hermitian");
    let mut data = (lines(text).filter(|line| line.start > banner.start))
        .map(|line| Tokens::new(text, line, Dialect::default()))
        .filter(|line| line.kind != Kind::End);

    let size_line = data.next();
    let sizes = size_line
        .and_then(|mut line| Some((line.count()?, line.count()?, line.count(), line.kind)));
    let place = size_line.map_or(banner, |line| line.span);
    let Some((height, width, listed, Kind::End)) = sizes else {
        return Err(Error::invalid(
            "the numbers of rows and columns must follow the MatrixMarket header",
        )
        .at(place));
    };
    let mut grid = Grid::zeros(height, width).map_err(|error| error.at(place))?;
    let mut set = |[row, column]: [usize; 2], span: Span| {
        grid.set([row, column], 1, span.into())?;
        match is_mirrored && row != column {
            true => grid.set(
                [column, row],
                1,
                Cell {
                    span: Some(span),
                    negated: is_skew,
                },
            ),
            false => Ok(()),
        }
    };
    let rest = |line: Tokens| {
        trimmed(
            text,
            Span {
                start: line.span.start,
                end: line.cursor().text.len(),
            },
        )
    };
    let first_row = |column| {
        if is_mirrored {
            column + usize::from(is_skew)
        } else {
            1
        }
    };
    let places =
        (1..=width).flat_map(|column| (first_row(column)..=height).map(move |row| [row, column]));

    let (expected, mut found) = (listed.unwrap_or_else(|| places.clone().count()), 0);
    if says("coordinate") {
        for mut line in data {
            let fault =
                Error::invalid("a line must give the row, the column and the entry").at(line.span);
            let (row, column) = line.count().zip(line.count()).ok_or(fault)?;
            set([row, column], lone_entry(line, rest(line))?)?;
            found += 1;
        }
    } else {
        let lines: Vec<_> = data.take(expected.min(height * width) + 1).collect();
        let mut entries = Vec::new();
        for line in &lines {
            match lines.len() < expected {
                true => entries.extend(BLANKS.apply(*line)?),
                false => entries.push(lone_entry(*line, rest(*line))?),
            }
        }
        found = entries.len();
        places
            .zip(entries)
            .try_for_each(|(place, span)| set(place, span))?;
    }
    if found != expected {
        let found = if found > expected {
            "more".to_owned()
        } else {
            format!("only {found}")
        };
        let cause = format!("this size calls for {expected} entries, but the file has {found}");
        return Err(Error::invalid(cause).at(place));
    }
    Ok(grid)
}

/// Refuses a second number on the line, as in `5 -3`, which would read as arithmetic.
fn lone_entry(line: Tokens, entry: Span) -> Result<Span> {
    let is_number = |&span: &Span| {
        line.within(span)
            .all()
            .all(|it| it.kind == Kind::Number || it.kind.is_sign())
    };
    match BLANKS.apply(line)?.into_iter().skip(1).find(is_number) {
        Some(surplus) => Err(Error::invalid("this line has a column too many")
            .with_fix("give one entry on each line, and write a sum or a product without blanks")
            .at(surplus)),
        None => Ok(entry),
    }
}
