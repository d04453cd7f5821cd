//! An initial value problem that a learner solves by hand, and how the answers fare.

use super::Formula;
use crate::base::error::Diagnostic;
use serde::{Deserialize, Serialize};

/// What is asked for, in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Asked {
    Equation,
    Roots,
    First,
    Second,
}

impl Asked {
    pub const ALL: [Self; 4] = [Self::Equation, Self::Roots, Self::First, Self::Second];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct HomeworkNumber {
    pub is_forced: bool,
    pub seed: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HomeworkQuery {
    pub number: HomeworkNumber,
    /// As they were typed. A blank one has not been given.
    pub answers: [String; 4],
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HomeworkView {
    /// With its initial values, as text.
    pub system: String,
    pub equations: Vec<Formula>,
    pub start: [i32; 2],
    /// As far as the first that has no right answer yet, since each gives away those before it.
    pub questions: Vec<QuestionView>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct QuestionView {
    pub hints: Vec<String>,
    /// A right one, in the syntax of the input.
    pub answer: String,
    /// Of the answer that was given.
    pub marking: Option<Result<MarkingView, Box<Diagnostic>>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MarkingView {
    pub understood: Vec<Formula>,
    /// What is wrong with it, as a sentence.
    pub flaw: Option<String>,
}

impl QuestionView {
    pub fn is_done(&self) -> bool {
        matches!(self.marking, Some(Ok(MarkingView { flaw: None, .. })))
    }
}
