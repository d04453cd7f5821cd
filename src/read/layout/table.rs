//! Matrices without brackets: CSV, cells copied from a spreadsheet, and columns set off by blanks.

use super::lines::{glance, is_declaration, left_aside, lines, trimmed, words};
use super::lists::{self, BLANKS};
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::read::grid::{Grid, Want};
use crate::read::origin::quote;
use crate::read::scan::{Dialect, Kind, Tokens};

/// In the order of trial: a file with semicolons may have decimal commas.
const DELIMITERS: [u8; 5] = [b'\t', b';', b',', b'|', b'&'];
/// Lines and cells beyond the matrix that are looked through, for titles and labels.
const MARGIN: usize = 50;
const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec mär mrz mai okt dez";

struct Row {
    line: Span,
    cells: Vec<Span>,
}

/// The entries, and notes on what was left aside.
pub fn read(text: &str, dialect: Dialect, want: Want) -> Result<(Grid, Vec<String>)> {
    let slice = |span: Span| &text[span.start..span.end];
    let has_data = |line: &Span| {
        let is_rule = slice(*line).bytes().all(|it| b"|-:+=,;\"\t ".contains(&it));
        let is_comment =
            slice(*line).starts_with("\"#") || Tokens::new(text, *line, dialect).kind == Kind::End;
        !is_rule && !is_comment && !is_declaration(glance(slice(*line)))
    };
    let found: Vec<_> = lines(text)
        .filter(has_data)
        .take(limits::SIZE + MARGIN)
        .collect();
    limits::check_size(found.len().saturating_sub(MARGIN - 1))?;
    let mut sample: Vec<_> = found
        .iter()
        .map(|&it| slice(it))
        .filter(|it| !is_caption(it))
        .collect();
    if sample.is_empty() {
        sample = found.iter().map(|&it| slice(it)).collect();
    }
    let occurs = |delimiter: &u8| {
        let inner = |line: &&str| {
            line.trim()
                .trim_end_matches(';')
                .as_bytes()
                .contains(delimiter)
        };
        sample.iter().any(inner)
    };
    let mut delimiters: Vec<_> = DELIMITERS.into_iter().filter(occurs).map(Some).collect();
    if delimiters.is_empty() {
        delimiters.push(None);
    }
    let mut first_error = None;
    for delimiter in delimiters {
        match cut(text, &found, delimiter, dialect).and_then(|rows| arrange(text, rows, want)) {
            Ok(table) => return Ok(table),
            Err(error) => drop(first_error.get_or_insert(error)),
        }
    }
    // MATLAB's rows on one line, without the brackets.
    if let [line] = found[..] {
        let grid = lists::flat(Tokens::new(text, line, dialect), want)?;
        if grid.check(want).is_ok() {
            return Ok((grid, Vec::new()));
        }
    }
    Err(first_error.expect("at least one delimiter was tried"))
}

/// Whether a line may be a title, or a label such as `A =`.
fn is_caption(line: &str) -> bool {
    let line = glance(line).trim_end_matches([',', ';', '\t', ' ', '"']);
    words(line) > 0 || line.ends_with([':', '='])
}

fn cut(text: &str, lines: &[Span], delimiter: Option<u8>, dialect: Dialect) -> Result<Vec<Row>> {
    let row = |&line: &Span| {
        let cells = match delimiter {
            Some(delimiter) => fields(text, line, delimiter),
            None => BLANKS.apply(Tokens::new(text, line, dialect))?,
        };
        let mut cells: Vec<_> = cells.into_iter().map(|cell| content(text, cell)).collect();
        while cells.pop_if(|cell| cell.start == cell.end).is_some() {}
        limits::check_size(cells.len().saturating_sub(MARGIN))?;
        Ok(Row { line, cells })
    };
    lines.iter().map(row).collect()
}

