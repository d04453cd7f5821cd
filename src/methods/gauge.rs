//! Elementary changes of unknowns, and their effect M ↦ (T·M + T')·T⁻¹, or σ(T)·M·T⁻¹.
//!
//! Each is a row operation, a derivative term and a column operation, in that order. P and the
//! right-hand side take the row operation only. A shift has no derivative term: the rows of M and R
//! take the shifted factor instead. One pivot costs O(n) operations on fractions.

use crate::ore::{LinearSystem, Operator};
use crate::poly::{Fraction, Matrix, unit_vector};

#[derive(Clone, Debug, PartialEq)]
pub enum Pivot {
    /// z_row ↔ z_other.
    Swap { row: usize, other: usize },
    /// z_row ← factor·z_row, with a factor that is not zero.
    Scale { row: usize, factor: Fraction },
    /// z_row ← z_row + factor·z_other, for two different rows.
    Add {
        row: usize,
        other: usize,
        factor: Fraction,
    },
    /// z_other moves up to place `row`, and those between move down by one.
    Rotate { row: usize, other: usize },
}

impl Pivot {
    pub fn name(&self) -> &'static str {
        match self {
            Self::Swap { .. } => "swap",
            Self::Scale { .. } => "scale",
            Self::Add { .. } => "add",
            Self::Rotate { .. } => "rotate",
        }
    }

    /// `(row, other)`; a scaling gives its row twice.
    pub fn rows(&self) -> (usize, usize) {
        match *self {
            Self::Scale { row, .. } => (row, row),
            Self::Swap { row, other }
            | Self::Add { row, other, .. }
            | Self::Rotate { row, other } => (row, other),
        }
    }

    pub fn factor(&self) -> Option<&Fraction> {
        match self {
            Self::Scale { factor, .. } | Self::Add { factor, .. } => Some(factor),
            Self::Swap { .. } | Self::Rotate { .. } => None,
        }
    }

    /// The exchanges that make up a swap or a rotation.
    fn exchanges(&self) -> Vec<(usize, usize)> {
        match *self {
            Self::Swap { row, other } => vec![(row, other)],
            Self::Rotate { row, other } => {
                (row..other).rev().map(|upper| (upper, upper + 1)).collect()
            }
            Self::Scale { .. } | Self::Add { .. } => Vec::new(),
        }
    }

    /// The place before the pivot of the unknown that is at `place` after it.
    pub fn origin(&self, place: usize) -> usize {
        let undo = |place, (first, second)| match place {
            _ if place == first => second,
            _ if place == second => first,
            _ => place,
        };
        self.exchanges().into_iter().rev().fold(place, undo)
    }

    pub fn changes_nothing(&self) -> bool {
        match self {
            Self::Swap { row, other } | Self::Rotate { row, other } => row == other,
            Self::Scale { factor, .. } => factor.is_one(),
            Self::Add { factor, .. } => factor.is_zero(),
        }
    }

    /// σ(T), which is what the equations are multiplied by.
    pub fn on_system(&self, operator: &Operator) -> Self {
        let mut moved = self.clone();
        if let Self::Scale { factor, .. } | Self::Add { factor, .. } = &mut moved {
            *factor = operator.row_factor(factor);
        }
        moved
    }

    /// Multiplies by T from the left.
    pub fn operate_on_rows(&self, matrix: &mut Matrix<Fraction>) {
        for (first, second) in self.exchanges() {
            matrix.swap_rows(first, second);
        }
        for column in 0..matrix.width() {
            match *self {
                Self::Scale { row, ref factor } => {
                    matrix[(row, column)] = &matrix[(row, column)] * factor
                }
                Self::Add {
                    row,
                    other,
                    ref factor,
                } => {
                    matrix[(row, column)] =
                        &matrix[(row, column)] + &(factor * &matrix[(other, column)]);
                }
                Self::Swap { .. } | Self::Rotate { .. } => {}
            }
        }
    }

    /// Adds T', which has at most one entry.
    fn add_derivative(&self, operator: &Operator, matrix: &mut Matrix<Fraction>) {
        if let (Operator::Derivative(_), Some(factor)) = (operator, self.factor()) {
            matrix[self.rows()] = &matrix[self.rows()] + &operator.apply(factor);
        }
    }

    /// Multiplies by T⁻¹ from the right.
    fn operate_on_columns(&self, matrix: &mut Matrix<Fraction>) {
        for (first, second) in self.exchanges() {
            matrix.swap_columns(first, second);
        }
        let lines = 0..matrix.height();
        match *self {
            Self::Scale { row, ref factor } => {
                let inverse = factor.inverse().expect("a scaling factor is not zero");
                lines.for_each(|line| matrix[(line, row)] = &matrix[(line, row)] * &inverse);
            }
            Self::Add {
                row,
                other,
                ref factor,
            } => {
                lines.for_each(|line| {
                    matrix[(line, other)] =
                        &matrix[(line, other)] - &(factor * &matrix[(line, row)])
                });
            }
            Self::Swap { .. } | Self::Rotate { .. } => {}
        }
    }
}

/// A system after some pivots: Z = P·Y satisfies Z' = `matrix`·Z + `rhs`.
#[derive(Clone, Debug, PartialEq)]
pub struct Gauge {
    pub operator: Operator,
    pub matrix: Matrix<Fraction>,
    pub transformation: Matrix<Fraction>,
    /// One column.
    pub rhs: Option<Matrix<Fraction>>,
}

impl Gauge {
    pub fn new(system: &LinearSystem) -> Self {
        let size = system.size();
        Self {
            operator: system.operator.clone(),
            matrix: system.matrix.clone(),
            transformation: Matrix::from_rows(
                (0..size)
                    .map(|row| unit_vector(system.ring, row, size))
                    .collect(),
            ),
            rhs: system.rhs.as_deref().map(Matrix::column),
        }
    }

    pub fn size(&self) -> usize {
        self.matrix.height()
    }

    /// M inside the pivot: after its row operation, and after its derivative term.
    pub fn parts(&self, pivot: &Pivot) -> [Matrix<Fraction>; 2] {
        let mut after_rows = self.matrix.clone();
        pivot
            .on_system(&self.operator)
            .operate_on_rows(&mut after_rows);
        let mut after_derivative = after_rows.clone();
        pivot.add_derivative(&self.operator, &mut after_derivative);
        [after_rows, after_derivative]
    }

    pub fn apply(&mut self, pivot: &Pivot) {
        let on_system = pivot.on_system(&self.operator);
        on_system.operate_on_rows(&mut self.matrix);
        pivot.add_derivative(&self.operator, &mut self.matrix);
        pivot.operate_on_columns(&mut self.matrix);
        pivot.operate_on_rows(&mut self.transformation);
        if let Some(rhs) = &mut self.rhs {
            on_system.operate_on_rows(rhs);
        }
    }
}
