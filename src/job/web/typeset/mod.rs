//! From exact values to views of bounded size.

mod flow;
mod line;
mod width;

pub use line::Line;

use super::{Cell, Entry, Formula, MatrixView, OpenView};
use crate::algebra::Matrix;
use crate::job::Value;
use crate::methods::gauge::Pivot;
use crate::notation::{Expr, Syntax};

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

pub fn mathml(expr: &Expr) -> String {
    expr.print(Syntax::MathMl)
}

/// The unknown `letter` with the subscript `index + 1`, differentiated `order` times.
pub fn indexed(letter: &str, index: usize, order: usize) -> String {
    mathml(&Expr::unknown(&format!("{letter}{}", index + 1), order))
}

impl Typesetter {
    pub(super) fn looking_for(number: usize) -> Self {
        Self {
            wanted: Some(number),
            ..Self::default()
        }
    }

    /// The entry that was looked for, in full.
    pub(super) fn opened(self) -> Option<OpenView> {
        let value = self.found?;
        Some(OpenView {
            flow: flow::flow(&tidy(&value, MOST_WORDS).unwrap_or_else(|| value.expr())),
            degrees: value.degrees(),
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
    pub fn changed_matrix(&mut self, matrix: &Matrix<Value>, before: &Matrix<Value>) -> MatrixView {
        let mut view = self.matrix(matrix);
        let pairs = matrix.entries().iter().zip(before.entries());
        for (cell, (now, before)) in view.cells.iter_mut().zip(pairs) {
            cell.changed = now != before;
        }
        view
    }

    /// The change of unknowns that a pivot makes, such as z₃ ← z₃ + t·z₁.
    pub fn pivot(&mut self, pivot: &Pivot<Value>, letter: &str) -> Formula {
        let name = |index| indexed(letter, index, 0);
        let (row, other) = pivot.rows();
        let (first, second) = (name(row), name(other));
        let arrow = |arrow| format!("<mo stretchy=\"false\">{arrow}</mo>");
        let line = self.line();
        match pivot {
            Pivot::Swap { .. } => line.text(&format!("{first}{}{second}", arrow('↔'))),
            Pivot::Scale { factor, .. } => line.text(&(first + &arrow('←'))).term(factor, &second),
            Pivot::Add { factor, .. } => {
                let line = line.text(&format!("{first}{}", arrow('←')));
                line.bare_term(&first).term(factor, &second)
            }
            Pivot::Rotate { .. } => {
                let (before, comma) = (name(other - 1), "<mo>,</mo>");
                let (new, old) = match other - row {
                    1 => (String::new(), String::new()),
                    2 => (name(row + 1) + comma, first.clone() + comma),
                    _ => (format!("<mi>…</mi>{comma}"), format!("{first}{comma}<mi>…</mi>{comma}")),
                };
                let tuple = |inside| format!("<mrow><mo stretchy=\"false\">(</mo>{inside}<mo stretchy=\"false\">)</mo></mrow>");
                line.text(&(tuple(format!("{first}{comma}{new}{second}")) + &arrow('←')))
                    .text(&tuple(format!("{second}{comma}{old}{before}")))
            }
        }
        .finish()
    }

    pub fn line(&mut self) -> Line<'_> {
        Line::new(self)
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
            mathml: expr.filter(|_| width <= WIDEST).map(mathml),
            width,
            degrees: value.degrees(),
            zero: value.is_zero(),
            number,
        }
    }
}

fn tidy(value: &Value, most_words: usize) -> Option<Expr> {
    (value.words() <= most_words).then(|| value.pretty())
}
