//! Recovers polynomials in x and the parameters from images in x that are each off by a constant.
//!
//! An *oracle* turns the images of the inputs at a point into the images of the outputs, which it
//! knows only up to a common factor: a gcd, or the numerators and denominator of a solution. The
//! outputs are recovered without that factor, so together they are primitive.
//!
//! The parameters enter one by one (Zippel): [`extension`] interpolates densely in the next one, from
//! images that [`refill`] computes on the monomials found so far. Further primes only need a refill.
//! Every stage stops as soon as its answer looks settled, so the cost follows the size of the
//! outputs, not a bound. The result is a guess, and callers prove it.

mod extension;
mod refill;
mod sampler;
mod scaling;

use super::field::Field;
use super::polynomial::Sparse;
use super::scalars::Scalars;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::kernel::PrimeField;
use crate::kernel::remainders::Remainders;
use dashu_int::IBig;
use refill::Refill;
use sampler::{Inputs, Sampler};
use std::ops::Range;

/// From the coefficients of each input to those of each output, the first of which is not zero.
/// `None` at a point where the problem degenerates.
pub type Oracle<'a> = &'a (dyn Fn(&Field, Vec<Vec<u64>>) -> Option<Vec<Vec<u64>>> + Sync);

/// Points and primes that may be replaced before the fault is put down to the first ones.
const PATIENCE: usize = 12;

/// Why an attempt ended without a guess.
enum Failure {
    /// Other random choices may succeed.
    Unlucky,
    Stopped(Error),
}

type Attempt<T> = std::result::Result<T, Failure>;

/// The monomials of each *component*, which is the coefficient of one power of x in one output.
/// Components and monomials both come greatest first, so term 0 leads the first output.
struct Support {
    /// How many of the parameters the monomials involve.
    parameters: usize,
    exponents: Vec<u32>,
    /// The terms of each component.
    components: Vec<Range<usize>>,
}

impl Support {
    fn count(&self) -> usize {
        self.components.last().map_or(0, |terms| terms.end)
    }

    fn monomial(&self, term: usize) -> &[u32] {
        &self.exponents[term * self.parameters..][..self.parameters]
    }
}

/// A guess at the outputs; `None` if the random choices were unlucky or the field is too small.
/// Over Z it works modulo `primes`, and over F_p in `extend(p)`.
pub fn recover<S: Scalars>(
    polynomials: &[&Sparse<S>],
    oracle: Oracle,
    primes: impl Iterator<Item = PrimeField>,
    extend: fn(PrimeField) -> Field,
    control: &Control,
) -> Result<Option<Vec<Sparse<S>>>> {
    let inputs = Inputs::new(polynomials);
    let mut sampler = Sampler::new(&inputs, oracle, control);
    let model = polynomials[0];
    let attempt = match model.scalars.modulus() {
        Some(base) => over_field(&mut sampler, extend(base)),
        None => over_integers(&mut sampler, primes),
    };
    match attempt {
        Ok((support, values)) => Ok(Some(assemble(model, sampler.shape(), &support, values))),
        Err(Failure::Unlucky) => Ok(None),
        Err(Failure::Stopped(error)) => Err(error),
    }
}

/// The support, and the coefficients scaled so that the first is 1.
fn discover(sampler: &mut Sampler) -> Attempt<(Support, Vec<u64>)> {
    let anchor = sampler.random(sampler.parameters());
    let mut values = sampler
        .at(std::slice::from_ref(&anchor))?
        .pop()
        .flatten()
        .ok_or(Failure::Unlucky)?;
    let mut support = Support {
        parameters: 0,
        exponents: Vec::new(),
        components: (0..values.len()).map(|term| term..term + 1).collect(),
    };
    while support.parameters < anchor.len() {
        (support, values) = extension::extend(sampler, &support, values, &anchor)?;
    }
    Ok((support, values))
}

fn over_field(sampler: &mut Sampler, field: Field) -> Attempt<(Support, Vec<IBig>)> {
    let prime = field.base().prime();
    sampler.enter(field);
    let (support, values) = discover(sampler)?;
    let in_base = |value: u64| (value < prime).then(|| value.into());
    let values: Option<_> = values.into_iter().map(in_base).collect();
    Ok((support, values.ok_or(Failure::Unlucky)?))
}

fn over_integers(
    sampler: &mut Sampler,
    mut primes: impl Iterator<Item = PrimeField>,
) -> Attempt<(Support, Vec<IBig>)> {
    let mut used = Vec::from_iter(primes.next());
    sampler.enter(Field::Prime(used[0]));
    let (support, values) = discover(sampler)?;
    let mut lifted = Remainders::new(values.len());
    lifted.include(used[0], values);
    loop {
        if let Some(integers) = lifted.proportional_integers() {
            return Ok((support, integers));
        }
        let values = retry(|| {
            let fresh = primes.find(|field| !used.contains(field));
            used.push(fresh.ok_or(Failure::Unlucky)?);
            sampler.enter(Field::Prime(used[used.len() - 1]));
            Refill::new(sampler, &support)?.at(sampler, &[])
        })?;
        lifted.include(used[used.len() - 1], values);
    }
}

/// Repeats an unlucky step, a few times.
fn retry<T>(mut step: impl FnMut() -> Attempt<T>) -> Attempt<T> {
    let mut outcomes = (0..PATIENCE / 4).map(|_| step());
    let decided = outcomes.find(|outcome| !matches!(outcome, Err(Failure::Unlucky)));
    decided.unwrap_or(Err(Failure::Unlucky))
}

/// The outputs, which have `shape` coefficients in x each.
fn assemble<S: Scalars>(
    model: &Sparse<S>,
    shape: &[usize],
    support: &Support,
    values: Vec<IBig>,
) -> Vec<Sparse<S>> {
    let (mut components, mut values) = (support.components.iter(), values.into_iter());
    let output = |&length: &usize| {
        let mut polynomial = model.blank(0);
        for (degree, terms) in (0..length as u32).rev().zip(&mut components) {
            for (term, value) in terms.clone().zip(&mut values) {
                let monomial =
                    std::iter::once(degree).chain(support.monomial(term).iter().copied());
                polynomial.push(monomial, model.scalars.convert(value));
            }
        }
        polynomial
    };
    shape.iter().map(output).collect()
}
