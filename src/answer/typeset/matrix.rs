//! Matrices as views.

use super::{MOST_WORDS, Typesetter, tidy, width};
use crate::poly::{Fraction, Matrix, Polynomial};
use crate::protocol::{Cell, MatrixView, Room, WorkingLine};
use crate::write::{Naming, Value};

/// A matrix with more rows is not drawn. CVM's rows are one more than the unknowns.
const MOST_ROWS: usize = crate::base::limits::STEPPED_SIZE + 1;
/// In a wider matrix, no column of a screen has room for an entry over several lines.
const MOST_FLOWING_COLUMNS: usize = 6;
/// On paper, a narrower entry is sure of its place in the matrix.
const NARROW: f32 = 1.2;

/// The more columns, the less room for each, and the more entries to tidy.
fn most_words(columns: usize) -> usize {
    (3 * MOST_WORDS / columns.max(1)).min(MOST_WORDS)
}

/// What a value needs in a matrix of that many columns.
pub fn room(value: &Value, columns: usize) -> Room {
    let expr = tidy(value, most_words(columns));
    room_for(value, expr.as_ref().map_or(f32::INFINITY, width::estimate))
}

fn room_for(value: &Value, width: f32) -> Room {
    Room {
        width,
        has_fraction: !value.fraction.denominator().is_one(),
    }
}

/// [M | R].
pub fn with_column<T: Clone>(matrix: &Matrix<T>, column: Option<&[T]>) -> Matrix<T> {
    let width = matrix.width();
    Matrix::from_fn(
        matrix.height(),
        width + usize::from(column.is_some()),
        |row, index| match column {
            Some(column) if index == width => column[row].clone(),
            _ => matrix[(row, index)].clone(),
        },
    )
}

impl Typesetter {
    pub fn matrix(&mut self, name: &str, matrix: &Matrix<Value>) -> MatrixView {
        let (height, width) = (matrix.height(), matrix.width());
        let is_drawn = height.max(width) <= MOST_ROWS;
        let entries = if is_drawn { matrix.entries() } else { &[] };
        MatrixView {
            name: name.into(),
            height,
            width,
            cells: entries.iter().map(|it| self.cell(it, width)).collect(),
            ..MatrixView::default()
        }
    }

    /// `matrix`, with the entries marked that differ from those of `before`.
    pub fn changed_matrix(
        &mut self,
        name: &str,
        naming: Naming,
        matrix: &Matrix<Fraction>,
        before: &Matrix<Fraction>,
    ) -> MatrixView {
        let mut view = self.matrix(name, &naming.matrix(matrix));
        let pairs = matrix.entries().iter().zip(before.entries());
        for (cell, (now, before)) in view.cells.iter_mut().zip(pairs) {
            cell.changed = now != before;
        }
        view
    }

    /// If the entry that is looked for is in `view`, has `working` say how its place came about.
    pub fn explain(
        &mut self,
        view: &MatrixView,
        working: impl FnOnce((usize, usize), &mut Self) -> Vec<WorkingLine>,
    ) {
        let is_wanted = |cell: &Cell| Some(cell.entry.number) == self.wanted;
        if let Some(index) = view.cells.iter().position(is_wanted) {
            self.working = working(
                (index / view.width, index % view.width),
                &mut Self::default(),
            );
        }
    }

    fn cell(&mut self, value: &Value, columns: usize) -> Cell {
        let has_paper = self.paper.is_some_and(|words| words >= MOST_WORDS);
        let expr = tidy(
            value,
            if has_paper {
                MOST_WORDS
            } else {
                most_words(columns)
            },
        );
        let mut entry = self.entry(value, expr.as_ref());
        if entry.width > NARROW && (has_paper || columns <= MOST_FLOWING_COLUMNS) {
            entry.flow = expr.and_then(|expr| self.flow(value, &expr));
        }
        Cell {
            room: room_for(value, entry.width),
            entry,
            ..Cell::default()
        }
    }
}
