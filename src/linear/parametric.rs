//! Linear systems with parameters: solved over F_p(x) at many values of them, and interpolated.

use super::modular::dispatch;
use super::represented;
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
pub const MANY_PARAMETERS: usize = 3;

/// Tries at interpolation before elimination takes over.
const ATTEMPTS: u64 = 3;

/// Below this prime there are too few values for the parameters.
const LEAST_PRIME: u64 = 1 << 14;

/// From the images of some inputs to that of a square system: its rows, and then its target.
pub type Builder<'a> = &'a (dyn Fn(Vec<Row>) -> Option<Vec<Row>> + Sync);

/// As [`super::solve`], for a system that is only ever built on images of plain `inputs` with
/// parameters. `None` if their powers are too high for interpolation, or it fails.
pub fn solve_by_images(
    inputs: &[&Row],
    build: Builder,
    solver: Solver,
    control: &Control,
) -> Result<Option<Vec<Fraction>>> {
    let lengths = &Vec::from_iter(inputs.iter().map(|row| row.numerators.len()));
    let task = Task {
        lengths,
        build,
        solver,
    };
    let inputs = inputs
        .iter()
        .flat_map(|row| row.numerators.iter().chain([&row.denominator]));
    let inputs = Vec::from_iter(inputs);
    let found = match inputs[0].ring().modulus {
        None => task.solve::<Integers>(&inputs, control)?,
        Some(_) => task.solve::<PrimeField>(&inputs, control)?,
    };
    found.map(|outputs| fractions(outputs, control)).transpose()
}

#[derive(Clone, Copy)]
struct Task<'a> {
    /// The number of numerators before each denominator, among the inputs.
    lengths: &'a [usize],
    build: Builder<'a>,
    solver: Solver,
}

impl Task<'_> {
    /// The common denominator of the solution, and then its numerators.
    fn solve<S: Scalars>(self, inputs: &[&Poly], control: &Control) -> Result<Option<Vec<Poly>>>
    where
        Sparse<S>: Representation,
    {
        let inputs = Vec::from_iter(inputs.iter().map(|input| Sparse::<S>::of(input)));
        if inputs.iter().any(|input| is_lacunary(input)) {
            return Ok(None);
        }
        for attempt in 0..ATTEMPTS {
            let control = &control.reseeded(attempt);
            let found = match inputs[0].ring().modulus {
                Some(field) if field.prime() < LEAST_PRIME || attempt + 1 == ATTEMPTS => {
                    self.through_integers(&inputs, control)?
                }
                _ => self.interpolate(&inputs, control)?,
            };
            if let Some(outputs) = found.filter(|outputs| !outputs[0].is_zero()) {
                return Ok(Some(outputs.into_iter().map(Into::into).collect()));
            }
        }
        Ok(None)
    }

    fn interpolate<S: Scalars>(
        self,
        inputs: &[&Sparse<S>],
        control: &Control,
    ) -> Result<Option<Vec<Sparse<S>>>> {
        // The first image is computed alone, so its degree does not depend on the threads.
        let (seed, degree) = (control.seed, OnceLock::new());
        let oracle = |field: &Field, images| self.solve_image(field.base(), images, &degree, seed);
        let mut random = control.reseeded(0).random();
        let bits = if inputs[0].ring().parameters < MANY_PARAMETERS {
            FAST_PRIME_BITS
        } else {
            62
        };
        let primes = std::iter::repeat_with(|| PrimeField::random(bits, &mut random));
        recover(inputs, &oracle, primes, Field::Prime, control)
    }

    fn solve_image(
        self,
        field: PrimeField,
        images: Vec<Vec<u64>>,
        degree: &OnceLock<usize>,
        seed: u64,
    ) -> Option<Vec<Vec<u64>>> {
        let mut images = images
            .into_iter()
            .map(|image| Poly::from(ModPoly::new(field, image)));
        let row = |&length: &usize| {
            let numerators = images.by_ref().take(length).collect();
            let denominator = images.next().filter(|image| !image.is_zero())?;
            Some(Row {
                numerators,
                denominator,
            })
        };
        let rows = (self.build)(self.lengths.iter().map(row).collect::<Option<_>>()?)?;
        let rows = represented(&rows);
        let (target, rows) = rows.split_last()?;
        let expected = degree
            .get()
            .copied()
            .map_or(Expected::Unknown, Expected::Degree);
        let solution = dispatch(
            RowSystem { rows, target },
            self.solver,
            expected,
            &Control::silent(seed),
        );
        let solution = solution.ok()??.into_least();
        let outputs = std::iter::once(&solution.denominator).chain(&solution.numerators);
        degree.get_or_init(|| outputs.clone().map(ModPoly::degree).fold(0, usize::max));
        Some(
            outputs
                .map(|output| output.coefficients().to_vec())
                .collect(),
        )
    }

    /// The same over F_p, from a system over Z that reduces to it. The determinant is not zero modulo p,
    /// so neither is the denominator that divides it.
    fn through_integers<S: Scalars>(
        self,
        inputs: &[&Sparse<S>],
        control: &Control,
    ) -> Result<Option<Vec<Sparse<S>>>> {
        let ring = inputs[0].ring();
        let integers = Ring {
            modulus: None,
            ..ring
        };
        let lift = |input: &&Sparse<S>| Sparse::<Integers>::from_terms(integers, input.terms());
        let lifted: Vec<_> = inputs.iter().map(lift).collect();
        let outputs = self.interpolate(&Vec::from_iter(&lifted), control)?;
        let reduce = |output: &Sparse<Integers>| Sparse::from_terms(ring, output.terms());
        Ok(outputs.map(|outputs| outputs.iter().map(reduce).collect()))
    }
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
