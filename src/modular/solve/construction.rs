//! The product of a row by a fixed matrix, in any ring.

use crate::algebra::{Matrix, Polynomial};
use crate::modular::{Construction, Multiplier};

/// The map w ↦ w·matrix, for a square matrix.
pub fn multiplier<R: Polynomial>(matrix: Matrix<R>, _: Construction) -> Multiplier<R> {
    Box::new(move |row| {
        let entry = |column| {
            let present = (0..row.len()).filter(|&index| !matrix[(index, column)].is_zero());
            let products = present.map(|index| row[index].mul(&matrix[(index, column)]));
            products.fold(R::zero(row[0].ring()), |sum, product| sum.add(&product))
        };
        (0..row.len()).map(entry).collect()
    })
}
