//! Shares the room that a matrix has among its rows and columns.
//!
//! The layout depends on the [`Room`](uncouple::internal::Room) of each place and not on the entries in
//! hand, so it holds still from step to step. Lengths are in ems.

use uncouple::internal::{Cell, Entry, MatrixView};

/// As in the stylesheet: the padding of a column, the room for the brackets, the padding above and
/// below, and the room for the rows' labels.
const GUTTER: f32 = 0.95;
const BRACKETS: f32 = 1.2;
const PADDING: f32 = 0.5;
const LABELS: f32 = 3.2;
const LEAST_COLUMN: f32 = 1.1;
/// No entry that is written out is wider.
const WIDEST_COLUMN: f32 = 60.0;
/// Type shrinks from its usual size only to leave each column this much.
const AMPLE_COLUMN: f32 = 5.0;
const USUAL_SCALE: f32 = 0.95;
const PLAIN_ROW: f32 = 1.85;
const FRACTION_ROW: f32 = 2.95;
/// A numerator and a denominator of two lines each, in the smallest type.
const WRAPPED_ROW: f32 = 5.2;
/// Two lines hold this many times a line's width, since they break only between terms.
const TWO_LINES: f32 = 1.75;
/// Entries are not wrapped in a narrower column.
const LEAST_WRAPPED: f32 = 6.5;
/// The width of a chip with both degrees, and with one.
const CHIP: f32 = 2.7;
const NARROW_CHIP: f32 = 1.9;
/// A narrow chip has two lines.
const NARROW_CHIP_ROW: f32 = 2.7;
/// A chip stays large enough to press, so this is in the type around the matrix, whatever its scale.
const CHIP_ROW: f32 = 1.55;
const LARGEST_SQUARE: f32 = 1.6;
/// By this factor type shrinks, again and again, until a matrix keeps to its height.
const SQUEEZE: f32 = 0.97;
const ROUNDING: f32 = 0.01;

/// The room for a matrix, and the sizes that its type may have, relative to that around it.
#[derive(Clone, Copy, PartialEq)]
pub struct Space {
    pub width: f32,
    pub height: f32,
    /// Set where the room cannot grow as a page does: the type may get this small to keep to the height.
    pub squeezed_scale: Option<f32>,
    pub least_scale: f32,
    pub largest_scale: f32,
}

/// What a matrix would take with every entry on one line.
pub struct Needs {
    columns: Vec<f32>,
    rows: Vec<f32>,
    margins: f32,
}

#[derive(Clone, Default, PartialEq)]
pub struct Layout {
    pub scale: f32,
    /// The room for an entry, without its padding.
    columns: Vec<f32>,
    rows: Vec<f32>,
    /// How far a long entry may shrink beyond `scale`.
    least_shrink: f32,
    wraps: bool,
    /// Whether there is no room even for chips.
    pub is_heat_map: bool,
    /// Of the heat map.
    map_width: f32,
}

/// How an entry is drawn in its place.
#[derive(Clone, Copy, PartialEq)]
pub enum Drawing {
    Written { percent: u32 },
    Wrapped { percent: u32 },
    Chip { is_narrow: bool },
    Square,
}

impl Needs {
    pub fn of(matrix: &MatrixView) -> Self {
        let column = |index| {
            let cells = matrix.cells.iter().skip(index).step_by(matrix.width);
            cells
                .map(|cell| cell.room.width)
                .fold(LEAST_COLUMN, f32::max)
                .min(WIDEST_COLUMN)
        };
        let has_fraction = rows_of(matrix).map(|row| row.iter().any(|cell| cell.room.has_fraction));
        let labels = if matrix.labels.is_empty() {
            0.0
        } else {
            LABELS
        };
        Self {
            columns: (0..matrix.width).map(column).collect(),
            rows: has_fraction
                .map(|it| if it { FRACTION_ROW } else { PLAIN_ROW })
                .collect(),
            margins: BRACKETS + labels + GUTTER * matrix.width as f32,
        }
    }

    pub fn width(&self) -> f32 {
        self.columns.iter().sum::<f32>() + self.margins
    }

    pub fn height(&self) -> f32 {
        height_of(&self.rows)
    }
}

impl Layout {
    pub fn new(matrix: &MatrixView, space: Space) -> Self {
        let layout = Self::preferred(matrix, space);
        let height = layout.scale * height_of(&layout.rows);
        let is_too_high = !layout.is_heat_map && height > space.height + ROUNDING;
        let Some(least) = space.squeezed_scale.filter(|_| is_too_high) else {
            return layout;
        };
        if layout.scale > least {
            let largest_scale = (SQUEEZE * layout.scale).max(least);
            let squeezed = Space {
                largest_scale,
                least_scale: space.least_scale.min(largest_scale),
                ..space
            };
            let smaller = Self::new(matrix, squeezed);
            if !smaller.is_heat_map {
                return smaller;
            }
        }
        // A heat map is sized for the whole space, not for the squeezed one.
        Self {
            is_heat_map: true,
            ..layout
        }
    }

