//! A run of a pivoting method: its outline, and one step of it.

use super::{Formula, MatrixView, SolutionView};
use crate::base::shape::{Milestone, Phase};
use serde::{Deserialize, Serialize};

/// The two bounds on the degree when row i of the first phase I is finished.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct RowBounds {
    /// 3ⁱ·d
    pub naive: f64,
    /// (i+1)(i+2)·d/2
    pub quadratic: f64,
}

/// One step as the timeline and the chart see it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    /// Absent for the input.
    pub phase: Option<Phase>,
    pub degree: usize,
    pub bounds: Option<RowBounds>,
    pub milestones: Vec<Milestone>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TraceView {
    /// The input first, so never empty.
    pub moments: Vec<Moment>,
}

impl TraceView {
    pub fn last_step(&self) -> usize {
        self.moments.len().saturating_sub(1)
    }
}

/// The pseudocode of one phase.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub title: String,
    pub lines: Vec<ListingLine>,
    pub current: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ListingLine {
    /// Of its indentation.
    pub depth: usize,
    pub text: String,
}

/// The matrix part of the way through a step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PartView {
    pub explanation: String,
    pub matrix: MatrixView,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FrameView {
    pub step: usize,
    /// Where the method stands, such as "phase I, row 2".
    pub position: String,
    /// The change of unknowns.
    pub change: Option<Formula>,
    /// Why this pivot.
    pub reason: String,
    /// The letter of the current unknowns.
    pub letter: String,
    pub listing: Listing,
    /// The Shapes reached at this step, in order.
    pub milestones: Vec<Milestone>,
    /// What the Shapes reached at this step mean, and what happens next.
    pub meaning: Option<String>,
    pub matrix: MatrixView,
    pub transformation: MatrixView,
    pub rhs: Option<MatrixView>,
    /// On request: the matrix before the step, then after the row operation, the derivative term
    /// and the column operation.
    pub parts: Vec<PartView>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DerivationView {
    pub frames: Vec<FrameView>,
    /// Steps left out at the end of a very long run.
    pub omitted: usize,
    pub solution: SolutionView,
}
