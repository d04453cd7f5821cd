//! Evaluates the inputs at points and asks the oracle.
//!
//! Each distinct monomial in the parameters is evaluated once a point, so that a coefficient in x is
//! one dot product.

use super::super::field::{Field, narrow_product};
use super::super::packing::Table;
use super::super::polynomial::Sparse;
use super::super::scalars::Scalars;
use super::scaling::guess_weights;
use super::{Attempt, Failure, Oracle};
use crate::base::control::Control;
use crate::kernel::PrimeField;
use crate::kernel::threads::in_parallel;
use crate::poly::Polynomial;

/// Images that each thread computes before their results are gathered.
const BATCH: usize = 32;

/// Points evaluated in one pass over the terms.
const BLOCK: usize = 8;

/// The terms of the inputs, one polynomial after another.
pub struct Inputs<'a> {
    parameters: usize,
    monomials: Vec<&'a [u32]>,
    /// For each term, its place in `monomials`.
    places: Vec<u32>,
    /// For each polynomial, its powers of x with the number of terms of each, greatest first.
    runs: Vec<Vec<(usize, usize)>>,
    /// See [`guess_weights`].
    weights: Vec<Option<Vec<i64>>>,
    reduce: Box<dyn Fn(PrimeField) -> Vec<u64> + Sync + 'a>,
}

impl<'a> Inputs<'a> {
    pub fn new<S: Scalars>(polynomials: &'a [&'a Sparse<S>]) -> Self {
        let (mut monomials, mut places, mut known) = (Vec::new(), Vec::new(), Table::default());
        let mut read = |polynomial: &'a Sparse<S>| {
            let mut runs = vec![(polynomial.degree(), 0)];
            for monomial in polynomial.monomials() {
                places.push(*known.entry(&monomial[1..]).or_insert_with(|| {
                    monomials.push(&monomial[1..]);
                    monomials.len() as u32 - 1
                }));
                match runs.last_mut() {
                    Some((degree, count)) if *degree == monomial[0] as usize => *count += 1,
                    _ => runs.push((monomial[0] as usize, 1)),
                }
            }
            runs
        };
        let runs = polynomials.iter().map(|&input| read(input)).collect();
        let reduce = move |field| {
            let values = polynomials.iter().flat_map(|input| &input.coefficients);
            values.map(|value| S::residue(value, field)).collect()
        };
        Self {
            parameters: polynomials[0].variables - 1,
            monomials,
            places,
            runs,
            weights: guess_weights(polynomials),
            reduce: Box::new(reduce),
        }
    }

    /// For each table of values of the monomials, at most [`BLOCK`], the coefficients in x of each input.
    fn evaluate(&self, field: &Field, residues: &[u64], tables: &[Vec<u64>]) -> Vec<Vec<Vec<u64>>> {
        // A run has each monomial at most once.
        let narrow = field
            .narrow(self.monomials.len())
            .filter(|_| 2 * tables.len() > BLOCK)
            .map(|field| {
                let across =
                    |place: usize| std::array::from_fn(|point| tables[point % tables.len()][place]);
                (
                    field,
                    Vec::<[u64; BLOCK]>::from_iter((0..self.monomials.len()).map(across)),
                )
            });
        let blank = Vec::from_iter(self.runs.iter().map(|runs| vec![0; runs[0].0 + 1]));
        let (mut images, mut start) = (vec![blank; tables.len()], 0);
        for (input, runs) in self.runs.iter().enumerate() {
            for &(degree, count) in runs {
                let terms = residues[start..][..count].iter().zip(&self.places[start..]);
                start += count;
                if let Some((field, across)) = &narrow {
                    let mut sums = [0; BLOCK];
                    for (&residue, &place) in terms {
                        for (sum, &value) in sums.iter_mut().zip(&across[place as usize]) {
                            *sum += narrow_product(residue, value);
                        }
                    }
                    for (image, sum) in images.iter_mut().zip(sums) {
                        image[input][degree] = field.reduce(sum);
                    }
                    continue;
                }
                for (image, values) in images.iter_mut().zip(tables) {
                    let pairs = terms
                        .clone()
                        .map(|(&residue, &place)| (residue, values[place as usize]));
                    image[input][degree] = field.dot(pairs);
                }
            }
        }
        images
    }
}

/// The components of the outputs at a point, scaled so that the first is 1; `None` at a bad point.
pub type Sample = Option<Vec<u64>>;

