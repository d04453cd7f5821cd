//! The exact side of a solution: its closed form, its first terms, its singular points and its series.

use super::plot::Label;
use super::{Paragraph, Passage};
use crate::base::error::Diagnostic;
use crate::base::markup::Markup;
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
    /// Of a recurrence whose values are given.
    pub terms: Option<TermsView>,
    pub steps: Vec<Passage>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TermsView {
    pub variable: Label,
    /// The index of the first term.
    pub start: i64,
    pub columns: Vec<TermsColumn>,
    /// Why terms are open, or why they end.
    pub remarks: Vec<Paragraph>,
}

/// The terms of one unknown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TermsColumn {
    pub heading: Markup,
    /// For the inside of a drawing.
    pub name: String,
    pub exact: Vec<Paragraph>,
    /// Of those that are real numbers.
    pub approximate: Vec<Option<f64>>,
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
