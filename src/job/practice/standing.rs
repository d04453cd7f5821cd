//! The Shapes that a matrix has, read off its entries, so by whatever route it came to them.

use crate::algebra::Matrix;
use crate::job::Value;
use crate::methods::log::{Block, Milestone, Outcome, Shape};
use std::ops::Range;

pub fn finished_blocks(reached: &[Milestone]) -> impl Iterator<Item = Block> {
    let is_finished = |it: &&Milestone| matches!(it.outcome, Outcome::Split | Outcome::Done);
    reached.iter().filter(is_finished).map(|it| it.block)
}

/// Adds Shape III, which DBZ does not notice since it simply starts again, to the Shapes it does.
pub fn shapes(matrix: &Matrix<Value>, mut reached: Vec<Milestone>) -> Vec<Milestone> {
    if reached
        .last()
        .is_none_or(|last| last.outcome == Outcome::Split)
    {
        let top = reached.last().map_or(0, |last| last.block.end());
        let mut blocks = (1..matrix.height() - top).map(|order| Block { top, order });
        reached.extend(
            blocks
                .find(|&block| is_shape_three(matrix, block))
                .map(|block| Milestone {
                    shape: Shape::III,
                    block,
                    outcome: Outcome::Restart,
                }),
        );
    }
    reached
}

/// Whether a companion block lies one place below `block`, alone in its rows, and in its columns
/// but for a 1 just above its first.
fn is_shape_three(matrix: &Matrix<Value>, block: Block) -> bool {
    let moved: Range<usize> = block.top + 1..block.end() + 1;
    let fits = |(row, column): (usize, usize)| match (moved.contains(&row), moved.contains(&column))
    {
        (false, false) => true,
        (true, true) if row == block.end() => true,
        (_, true) if column == row + 1 => matrix[(row, column)].is_one(),
        _ => matrix[(row, column)].is_zero(),
    };
    let rest = block.top..matrix.height();
    rest.clone()
        .all(|row| rest.clone().all(|column| fits((row, column))))
}
