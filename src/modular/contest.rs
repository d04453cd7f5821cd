//! The measurements behind the cutoffs, which `scripts/bench cutoffs` prints.

use super::word::ModPoly;
use crate::algebra::PrimeField;

/// Is handed a name, a size, and two ways to do one job of that size: the one for small sizes first.
pub type Judge<'a> = dyn FnMut(&'static str, usize, [&dyn Fn(); 2]) + 'a;

pub fn contests(field: PrimeField, judge: &mut Judge) {
    super::word::contests(field, judge);
    super::solve::contests(field, judge);
}

/// A polynomial with exactly this many terms.
pub fn random_polynomial(field: PrimeField, length: usize, random: &mut fastrand::Rng) -> ModPoly {
    let lowest = |degree| u64::from(degree + 1 == length);
    ModPoly::new(
        field,
        (0..length)
            .map(|degree| random.u64(lowest(degree)..field.prime()))
            .collect(),
    )
}
