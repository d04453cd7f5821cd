//! Products of polynomials: term by term, on vector lanes, or by transforms, as their lengths grow.

use super::{ModPoly, Transform};
use crate::kernel::PrimeField;
use crate::kernel::simd::{Lanes, Level, MAX_TILE, float_capacity, with_lanes};
use crate::poly::{Matrix, Polynomial};

/// Up to this many products of terms, filling vectors costs more than it saves.
const SCALAR_PRODUCTS: usize = 48;

/// The length of the shorter factor from which transforms win (`scripts/bench cutoffs`).
fn transform_cutoff(field: PrimeField) -> usize {
    const PER_FLOAT_LANE: usize = 50;
    const WORD_LANE: usize = 64;
    (PER_FLOAT_LANE * Level::best().width())
        .max(200)
        .min(float_capacity(field))
        .max(WORD_LANE)
}

/// The product of two lists of coefficients; empty if either is.
pub fn multiply(field: PrimeField, left: &[u64], right: &[u64]) -> Vec<u64> {
    let (short, long) = if left.len() <= right.len() {
        (left, right)
    } else {
        (right, left)
    };
    if short.is_empty() {
        Vec::new()
    } else if short.len().saturating_mul(long.len()) <= SCALAR_PRODUCTS {
        by_terms(field, short, long)
    } else if short.len() <= transform_cutoff(field) {
        on_lanes(field, short, long)
    } else {
        by_transforms(field, short, long)
    }
}

fn by_terms(field: PrimeField, short: &[u64], long: &[u64]) -> Vec<u64> {
    let coefficient = |degree: usize| {
        let highest = degree.min(long.len() - 1);
        let pairs = short[degree - highest..]
            .iter()
            .zip(long[..=highest].iter().rev());
        field.dot(pairs.map(|(&left, &right)| (left, right)))
    };
    (0..short.len() + long.len() - 1).map(coefficient).collect()
}

pub(super) fn on_lanes(field: PrimeField, short: &[u64], long: &[u64]) -> Vec<u64> {
    if short.len() > float_capacity(field) {
        return by_terms(field, short, long);
    }
    with_lanes!(field, short.len(), |lanes| convolve(lanes, short, long))
}

/// Each sum takes at most `short.len()` products.
fn convolve<L: Lanes>(lanes: L, short: &[u64], long: &[u64]) -> Vec<u64> {
    /// Enough independent sums to hide the latency of an addition.
    const SUMS: usize = 4;
    let (step, margin) = (SUMS * L::WIDTH, short.len() - 1);
    let length = margin + long.len();
    let rounded = length.next_multiple_of(step);
    let mut buffer = vec![L::Element::default(); short.len() + margin + 2 * rounded];
    let (factors, rest) = buffer.split_at_mut(short.len());
    let (padded, product) = rest.split_at_mut(margin + rounded);
    lanes.enter(
        #[inline(always)]
        || {
            lanes.import_all(short, factors);
            factors.reverse();
            lanes.import_all(long, &mut padded[margin..]);
            for (index, product) in product.chunks_exact_mut(step).enumerate() {
                let start = index * step;
                let skipped = margin.saturating_sub(start + step - 1);
                let factors = &factors[skipped..short.len().min(length - start)];
                let mut sums = [lanes.widen(lanes.zero()); SUMS];
                for (&factor, window) in factors.iter().zip(padded[start + skipped..].windows(step))
                {
                    let factor = lanes.splat(factor);
                    for (at, sum) in sums.iter_mut().enumerate() {
                        *sum = lanes.mul_add(*sum, factor, lanes.load(&window[at * L::WIDTH..]));
                    }
                }
                for (at, &sum) in sums.iter().enumerate() {
                    lanes.store(lanes.reduce(sum), &mut product[at * L::WIDTH..]);
                }
            }
            lanes.export_all(&product[..length])
        },
    )
}

pub(super) fn by_transforms(field: PrimeField, short: &[u64], long: &[u64]) -> Vec<u64> {
    let length = short.len() + long.len() - 1;
    let mut product = vec![0; length];
    let mut add = |start: usize, part: Vec<u64>| {
        for (sum, value) in product[start..].iter_mut().zip(part) {
            *sum = field.add(*sum, value);
        }
    };
    if !Transform::allows(4 * short.len(), short.len()) {
        let (low, high) = short.split_at(short.len() / 2);
        add(0, multiply(field, low, long));
        add(low.len(), multiply(field, high, long));
        return product;
    }
    // The long factor goes in pieces if it is much longer, or overshoots a power of two a little.
    let transform = Transform::new(
        field,
        (length - short.len() / 8).min(4 * short.len()),
        short.len(),
    );
    let spectrum = transform.forward(short);
    let piece_length = transform.length() + 1 - short.len();
    for (index, piece) in long.chunks(piece_length).enumerate() {
        let part = if piece.len() < short.len() / 2 {
            multiply(field, piece, short)
        } else {
            transform.product(piece, &spectrum, 0..piece.len() + short.len() - 1)
        };
        add(index * piece_length, part);
    }
    product
}

