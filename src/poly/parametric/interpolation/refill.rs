//! Finds the coefficients on a known support, from about as many samples as a component has terms.
//!
//! At the points β, β², … a component with coefficients cᵢ takes the values Σ cᵢ·mᵢʲ, where the *node*
//! mᵢ is its i-th monomial at β. That is a transposed Vandermonde system, but each sample is off by
//! an unknown factor. The smallest component supplies the factors: its coefficients are the only ones
//! under which every other component satisfies the linear recurrence that its nodes prescribe.

use super::super::field::Field;
use super::super::packing::Table;
use super::super::univariate::{lagrange, with_roots};
use super::sampler::Sampler;
use super::{Attempt, Failure, Support};
use crate::base::sorting::sort_by_key;
use std::collections::BTreeSet;
use std::ops::Range;

/// The inverse for so many nodes takes 128 MB.
const MOST_SHARED: usize = 1 << 12;

/// A choice of β for one support, with all that follows from the nodes alone.
pub struct Refill<'a> {
    field: Field,
    base: Vec<u64>,
    /// The node of each term.
    nodes: Vec<u64>,
    components: &'a [Range<usize>],
    /// Dense components have nearly the same nodes, and then one inverse serves them all: each of those
    /// nodes, in increasing order, with its row.
    shared: Option<Vec<(u64, Vec<u64>)>>,
}

impl<'a> Refill<'a> {
    pub fn new(sampler: &mut Sampler, support: &'a Support) -> Attempt<Self> {
        let (field, base) = (sampler.field(), sampler.random(support.parameters));
        let monomials = (0..support.count()).map(|term| support.monomial(term));
        let nodes = field.monomial_values(monomials, &base);
        let longest = support
            .components
            .iter()
            .map(Range::len)
            .fold(0, usize::max);
        let with_rows = |shared: Vec<u64>| {
            let pairs = shared.iter().zip(inverse_rows(&field, &shared));
            pairs
                .map(|(&node, row)| Some((node, row?)))
                .collect::<Option<_>>()
                .ok_or(Failure::Unlucky)
        };
        let shared = distinct(&nodes, MOST_SHARED.min(longest + longest / 16))
            .map(with_rows)
            .transpose()?;
        Ok(Self {
            field,
            base,
            nodes,
            components: &support.components,
            shared,
        })
    }

    /// The coefficients, the first of them 1, when the parameters outside the support are `rest`.
    pub fn at(&self, sampler: &mut Sampler, rest: &[u64]) -> Attempt<Vec<u64>> {
        let (field, base) = (&self.field, &self.base);
        let mut system = ScaleEquations {
            field,
            nodes: &self.nodes,
            components: self.components,
            sequences: vec![Vec::new(); self.components.len()],
        };
        let sizes = self.components.iter().map(Range::len);
        let longest = sizes.clone().max().unwrap_or(0);
        let present = sizes.enumerate().filter(|&(_, size)| size > 0);
        let (smallest, fewest) = present
            .min_by_key(|&(_, size)| size)
            .ok_or(Failure::Unlucky)?;

        // The last sample is left over for the check.
        let mut wanted = self.shared.as_ref().map_or(longest, Vec::len) + 1;
        let ratio = [base.clone(), vec![1; rest.len()]].concat();
        let mut point = [base, rest].concat();
        let factors = loop {
            for sample in sampler.along(&point, &ratio, wanted - system.samples())? {
                system.include(sample.ok_or(Failure::Unlucky)?);
                point = field.pointwise(&point, &ratio);
            }
            match system.factors(smallest).ok_or(Failure::Unlucky)? {
                Factors::Found(factors) => break factors,
                Factors::Lacking(_) if wanted > 2 * (longest + fewest) => {
                    return Err(Failure::Unlucky);
                }
                Factors::Lacking(equations) => wanted += equations.div_ceil(2),
            }
        };
        for sequence in &mut system.sequences {
            *sequence = field.pointwise(sequence, &factors);
        }
        let weights = sampler.random(self.components.len());
        system
            .solve(self.shared.as_deref(), &weights)
            .ok_or(Failure::Unlucky)
    }
}

/// In increasing order, if there are at most `limit`.
fn distinct(nodes: &[u64], limit: usize) -> Option<Vec<u64>> {
    let mut distinct = BTreeSet::new();
    let few = (nodes.iter()).all(|&node| !distinct.insert(node) || distinct.len() <= limit);
    few.then(|| distinct.into_iter().collect())
}

/// For each node, the row that takes the first samples to its coefficient; `None` if it is repeated.
fn inverse_rows(field: &Field, nodes: &[u64]) -> impl Iterator<Item = Option<Vec<u64>>> {
    // A root at 0 makes each Lagrange polynomial start at z¹, as the samples start at β¹.
    let product = with_roots(field, &[nodes, &[0]].concat());
    let row = move |&node: &u64| Some(lagrange(field, &product, node)?.split_off(1));
    nodes.iter().map(row)
}

enum Factors {
    /// What each sample must be multiplied by.
    Found(Vec<u64>),
    /// So many equations are missing.
    Lacking(usize),
}

