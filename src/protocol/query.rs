//! The questions that the Explore view asks.

use super::Request;
use super::solving::ExportedSolution;
use crate::base::choices::{Construction, Form, Format, Solver, Vector};
use crate::base::problem::Problem;
use serde::{Deserialize, Serialize};

/// How the input was understood.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadQuery {
    pub problem: Problem,
}

/// A larger matrix is edited as text.
pub const LARGEST_GRID: usize = 12;

/// In bytes. The page refuses a larger file without reading it.
pub const LARGEST_FILE: usize = crate::base::limits::BYTES;

/// The text of a file or of the clipboard, and its cells if it is a matrix.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImportQuery {
    pub bytes: Vec<u8>,
}

/// A method that can be followed step by step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stepped {
    #[default]
    Dbz,
    Az,
    Cvm,
}

/// The outline of a whole run: the timeline and the degrees. Its moments are sent as they are reached.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TraceQuery {
    pub problem: Problem,
    pub method: Stepped,
    /// Both are for CVM alone.
    pub vector: Vector,
    pub seed: u64,
}

impl TraceQuery {
    pub fn new(problem: Problem, method: Stepped) -> Self {
        Self {
            problem,
            method,
            ..Self::default()
        }
    }

    /// What gives the result that the run ends in.
    pub fn task(&self) -> Task {
        let approach = match self.method {
            Stepped::Dbz => Approach::Dbz,
            Stepped::Az => Approach::Az,
            Stepped::Cvm => Approach::Cvm(self.vector.clone()),
        };
        Task {
            seed: self.seed,
            ..Task::new(self.problem.clone(), approach)
        }
    }
}

/// One of the three parts of a pivot, by its place. What each does depends on the operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum PivotPart {
    First,
    Second,
    Third,
}

/// How a step is looked at.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Aspect {
    #[default]
    Matrix,
    /// The matrix, across one part of the pivot.
    Part(PivotPart),
    /// P.
    Transformation,
    Equations,
}

/// One step of a run. Step 0 is the input, and a step past the end is the last. A worker that does
/// not hold the whole run computes it only as far as this step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FrameQuery {
    pub trace: TraceQuery,
    pub step: usize,
    pub aspect: Aspect,
}

/// Every step of a run, for printing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DerivationQuery {
    pub trace: TraceQuery,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Approach {
    Dbz,
    Az,
    Cvm(Vector),
    Hybrid,
    /// With the name or number of an unknown, only the blocks on which that depends.
    Cascade(Option<String>),
    /// The minimal equation of the unknown with this name or number.
    Unknown(String),
}

/// Everything that decides a solution.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    pub problem: Problem,
    pub approach: Approach,
    pub seed: u64,
    pub construction: Construction,
    pub solver: Solver,
    /// Whether to express the unknowns by the new ones as well.
    pub way_back: bool,
}

impl Task {
    pub fn new(problem: Problem, approach: Approach) -> Self {
        Self {
            problem,
            approach,
            seed: 0,
            construction: Construction::Auto,
            solver: Solver::Auto,
            way_back: false,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SolveQuery {
    pub task: Task,
    pub form: Form,
    /// Whether to split each leading coefficient into original and apparent singularities.
    pub singularities: bool,
}

impl From<Task> for SolveQuery {
    fn from(task: Task) -> Self {
        Self {
            task,
            form: Form::default(),
            singularities: false,
        }
    }
}

/// A solution's figures alone, for the comparison of methods.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MeasureQuery {
    pub task: Task,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Target {
    Result(Format),
    /// Every step, as a LaTeX document.
    Derivation,
}

impl Default for Target {
    fn default() -> Self {
        Self::Result(Format::Latex)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExportQuery {
    /// The export says what the page shows.
    pub shown: SolveQuery,
    pub solution: Option<ExportedSolution>,
    pub target: Target,
}

/// One entry of the answer to another request, in full.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenQuery {
    pub within: Box<Request>,
    /// See [`Entry::number`](super::Entry::number).
    pub number: usize,
}
