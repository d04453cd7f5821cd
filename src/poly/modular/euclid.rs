//! Euclid's algorithm on vector lanes, quadratic with a small constant.
//!
//! A step replaces a by α·a + (β·x + γ)·xˢ·b, which cancels two terms of a and needs no inverse. The
//! remainders are therefore right only up to constant factors. Each sum has three products.

use super::ModPoly;
use crate::kernel::simd::{Aligned, Lanes, with_lanes};
use crate::poly::{Matrix, Polynomial};

/// A non-zero multiple of the gcd, for deg `larger` ≥ deg `smaller`.
pub fn last_remainder(larger: &ModPoly, smaller: &ModPoly) -> ModPoly {
    with_lanes!(larger.field(), 3, |lanes| {
        let [[last], _] = reduce(lanes, [[larger], [smaller]], 0);
        last
    })
}

/// The matrix that takes the column (larger, smaller) to the consecutive remainders of which only
/// the second has degree below `stop`.
pub fn steps(larger: &ModPoly, smaller: &ModPoly, stop: usize) -> Matrix<ModPoly> {
    let [zero, one] = [0, 1].map(|value| ModPoly::constant(larger.field(), value));
    let rows = [[larger, &one, &zero], [smaller, &zero, &one]];
    let rows = with_lanes!(larger.field(), 3, |lanes| reduce(lanes, rows, stop));
    Matrix::from_rows(rows.map(|[_, first, second]| vec![first, second]).into())
}

/// Where a polynomial lies in the buffer. Zeros surround it, so it can be read at any shift.
#[derive(Clone, Copy)]
struct Slot {
    start: usize,
    length: usize,
}

/// Runs the algorithm on the first entries of two rows, and does the same to their other entries.
fn reduce<L: Lanes, const N: usize>(
    lanes: L,
    rows: [[&ModPoly; N]; 2],
    stop: usize,
) -> [[ModPoly; N]; 2] {
    let room = (rows[0][0].words() + 1).next_multiple_of(L::WIDTH);
    let mut buffer = Aligned::<L::Element>::zeros(4 * N * room + 1);
    let buffer = &mut buffer[..];
    let slot = |row: usize, entry: usize| Slot {
        start: (2 * (row * N + entry) + 1) * room,
        length: rows[row][entry].words(),
    };
    let [mut larger, mut smaller]: [[Slot; N]; 2] =
        [0, 1].map(|row| std::array::from_fn(|entry| slot(row, entry)));
    lanes.enter(
        #[inline(always)]
        || {
            for (slot, polynomial) in larger.iter().chain(&smaller).zip(rows.as_flattened()) {
                lanes.import_all(polynomial.coefficients(), &mut buffer[slot.start..]);
            }
            while smaller[0].length > stop {
                while larger[0].length >= smaller[0].length {
                    let shift = larger[0].length - smaller[0].length;
                    let factors = factors(lanes, buffer, larger[0], smaller[0]);
                    for (target, &source) in larger.iter_mut().zip(&smaller) {
                        combine(lanes, buffer, target, source, shift, factors);
                    }
                }
                std::mem::swap(&mut larger, &mut smaller);
            }
        },
    );
    let polynomial = |slot: Slot| {
        ModPoly::new(
            lanes.field(),
            lanes.export_all(&buffer[slot.start..][..slot.length]),
        )
    };
    [larger.map(polynomial), smaller.map(polynomial)]
}

/// α, β and γ. For equal degrees γ is 0, and one term is cancelled.
#[inline(always)]
fn factors<L: Lanes>(
    lanes: L,
    buffer: &[L::Element],
    larger: Slot,
    smaller: Slot,
) -> [L::Vector; 3] {
    let (top, bottom) = (larger.start + larger.length, smaller.start + smaller.length);
    let (cancelled, leading) = (
        lanes.splat(buffer[top - 1]),
        lanes.splat(buffer[bottom - 1]),
    );
    let negated = lanes.neg(leading);
    if larger.length == smaller.length {
        return [negated, cancelled, lanes.zero()];
    }
    let second = lanes.product(cancelled, lanes.splat(buffer[bottom - 2]));
    let second = lanes.mul_add(second, negated, lanes.splat(buffer[top - 2]));
    [
        lanes.mul(leading, leading),
        lanes.mul(negated, cancelled),
        lanes.reduce(second),
    ]
}

/// target ← α·target + (β·x + γ)·x^(shift − 1)·source.
#[inline(always)]
fn combine<L: Lanes>(
    lanes: L,
    buffer: &mut [L::Element],
    target: &mut Slot,
    source: Slot,
    shift: usize,
    [alpha, beta, gamma]: [L::Vector; 3],
) {
    target.length = target.length.max(source.length + shift);
    let (length, from) = (
        target.length.next_multiple_of(L::WIDTH),
        source.start - shift,
    );
    let [values, shifted] = buffer
        .get_disjoint_mut([target.start..target.start + length, from..from + length + 1])
        .expect("slots lie further apart than any shift");
    let sources = shifted
        .chunks_exact(L::WIDTH)
        .zip(shifted[1..].chunks_exact(L::WIDTH));
    for (values, (high, low)) in values.chunks_exact_mut(L::WIDTH).zip(sources) {
        let sum = lanes.mul_add(
            lanes.product(beta, lanes.load(high)),
            gamma,
            lanes.load(low),
        );
        lanes.store(
            lanes.reduce(lanes.mul_add(sum, alpha, lanes.load(values))),
            values,
        );
    }
    while target.length > 0 && values[target.length - 1] == L::Element::default() {
        target.length -= 1;
    }
}
