//! A row times a matrix, the step from one derivative of a vector to the next.

use super::IntPoly;
use super::kronecker::{headroom, pack, unpack};
use super::product::Extent;
use crate::poly::{Matrix, Polynomial, entry_by_entry};
use dashu_int::IBig;

/// From this ratio of their coefficients' lengths, only the row is packed (`scripts/bench functions`).
const LOPSIDED: usize = 4;

/// The product over Z\[x\]. Where packing pays, each entry is packed once and each sum unpacked once.
pub fn row_times(row: &[IntPoly], matrix: &Matrix<IntPoly>) -> Vec<IntPoly> {
    let (left, right) = (largest(row), largest(matrix.entries()));
    let bits = left.bits + right.bits + headroom(row.len() * left.terms.min(right.terms));
    if left.bits > LOPSIDED * right.bits.max(64) {
        return by_coefficients(row, matrix, bits);
    }
    if !left.favours_packing(right, row.len()) {
        return entry_by_entry(row, matrix);
    }
    let mut sums = vec![IBig::ZERO; matrix.width()];
    for (factor, entries) in row.iter().zip(matrix.rows()) {
        let factor = pack(&factor.coefficients, bits);
        for (sum, entry) in sums.iter_mut().zip(entries) {
            if !factor.is_zero() && !entry.is_zero() {
                *sum += &factor * pack(&entry.coefficients, bits);
            }
        }
    }
    let unpacked = sums.iter().map(|sum| IntPoly::new(unpack(sum, bits)));
    unpacked.collect()
}

/// By Horner's rule on the matrix, so that each of its coefficients costs one pass over a packed entry.
fn by_coefficients(row: &[IntPoly], matrix: &Matrix<IntPoly>, bits: usize) -> Vec<IntPoly> {
    let packed = Vec::from_iter(row.iter().map(|entry| pack(&entry.coefficients, bits)));
    let column = |column: usize| {
        let entries = || matrix.rows().map(|entries| &entries[column].coefficients);
        let mut sum = IBig::ZERO;
        for degree in (0..entries().map(Vec::len).fold(0, usize::max)).rev() {
            sum <<= bits;
            for (factor, entry) in packed.iter().zip(entries()) {
                if let Some(coefficient) = entry.get(degree).filter(|it| !it.is_zero()) {
                    sum += factor * coefficient;
                }
            }
        }
        IntPoly::new(unpack(&sum, bits))
    };
    (0..matrix.width()).map(column).collect()
}

fn largest(entries: &[IntPoly]) -> Extent {
    let extents = entries.iter().map(|entry| Extent::of(&entry.coefficients));
    extents.fold(Extent::of(&[]), |most, extent| Extent {
        length: most.length.max(extent.length),
        terms: most.terms.max(extent.terms),
        bits: most.bits.max(extent.bits),
    })
}
