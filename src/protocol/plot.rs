//! A plot of the solution: what is asked for, and the approximate numbers that come back.

use super::Name;
use crate::base::error::Diagnostic;
use crate::base::markup::Markup;
use crate::base::problem::Problem;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PlotQuery {
    pub problem: Problem,
    /// The sliders that have been moved, by the names of their parameters.
    pub sliders: Vec<(String, f64)>,
    /// An end that is absent is chosen.
    pub range: [Option<f64>; 2],
    /// The handles that have been moved, by [`Handle::subject`].
    pub moved: Vec<(String, f64)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PlotView {
    pub variable: Label,
    /// Each symbolic parameter, with the value that it has until its slider is moved.
    pub sliders: Vec<(Name, f64)>,
    /// A refusal may depend on the sliders or the range, which is why they stay.
    pub picture: Result<Picture, Diagnostic>,
}

/// A name for the page, and for the inside of a drawing, which cannot hold MathML.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Label {
    pub name: Name,
    pub characters: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    pub range: [f64; 2],
    /// The values of the variable, in ascending order.
    pub points: Vec<f64>,
    /// A complex quantity has two.
    pub graphs: Vec<Graph>,
    pub is_complex: bool,
    pub handles: Vec<Handle>,
    /// The conditions that have no handle, as they were typed.
    pub fixed: Vec<String>,
    pub ends: Vec<End>,
    pub plane: Option<Plane>,
    pub added: Option<AddedPoles>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Graph {
    pub label: Label,
    /// One for each point. Where a quantity has no value, it is no number.
    pub values: Vec<f64>,
}

/// A value that can be dragged.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Handle {
    /// The two sides of its condition in the syntax of the input, such as `x'(pi)` and `1/3`.
    pub subject: String,
    pub exact: String,
    pub graph: usize,
    pub point: f64,
    pub value: f64,
    /// Whether it was not given, but chosen for the plot.
    pub is_chosen: bool,
}

/// A place at which the curves end before the range does.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct End {
    pub point: f64,
    pub is_pole: bool,
    /// What happens there, in lower case and without a full stop.
    pub cause: String,
}

/// The second graph against the first, for a real system of size 2.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plane {
    /// The rows of M, each followed by its entry of R, if all are constant.
    pub field: Option<[[f64; 3]; 2]>,
    /// The handles of the two graphs, if they are at one point.
    pub handles: Option<[usize; 2]>,
}

/// Poles of the first unknown's scalar equation, which the system does not have.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AddedPoles {
    pub points: Vec<f64>,
    pub unknown: Markup,
    /// The derivative whose coefficient blows up there, and that coefficient if it is short.
    pub derivative: Label,
    pub coefficient: Option<Markup>,
    /// The coefficient's graph, from pole to pole.
    pub branches: Vec<Vec<(f64, f64)>>,
}
