//! Typeset values, lines and matrices.

use crate::base::markup::Markup;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A rational function, as far as it can be shown.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// Absent when the value is too large for one line of any screen.
    pub mathml: Option<Markup>,
    /// The value over several lines, where its place has room for that.
    pub flow: Option<Flow>,
    /// An estimate of the width of `mathml`, in ems.
    pub width: f32,
    /// Of the numerator and the denominator.
    pub degrees: (usize, usize),
    pub zero: bool,
    /// Its place among the entries of its answer, by which the page can ask for it in full.
    pub number: usize,
}

impl Entry {
    pub fn degree(&self) -> usize {
        self.degrees.0.max(self.degrees.1)
    }
}

/// A fraction cut into short pieces of MathML, between which a line may break.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Flow {
    pub numerator: Vec<Markup>,
    /// Empty for a polynomial.
    pub denominator: Vec<Markup>,
    /// Whether terms or digits were left out.
    pub abridged: bool,
}

/// An entry in full.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenView {
    pub flow: Flow,
    pub degrees: (usize, usize),
    /// Never abridged, in the syntax of the input.
    pub text: String,
    /// How a step made it of its old value. Empty where no step did.
    pub working: Vec<WorkingLine>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WorkingLine {
    pub label: String,
    pub formula: Formula,
}

/// A value between two stretches of MathML, such as "+", a coefficient and "z′".
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Term {
    pub before: Markup,
    pub value: Option<Entry>,
    pub after: Markup,
}

/// A line of mathematics, which may break between its terms.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Formula(pub Vec<Term>);

/// What an entry has to do with the step shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum CellRole {
    #[default]
    Bystander,
    /// The 1 that clears the target.
    Lever,
    /// An entry of which a multiple is added to another.
    Source,
    /// A star or a blank, which stands for no value.
    Placeholder,
    /// The entry that the step sets out to change.
    Target,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub entry: Entry,
    pub changed: bool,
    pub role: CellRole,
    pub room: Room,
}

/// What a place of a matrix needs for all the entries that it holds in the course of a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Room {
    /// In ems.
    pub width: f32,
    pub has_fraction: bool,
}

impl Room {
    pub const UNBOUNDED: Self = Self {
        width: f32::INFINITY,
        has_fraction: true,
    };

    #[must_use]
    pub fn with(self, other: Self) -> Self {
        Self {
            width: self.width.max(other.width),
            has_fraction: self.has_fraction || other.has_fraction,
        }
    }
}

/// The blocks of a matrix that have a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum BlockName {
    /// A companion block that has split off.
    Finished,
    Companion,
    Alpha,
    Beta,
    /// The one column that phase II leaves of α.
    V,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Region {
    pub name: BlockName,
    pub rows: Range<usize>,
    pub columns: Range<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MatrixView {
    /// Its letter, such as "M".
    pub name: String,
    /// The letter of the last column, if that is a vector beside the matrix, such as R.
    pub beside: Option<String>,
    pub height: usize,
    /// With the column `beside`.
    pub width: usize,
    /// Row after row; empty when the matrix is too large to draw.
    pub cells: Vec<Cell>,
    pub regions: Vec<Region>,
    /// None, or one for each row.
    pub labels: Vec<String>,
}
