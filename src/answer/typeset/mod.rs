//! Prints values, statements and matrices as MathML, in views of bounded size.

mod flow;
mod formulas;
mod line;
mod signs;
mod width;

use crate::poly::{Fraction, Matrix};
use crate::protocol::{Cell, Entry, MatrixView, OpenView};
use crate::write::{Expr, Naming, Value};

/// A value of more machine words is not looked at: it could not be shown.
const MOST_WORDS: usize = 200;
/// No screen has room for a wider value on one line, in ems.
const WIDEST: f32 = 60.0;
/// A matrix with more rows or columns is not drawn.
const LARGEST_MATRIX: usize = 30;

/// Numbers the entries of one answer. Making the same answer again, with one number `wanted`,
/// finds that entry, so the worker need not remember what it has sent.
#[derive(Default)]
pub struct Typesetter {
    count: usize,
    wanted: Option<usize>,
    found: Option<Value>,
}

impl Typesetter {
    pub fn looking_for(number: usize) -> Self {
        Self {
            wanted: Some(number),
            ..Self::default()
        }
    }

    /// The entry that was looked for, in full.
    pub fn opened(self) -> Option<OpenView> {
        let value = self.found?;
        Some(OpenView {
            flow: flow::flow(&tidy(&value, MOST_WORDS).unwrap_or_else(|| value.expr())),
            degrees: value.fraction.degrees(),
            text: value.to_string(),
        })
    }

    pub fn matrix(&mut self, matrix: &Matrix<Value>) -> MatrixView {
        let (height, width) = (matrix.height(), matrix.width());
        let is_drawn = height.max(width) <= LARGEST_MATRIX;
        // The more columns, the less room for each, and the more entries to tidy.
        let most_words = (3 * MOST_WORDS / width.max(1)).min(MOST_WORDS);
        let cell = |value| Cell {
            entry: self.entry(value, tidy(value, most_words).as_ref()),
            ..Cell::default()
        };
        let entries = if is_drawn { matrix.entries() } else { &[] };
        MatrixView {
            height,
            width,
            cells: entries.iter().map(cell).collect(),
            regions: Vec::new(),
        }
    }

    /// `matrix`, with the entries marked that differ from those of `before`.
    pub fn changed_matrix(
        &mut self,
        naming: Naming,
        matrix: &Matrix<Fraction>,
        before: &Matrix<Fraction>,
    ) -> MatrixView {
        let mut view = self.matrix(&naming.matrix(matrix));
        let pairs = matrix.entries().iter().zip(before.entries());
        for (cell, (now, before)) in view.cells.iter_mut().zip(pairs) {
            cell.changed = now != before;
        }
        view
    }

    /// `expr` is how `value` is to be written, if it is small enough to have been tidied.
    fn entry(&mut self, value: &Value, expr: Option<&Expr>) -> Entry {
        let number = self.count;
        self.count += 1;
        if self.wanted == Some(number) {
            self.found = Some(value.clone());
        }
        let width = expr.map_or(f32::INFINITY, width::estimate);
        Entry {
            mathml: expr.filter(|_| width <= WIDEST).map(Expr::mathml),
            width,
            degrees: value.fraction.degrees(),
            zero: value.is_zero(),
            number,
        }
    }
}

fn tidy(value: &Value, most_words: usize) -> Option<Expr> {
    (value.fraction.words() <= most_words).then(|| value.pretty())
}
