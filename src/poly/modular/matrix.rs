//! Products of polynomial matrices, with each entry transformed once.
//!
//! For n×n matrices of degree m that is n² transforms and n³·m products of values.

use super::{ModPoly, Spectrum, Transform};
use crate::kernel::PrimeField;
use crate::poly::{Matrix, Polynomial};
use std::ops::Range;

/// A matrix kept in the transform domain, to multiply others from the right.
pub struct RightFactor {
    field: PrimeField,
    transform: Transform,
    /// The non-zero entries of each column, with their rows.
    columns: Vec<Vec<(usize, Spectrum)>>,
}

impl RightFactor {
    /// Rows multiplied together, so that a column fetched from memory serves them all.
    pub const ROWS_AT_ONCE: usize = 4;

    /// For products modulo x^L − 1, with L at least `length`. `None` if no transform is that long.
    pub fn new(matrix: &Matrix<ModPoly>, length: usize) -> Option<Self> {
        let column = |column| (0..matrix.height()).map(move |row| (row, &matrix[(row, column)]));
        let terms = (0..matrix.width())
            .map(|index| column(index).map(|(_, entry)| entry.words()).sum())
            .max()?;
        if !Transform::allows(length, terms) {
            return None;
        }
        let field = matrix[(0, 0)].field();
        let transform = Transform::new(field, length, terms);
        let transformed = |index| {
            let present = column(index).filter(|(_, entry)| !entry.is_zero());
            present
                .map(|(row, entry)| (row, transform.forward(entry.coefficients())))
                .collect()
        };
        Some(Self {
            field,
            transform,
            columns: (0..matrix.width()).map(transformed).collect(),
        })
    }

    /// L.
    pub fn length(&self) -> usize {
        self.transform.length()
    }

    /// The terms in `range` of rows·matrix modulo x^L − 1, moved down to degree 0. The rows follow
    /// one another, each `width` long, and so do those of the result.
    pub fn times(&self, rows: &[ModPoly], width: usize, range: Range<usize>) -> Vec<ModPoly> {
        let mut result = Vec::with_capacity(rows.len() / width * self.columns.len());
        for rows in rows.chunks(Self::ROWS_AT_ONCE * width) {
            let forward = |entry: &ModPoly| {
                (!entry.is_zero()).then(|| self.transform.forward(entry.coefficients()))
            };
            let spectra: Vec<_> = rows.iter().map(forward).collect();
            let mut products = vec![Vec::new(); rows.len() / width];
            for column in &self.columns {
                for (row, products) in spectra.chunks(width).zip(&mut products) {
                    let pairs = column
                        .iter()
                        .filter_map(|(index, right)| Some((row[*index].as_ref()?, right)));
                    let pairs: Vec<_> = pairs.collect();
                    let terms = if pairs.is_empty() {
                        Vec::new()
                    } else {
                        self.transform.dot(&pairs, range.clone())
                    };
                    products.push(ModPoly::new(self.field, terms));
                }
            }
            result.extend(products.into_iter().flatten());
        }
        result
    }
}

/// left·right, whose entries are known to have at most `length` terms.
pub fn matrix_product(
    left: &Matrix<ModPoly>,
    right: &Matrix<ModPoly>,
    length: usize,
) -> Matrix<ModPoly> {
    let Some(factor) = RightFactor::new(right, length) else {
        let zero = ModPoly::zero(right[(0, 0)].ring());
        return Matrix::from_fn(left.height(), right.width(), |row, column| {
            let products =
                (0..left.width()).map(|inner| left[(row, inner)].mul(&right[(inner, column)]));
            products.fold(zero.clone(), |sum, product| sum.add(&product))
        });
    };
    let mut entries = factor
        .times(left.entries(), left.width(), 0..length)
        .into_iter();
    Matrix::from_fn(left.height(), right.width(), |_, _| {
        entries.next().expect("one for each place")
    })
}
