//! Products: through one univariate product when the result is dense, else through a table.

use super::packing::{Key, Layout, Table, times};
use super::polynomial::Sparse;
use super::scalars::Scalars;
use crate::poly::Polynomial;
use dashu_int::UBig;
use num_traits::Zero;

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
    if layout.suits_dense(2 * pairs, left.count() + right.count()) {
        layout.unflatten(layout.flatten(left).mul(&layout.flatten(right)), left)
    } else if layout.volume().is_some() {
        by_table::<u64, S>(left, right, &layout)
    } else {
        by_table::<UBig, S>(left, right, &layout)
    }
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

fn by_table<K: Key, S: Scalars>(left: &Sparse<S>, right: &Sparse<S>, layout: &Layout) -> Sparse<S> {
    let (scalars, right_keys) = (left.scalars, layout.keys::<K, S>(right));
    // Beside each sum stands a pair of terms that gave it, from which its exponents are read.
    let mut sums = Table::with_capacity_and_hasher(2 * right.count(), Default::default());
    for (first, key) in layout.keys::<K, S>(left).iter().enumerate() {
        for (second, other) in right_keys.iter().enumerate() {
            let value = scalars.product(&left.coefficients[first], &right.coefficients[second]);
            let blank = || (first as u32, second as u32, S::Value::zero());
            let (_, _, sum) = sums.entry(key.plus(other)).or_insert_with(blank);
            scalars.accumulate(sum, &value);
        }
    }
    let mut sums: Vec<_> = sums.into_iter().collect();
    sums.sort_unstable_by(|left, right| right.0.cmp(&left.0));
    let mut product = left.blank(sums.len());
    for (_, (first, second, sum)) in sums {
        product.push(
            times(left.powers(first as usize), right.powers(second as usize)),
            sum,
        );
    }
    product
}