    /// It exceeds the height rather than go below the least scale.
    fn preferred(matrix: &MatrixView, space: Space) -> Self {
        let needs = Needs::of(matrix);
        let ample = space.width / (matrix.width as f32 * (AMPLE_COLUMN - GUTTER) + needs.margins);
        let usual = USUAL_SCALE.max(space.least_scale / 0.7);
        let by_width = (space.width / needs.width()).max(ample.min(usual));
        let mut scale = by_width
            .min(space.height / needs.height())
            .clamp(space.least_scale, space.largest_scale);

        // Rows that will hold entries too long for a line are given two, if the height allows it.
        let widths = shares(
            &needs.columns,
            space.width / space.least_scale - needs.margins,
        );
        let overflows = |row: &[Cell]| {
            let mut places = row.iter().zip(&widths);
            places.any(|(cell, &width)| width >= LEAST_WRAPPED && cell.room.width > width)
        };
        let wrapped: Vec<bool> = rows_of(matrix).map(overflows).collect();
        let plain: f32 = needs
            .rows
            .iter()
            .zip(&wrapped)
            .filter(|it| !it.1)
            .map(|it| it.0)
            .sum();
        let count = wrapped.iter().filter(|it| **it).count();
        let left = space.height - PADDING - count as f32 * WRAPPED_ROW * space.least_scale;
        let wraps = count > 0 && left >= plain * space.least_scale;
        if wraps && plain > 0.0 {
            scale = scale.min(left / plain);
        }

        let (columns, least_shrink) = (
            shares(&needs.columns, space.width / scale - needs.margins),
            space.least_scale / scale,
        );
        let chip_height = |(cell, &width): (&Cell, &f32)| match cell.room.width * least_shrink {
            least if least <= width => 0.0,
            _ if width < CHIP => NARROW_CHIP_ROW,
            _ => CHIP_ROW / scale,
        };
        let height = |(index, row): (usize, &[Cell])| match needs.rows[index] {
            usual if !space.height.is_finite() => usual,
            usual if wraps && wrapped[index] => usual.max(WRAPPED_ROW * least_shrink),
            usual => row
                .iter()
                .zip(&columns)
                .map(chip_height)
                .fold(usual, f32::max),
        };
        Self {
            scale,
            rows: rows_of(matrix).enumerate().map(height).collect(),
            is_heat_map: columns
                .iter()
                .zip(&needs.columns)
                .any(|(width, need)| *width < need.min(NARROW_CHIP)),
            map_width: space
                .width
                .min(space.height * matrix.width as f32 / matrix.height as f32)
                .min(LARGEST_SQUARE * space.largest_scale * matrix.width as f32),
            columns,
            least_shrink,
            wraps,
        }
    }

    pub fn drawing(&self, entry: &Entry, column: usize) -> Drawing {
        let room = self.columns.get(column).copied().unwrap_or_default();
        let shrink = (room / entry.width).min(1.0);
        let percent = |shrink: f32| (100.0 * shrink) as u32;
        if self.is_heat_map {
            Drawing::Square
        } else if entry.mathml.is_some() && shrink >= self.least_shrink {
            Drawing::Written {
                percent: percent(shrink),
            }
        } else if self.wraps && entry.flow.is_some() && TWO_LINES * shrink >= self.least_shrink {
            Drawing::Wrapped {
                percent: percent(self.least_shrink),
            }
        } else {
            Drawing::Chip {
                is_narrow: room < CHIP,
            }
        }
    }

    pub fn style(&self) -> String {
        if self.is_heat_map {
            return format!(
                "--columns:{};width:{:.1}em",
                self.columns.len(),
                self.map_width
            );
        }
        let columns: String = self
            .columns
            .iter()
            .map(|it| format!(" {:.2}em", it + GUTTER))
            .collect();
        let rows: String = self
            .rows
            .iter()
            .map(|it| format!(" minmax({it:.2}em,auto)"))
            .collect();
        format!(
            "font-size:{:.0}%;grid-template:{rows} /{columns}",
            (100.0 * self.scale).floor()
        )
    }
}

fn rows_of(matrix: &MatrixView) -> impl Iterator<Item = &[Cell]> {
    matrix.cells.chunks(matrix.width.max(1))
}

fn height_of(rows: &[f32]) -> f32 {
    rows.iter().sum::<f32>() + PADDING
}

/// Gives each column what it needs, up to the largest equal share that `room` allows.
fn shares(needs: &[f32], room: f32) -> Vec<f32> {
    let mut level = room / needs.len() as f32;
    for _ in needs {
        let (content, hungry): (Vec<f32>, Vec<f32>) =
            needs.iter().partition(|need| **need <= level);
        if !hungry.is_empty() {
            level = (room - content.iter().sum::<f32>()) / hungry.len() as f32;
        }
    }
    // Rounding must not leave a column a hair short of what it was scaled to hold.
    needs
        .iter()
        .map(|need| need.min(level + ROUNDING))
        .collect()
}
