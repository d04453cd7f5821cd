//! P = L·U at many points at once, one point in each lane.
//!
//! U has a unit diagonal, and the diagonal of L is stored inverted. Rows are taken a tile's height at
//! a time, so nearly all the work is sums of up to n products in registers. The lanes of a vector
//! share their pivots: each row takes a column where no lane is zero. Several matrices go in step,
//! and one inversion serves the pivots of them all.

use crate::kernel::simd::{Lanes, MAX_TILE};

/// What a matrix's factors need beside its entries.
pub struct Pivots<L: Lanes> {
    /// The column swapped with each one in turn.
    pub swaps: Vec<usize>,
    pub determinant: L::Vector,
}

/// Factors, in place, the square matrix at the start of each `stride` vectors. `None` if at some
/// point a matrix is singular or, far more rarely, no pivot suits all its lanes.
pub fn factor<L: Lanes>(
    lanes: L,
    matrices: &mut [L::Vector],
    stride: usize,
    size: usize,
) -> Option<Vec<Pivots<L>>> {
    debug_assert!(size <= lanes.capacity());
    let start = || Pivots {
        swaps: Vec::with_capacity(size),
        determinant: lanes.splat(lanes.import(1)),
    };
    let mut all: Vec<Pivots<L>> = matrices.chunks(stride).map(|_| start()).collect();
    let mut inverses = vec![lanes.zero(); all.len()];
    lanes.enter(
        #[inline(always)]
        || {
            for row in 0..size {
                let top = row - row % L::TILE;
                for ((matrix, pivots), pivot) in
                    matrices.chunks_mut(stride).zip(&mut all).zip(&mut inverses)
                {
                    let matrix = &mut matrix[..size * size];
                    if row > top {
                        clear_within_tile(lanes, matrix, size, top, row);
                    } else if top > 0 {
                        clear_before_tile(lanes, matrix, size, top);
                    }
                    *pivot = place_pivot(lanes, matrix, size, pivots)?;
                }
                invert(lanes, &mut inverses);
                for (matrix, &inverse) in matrices.chunks_mut(stride).zip(&inverses) {
                    matrix[row * size + row] = inverse;
                    for entry in &mut matrix[row * size..][row + 1..size] {
                        *entry = lanes.mul(*entry, inverse);
                    }
                }
            }
            Some(all)
        },
    )
}

/// Eliminates the columns before `top` from the tile of rows that starts there.
#[inline(always)]
fn clear_before_tile<L: Lanes>(lanes: L, matrix: &mut [L::Vector], size: usize, top: usize) {
    let (upper, rows) = matrix.split_at_mut(top * size);
    let height = L::TILE.min(size - top);
    // Past the last row a tile repeats it, and past the last column it moves left; the entries
    // computed twice are stored once.
    let mut starts = [0; MAX_TILE];
    for (at, start) in starts.iter_mut().enumerate() {
        *start = at.min(height - 1) * size;
    }
    for wanted in (0..size).step_by(L::TILE) {
        let (left, depth) = (wanted.min(size - L::TILE), wanted.min(top));
        let columns = upper.get(left..).unwrap_or_default();
        let tile = lanes.tile_product(rows, starts, columns, size, depth);
        for (row, sums) in tile[..L::TILE].iter().enumerate() {
            let entries = &mut rows[starts[row] + left..][..L::TILE];
            for at in 0..L::TILE {
                let mut sum = sums[at];
                if wanted < top {
                    for inner in 0..at {
                        sum = lanes.mul_add(
                            sum,
                            entries[inner],
                            upper[(left + inner) * size + left + at],
                        );
                    }
                }
                if row < height && left + at >= wanted {
                    entries[at] = lanes.reduce_difference(entries[at], sum);
                }
            }
        }
    }
}

/// Eliminates the columns from `top` up to the diagonal from one row.
#[inline(always)]
fn clear_within_tile<L: Lanes>(
    lanes: L,
    matrix: &mut [L::Vector],
    size: usize,
    top: usize,
    row: usize,
) {
    let (upper, entries) = matrix[top * size..].split_at_mut((row - top) * size);
    let entries = &mut entries[..size];
    for column in top + 1..size {
        let mut sum = lanes.product(entries[top], upper[column]);
        for inner in top + 1..row.min(column) {
            sum = lanes.mul_add(sum, entries[inner], upper[(inner - top) * size + column]);
        }
        entries[column] = lanes.reduce_difference(entries[column], sum);
    }
}

#[inline(always)]
fn place_pivot<L: Lanes>(
    lanes: L,
    matrix: &mut [L::Vector],
    size: usize,
    pivots: &mut Pivots<L>,
) -> Option<L::Vector> {
    let row = pivots.swaps.len();
    let column =
        (row..size).find(|column| is_invertible::<L>(&matrix[row * size + column..][..1]))?;
    pivots.swaps.push(column);
    if column != row {
        matrix
            .chunks_exact_mut(size)
            .for_each(|entries| entries.swap(row, column));
        pivots.determinant = lanes.neg(pivots.determinant);
    }
    let pivot = matrix[row * size + row];
    pivots.determinant = lanes.mul(pivots.determinant, pivot);
    Some(pivot)
}

#[inline(always)]
pub fn is_invertible<L: Lanes>(vectors: &[L::Vector]) -> bool {
    !L::elements(vectors).contains(&L::Element::default())
}

/// Inverts vectors without a zero lane, by inverting their product.
pub fn invert<L: Lanes>(lanes: L, vectors: &mut [L::Vector]) {
    lanes.enter(
        #[inline(always)]
        || {
            let mut products = vectors.to_vec();
            for index in 1..products.len() {
                products[index] = lanes.mul(products[index - 1], vectors[index]);
            }
            let total = lanes.export_all(L::elements(&products[products.len() - 1..]));
            let mut inverse = lanes.vectors(&lanes.field().inverses(&total))[0];
            for index in (1..vectors.len()).rev() {
                let vector =
                    std::mem::replace(&mut vectors[index], lanes.mul(inverse, products[index - 1]));
                inverse = lanes.mul(inverse, vector);
            }
            vectors[0] = inverse;
        },
    );
}

/// Replaces a row t by the c with c·P = t. `expand` reads one entry of the factors, which are
/// stored as `width` items each.
#[inline(always)]
pub fn substitute<L: Lanes, T>(
    lanes: L,
    factors: &[T],
    width: usize,
    expand: impl Fn(&[T]) -> L::Vector,
    swaps: &[usize],
    values: &mut [L::Vector],
    sums: &mut [L::Sum],
) {
    for (column, &other) in swaps.iter().enumerate() {
        values.swap(column, other);
    }
    let rows = factors
        .chunks_exact(values.len() * width)
        .take(values.len());
    for (sum, &value) in sums.iter_mut().zip(&*values) {
        *sum = lanes.widen(value);
    }
    for (index, row) in rows.clone().enumerate() {
        let value = lanes.reduce(sums[index]);
        sums[index] = lanes.widen(value);
        let negated = lanes.neg(value);
        for (sum, entry) in sums[index + 1..]
            .iter_mut()
            .zip(row[(index + 1) * width..].chunks_exact(width))
        {
            *sum = lanes.mul_add(*sum, negated, expand(entry));
        }
    }
    for (index, row) in rows.enumerate().rev() {
        values[index] = lanes.mul(lanes.reduce(sums[index]), expand(&row[index * width..]));
        let negated = lanes.neg(values[index]);
        for (sum, entry) in sums[..index].iter_mut().zip(row.chunks_exact(width)) {
            *sum = lanes.mul_add(*sum, negated, expand(entry));
        }
    }
}
