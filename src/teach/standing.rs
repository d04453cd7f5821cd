//! Where a matrix stands, read off its entries, so by whatever route it came there.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::shape::{Companion, Milestone, Outcome, Shape};
use crate::methods::dbz;
use crate::methods::gauge::Gauge;
use crate::methods::log::{Event, Step};
use crate::poly::{Fraction, Matrix};
use std::ops::{ControlFlow, Range};

pub struct Standing {
    /// The Shapes that the matrix already has, in DBZ's order.
    pub reached: Vec<Milestone>,
    /// DBZ's next step; `None` when the matrix is block-diagonal companion.
    pub next: Option<Step>,
}

impl Standing {
    pub fn of(state: &Gauge) -> Result<Self> {
        let (mut reached, mut next) = (Vec::new(), None);
        dbz::follow(
            state.clone(),
            &Control::silent(0),
            &mut |event, _| match event {
                Event::Reached(milestone) => {
                    reached.push(milestone);
                    ControlFlow::Continue(())
                }
                Event::Step(step) => {
                    next = Some(step);
                    ControlFlow::Break(())
                }
            },
        )?;
        let top = match reached.last() {
            None => Some(0),
            Some(last) => (last.outcome == Outcome::Split).then(|| last.block.end()),
        };
        reached.extend(top.and_then(|top| shape_three(&state.matrix, top)));
        Ok(Self { reached, next })
    }

    pub fn finished_blocks(&self) -> usize {
        let is_finished = |it: &&Milestone| matches!(it.outcome, Outcome::Split | Outcome::Done);
        self.reached.iter().filter(is_finished).count()
    }
}

/// Shape III from row `top` on. DBZ does not notice it, since it simply starts again.
pub fn shape_three(matrix: &Matrix<Fraction>, top: usize) -> Option<Milestone> {
    let mut blocks = (1..matrix.height() - top).map(|order| Companion { top, order });
    let block = blocks.find(|&block| is_shape_three(matrix, block))?;
    Some(Milestone {
        shape: Shape::III,
        block,
        outcome: Outcome::Restart,
    })
}

/// Whether a companion block lies one place below `block`, alone in its rows, and in its columns
/// but for a 1 just above its first.
fn is_shape_three(matrix: &Matrix<Fraction>, block: Companion) -> bool {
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
