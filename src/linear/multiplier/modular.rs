//! The product w·M over F_p\[x\], by which CVM goes from one row of P to the next.

use super::Multiplier;
use crate::base::choices::Construction;
use crate::kernel::simd::{Level, float_capacity};
use crate::poly::modular::{DirectFactor, ModPoly, RightFactor};
use crate::poly::{Matrix, Polynomial, entry_by_entry, highest_degree};

/// A matrix with fewer than one entry in this many is multiplied entry by entry.
const SPARSE: usize = 12;

/// The terms an entry can have before slices and transforms win (`scripts/bench cutoffs`).
fn direct_cutoff(matrix: &Matrix<ModPoly>, terms: usize) -> usize {
    let on_floats = matrix.height() * terms <= float_capacity(matrix[(0, 0)].field());
    if on_floats {
        12 + 5 * Level::best().width()
    } else {
        8
    }
}

pub fn multiplier(matrix: Matrix<ModPoly>, construction: Construction) -> Multiplier<ModPoly> {
    let terms = highest_degree(matrix.entries()) + 1;
    let present = matrix
        .entries()
        .iter()
        .filter(|entry| !entry.is_zero())
        .count();
    let slices = match construction {
        Construction::Naive => None,
        Construction::Balanced => Slices::new(&matrix, terms, 2 * terms),
        Construction::Auto if present * SPARSE < matrix.entries().len() => None,
        Construction::Auto if terms <= direct_cutoff(&matrix, terms) => {
            let factor = DirectFactor::new(&matrix, terms);
            return Box::new(move |row| factor.times(row));
        }
        // Longer slices waste less of each transform.
        Construction::Auto => Slices::new(&matrix, terms, 3 * terms),
    };
    match slices {
        Some(slices) => Box::new(move |row| slices.times(row)),
        None => Box::new(move |row| entry_by_entry(row, &matrix)),
    }
}

/// BalConstr: the row is cut into slices of about M's degree, which make up a matrix.
pub struct Slices {
    factor: RightFactor,
    /// The terms in a slice: as many as the transform has room for.
    terms: usize,
}

impl Slices {
    pub fn new(matrix: &Matrix<ModPoly>, matrix_terms: usize, length: usize) -> Option<Self> {
        let factor = RightFactor::new(matrix, length)?;
        Some(Self {
            terms: factor.length() + 1 - matrix_terms,
            factor,
        })
    }

    pub fn times(&self, row: &[ModPoly]) -> Vec<ModPoly> {
        let starts = (0..=highest_degree(row)).step_by(self.terms);
        let slice = |start| {
            row.iter()
                .map(move |entry| entry.slice(start..start + self.terms))
        };
        let slices: Vec<ModPoly> = starts.flat_map(slice).collect();
        let mut sums = self
            .factor
            .times(&slices, row.len(), 0..self.factor.length());
        for (index, product) in sums.split_off(row.len()).iter().enumerate() {
            sums[index % row.len()].add_shifted(product, (index / row.len() + 1) * self.terms);
        }
        sums
    }
}