/// Cuts a line at each delimiter outside quotation marks and brackets.
fn fields(text: &str, line: Span, delimiter: u8) -> Vec<Span> {
    let (mut fields, mut start) = (Vec::new(), line.start);
    let (mut quoted, mut depth) = (false, 0usize);
    for (position, &byte) in (line.start..).zip(&text.as_bytes()[line.start..line.end]) {
        match byte {
            b'"' => quoted = !quoted,
            b'(' | b'[' | b'{' if delimiter == b',' && !quoted => depth += 1,
            b')' | b']' | b'}' if !quoted => depth = depth.saturating_sub(1),
            _ if byte == delimiter && !quoted && depth == 0 => {
                // A spreadsheet pads its rows, so empty cells past the size limit are dropped.
                if fields.len() <= limits::SIZE + MARGIN || position > start {
                    fields.push(Span {
                        start,
                        end: position,
                    });
                }
                start = position + 1;
            }
            _ => {}
        }
        if fields.len() > limits::SIZE + 2 * MARGIN {
            break;
        }
    }
    fields.push(Span {
        start,
        end: line.end,
    });
    fields
}

/// Without what a spreadsheet puts around a cell's text: `"…"`, `=…`, `="…"` or `'…`.
fn content(text: &str, field: Span) -> Span {
    let field = trimmed(text, field);
    let kept = text[field.start..field.end].trim_end_matches(['"', ',', ';', '\\']);
    let end = field.start + kept.len();
    let bare = kept.trim_start_matches(['"', '=', '\'']);
    let closing = usize::from(kept.starts_with('\'') && bare.ends_with('\''));
    trimmed(
        text,
        Span {
            start: end - bare.len(),
            end: end - closing,
        },
    )
}

/// Leaves titles, headings and empty margins aside until the cells have the wanted shape.
fn arrange(text: &str, mut rows: Vec<Row>, want: Want) -> Result<(Grid, Vec<String>)> {
    let slice = |span: Span| &text[span.start..span.end];
    let mut notes = Vec::new();
    rows.retain(|row| !row.cells.is_empty());
    let filled = |row: &Row| {
        row.cells
            .iter()
            .filter(|cell| cell.end > cell.start)
            .count()
    };
    let plain = rows.iter().rev().find(|row| !is_caption(slice(row.line)));
    let width = plain.or(rows.last()).map_or(0, filled);
    for from_top in [true, false] {
        while rows.len() > 1 {
            let edge = if from_top { 0 } else { rows.len() - 1 };
            let is_surplus = want == Want::Square && rows.len() > width;
            let line = slice(rows[edge].line);
            if !(is_caption(line) && (is_surplus || filled(&rows[edge]) != width)) {
                break;
            }
            if !line.trim_end().ends_with('=') {
                notes.push(left_aside(line, "a title"));
            }
            rows.remove(edge);
        }
    }
    let indent = |row: &Row| {
        row.cells
            .iter()
            .take_while(|cell| cell.start == cell.end)
            .count()
    };
    let margin = rows.iter().map(indent).min().unwrap_or(0);
    rows.iter_mut()
        .for_each(|row| drop(row.cells.drain(..margin)));

    if want == Want::Square {
        notes.extend(remove_headings(text, &mut rows));
    }
    let is_comma_decimal = |cell: &Span| is_decimal(slice(*cell), ',');
    let has_commas = rows.iter().flat_map(|it| &it.cells).any(is_comma_decimal);
    let grid = Grid::from_rows(&rows, |row| {
        row.cells
            .iter()
            .try_for_each(|&cell| check_cell(slice(cell), has_commas).map_err(|it| it.at(cell)))?;
        Ok(row.cells.clone())
    })?;
    grid.check(want).map(|()| (grid, notes))
}

/// Removes a first row of headings, with a first column of them if there is one, and says so.
fn remove_headings(text: &str, rows: &mut Vec<Row>) -> Option<String> {
    let slice = |span: &Span| &text[span.start..span.end];
    let (header, body) = rows
        .split_first_mut()
        .filter(|(_, body)| !body.is_empty())?;
    let headings: Vec<_> = header.cells.iter().map(slice).collect();
    let labels: Vec<_> = body.iter().map(|row| slice(&row.cells[0])).collect();
    let size = body.len();
    let (corner, above) = headings.split_at(headings.len().checked_sub(size)?);
    // Labels repeat along the top and down the side, but so do the entries of a symmetric matrix.
    // The top left cell tells the two apart.
    let has_labels = size > 1
        && body.iter().all(|row| row.cells.len() == size + 1)
        && are_labels(&labels)
        && match corner {
            [] | [""] => true,
            [word] => words(word) > 0 && !body.iter().any(|row| slice(&row.line).contains(word)),
            _ => false,
        };
    let is_numbered = above[0].parse::<u32>().is_ok();
    (are_labels(above) && (has_labels || (corner.is_empty() && !is_numbered))).then_some(())?;
    body.iter_mut()
        .for_each(|row| drop(row.cells.drain(..usize::from(has_labels))));
    let what = if has_labels {
        "headings, as is the first column,"
    } else {
        "headings"
    };
    Some(left_aside(slice(&rows.remove(0).line), what))
}

