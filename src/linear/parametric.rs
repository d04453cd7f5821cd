//! Linear systems with parameters: solved over F_p(x) at many values of them, and interpolated.

use super::ELIMINATION_CUTOFF;
use super::modular::dispatch;
use super::row_system::{Expected, RowSystem};
use crate::base::choices::Solver;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::kernel::PrimeField;
use crate::kernel::primes::FAST_PRIME_BITS;
use crate::kernel::threads::stage;
use crate::poly::modular::ModPoly;
use crate::poly::parametric::{Field, Integers, Scalars, Sparse, is_lacunary, recover};
use crate::poly::{Fraction, Poly, Polynomial, Representation, Ring, Row};
use std::sync::OnceLock;

/// From this number on, the images are many, and their monomials would collide in a small field.
const MANY_PARAMETERS: usize = 3;

/// Tries at interpolation before elimination takes over.
const ATTEMPTS: u64 = 3;

/// Below this prime there are too few values for the parameters.
const LEAST_PRIME: u64 = 1 << 14;

/// As [`super::solve`]; `None` where elimination is quicker, or interpolation fails.
pub fn solve<S: Scalars>(
    rows: &[Row],
    target: &Row,
    solver: Solver,
    control: &Control,
) -> Result<Option<Vec<Fraction>>>
where
    Sparse<S>: Representation,
{
    let ring = target.denominator.ring();
    let inputs: Vec<&Sparse<S>> = (rows.iter().chain([target]))
        .flat_map(|row| row.numerators.iter().chain([&row.denominator]))
        .map(Representation::of)
        .collect();
    // With many parameters, elimination stays ahead for one more size.
    let is_small = ring.parameters >= MANY_PARAMETERS && rows.len() <= ELIMINATION_CUTOFF + 1;
    if (solver == Solver::Auto && is_small) || inputs.iter().any(|input| is_lacunary(input)) {
        return Ok(None);
    }
    for attempt in 0..ATTEMPTS {
        let control = &control.reseeded(attempt);
        let found = match ring.modulus {
            Some(field) if field.prime() < LEAST_PRIME || attempt + 1 == ATTEMPTS => {
                through_integers(&inputs, rows.len(), solver, control)?
            }
            _ => interpolate(&inputs, rows.len(), solver, control)?,
        };
        if let Some(outputs) = found.filter(|outputs| !outputs[0].is_zero()) {
            return fractions(outputs.into_iter().map(Into::into).collect(), control).map(Some);
        }
    }
    Ok(None)
}

/// The common denominator of the solution, and then its numerators.
fn interpolate<S: Scalars>(
    inputs: &[&Sparse<S>],
    size: usize,
    solver: Solver,
    control: &Control,
) -> Result<Option<Vec<Sparse<S>>>> {
    // The first image is computed alone, so its degree does not depend on the threads.
    let (seed, degree) = (control.seed, OnceLock::new());
    let oracle = |field: &Field, images: Vec<Vec<u64>>| {
        let mut images = images
            .into_iter()
            .map(|image| ModPoly::new(field.base(), image));
        let mut row = || {
            let numerators = images.by_ref().take(size).collect();
            let denominator = images.next().filter(|image| !image.is_zero())?;
            Some(Row {
                numerators,
                denominator,
            })
        };
        let rows: Vec<_> = (0..size).map(|_| row()).collect::<Option<_>>()?;
        let system = RowSystem {
            rows: &rows,
            target: &row()?,
        };
        let expected = degree
            .get()
            .copied()
            .map_or(Expected::Unknown, Expected::Degree);
        let solution = dispatch(system, solver, expected, &Control::silent(seed))
            .ok()??
            .into_least();
        let outputs = std::iter::once(&solution.denominator).chain(&solution.numerators);
        degree.get_or_init(|| outputs.clone().map(ModPoly::degree).fold(0, usize::max));
        Some(
            outputs
                .map(|output| output.coefficients().to_vec())
                .collect(),
        )
    };
    let mut random = control.reseeded(0).random();
    let bits = if inputs[0].ring().parameters < MANY_PARAMETERS {
        FAST_PRIME_BITS
    } else {
        62
    };
    let primes = std::iter::repeat_with(|| PrimeField::random(bits, &mut random));
    recover(inputs, &oracle, primes, Field::Prime, control)
}

/// The same over F_p, from a system over Z that reduces to it. The determinant is not zero modulo p,
/// so neither is the denominator that divides it.
fn through_integers<S: Scalars>(
    inputs: &[&Sparse<S>],
    size: usize,
    solver: Solver,
    control: &Control,
) -> Result<Option<Vec<Sparse<S>>>> {
    let ring = inputs[0].ring();
    let integers = Ring {
        modulus: None,
        ..ring
    };
    let lift = |input: &&Sparse<S>| Sparse::<Integers>::from_terms(integers, input.terms());
    let lifted: Vec<_> = inputs.iter().map(lift).collect();
    let outputs = interpolate(&Vec::from_iter(&lifted), size, solver, control)?;
    let reduce = |output: &Sparse<Integers>| Sparse::from_terms(ring, output.terms());
    Ok(outputs.map(|outputs| outputs.iter().map(reduce).collect()))
}

fn fractions(mut outputs: Vec<Poly>, control: &Control) -> Result<Vec<Fraction>> {
    let denominator = outputs.remove(0);
    let reduce = |index: usize| Fraction::new(outputs[index].clone(), denominator.clone());
    stage(
        control,
        "reducing to lowest terms",
        outputs.len(),
        denominator.words(),
        reduce,
    )
}