pub struct Sampler<'a> {
    inputs: &'a Inputs<'a>,
    oracle: Oracle<'a>,
    control: &'a Control<'a>,
    random: fastrand::Rng,
    field: Option<Field>,
    residues: Vec<u64>,
    /// The number of coefficients of each output at the first point. Other points must agree.
    shape: Vec<usize>,
    taken: usize,
}

impl<'a> Sampler<'a> {
    pub fn new(inputs: &'a Inputs<'a>, oracle: Oracle<'a>, control: &'a Control<'a>) -> Self {
        Self {
            inputs,
            oracle,
            control,
            random: control.random(),
            field: None,
            residues: Vec::new(),
            shape: Vec::new(),
            taken: 0,
        }
    }

    /// Works in this field from now on.
    pub fn enter(&mut self, field: Field) {
        self.residues = (self.inputs.reduce)(field.base());
        self.field = Some(field);
    }

    pub fn field(&self) -> Field {
        self.field.clone().expect("a field is entered first")
    }

    pub fn parameters(&self) -> usize {
        self.inputs.parameters
    }

    /// Whether any input involves the parameter.
    pub fn involves(&self, parameter: usize) -> bool {
        let mut monomials = self.inputs.monomials.iter();
        monomials.any(|monomial| monomial[parameter] > 0)
    }

    pub fn weights(&self, parameter: usize) -> Option<&'a [i64]> {
        self.inputs.weights[parameter].as_deref()
    }

    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    pub fn random(&mut self, count: usize) -> Vec<u64> {
        self.field().random(count, &mut self.random)
    }

    pub fn at(&mut self, points: &[Vec<u64>]) -> Attempt<Vec<Sample>> {
        let (field, inputs) = (self.field(), self.inputs);
        let values =
            |point: &Vec<u64>| field.monomial_values(inputs.monomials.iter().copied(), point);
        self.sample(points.iter().map(values))
    }

    /// The samples at `first` and at its multiples by the powers of `ratio`, coordinate by coordinate.
    pub fn along(&mut self, first: &[u64], ratio: &[u64], count: usize) -> Attempt<Vec<Sample>> {
        let field = self.field();
        let values = |point| field.monomial_values(self.inputs.monomials.iter().copied(), point);
        let (first, ratio) = (values(first), values(ratio));
        let next = |values: &Vec<u64>| Some(field.pointwise(values, &ratio));
        self.sample(std::iter::successors(Some(first), next).take(count))
    }

    /// The samples for these values of the monomials.
    fn sample(&mut self, mut tables: impl Iterator<Item = Vec<u64>>) -> Attempt<Vec<Sample>> {
        let (field, mut samples) = (self.field(), Vec::new());
        loop {
            let batch: Vec<_> = tables.by_ref().take(BATCH * self.control.threads).collect();
            if batch.is_empty() {
                return Ok(samples);
            }
            let (taken, control) = (self.taken, self.control);
            let blocks: Vec<_> = batch.chunks(BLOCK).collect();
            let report = |done| {
                control.report(
                    "solving at values of the parameters",
                    taken + done * BLOCK,
                    None,
                )
            };
            self.taken += batch.len();
            let (inputs, oracle, residues) = (self.inputs, self.oracle, &self.residues);
            let ask = |index: usize| {
                let images = inputs.evaluate(&field, residues, blocks[index]).into_iter();
                Vec::from_iter(images.map(|image| oracle(&field, image)))
            };
            let answers =
                in_parallel(control, blocks.len(), report, ask).map_err(Failure::Stopped)?;
            samples.extend(
                answers
                    .into_iter()
                    .flatten()
                    .map(|outputs| self.flatten(&field, outputs?)),
            );
        }
    }

    fn flatten(&mut self, field: &Field, outputs: Vec<Vec<u64>>) -> Sample {
        if self.shape.is_empty() {
            self.shape = outputs.iter().map(Vec::len).collect();
        }
        if !outputs.iter().map(Vec::len).eq(self.shape.iter().copied()) {
            return None;
        }
        let greatest_first = outputs
            .into_iter()
            .flat_map(|output| output.into_iter().rev());
        let mut components: Vec<u64> = greatest_first.collect();
        let inverse = field.inverse(components[0])?;
        field.scale(&mut components, inverse);
        Some(components)
    }
}
