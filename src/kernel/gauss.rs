//! Elimination on matrices of constants.

use super::PrimeField;

/// Brings the rows to echelon form with leading ones, and returns the columns of those.
fn echelon(field: PrimeField, rows: &mut [Vec<u64>]) -> Vec<usize> {
    let mut pivots = Vec::new();
    for column in 0..rows[0].len() {
        let rest = &mut rows[pivots.len()..];
        let Some(found) = rest.iter().position(|row| row[column] != 0) else {
            continue;
        };
        rest.swap(0, found);
        let inverse = field.inverse(rest[0][column]);
        rest[0][column..]
            .iter_mut()
            .for_each(|entry| *entry = field.mul(*entry, inverse));
        let (pivot, below) = rest.split_at_mut(1);
        clear(field, below, &pivot[0], column);
        pivots.push(column);
    }
    pivots
}

/// Clears a column of the rows with a row whose first non-zero entry is a one there.
fn clear(field: PrimeField, rows: &mut [Vec<u64>], pivot: &[u64], column: usize) {
    for row in rows.iter_mut().filter(|row| row[column] != 0) {
        let factor = row[column];
        for (entry, &term) in row[column..].iter_mut().zip(&pivot[column..]) {
            *entry = field.sub(*entry, field.mul(factor, term));
        }
    }
}

pub fn rank(field: PrimeField, mut rows: Vec<Vec<u64>>) -> usize {
    echelon(field, &mut rows).len()
}

/// Brings the rows to reduced echelon form, and returns the columns of the pivots.
pub fn reduce(field: PrimeField, rows: &mut [Vec<u64>]) -> Vec<usize> {
    let pivots = echelon(field, rows);
    for (index, &column) in pivots.iter().enumerate().rev() {
        let (above, rest) = rows.split_at_mut(index);
        clear(field, above, &rest[0], column);
    }
    pivots
}