/// The products of corresponding residues.
pub fn pointwise(field: PrimeField, left: &[u64], right: &[u64]) -> Vec<u64> {
    fn on<L: Lanes>(lanes: L, left: &[u64], right: &[u64]) -> Vec<u64> {
        lanes.enter(
            #[inline(always)]
            || {
                let mut products = lanes.vectors(left);
                for (product, &factor) in products.iter_mut().zip(&lanes.vectors(right)) {
                    *product = lanes.mul(*product, factor);
                }
                lanes.export_all(&L::elements(&products)[..left.len()])
            },
        )
    }
    let length = left.len().min(right.len());
    with_lanes!(field, 1, |lanes| on(
        lanes,
        &left[..length],
        &right[..length]
    ))
}

/// A matrix of low degree d, laid out to multiply rows without transforms: as one product of
/// constant matrices, whose inner index runs over an entry of the row and a shift up to d.
pub struct DirectFactor {
    field: PrimeField,
    size: usize,
    terms: usize,
    /// For each column and each entry in it, `terms` coefficients, highest first.
    coefficients: Vec<u64>,
}

impl DirectFactor {
    /// For a square matrix whose entries have at most `terms` terms.
    pub fn new(matrix: &Matrix<ModPoly>, terms: usize) -> Self {
        let size = matrix.height();
        let coefficient = |index: usize| {
            let entry = &matrix[(index / terms % size, index / terms / size)];
            entry.coefficient(terms - 1 - index % terms)
        };
        let coefficients = (0..size * size * terms).map(coefficient).collect();
        Self {
            field: matrix[(0, 0)].field(),
            size,
            terms,
            coefficients,
        }
    }

    /// row·matrix.
    pub fn times(&self, row: &[ModPoly]) -> Vec<ModPoly> {
        with_lanes!(self.field, self.size * self.terms, |lanes| self
            .times_on(lanes, row))
    }

    fn times_on<L: Lanes>(&self, lanes: L, row: &[ModPoly]) -> Vec<ModPoly> {
        let (step, margin, depth) = (L::TILE * L::WIDTH, self.terms - 1, self.size * self.terms);
        let length =
            (row.iter().map(ModPoly::words).fold(1, usize::max) + margin).next_multiple_of(step);
        let mut padded = vec![L::Element::default(); self.size * (margin + length)];
        let mut factors = vec![L::Element::default(); MAX_TILE * depth];
        let mut products = vec![L::Element::default(); L::TILE * length];
        let mut result = Vec::with_capacity(self.size);
        lanes.enter(
            #[inline(always)]
            || {
                for (entry, padded) in row.iter().zip(padded.chunks_exact_mut(margin + length)) {
                    lanes.import_all(entry.coefficients(), &mut padded[margin..]);
                }
                for columns in self.coefficients.chunks(L::TILE * depth) {
                    for (at, column) in columns.chunks_exact(depth).enumerate() {
                        for (group, &coefficient) in factors.chunks_exact_mut(MAX_TILE).zip(column)
                        {
                            group[at] = lanes.import(coefficient);
                        }
                    }
                    for start in (0..length).step_by(step) {
                        let mut tile = lanes.empty_tile();
                        let entries = padded.chunks_exact(margin + length);
                        for (entry, factors) in
                            entries.zip(factors.chunks_exact(MAX_TILE * self.terms))
                        {
                            for (window, group) in entry[start..]
                                .windows(step)
                                .zip(factors.chunks_exact(MAX_TILE))
                            {
                                lanes.add_outer_product(
                                    &mut tile,
                                    #[inline(always)]
                                    |column| lanes.splat(group[column]),
                                    #[inline(always)]
                                    |at| lanes.load(&window[at * L::WIDTH..]),
                                );
                            }
                        }
                        for (column, sums) in tile[..L::TILE].iter().enumerate() {
                            for (at, &sum) in sums[..L::TILE].iter().enumerate() {
                                lanes.store(
                                    lanes.reduce(sum),
                                    &mut products[column * length + start + at * L::WIDTH..],
                                );
                            }
                        }
                    }
                    for product in products.chunks_exact(length).take(columns.len() / depth) {
                        result.push(ModPoly::new(self.field, lanes.export_all(product)));
                    }
                }
            },
        );
        result
    }
}