/// Different names, or the numbers from 0 or 1 on.
fn are_labels(texts: &[&str]) -> bool {
    let counts_from = |first| {
        (first..)
            .zip(texts)
            .all(|(count, text)| text.parse() == Ok::<usize, _>(count))
    };
    let is_name = |text: &&str| {
        text.starts_with(char::is_alphabetic)
            && text
                .chars()
                .all(|it| it.is_alphanumeric() || " _'".contains(it))
    };
    let is_new = |(index, text)| !texts[..index].contains(text);
    counts_from(0)
        || counts_from(1)
        || (texts.iter().all(is_name) && texts.iter().enumerate().all(is_new))
}

fn is_decimal(cell: &str, point: char) -> bool {
    let is_digits = |it: &str| !it.is_empty() && it.bytes().all(|it| it.is_ascii_digit());
    let parts = glance(cell).trim_start_matches('-').split_once(point);
    parts.is_some_and(|(whole, fraction)| is_digits(whole) && is_digits(fraction))
}

/// A spreadsheet turns 1/2 into a date, marks a gap with n/a, and may write -3 as (3) or 1250 as 1.250.
/// All would read as arithmetic. The table `has_commas` if some of its decimals do.
fn check_cell(cell: &str, has_commas: bool) -> Result<()> {
    let enclosed = cell.strip_prefix('(').and_then(|it| it.strip_suffix(')'));
    if let Some(number) = enclosed.filter(|it| {
        it.parse::<u64>().is_ok()
            || (!it.starts_with('-') && (is_decimal(it, '.') || is_decimal(it, ',')))
    }) {
        let number = quote(number);
        return Err(Error::invalid(format!(
            "`({number})` may be a negative number, as accounts write it"
        ))
        .with_fix(format!("write -{number} or {number}")));
    }
    let is_grouped = cell.split_once('.').is_some_and(|(whole, fraction)| {
        fraction.len() == 3 && !whole.trim_start_matches('-').starts_with('0')
    });
    if has_commas && is_grouped && is_decimal(cell, '.') {
        return Err(Error::invalid(format!(
            "beside decimal commas, the point in `{}` may separate thousands",
            quote(cell)
        ))
        .with_fix("write every decimal with a point, and no separators in a number"));
    }
    if ["n/a", "N/A", "NA"].contains(&cell) {
        return Err(
            Error::invalid(format!("`{cell}` looks like a missing value"))
                .with_fix("give the entry, or put it in parentheses if it is one"),
        );
    }
    let parts: Vec<_> = glance(cell)
        .split(['-', '/', '.', ' '])
        .filter(|it| !it.is_empty())
        .collect();
    let is_number = |part: &&str| part.bytes().all(|it| it.is_ascii_digit());
    let is_month = |part: &&str| MONTHS.split(' ').any(|month| month == part.to_lowercase());
    let is_year =
        |part: &str| part.len() == 4 && (part.starts_with("19") || part.starts_with("20"));
    let is_date = match parts[..] {
        [first, _, last] if parts.iter().all(is_number) => is_year(first) || is_year(last),
        [_, _] | [_, _, _] => {
            parts.iter().any(is_month) && parts.iter().all(|it| is_month(it) || is_number(it))
        }
        _ => false,
    };
    if is_date {
        return Err(
            Error::invalid(format!("`{}` looks like a date", quote(cell))).with_fix(
                "a spreadsheet turns 1/2 into a date; format the cells as text and type it again",
            ),
        );
    }
    Ok(())
}
