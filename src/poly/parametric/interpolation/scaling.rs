//! Brings a parameter into the support for two samples, where the problem is homogeneous.
//!
//! Systems from physics stay the same when every mass and momentum is multiplied by λ. Each component
//! then has one weighted degree, which fixes the exponent of the last of these parameters in each
//! term. Weights are guessed from the inputs, and kept if the outputs do scale by powers of λ.

use super::super::packing::Table;
use super::super::polynomial::Sparse;
use super::super::scalars::Scalars;
use super::sampler::Sampler;
use super::{Attempt, Support};
use crate::kernel::gauss;
use crate::kernel::primes::first_prime;

/// Terms of each input that are compared with its first.
const COMPARED: usize = 16;
const LARGEST_WEIGHT: u64 = 16;
/// Between the weighted degrees of two components.
const LARGEST_GAP: i64 = 256;

/// For each parameter, weights of those before it under which the inputs look homogeneous, if it has
/// weight 1 and those after it have none.
pub fn guess_weights<S: Scalars>(inputs: &[&Sparse<S>]) -> Vec<Option<Vec<i64>>> {
    let (variables, field) = (inputs[0].variables, first_prime());
    let mut rows = vec![vec![0; variables]];
    for input in inputs.iter().filter(|_| variables > 2) {
        for monomial in input
            .monomials()
            .step_by(input.count() / COMPARED + 1)
            .skip(1)
        {
            let pairs = monomial.iter().zip(input.powers(0));
            rows.push(
                pairs
                    .map(|(&own, &first)| field.sub(own.into(), first.into()))
                    .collect(),
            );
        }
    }
    let pivots = gauss::reduce(field, &mut rows);
    let weights = |free: usize| {
        let mut weights = vec![0; free];
        for (row, &pivot) in rows.iter().zip(&pivots).filter(|it| *it.1 < free) {
            let shifted = field.sub(LARGEST_WEIGHT, row[free]);
            (shifted <= 2 * LARGEST_WEIGHT).then_some(())?;
            weights[pivot] = shifted as i64 - LARGEST_WEIGHT as i64;
        }
        let weights = weights.split_off(1);
        (!pivots.contains(&free) && weights.iter().any(|&it| it != 0)).then_some(weights)
    };
    (1..variables).map(weights).collect()
}

/// The exponent of the next parameter in each term of the support; `None` if the outputs do not scale.
pub fn exponents(
    sampler: &mut Sampler,
    support: &Support,
    anchor: &[u64],
    weights: &[i64],
) -> Attempt<Option<Vec<usize>>> {
    let (field, factor) = (sampler.field(), sampler.random(1)[0]);
    let inverse = field.inverse(factor).expect("random values are not zero");
    let power = |exponent: i64| {
        let base = if exponent < 0 { inverse } else { factor };
        field.pow(base, exponent.unsigned_abs() as usize)
    };
    let mut scaled = anchor.to_vec();
    for (value, &weight) in scaled.iter_mut().zip(weights.iter().chain(&[1])) {
        *value = field.mul(*value, power(weight));
    }
    let [Some(before), Some(after)] = &sampler.at(&[anchor.to_vec(), scaled])?[..] else {
        return Ok(None);
    };
    let powers =
        std::iter::successors(Some(power(-LARGEST_GAP)), |&it| Some(field.mul(it, factor)));
    let logarithms: Table<u64, i64> = powers.zip(-LARGEST_GAP..=LARGEST_GAP).collect();
    let mut exponents = Vec::with_capacity(support.count());
    for (component, terms) in support
        .components
        .iter()
        .enumerate()
        .filter(|it| !it.1.is_empty())
    {
        let ratio = field
            .inverse(before[component])
            .map(|it| field.mul(it, after[component]));
        let Some(degree) = ratio.and_then(|it| logarithms.get(&it)) else {
            return Ok(None);
        };
        exponents.extend(terms.clone().map(|term| {
            let pairs = support.monomial(term).iter().zip(weights);
            degree
                - pairs
                    .map(|(&exponent, weight)| i64::from(exponent) * weight)
                    .sum::<i64>()
        }));
    }
    // The outputs have no common factor, so some term is free of the parameter.
    let least = exponents.iter().copied().min().unwrap_or(0);
    Ok(Some(
        exponents.iter().map(|it| (it - least) as usize).collect(),
    ))
}
