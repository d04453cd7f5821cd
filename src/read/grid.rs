//! The entries of a matrix, as places in its text.

use crate::base::error::{Error, Result, Span};
use crate::base::limits;

/// What the text is expected to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Want {
    Square,
    /// One row or one column.
    Vector,
}

impl Want {
    /// The row and column by which an error names the entry with this index.
    pub fn cell(self, index: usize, width: usize) -> (usize, usize) {
        match self {
            Self::Square => (index / width, index % width),
            Self::Vector => (0, index),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    /// `None` for a zero that a sparse notation leaves out.
    pub span: Option<Span>,
    pub negated: bool,
}

impl From<Span> for Cell {
    fn from(span: Span) -> Self {
        Self {
            span: Some(span),
            negated: false,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Grid {
    pub rows: Vec<Vec<Cell>>,
}

pub fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

impl Grid {
    /// Takes each row's entries from `cut`, and stops as soon as the size passes the limit.
    pub fn from_rows<T>(rows: &[T], mut cut: impl FnMut(&T) -> Result<Vec<Span>>) -> Result<Self> {
        limits::check_size(rows.len())?;
        let row = |row| {
            let cells = cut(row)?;
            limits::check_size(cells.len())?;
            Ok(cells.into_iter().map(Cell::from).collect())
        };
        Ok(Self {
            rows: rows.iter().map(row).collect::<Result<_>>()?,
        })
    }

    pub fn zeros(height: usize, width: usize) -> Result<Self> {
        limits::check_size(height.max(width))?;
        Ok(Self {
            rows: vec![vec![Cell::default(); width]; height],
        })
    }

    pub fn width(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }

    pub fn transposed(&self) -> Result<Self> {
        self.check_rectangular("column")?;
        let column = |index| self.rows.iter().map(|row: &Vec<Cell>| row[index]).collect();
        Ok(Self {
            rows: (0..self.width()).map(column).collect(),
        })
    }

    /// Sets the entry that a sparse notation gives, with indices from `base`.
    pub fn set(&mut self, [row, column]: [usize; 2], base: usize, cell: Cell) -> Result<()> {
        let line = row.checked_sub(base).and_then(|it| self.rows.get_mut(it));
        let slot = line.and_then(|line| line.get_mut(column.checked_sub(base)?));
        let fault = match slot {
            Some(slot) if slot.span.is_none() => {
                *slot = cell;
                return Ok(());
            }
            Some(_) => "is given twice",
            None => "lies outside the matrix",
        };
        Err(
            Error::invalid(format!("the entry ({row}, {column}) {fault}"))
                .at(cell.span.unwrap_or_default()),
        )
    }

    pub fn check_rectangular(&self, line: &str) -> Result<()> {
        let Some(odd) = self.rows.iter().position(|row| row.len() != self.width()) else {
            return Ok(());
        };
        let cause = format!(
            "{line} {} has {}, but {line} 1 has {}",
            odd + 1,
            counted(self.rows[odd].len(), "entry", "entries"),
            self.width()
        );
        let fix = format!(
            "give every {line} the same number of entries, and write decimals with a point"
        );
        Err(at_row(Error::invalid(cause).with_fix(fix), &self.rows[odd]))
    }

    /// Refuses an empty or a ragged grid.
    pub fn check_entries(&self) -> Result<()> {
        self.check_rectangular("row")?;
        match self.width() {
            0 => Err(Error::invalid("there are no entries").with_fix(EXAMPLES)),
            _ => Ok(()),
        }
    }

    pub fn check(&self, want: Want) -> Result<()> {
        self.check_entries()?;
        let (height, width) = (self.rows.len(), self.width());
        let needed = match want {
            Want::Square if height != width => "the matrix must be square",
            Want::Vector if height > 1 && width > 1 => "a vector has one row or one column",
            _ => return Ok(()),
        };
        let (rows, columns) = (
            counted(height, "row", "rows"),
            counted(width, "column", "columns"),
        );
        let error = Error::invalid(format!("{needed}, but this has {rows} and {columns}"));
        Err(at_row(error, &self.rows[height - 1]))
    }
}

pub const EXAMPLES: &str =
    "write a matrix such as [[0, 1], [x, 0]], or equations such as y'' = x*y";

fn at_row(error: Error, row: &[Cell]) -> Error {
    let mut spans = row.iter().filter_map(|cell| cell.span);
    match (spans.next(), spans.next_back()) {
        (Some(first), last) => error.at(Span {
            end: last.unwrap_or(first).end.max(first.end),
            ..first
        }),
        (None, _) => error,
    }
}
