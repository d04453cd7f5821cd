//! The blocks of the cascade for a system that has been read, and when to advise it.

use super::Options;
use super::certified::Coverage;
use crate::base::choices::{Method, Vector};
use crate::methods::blocks::{self, DiagonalBlock};
use crate::methods::graph::parts;
use crate::methods::growth::Growth;
use crate::poly::Fraction;
use crate::read::Reading;
use std::fmt;

/// Published systems for which [`Growth`] guesses this much give a few megabytes.
const LEAST_WORDS: f64 = 1e7;
/// By how much the cascade's guess must be smaller.
const LEAST_GAIN: f64 = 5.0;

/// Why the cascade would be far smaller than the method that was chosen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Advice {
    pub blocks: usize,
    /// The size of the largest of them.
    pub largest: usize,
    /// What the chosen method may reach.
    pub order: usize,
}

/// All of them, or those on which `target`·Y depends. A typed unknown stays in one block with its
/// derivatives, so that y″ = y′ + f remains one equation.
pub fn diagonal_blocks(reading: &Reading, target: Option<&[Fraction]>) -> Vec<DiagonalBlock> {
    let mut pattern = reading.system.matrix.clone();
    for (row, derivative) in reading.unknowns.iter().enumerate() {
        for (column, other) in reading.unknowns.iter().enumerate() {
            if other.order < derivative.order && other.name == derivative.name {
                pattern[(row, column)] = Fraction::one(reading.system.ring);
            }
        }
    }
    blocks::diagonal_blocks(&pattern, target)
}

/// `None` unless the result would be large and the cascade's far smaller. It costs one pass over M.
pub fn cascade_advice(reading: &Reading, options: &Options) -> Option<Advice> {
    let is_vector_given = matches!(options.vector, Vector::Given(_));
    if options.method == Method::Cascade || (options.method == Method::Cvm && is_vector_given) {
        return None;
    }
    let target = Coverage::of(reading, options).ok()?.vector(reading);
    let blocks = diagonal_blocks(reading, target.as_deref());
    let blocks = Vec::from_iter(blocks.into_iter().map(|block| block.unknowns));
    // The unknowns that may end in one equation.
    let joined = match target.is_some() || options.method == Method::Cvm {
        true => vec![blocks.concat()],
        false => parts(&reading.system.matrix),
    };
    if blocks.len() <= joined.len() {
        return None;
    }
    let growth = Growth::new(&reading.system);
    let words = |sets: &[Vec<usize>]| sets.iter().map(|set| growth.words(set)).sum::<f64>();
    let largest = |sets: &[Vec<usize>]| sets.iter().map(Vec::len).fold(0, usize::max);
    (words(&joined) > LEAST_WORDS.max(LEAST_GAIN * words(&blocks))).then(|| Advice {
        blocks: blocks.len(),
        largest: largest(&blocks),
        order: largest(&joined),
    })
}

impl fmt::Display for Advice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            blocks,
            largest,
            order,
        } = self;
        write!(
            out,
            "this may take long, and give a huge equation of order up to {order}; \
             the cascade has {blocks} blocks, of order at most {largest}"
        )
    }
}
