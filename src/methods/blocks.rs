//! The diagonal blocks that the cascade goes through, and which drives which.

use super::graph::{components, reached};
use crate::poly::{Fraction, Matrix};

#[derive(Clone, Debug, PartialEq)]
pub struct DiagonalBlock {
    /// Rows of Y, in increasing order.
    pub unknowns: Vec<usize>,
    /// The places of the earlier blocks that its rows of M refer to.
    pub drivers: Vec<usize>,
}

/// Of the finest block-triangular form of a pattern of zeros, each after its drivers.
///
/// For a `target` u, not zero, only the blocks on which u·Y depends. Those of them that drive no
/// other are then joined into the last, which is the target's own.
pub fn diagonal_blocks(
    pattern: &Matrix<Fraction>,
    target: Option<&[Fraction]>,
) -> Vec<DiagonalBlock> {
    let refers = |from, to| !pattern[(from, to)].is_zero();
    let drives = |driver: &[usize], driven: &[usize]| {
        driver != driven && (driven.iter()).any(|&from| driver.iter().any(|&to| refers(from, to)))
    };
    let mut sets = components(pattern);
    if let Some(target) = target {
        let starts = (0..target.len()).filter(|&index| !target[index].is_zero());
        let mut own = reached(starts, target.len(), refers);
        sets.retain(|set| own.contains(&set[0]));
        let needed = sets.clone();
        sets.retain(|set| needed.iter().any(|other| drives(set, other)));
        own.retain(|unknown| !sets.iter().any(|set| set.contains(unknown)));
        sets.extend((!own.is_empty()).then_some(own));
    }
    let block = |(place, set): (usize, &Vec<usize>)| DiagonalBlock {
        unknowns: set.clone(),
        drivers: Vec::from_iter((0..place).filter(|&other| drives(&sets[other], set))),
    };
    sets.iter().enumerate().map(block).collect()
}
