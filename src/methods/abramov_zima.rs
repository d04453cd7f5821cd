//! Abramov and Zima's partial uncoupling: the equation of one unknown, in two halves.
//!
//! The first is DBZ's phase I with only the additions right of the pivot. It reaches β, lower
//! triangular with ones above the diagonal, by a U that is upper triangular up to swaps. The second makes
//! the additions that were left out, by a unit lower triangular L. Then P = L·U.

use super::Uncoupling;
use super::gauge::Pivot;
use super::pivoting::Pivoting;
use crate::base::error::Result;
use crate::base::shape::{Companion, Outcome, Phase, Shape};
use crate::poly::{Fraction, Matrix};

/// For an equation of order ℓ in a system of size n: β and L are ℓ×ℓ, and U is ℓ×n.
#[derive(Clone, Debug)]
pub struct Factors {
    pub beta: Matrix<Fraction>,
    pub lower: Matrix<Fraction>,
    pub upper: Matrix<Fraction>,
}

pub fn equation_of(mut run: Pivoting, unknown: &[Fraction]) -> Result<(Uncoupling, Factors)> {
    run.choose_unknown(unknown, Phase::Triangularize)?;
    let mut block = Companion { top: 0, order: 1 };
    while run.place_one(block, Phase::Triangularize)? {
        run.clear_row(block, block.end() + 1..run.size(), Phase::Triangularize)?;
        block.order += 1;
    }
    run.reach(Shape::Triangular, block, Outcome::NextPhase)?;

    let order = block.order;
    let beta = run.gauge().matrix.corner(order, order);
    let upper = run.gauge().transformation.corner(order, run.size());
    let ring = beta[(0, 0)].ring();
    let mut lower = Matrix::from_fn(order, order, |row, column| {
        Fraction::integer(ring, u8::from(row == column))
    });
    for row in 1..order {
        // Clearing one entry of the row above leaves its others alone, so these are the factors used.
        for other in 0..row {
            Pivot::Add {
                row,
                other,
                factor: run.entry((row - 1, other)),
            }
            .operate_on_rows(&mut lower);
        }
        run.clear_row(Companion { top: 0, order: row }, 0..row, Phase::Eliminate)?;
    }
    run.reach(Shape::I, block, Outcome::Done)?;
    Ok((run.finish(&[block]), Factors { beta, lower, upper }))
}
