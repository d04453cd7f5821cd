//! The blocks that are outlined on the matrix.

use crate::base::shape::{Companion, Milestone, Outcome, Phase, Shape};
use crate::methods::log::Reason;
use crate::protocol::{BlockName, Region};
use std::ops::Range;

fn region(name: BlockName, rows: Range<usize>, columns: Range<usize>) -> Region {
    Region {
        name,
        rows,
        columns,
    }
}

fn square(name: BlockName, block: Companion) -> Region {
    region(name, block.rows(), block.rows())
}

/// C, β, and between them α or just its first column v.
fn partition(block: Companion, size: usize, under: BlockName) -> Vec<Region> {
    let (below, width) = (
        block.end()..size,
        if under == BlockName::V {
            1
        } else {
            block.order
        },
    );
    vec![
        square(BlockName::Companion, block),
        region(under, below.clone(), block.top..block.top + width),
        region(BlockName::Beta, below.clone(), below),
    ]
}

/// The blocks after a step, given the Shapes reached before it and at it.
pub fn regions<'a>(
    size: usize,
    reason: Option<&Reason>,
    earlier: impl Iterator<Item = &'a Milestone>,
    reached: &'a [Milestone],
) -> Vec<Region> {
    let split_off = earlier
        .chain(reached)
        .filter(|it| it.outcome == Outcome::Split);
    let mut regions: Vec<_> = split_off
        .map(|it| square(BlockName::Finished, it.block))
        .collect();
    regions.extend(match (reached.last(), reason) {
        (Some(milestone), _) => at_shape(milestone, size),
        (None, Some(reason)) => on_the_way(reason, size),
        (None, None) => Vec::new(),
    });
    regions.retain(|region| !region.rows.is_empty());
    regions
}

fn at_shape(
    &Milestone {
        shape,
        block,
        outcome,
    }: &Milestone,
    size: usize,
) -> Vec<Region> {
    match (outcome, shape) {
        (Outcome::Done, _) => vec![square(BlockName::Companion, block)],
        (Outcome::Split, _) => vec![region(
            BlockName::Beta,
            block.end()..size,
            block.end()..size,
        )],
        (Outcome::Restart, _) => vec![square(
            BlockName::Companion,
            Companion {
                top: block.top + 1,
                ..block
            },
        )],
        (Outcome::NextPhase, Shape::Triangular) => vec![square(BlockName::Beta, block)],
        (Outcome::NextPhase, Shape::I) => partition(block, size, BlockName::Alpha),
        (Outcome::NextPhase, _) => partition(block, size, BlockName::V),
    }
}

fn on_the_way(&Reason { phase, block, .. }: &Reason, size: usize) -> Vec<Region> {
    let finished_rows = |name| vec![region(name, block.top..block.last(), block.top..size)];
    match phase {
        Phase::I | Phase::Eliminate => finished_rows(BlockName::Companion),
        Phase::Triangularize => finished_rows(BlockName::Beta),
        Phase::II => partition(block, size, BlockName::Alpha),
        Phase::III => partition(block, size, BlockName::V),
    }
}
