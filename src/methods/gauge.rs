//! Elementary changes of unknowns, and their effect M ↦ (T·M + T')·T⁻¹.
//!
//! Each is a row operation, a derivative term and a column operation, in that order. P and the
//! right-hand side take the row operation only. One pivot costs O(n) operations on fractions.

use super::LinearSystem;
use super::system::unit_vector;
use crate::algebra::{Fraction, Gcd, Matrix};

#[derive(Clone, Debug, PartialEq)]
pub enum Pivot<T> {
    /// z_row ↔ z_other.
    Swap { row: usize, other: usize },
    /// z_row ← factor·z_row, with a factor that is not zero.
    Scale { row: usize, factor: T },
    /// z_row ← z_row + factor·z_other, for two different rows.
    Add { row: usize, other: usize, factor: T },
    /// z_other moves up to place `row`, and those between move down by one.
    Rotate { row: usize, other: usize },
}

impl<T> Pivot<T> {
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

    pub fn factor(&self) -> Option<&T> {
        match self {
            Self::Scale { factor, .. } | Self::Add { factor, .. } => Some(factor),
            Self::Swap { .. } | Self::Rotate { .. } => None,
        }
    }

    pub fn map<U>(&self, convert: impl FnOnce(&T) -> U) -> Pivot<U> {
        match *self {
            Self::Swap { row, other } => Pivot::Swap { row, other },
            Self::Scale { row, ref factor } => Pivot::Scale {
                row,
                factor: convert(factor),
            },
            Self::Add {
                row,
                other,
                ref factor,
            } => Pivot::Add {
                row,
                other,
                factor: convert(factor),
            },
            Self::Rotate { row, other } => Pivot::Rotate { row, other },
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
}

impl<R: Gcd> Pivot<Fraction<R>> {
    pub fn changes_nothing(&self) -> bool {
        match self {
            Self::Swap { row, other } | Self::Rotate { row, other } => row == other,
            Self::Scale { factor, .. } => factor.is_one(),
            Self::Add { factor, .. } => factor.is_zero(),
        }
    }

    /// Multiplies by T from the left.
    pub fn operate_on_rows(&self, matrix: &mut Matrix<Fraction<R>>) {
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
    pub fn add_derivative(&self, matrix: &mut Matrix<Fraction<R>>) {
        if let Some(factor) = self.factor() {
            matrix[self.rows()] = &matrix[self.rows()] + &factor.derivative();
        }
    }

    /// Multiplies by T⁻¹ from the right.
    fn operate_on_columns(&self, matrix: &mut Matrix<Fraction<R>>) {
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
pub struct State<T> {
    pub matrix: Matrix<T>,
    pub transformation: Matrix<T>,
    /// One column.
    pub rhs: Option<Matrix<T>>,
}

impl<T> State<T> {
    pub fn size(&self) -> usize {
        self.matrix.height()
    }

    pub fn map<U>(&self, convert: impl Fn(&T) -> U) -> State<U> {
        State {
            matrix: self.matrix.map(&convert),
            transformation: self.transformation.map(&convert),
            rhs: self.rhs.as_ref().map(|rhs| rhs.map(&convert)),
        }
    }
}

pub type Gauge<R> = State<Fraction<R>>;

impl<R: Gcd> Gauge<R> {
    pub fn new(system: &LinearSystem<R>) -> Self {
        let size = system.size();
        Self {
            matrix: system.matrix.clone(),
            transformation: Matrix::from_rows(
                (0..size)
                    .map(|row| unit_vector(system.ring(), row, size))
                    .collect(),
            ),
            rhs: system
                .rhs
                .as_ref()
                .map(|rhs| Matrix::from_fn(size, 1, |row, _| rhs[row].clone())),
        }
    }

    pub fn apply(&mut self, pivot: &Pivot<Fraction<R>>) {
        pivot.operate_on_rows(&mut self.matrix);
        pivot.add_derivative(&mut self.matrix);
        pivot.operate_on_columns(&mut self.matrix);
        pivot.operate_on_rows(&mut self.transformation);
        if let Some(rhs) = &mut self.rhs {
            pivot.operate_on_rows(rhs);
        }
    }
}
