//! The expressions in the parameters that a result takes to be non-zero.

use super::{LinearSystem, Uncoupling};
use crate::algebra::factors::content;
use crate::control::Control;
use crate::error::Result;
use crate::modular::Domain;

/// Polynomials in the parameters alone. `divisors` were divided by while the system was read.
pub fn assumptions<R: Domain>(
    system: &LinearSystem<R>,
    divisors: &[R],
    result: &Uncoupling<R>,
    control: &Control,
) -> Result<Vec<R>> {
    let mut found: Vec<R> = Vec::new();
    if system.ring().parameters == 0 {
        return Ok(found);
    }
    control.report("listing assumptions", 0, None)?;
    let coefficients = result
        .equations
        .iter()
        .flat_map(|equation| &equation.coefficients);
    let fractions = system
        .matrix
        .entries()
        .iter()
        .chain(result.transformation.entries())
        .chain(coefficients);
    for denominator in divisors
        .iter()
        .chain(fractions.map(|fraction| fraction.denominator()))
    {
        let factor = content(denominator);
        let has_parameter = factor
            .terms()
            .iter()
            .any(|term| term.powers.iter().any(|&power| power > 0));
        if has_parameter && !found.contains(&factor) {
            found.push(factor);
        }
    }
    Ok(found)
}
