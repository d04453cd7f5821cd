//! A row times a matrix, the step from one derivative of a vector to the next.

use super::IntPoly;
use super::kronecker::{headroom, pack, unpack};
use super::product::Extent;
use crate::poly::{Matrix, Polynomial, entry_by_entry};
use dashu_int::IBig;

/// The product over Z\[x\]. Where packing pays, each entry is packed once and each sum unpacked once.
pub fn row_times(row: &[IntPoly], matrix: &Matrix<IntPoly>) -> Vec<IntPoly> {
    let (left, right) = (largest(row), largest(matrix.entries()));
    if !left.favours_packing(right, row.len()) {
        return entry_by_entry(row, matrix);
    }
    let bits = left.bits + right.bits + headroom(row.len() * left.terms.min(right.terms));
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

fn largest(entries: &[IntPoly]) -> Extent {
    let extents = entries.iter().map(|entry| Extent::of(&entry.coefficients));
    extents.fold(Extent::of(&[]), |most, extent| Extent {
        length: most.length.max(extent.length),
        terms: most.terms.max(extent.terms),
        bits: most.bits.max(extent.bits),
    })
}
