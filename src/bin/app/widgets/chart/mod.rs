//! Line charts. A [`Chart`] is plain data, which prints as SVG for the page and for a file alike.

mod axis;
mod display;
mod style;
mod svg;

pub use axis::{Axis, Scale, Tick, round_stride};
pub use display::{ChartDisplay, FittedChart, Legend, LineSample};
pub use style::{Colour, LineStyle, Marker};

/// A pair of values, on the horizontal axis and on the vertical one.
pub type Point = (f64, f64);

/// Every text in it is escaped when printed, and `^{…}` is set as a superscript.
#[derive(Clone, PartialEq)]
pub struct Chart {
    /// For those who cannot see it.
    pub description: String,
    pub layout: Layout,
    pub x: Axis,
    pub y: Axis,
    /// Later ones are drawn over earlier ones.
    pub curves: Vec<Curve>,
    pub guides: Vec<Guide>,
    /// Drawn under the axes, and so part of a file. A [`Legend`] wraps with the page instead.
    pub legend: Vec<LegendEntry>,
}

/// Lengths in units of the drawing, from its top left corner.
#[derive(Clone, Copy, PartialEq)]
pub struct Layout {
    pub width: f32,
    pub height: f32,
    pub left: f32,
    pub right: f32,
    pub top: f32,
    pub bottom: f32,
    /// Of the labels under the horizontal axis.
    pub baseline: f32,
    /// Whether to cut off a curve that leaves the axes.
    pub is_cropped: bool,
}

impl Layout {
    /// The width and the height between the axes' ends.
    pub fn inner_size(&self) -> (f32, f32) {
        (self.right - self.left, self.bottom - self.top)
    }
}

#[derive(Clone, PartialEq)]
pub struct Curve {
    pub style: LineStyle,
    pub points: Vec<Point>,
}

/// A vertical line. Its label is left out where it would run into the one before.
#[derive(Clone, PartialEq)]
pub struct Guide {
    pub x: f64,
    pub colour: Colour,
    pub label: String,
}

#[derive(Clone, PartialEq)]
pub struct LegendEntry {
    pub style: LineStyle,
    pub name: String,
}

/// A place in the drawing, in its units.
#[derive(Clone, Copy)]
pub struct Position {
    pub x: f32,
    pub y: f32,
}

impl Chart {
    /// Whether the point is within both axes.
    pub fn holds(&self, (x, y): Point) -> bool {
        (self.x.least..=self.x.most).contains(&x) && (self.y.least..=self.y.most).contains(&y)
    }

    pub fn position(&self, (x, y): Point) -> Position {
        Position {
            x: self.across(x),
            y: self.down(y),
        }
    }

    fn across(&self, x: f64) -> f32 {
        let Layout { left, right, .. } = self.layout;
        left + (right - left) * self.x.share(x)
    }

    fn down(&self, y: f64) -> f32 {
        let Layout { top, bottom, .. } = self.layout;
        bottom - (bottom - top) * self.y.share(y)
    }

    fn point_at(&self, Position { x, y }: Position) -> Point {
        let Layout {
            left,
            right,
            top,
            bottom,
            ..
        } = self.layout;
        (
            self.x.value_at((x - left) / (right - left)),
            self.y.value_at((bottom - y) / (bottom - top)),
        )
    }
}
