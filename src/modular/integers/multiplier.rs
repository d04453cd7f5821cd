//! A row times a matrix, the step from one derivative of a vector to the next.

use super::IntPoly;
use super::kronecker::{headroom, pack, unpack};
use super::product::Extent;
use crate::algebra::{Matrix, Polynomial, Term};
use crate::modular::{Construction, Multiplier};
use dashu_int::IBig;

/// The map w ↦ w·matrix in the chosen construction, from a way to multiply one row.
pub fn multiplier<R: Polynomial>(
    matrix: Matrix<R>,
    construction: Construction,
    times: fn(&[R], &Matrix<R>) -> Vec<R>,
) -> Multiplier<R> {
    match construction {
        Construction::Auto | Construction::Naive => Box::new(move |row| times(row, &matrix)),
        Construction::Balanced => Box::new(move |row| in_slices(row, &matrix, times)),
    }
}

/// The product by the definition, for any ring.
pub fn entry_by_entry<R: Polynomial>(row: &[R], matrix: &Matrix<R>) -> Vec<R> {
    let entry = |column: usize| {
        let pairs = row
            .iter()
            .zip(matrix.rows().map(|entries| &entries[column]));
        let products = pairs
            .filter(|(left, right)| !left.is_zero() && !right.is_zero())
            .map(|(left, right)| left.mul(right));
        let sum = products.reduce(|sum, product| sum.add(&product));
        sum.unwrap_or_else(|| R::zero(row[0].ring()))
    };
    (0..matrix.width()).map(entry).collect()
}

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

/// BalConstr: the row becomes a matrix whose entries have the degree of `matrix`, the two are
/// multiplied, and the rows of the product are shifted back into one.
fn in_slices<R: Polynomial>(
    row: &[R],
    matrix: &Matrix<R>,
    times: fn(&[R], &Matrix<R>) -> Vec<R>,
) -> Vec<R> {
    let degree = |entries: &[R]| entries.iter().map(R::degree).max().unwrap_or(0);
    let (ring, width) = (row[0].ring(), degree(matrix.entries()) + 1);
    let polynomials = |entries: Vec<Vec<Term>>| -> Vec<R> {
        let sums = entries.into_iter().map(|terms| R::from_terms(ring, terms));
        sums.collect()
    };
    let mut slices = vec![vec![Vec::new(); row.len()]; degree(row) / width + 1];
    for (column, entry) in row.iter().enumerate() {
        for term in entry.terms() {
            let (slice, degree) = (term.degree / width, term.degree % width);
            slices[slice][column].push(Term { degree, ..term });
        }
    }
    let mut sums = vec![Vec::new(); matrix.width()];
    for (index, slice) in slices.into_iter().enumerate() {
        for (sum, entry) in sums.iter_mut().zip(times(&polynomials(slice), matrix)) {
            sum.extend(entry.terms().into_iter().map(|term| Term {
                degree: term.degree + index * width,
                ..term
            }));
        }
    }
    polynomials(sums)
}
