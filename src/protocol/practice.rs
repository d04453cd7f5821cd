//! The questions of the Practice view, and their answers.

use super::{Aspect, Formula, FrameView, SolutionView};
use crate::base::choices::OperatorKind;
use crate::base::problem::Problem;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// Stands between the moves in a link.
pub const SEPARATOR: char = ';';

const LARGEST_EXERCISE: usize = 5;

/// How DBZ fares on an exercise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Goal {
    /// Phase I alone.
    #[default]
    Generic,
    /// Two blocks, and no restart.
    Split,
    /// One block, after one restart, which may need no pivot. Links name these, so they stay.
    Restart,
    /// The same, with pivots still to make after Shape III.
    ShapeThree,
}

impl Goal {
    pub fn restarts(self) -> bool {
        matches!(self, Self::Restart | Self::ShapeThree)
    }

    /// With two unknowns, DBZ splits only a matrix that is diagonal already.
    pub fn sizes(self) -> RangeInclusive<usize> {
        match self {
            Self::Split => 3..=LARGEST_EXERCISE,
            Self::Generic | Self::Restart | Self::ShapeThree => 2..=LARGEST_EXERCISE,
        }
    }
}

/// Answered by the text of a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExerciseQuery {
    pub operator: OperatorKind,
    pub goal: Goal,
    pub size: usize,
    pub seed: u32,
}

/// A pivot that the learner is about to make, spelt as in a link but with any text as its factor.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MoveQuery {
    pub problem: Problem,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MoveView {
    /// As it goes into a link.
    pub text: String,
    pub change: Formula,
}

/// A system after some moves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PracticeQuery {
    pub problem: Problem,
    pub moves: Vec<String>,
    pub aspect: Aspect,
}

/// What DBZ would do next.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Advice {
    pub hints: [String; 3],
    pub pivot: MoveView,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Verdict {
    Unfinished(Advice),
    Finished {
        solution: SolutionView,
        /// The number of pivots that DBZ needs from the start.
        par: usize,
        /// Whether a move led to Shape III on the way.
        has_restarted: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PracticeView {
    /// The letter of the current unknowns, and their number.
    pub letter: String,
    pub size: usize,
    pub variable: String,
    /// Z after the operator and before it, such as "Z(n+1)" and "Z(n)".
    pub sides: [String; 2],
    pub frame: FrameView,
    pub history: Vec<Formula>,
    pub verdict: Verdict,
}
