//! A run of a method: its outline, and one step of it.

use super::{Formula, MatrixView, SolutionView};
use crate::base::choices::OperatorKind;
use crate::base::shape::{Milestone, Shape};
use serde::{Deserialize, Serialize};

/// The two bounds on the degree when i rows of the first phase I are finished.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct RowBounds {
    /// i
    pub rows: usize,
    /// 3ⁱ·d
    pub naive: f64,
    /// (i+1)(i+2)·d/2
    pub quadratic: f64,
}

/// What makes a step worth stopping at.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Landmark {
    /// A Shape from which the next phase goes on.
    Shape(Shape),
    Split,
    Restart,
    /// CVM's vector has fallen short.
    NotCyclic,
    Done,
}

/// One step as the timeline and the chart see it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    /// The label of the stretch of steps that it belongs to, such as "II".
    pub stretch: String,
    pub degree: usize,
    pub bounds: Option<RowBounds>,
    pub landmarks: Vec<Landmark>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TraceView {
    /// The input first, so never empty.
    pub moments: Vec<Moment>,
    /// M is not rational, so the bounds do not hold.
    pub has_functions: bool,
    pub operator: OperatorKind,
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

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct EquationLine {
    pub formula: Formula,
    pub changed: bool,
    /// Whether it says what a new unknown stands for, and so is not one of the system's.
    pub is_definition: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum PaneContent {
    /// The other pane has all the room.
    #[default]
    Absent,
    Matrix(MatrixView),
    Equations(Vec<EquationLine>),
    /// Why there is neither.
    Note(String),
}

/// One half of what the stepper shows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Pane {
    pub title: String,
    pub content: PaneContent,
}

impl Pane {
    pub fn matrix(&self) -> Option<&MatrixView> {
        match &self.content {
            PaneContent::Matrix(matrix) => Some(matrix),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FrameView {
    pub operator: OperatorKind,
    pub step: usize,
    /// Where the method stands, such as "phase I, row 2".
    pub position: String,
    /// What the step does; for the input, the form of the system.
    pub change: Formula,
    /// What one part of a pivot adds.
    pub term: Option<Formula>,
    /// Why the step is made, or what its part does.
    pub reason: String,
    pub listing: Listing,
    /// The Shapes reached at this step, in order.
    pub milestones: Vec<Milestone>,
    /// What has been reached at this step, and what happens next.
    pub meaning: Option<String>,
    /// Before and after; the input and the goal; or the system and CVM's lines.
    pub panes: [Pane; 2],
    /// The pane that holds the state after the step.
    pub current: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DerivationView {
    pub frames: Vec<FrameView>,
    /// Steps left out at the end of a very long run.
    pub omitted: usize,
    pub solution: SolutionView,
}
