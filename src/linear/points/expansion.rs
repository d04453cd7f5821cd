//! From digits in base X to fractions.
//!
//! One random combination of the unknowns is expanded to twice the degree bound, and gives the common
//! denominator. The unknowns themselves are needed to half that precision, and one product each
//! turns them into numerators.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::kernel::threads::stage;
use crate::poly::modular::{ModPoly, Modulus, Spectrum, Transform};
use crate::poly::{Polynomial, Row};

/// The solution of the system without its denominators, whose parts have fewer than `terms` terms
/// with some to spare; `None` if the combination with these `weights` was unlucky.
/// `next_digit` gives the next digit of each unknown, and is dropped before the long products.
pub fn solve(
    base: ModPoly,
    mut next_digit: Box<dyn FnMut() -> Result<Vec<ModPoly>> + '_>,
    terms: usize,
    weights: &[u64],
    control: &Control,
) -> Result<Option<Row<ModPoly>>> {
    let (field, count) = (base.field(), terms.div_ceil(base.degree()));
    let (mut digits, mut combination) = (vec![Vec::new(); weights.len()], Vec::new());
    for done in 0..2 * count {
        control.report("lifting", done, Some(2 * count))?;
        let digit = next_digit()?;
        let combined = |degree| {
            field.dot(
                digit
                    .iter()
                    .zip(weights)
                    .map(|(entry, &weight)| (entry.coefficient(degree), weight)),
            )
        };
        combination.push(ModPoly::new(
            field,
            (0..base.degree()).map(combined).collect(),
        ));
        if done < count {
            digits
                .iter_mut()
                .zip(digit)
                .for_each(|(digits, digit)| digits.push(digit));
        }
    }
    drop(next_digit);

    let (radix, half) = (Radix::new(&base, 2 * count), base.pow(count));
    let (numerator, denominator) = radix
        .join(&combination)
        .reconstruct(&half.mul(&half), half.degree());
    let modulus = Modulus::new(&half);
    let cleared = |index: usize| modulus.remainder(&radix.join(&digits[index]).mul(&denominator));
    let numerators = stage(control, "reconstructing", weights.len(), terms, cleared)?;
    let fits = numerators
        .iter()
        .all(|entry| entry.words() <= numerator.words());
    Ok(fits.then_some(Row {
        numerators,
        denominator,
    }))
}

/// X, X², X⁴, …, each transformed for products with a polynomial of lower degree.
struct Radix(Vec<(Transform, Spectrum)>);

impl Radix {
    /// For up to `count` digits.
    fn new(base: &ModPoly, count: usize) -> Self {
        let powers = std::iter::successors(Some(base.clone()), |power| Some(power.mul(power)));
        let transformed = |power: ModPoly| {
            let transform = Transform::new(base.field(), 2 * power.degree(), power.degree());
            (transform, transform.forward(power.coefficients()))
        };
        Self(
            powers
                .take(count.next_power_of_two().ilog2() as usize)
                .map(transformed)
                .collect(),
        )
    }

    /// Σ digitsₖ·Xᵏ, for at least one digit.
    fn join(&self, digits: &[ModPoly]) -> ModPoly {
        let Some(level) = (digits.len() - 1).checked_ilog2() else {
            return digits[0].clone();
        };
        let (low, high) = digits.split_at(1 << level);
        let (low, high, (transform, power)) =
            (self.join(low), self.join(high), &self.0[level as usize]);
        ModPoly::new(
            low.field(),
            transform.product(high.coefficients(), power, 0..transform.length()),
        )
        .add(&low)
    }
}
