//! Products: through one univariate product where that is quicker, else in a window.

use super::packing::{Layout, times};
use super::polynomial::Sparse;
use super::scalars::Scalars;
use super::window::{Grid, Runs, Sum, Window};
use crate::poly::Polynomial;
use dashu_int::IBig;

pub fn product<S: Scalars>(left: &Sparse<S>, right: &Sparse<S>) -> Sparse<S> {
    if left.count() > right.count() {
        return product(right, left);
    }
    match left.count() {
        0 => return left.clone(),
        1 => return by_term(left, right),
        _ => {}
    }
    let layout = Layout {
        degrees: times(&left.degrees(), &right.degrees()).collect(),
    };
    let pairs = left.count() as u64 * right.count() as u64;
    let bits = left.sum_bits() + right.height();
    if layout.suits_dense(left.ring(), pairs, bits, left.count() + right.count()) {
        return layout.unflatten(layout.flatten(left).mul(&layout.flatten(right)), left);
    }
    let grid = &Grid::new(&layout.degrees, pairs);
    let mut product = left.blank(2 * right.count());
    let emit = &mut |monomial: &[u32], sum| {
        product.push(monomial.iter().copied(), left.scalars.convert(sum))
    };
    let monomial = &mut vec![0; left.variables];
    match bits {
        ..=<i64 as Sum>::BITS => {
            in_window::<i64>(grid, [left, right].map(|it| grid.runs(it)), monomial, emit)
        }
        _ if bits <= <i128 as Sum>::BITS => {
            in_window::<i128>(grid, [left, right].map(|it| grid.runs(it)), monomial, emit)
        }
        _ => in_window::<IBig>(grid, [left, right].map(|it| grid.runs(it)), monomial, emit),
    }
    product
}

fn by_term<S: Scalars>(term: &Sparse<S>, other: &Sparse<S>) -> Sparse<S> {
    if term.is_one() {
        return other.clone();
    }
    let mut product = other.blank(other.count());
    for (monomial, value) in other.iter() {
        let value = other.scalars.product(value, &term.coefficients[0]);
        product.push(times(monomial, &term.exponents), value);
    }
    product
}

/// Emits the terms of the product, greatest first.
fn in_window<T: Sum>(
    grid: &Grid,
    [left, right]: [Runs<T>; 2],
    monomial: &mut [u32],
    emit: &mut dyn FnMut(&[u32], IBig),
) {
    let mut window = Window::new(grid);
    (0..left.starts.len()).for_each(|run| window.enlist(&left, run, &right, 0));
    while let Some(key) = window.next_key().cloned() {
        window.gather(&key, &left, &right);
        grid.write_key(key, monomial);
        while let Some((place, sum)) = window.pop() {
            grid.write_place(place, monomial);
            emit(monomial, sum.into());
        }
    }
}
