//! How much of a matrix can be written out in the room that it has.

use crate::widgets::math::chip::CHIP_WIDTH;
use uncouple::internal::{Entry, Markup, MatrixView};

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
/// From this many columns on, a matrix counts as large.
const MANY_COLUMNS: usize = 7;
/// The width that a column of such a matrix is given, in ems, where there is room.
const AMPLE_COLUMN: f32 = 6.0;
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

/// The MathML of an entry, unless it is to be a chip.
pub fn written_out(entry: &Entry, widest: f32) -> Option<&Markup> {
    entry.mathml.as_ref().filter(|_| entry.width <= widest)
}

/// The sizes that the type may have. A large matrix has just one, whatever its entries: a change
/// from step to step would lay all of them out again.
fn scales(columns: usize, room: f32) -> (f32, f32) {
    if columns < MANY_COLUMNS {
        return (SMALLEST_SCALE, LARGEST_SCALE);
    }
    let scale = (room / (columns as f32 * AMPLE_COLUMN)).clamp(SMALLEST_SCALE, LARGEST_SCALE);
    (scale, scale)
}

/// The layout that writes out the most entries within `room` ems.
pub fn fit(matrix: &MatrixView, room: f32) -> Layout {
    let width_with = |widest: f32| {
        let column = |index| {
            let cells = matrix.cells.iter().skip(index).step_by(matrix.width);
            let widths = cells.map(|cell| match written_out(&cell.entry, widest) {
                Some(_) => cell.entry.width,
                None => CHIP_WIDTH,
            });
            widths.fold(LEAST_COLUMN, f32::max) + GUTTER
        };
        (0..matrix.width).map(column).sum::<f32>() + BRACKETS
    };
    let (smallest, largest) = scales(matrix.width, room);
    let mut widest = room / smallest;
    loop {
        let scale = (room / width_with(widest)).min(largest);
        if scale >= smallest {
            let percent = (scale * 100.0) as u32 / SCALE_STEP * SCALE_STEP;
            return Layout::Typeset { widest, percent };
        }
        if widest <= NARROW {
            return Layout::HeatMap;
        }
        widest = (widest * 0.9).max(NARROW);
    }
}
