//! The blocks of the cascade, for a system that has been read.

use crate::methods::blocks::{self, DiagonalBlock};
use crate::poly::Fraction;
use crate::read::Reading;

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
