//! Exact division, which also decides divisibility.

use super::packing::{Key, Layout, Table, times};
use super::polynomial::Sparse;
use super::scalars::Scalars;
use crate::poly::Polynomial;
use dashu_int::UBig;
use num_traits::Zero;
use std::collections::BinaryHeap;

/// A dividend that fills one part in so many of its layout is divided as a univariate polynomial.
const DENSE_FILL: u64 = 12;

pub fn quotient<S: Scalars>(dividend: &Sparse<S>, divisor: &Sparse<S>) -> Option<Sparse<S>> {
    if divisor.is_zero() {
        return None;
    }
    if dividend.is_zero() || divisor.is_one() {
        return Some(dividend.clone());
    }
    let last = |polynomial: &Sparse<S>| polynomial.powers(polynomial.count() - 1).to_vec();
    over(&last(dividend), &last(divisor))?;
    if divisor.count() == 1 {
        return by_term(dividend, divisor);
    }
    let layout = Layout {
        degrees: dividend.degrees(),
    };
    let degrees = over(&layout.degrees, &divisor.degrees())?;
    if layout.suits_dense(DENSE_FILL * dividend.count() as u64, dividend.count()) {
        let dense = layout
            .flatten(dividend)
            .div_exact(&layout.flatten(divisor))?;
        // With these degrees no digit overflows in the product, so the image proves the division.
        let quotient = layout.unflatten(dense, dividend);
        (quotient.degrees() == degrees).then_some(quotient)
    } else if layout.volume().is_some() {
        by_table::<u64, S>(dividend, divisor, &layout, &degrees)
    } else {
        by_table::<UBig, S>(dividend, divisor, &layout, &degrees)
    }
}

/// The quotient of two monomials, if it is one.
fn over(dividend: &[u32], divisor: &[u32]) -> Option<Vec<u32>> {
    let pairs = dividend.iter().zip(divisor);
    pairs
        .map(|(top, bottom)| top.checked_sub(*bottom))
        .collect()
}

fn by_term<S: Scalars>(dividend: &Sparse<S>, term: &Sparse<S>) -> Option<Sparse<S>> {
    let mut quotient = dividend.blank(dividend.count());
    let divide = dividend.scalars.divider(&term.coefficients[0]);
    for (monomial, value) in dividend.iter() {
        for (exponent, &lower) in monomial.iter().zip(&term.exponents) {
            quotient.exponents.push(exponent.checked_sub(lower)?);
        }
        quotient.coefficients.push(divide(value)?);
    }
    Some(quotient)
}

/// Where a term of the remainder takes its exponents from.
enum Origin {
    Dividend(u32),
    Product { quotient: u32, divisor: u32 },
}

/// Long division, with the remainder in a table and its monomials in a heap. It gives up at the first
/// term of the quotient that is fractional or exceeds `degrees`.
fn by_table<K: Key, S: Scalars>(
    dividend: &Sparse<S>,
    divisor: &Sparse<S>,
    layout: &Layout,
    degrees: &[u32],
) -> Option<Sparse<S>> {
    let scalars = dividend.scalars;
    let (keys, divisor_keys) = (layout.keys::<K, S>(dividend), layout.keys::<K, S>(divisor));
    let terms = (0..)
        .map(Origin::Dividend)
        .zip(dividend.coefficients.iter().cloned());
    let mut remainder: Table<K, _> = keys.iter().cloned().zip(terms).collect();
    let mut pending = BinaryHeap::from(keys);
    let divide = scalars.divider(&divisor.coefficients[0]);
    let mut found = dividend.blank(0);
    while let Some(key) = pending.pop() {
        let (origin, value) = remainder.remove(&key)?;
        if value.is_zero() {
            continue;
        }
        let leading: Vec<u32> = match origin {
            Origin::Dividend(term) => dividend.powers(term as usize).to_vec(),
            Origin::Product {
                quotient,
                divisor: term,
            } => times(
                found.powers(quotient as usize),
                divisor.powers(term as usize),
            )
            .collect(),
        };
        let (monomial, factor) = (over(&leading, divisor.powers(0))?, divide(&value)?);
        over(degrees, &monomial)?;
        let (shift, negated) = (K::of(&monomial, layout), scalars.negative(&factor));
        for (term, key) in divisor_keys.iter().enumerate().skip(1) {
            let (_, sum) = remainder.entry(shift.plus(key)).or_insert_with_key(|key| {
                pending.push(key.clone());
                let (quotient, divisor) = (found.count() as u32, term as u32);
                (Origin::Product { quotient, divisor }, S::Value::zero())
            });
            scalars.accumulate(sum, &scalars.product(&negated, &divisor.coefficients[term]));
        }
        found.push(monomial, factor);
    }
    Some(found)
}
