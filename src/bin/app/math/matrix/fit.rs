//! How much of a matrix can be written out in the room that it has.

use crate::math::chip::CHIP_WIDTH;
use uncouple::internal::web::{Cell, MatrixView};

/// The padding of a column, the room for the brackets and the least entry, in ems, as in the stylesheet.
const GUTTER: f32 = 1.1;
const BRACKETS: f32 = 1.2;
const LEAST_COLUMN: f32 = 1.3;
/// Type may shrink this far to keep entries in view.
const SMALLEST_SCALE: f32 = 0.75;
/// Where the stylesheet allows it, type grows this far to fill the room.
const LARGEST_SCALE: f32 = 1.3;
/// Type changes in steps of this many percent, so that most pivots leave its size alone.
const SCALE_STEP: u32 = 5;
const MANY_COLUMNS: usize = 6;
/// An entry no wider than this is never worth a chip.
const NARROW: f32 = CHIP_WIDTH;

#[derive(Clone, Copy, PartialEq)]
pub enum Layout {
    /// Entries up to `widest` ems are written out, in type of the relative size `percent`.
    Typeset {
        widest: f32,
        percent: u32,
    },
    HeatMap,
}

/// A large matrix is set from the start in the type that columns of chips would need. Its size
/// then stays the same from step to step, and with it the layout of every unchanged entry.
fn largest_scale(columns: usize, room: f32) -> f32 {
    if columns < MANY_COLUMNS {
        return LARGEST_SCALE;
    }
    let as_chips = columns as f32 * (CHIP_WIDTH + GUTTER) + BRACKETS;
    (room / as_chips).clamp(SMALLEST_SCALE, LARGEST_SCALE)
}

/// The layout that writes out the most entries within `room` ems.
pub fn fit(matrix: &MatrixView, room: f32) -> Layout {
    let is_written =
        |cell: &Cell, widest| cell.entry.mathml.is_some() && cell.entry.width <= widest;
    let width_with = |widest: f32| {
        let column = |index| {
            let cells = matrix.cells.iter().skip(index).step_by(matrix.width);
            let widths = cells.map(|cell| match is_written(cell, widest) {
                true => cell.entry.width,
                false => CHIP_WIDTH,
            });
            widths.fold(LEAST_COLUMN, f32::max) + GUTTER
        };
        (0..matrix.width).map(column).sum::<f32>() + BRACKETS
    };
    let largest = largest_scale(matrix.width, room);
    let mut widest = room / SMALLEST_SCALE;
    loop {
        let scale = (room / width_with(widest)).min(largest);
        if scale >= SMALLEST_SCALE {
            let percent = (scale * 100.0) as u32 / SCALE_STEP * SCALE_STEP;
            return Layout::Typeset { widest, percent };
        }
        if widest <= NARROW {
            return Layout::HeatMap;
        }
        widest = (widest * 0.9).max(NARROW);
    }
}
