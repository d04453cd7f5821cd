//! What a module needs to have its cutoffs timed by `scripts/bench cutoffs`.

use super::modular::ModPoly;
use crate::kernel::PrimeField;

/// Times two ways to do one job. It takes their name, the size of the job, and the two ways: first
/// the one for small sizes.
pub type PairTimer<'a> = dyn FnMut(&'static str, usize, [&dyn Fn(); 2]) + 'a;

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
