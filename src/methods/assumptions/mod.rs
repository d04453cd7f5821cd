//! The expressions in the parameters that a result takes to be non-zero.
//!
//! Giving the parameters values keeps the certificate true as long as no denominator becomes zero and
//! P keeps its rank. So the list holds the x-free factors of the denominators, in the input and in the
//! result, and those of the maximal minors of P. A factor with an arbitrary function in it, or a function of a
//! parameter, can vanish identically too, and is listed as it stands.

mod basis;
mod functions;
mod linear;
mod lines;
mod rank;
#[cfg(test)]
mod tests;

use super::Uncoupling;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::sorting::sort_by_key;
use crate::ore::LinearSystem;
use crate::poly::{Fraction, Matrix, Poly, Polynomial};
use basis::Basis;
use functions::FunctionFactors;

const STAGE: &str = "listing assumptions";

/// Above this degree in a parameter, dense polynomials in it are avoided.
const DENSE_DEGREE: u32 = 2000;

/// A P with so many times the words of M is quicker to form anew on each line than to evaluate there.
const BULKY: usize = 32;

/// Square-free, pairwise coprime polynomials in the parameters alone, simplest first, and then those
/// with functions. `divisors` were divided by while the system was read.
pub fn assumptions(
    system: &LinearSystem,
    divisors: &[Poly],
    result: &Uncoupling,
    control: &Control,
) -> Result<Vec<Poly>> {
    if system.ring.parameters == 0 && !system.operator.functions().has_arbitrary() {
        return Ok(Vec::new());
    }
    let equations = result.equations.iter();
    let fractions = (system.matrix.entries().iter())
        .chain(system.rhs.iter().flatten())
        .chain(result.transformation.entries())
        .chain(&result.shift)
        .chain(equations.flat_map(|equation| equation.coefficients.iter().chain([&equation.rhs])));
    let denominators = divisors.iter().chain(fractions.map(Fraction::denominator));
    let mut denominators: Vec<&Poly> = denominators.filter(|divisor| !divisor.is_one()).collect();
    // What the small ones contribute need not be found again in the large ones.
    sort_by_key(&mut denominators, |denominator| denominator.words());
    denominators.dedup();

    let mut basis = Basis::new(control.random());
    let mut with_functions = FunctionFactors::new(system.operator.functions());
    for (done, &denominator) in denominators.iter().enumerate() {
        control.report(STAGE, done, Some(denominators.len()))?;
        basis.include_content(&with_functions.take_from(denominator));
    }
    let rows = &result.transformation;
    let words =
        |matrix: &Matrix<Fraction>| matrix.entries().iter().map(Fraction::words).sum::<usize>();
    let is_bulky = system.ring.parameters > 1
        && result.blocks.is_empty()
        && words(rows) > BULKY * words(&system.matrix)
        && [rows, &system.matrix].into_iter().all(rank::has_lines);
    let loci = if result.is_abridged || is_bulky {
        rank::drop_loci_of_orbits(system, result, basis.factors(), control)?
    } else if system.ring.parameters > 0 || rows.entries().iter().any(Fraction::is_extended) {
        rank::drop_loci(rows, basis.factors(), control)?
    } else {
        Vec::new()
    };
    for locus in &loci {
        basis.include_content(&with_functions.take_from(locus));
    }
    Ok([basis.into_sorted(), with_functions.factors].concat())
}

fn has_parameter(polynomial: &Poly) -> bool {
    polynomial
        .parameter_degrees()
        .iter()
        .any(|&degree| degree > 0)
}
