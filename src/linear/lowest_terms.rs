//! Lowest terms for many numerators over one denominator q.
//!
//! Whatever a numerator shares with q, the product of all the numerators shares too. So n products
//! modulo q and one gcd, usually 1, take the place of n gcds.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::kernel::threads::stage;
use crate::poly::modular::{ModPoly, Modulus};
use crate::poly::{Fraction, Gcd, Poly, Polynomial, Representation, Row};
use std::sync::Arc;

const STAGE: &str = "reducing to lowest terms";

/// A divisor of the denominator that holds all it shares with any non-zero numerator.
pub fn shared_part(row: &Row<ModPoly>, control: &Control) -> Result<ModPoly> {
    /// Numerators multiplied in one task.
    const GROUP: usize = 8;
    let present: Vec<_> = row
        .numerators
        .iter()
        .filter(|entry| !entry.is_zero())
        .collect();
    let modulus = Modulus::new(&row.denominator);
    let times = |product: ModPoly, factor: ModPoly| modulus.remainder(&product.mul(&factor));
    let groups: Vec<_> = present.chunks(GROUP).collect();
    let product = |index: usize| {
        groups[index]
            .iter()
            .map(|entry| modulus.remainder(entry))
            .reduce(times)
    };
    let products = stage(
        control,
        STAGE,
        groups.len(),
        GROUP * row.denominator.words(),
        product,
    )?;
    Ok(match products.into_iter().flatten().reduce(times) {
        Some(product) => row.denominator.gcd(&product),
        None => ModPoly::one(row.denominator.ring()),
    })
}

pub fn fractions(row: Row<ModPoly>, control: &Control) -> Result<Vec<Fraction>> {
    let shared = shared_part(&row, control)?;
    let Row {
        numerators,
        denominator,
    } = monic(row);
    let denominator = Arc::new(Poly::from(denominator));
    let size = numerators.len();
    let fraction = |(done, numerator): (usize, ModPoly)| {
        control.report(STAGE, done, Some(size))?;
        if numerator.is_zero() {
            return Ok(Poly::from(numerator).into());
        }
        let common = numerator.gcd(&shared);
        Ok(if common.is_one() {
            Fraction::from_canonical(numerator.into(), Arc::clone(&denominator))
        } else {
            let [top, bottom] =
                [&numerator, ModPoly::of(&denominator)].map(|part| part.quotient(&common).into());
            Fraction::from_coprime(top, bottom)
        })
    };
    numerators.into_iter().enumerate().map(fraction).collect()
}

/// The same row over its least denominator, monic.
pub fn over_least_denominator(mut row: Row<ModPoly>) -> Row<ModPoly> {
    let common = row
        .numerators
        .iter()
        .fold(row.denominator.clone(), |common, entry| common.gcd(entry));
    if common.degree() > 0 {
        for entry in row.numerators.iter_mut().chain([&mut row.denominator]) {
            *entry = entry.quotient(&common);
        }
    }
    monic(row)
}

fn monic(mut row: Row<ModPoly>) -> Row<ModPoly> {
    if let Some(unit) = row.denominator.normalizer() {
        for entry in row.numerators.iter_mut().chain([&mut row.denominator]) {
            *entry = entry.mul(&unit);
        }
    }
    row
}