struct ScaleEquations<'a> {
    field: &'a Field,
    nodes: &'a [u64],
    components: &'a [Range<usize>],
    /// The value of each component in each sample.
    sequences: Vec<Vec<u64>>,
}

impl ScaleEquations<'_> {
    fn samples(&self) -> usize {
        self.sequences[0].len()
    }

    fn include(&mut self, sample: Vec<u64>) {
        for (sequence, value) in self.sequences.iter_mut().zip(sample) {
            sequence.push(value);
        }
    }

    fn nodes_of(&self, component: usize) -> &[u64] {
        &self.nodes[self.components[component].clone()]
    }

    /// The factors, from the coefficients of one component; `None` if that vanishes in a sample.
    fn factors(&self, component: usize) -> Option<Factors> {
        let (field, samples) = (self.field, self.samples());
        let inverses = self.sequences[component]
            .iter()
            .map(|&value| field.inverse(value));
        let inverses: Vec<u64> = inverses.collect::<Option<_>>()?;
        // The factors are a combination of these sequences, one for each unknown coefficient.
        let sequence = |&node: &u64| {
            let powers = std::iter::successors(Some(node), |&power| Some(field.mul(power, node)));
            field.pointwise(&powers.take(samples).collect::<Vec<_>>(), &inverses)
        };
        let basis: Vec<_> = self.nodes_of(component).iter().map(sequence).collect();
        let unit = |index| Vec::from_iter((0..basis.len()).map(|it| u64::from(it == index)));
        let mut candidates: Vec<_> = (0..basis.len()).map(unit).collect();
        // A short recurrence gives many equations, and cheap ones.
        let mut others = Vec::from_iter((0..self.components.len()).filter(|&it| it != component));
        sort_by_key(&mut others, |&other| self.components[other].len());
        for other in others {
            if candidates.len() == 1 || self.nodes_of(other).is_empty() {
                continue;
            }
            let recurrence = with_roots(field, self.nodes_of(other));
            for start in 0..=samples - recurrence.len() {
                let weights = field.pointwise(&recurrence, &self.sequences[other][start..]);
                let equation =
                    Vec::from_iter(basis.iter().map(|it| field.inner(&it[start..], &weights)));
                if candidates.len() == 1 || !impose(field, &mut candidates, &equation) {
                    break;
                }
            }
        }
        let [coefficients] = &candidates[..] else {
            return Some(Factors::Lacking(candidates.len() - 1));
        };
        let mut factors = vec![0; samples];
        for (sequence, &coefficient) in basis.iter().zip(coefficients) {
            field.add_multiple(&mut factors, sequence, coefficient);
        }
        Some(Factors::Found(factors))
    }

    /// The coefficients, the first of them 1. `None` if nodes coincide or the last sample disagrees,
    /// which is tested on the combination of the components with these weights.
    fn solve(&self, shared: Option<&[(u64, Vec<u64>)]>, weights: &[u64]) -> Option<Vec<u64>> {
        let field = self.field;
        let (mut values, mut mismatch) = (Vec::with_capacity(self.nodes.len()), 0);
        let last = self.samples() - 1;
        let mut powers = Table::default();
        for (component, sequence) in self.sequences.iter().enumerate() {
            let (nodes, start) = (self.nodes_of(component), values.len());
            if let Some(shared) = shared {
                for node in nodes {
                    let place = shared.binary_search_by_key(node, |it| it.0).ok()?;
                    values.push(field.inner(&shared[place].1, sequence));
                }
            } else {
                for row in inverse_rows(field, nodes) {
                    values.push(field.inner(&row?, sequence));
                }
            }
            let mut power = |node| {
                *powers
                    .entry(node)
                    .or_insert_with(|| field.pow(node, last + 1))
            };
            let terms = nodes.iter().zip(&values[start..]);
            let predicted = field.dot(terms.map(|(&node, &value)| (power(node), value)));
            let error = field.add(predicted, field.neg(sequence[last]));
            mismatch = field.add(mismatch, field.mul(error, weights[component]));
        }
        let inverse = field.inverse(values[0])?;
        field.scale(&mut values, inverse);
        (mismatch == 0).then_some(values)
    }
}

/// Restricts the span of the candidates to where the equation holds. False if it held throughout.
fn impose(field: &Field, candidates: &mut Vec<Vec<u64>>, equation: &[u64]) -> bool {
    let error = |candidate: &Vec<u64>| field.inner(candidate, equation);
    let mut errors: Vec<u64> = candidates.iter().map(error).collect();
    let mut inverses = errors.iter().enumerate();
    let Some((index, inverse)) =
        inverses.find_map(|(index, &error)| Some((index, field.inverse(error)?)))
    else {
        return false;
    };
    let pivot = candidates.swap_remove(index);
    errors.swap_remove(index);
    for (candidate, error) in candidates.iter_mut().zip(errors) {
        field.add_multiple(candidate, &pivot, field.neg(field.mul(error, inverse)));
    }
    true
}
