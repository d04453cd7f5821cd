//! The exact side of a solution: its closed form, its singular points and its series.

use super::{Paragraph, Passage};
use crate::base::error::Diagnostic;
use crate::base::problem::Problem;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClosedFormQuery {
    pub problem: Problem,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClosedFormView {
    /// Each unknown with its value. Empty if no closed form was found.
    pub values: Vec<Paragraph>,
    /// Which solution that is: the general one, or that for some values.
    pub lead: Paragraph,
    /// Why the values are the general solution, though some were given.
    pub unmet: Option<Diagnostic>,
    /// What the letters stand for and what is assumed, or else that none was found.
    pub remarks: Vec<Paragraph>,
    pub steps: Vec<Passage>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub terms: usize,
    /// As it was typed.
    pub point: String,
}

/// The series, or without them the singular points.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LocalQuery {
    pub problem: Problem,
    pub series: Option<Series>,
}

/// What an export holds of the solution.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExportedSolution {
    pub initial: Option<String>,
    pub series: Option<Series>,
}
