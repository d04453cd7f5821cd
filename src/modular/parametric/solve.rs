//! Linear systems with parameters: solved over F_p(x) at many values of them and interpolated, or by
//! elimination when the system is small.

use super::field::Field;
use super::gcd::is_lacunary;
use super::interpolation::recover;
use super::polynomial::Sparse;
use super::scalars::{Integers, Scalars};
use crate::algebra::{Fraction, Polynomial, PrimeField, Ring, Row, solve_by_elimination};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::modular::Solver;
use crate::modular::solve::common_denominator;
use crate::modular::threads::stage;
use crate::modular::word::{FAST_PRIME_BITS, ModPoly};
use std::sync::OnceLock;

/// Up to this size elimination is quicker, and with many parameters up to one more.
const ELIMINATION_SIZE: usize = 3;

/// From this number on, the images are many, and their monomials would collide in a small field.
const MANY_PARAMETERS: usize = 3;

/// Tries at interpolation before elimination takes over.
const ATTEMPTS: u64 = 3;

/// Below this prime there are too few values for the parameters.
const LEAST_PRIME: u64 = 1 << 14;

pub fn solve<S: Scalars>(
    rows: &[Row<Sparse<S>>],
    target: &Row<Sparse<S>>,
    solver: Solver,
    control: &Control,
) -> Result<Vec<Fraction<Sparse<S>>>> {
    let inputs: Vec<_> = (rows.iter().chain([target]))
        .flat_map(|row| row.numerators.iter().chain([&row.denominator]))
        .collect();
    let interpolates = match solver {
        Solver::Auto => {
            rows.len()
                > ELIMINATION_SIZE + usize::from(inputs[0].ring().parameters >= MANY_PARAMETERS)
        }
        Solver::Naive => false,
        Solver::Storjohann => true,
    };
    if interpolates && !inputs.iter().any(|input| is_lacunary(input)) {
        let modulus = target.denominator.scalars.modulus();
        for attempt in 0..ATTEMPTS {
            let control = &control.reseeded(attempt);
            let found = match modulus {
                Some(field) if field.prime() < LEAST_PRIME || attempt + 1 == ATTEMPTS => {
                    through_integers(&inputs, rows.len(), solver, control)?
                }
                _ => interpolate(&inputs, rows.len(), solver, control)?,
            };
            if let Some(outputs) = found.filter(|outputs| !outputs[0].is_zero()) {
                return fractions(outputs, control);
            }
        }
    }
    let dependent = || {
        Error::new(
            ErrorKind::Uncertified,
            "the rows of the linear system are dependent",
        )
    };
    solve_by_elimination(rows, target, control)?.ok_or_else(dependent)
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
        let (hint, control) = (degree.get().copied(), Control::silent(seed));
        let solution = common_denominator(&rows, &row()?, solver, hint, &control).ok()??;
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

fn fractions<S: Scalars>(
    mut outputs: Vec<Sparse<S>>,
    control: &Control,
) -> Result<Vec<Fraction<Sparse<S>>>> {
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
