//! The phases of the pivoting methods, and the Shapes that they reach.

use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A companion block, finished or being built, on the diagonal from row `top`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Companion {
    pub top: usize,
    pub order: usize,
}

impl Companion {
    pub fn rows(self) -> Range<usize> {
        self.top..self.end()
    }

    pub fn last(self) -> usize {
        self.end() - 1
    }

    /// The first row below the block.
    pub fn end(self) -> usize {
        self.top + self.order
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Phase {
    I,
    II,
    III,
    /// Abramov and Zima's first half.
    Triangularize,
    /// Abramov and Zima's second half.
    Eliminate,
}

impl Phase {
    /// The Shape that it ends in.
    pub fn goal(self) -> Shape {
        match self {
            Self::I | Self::Eliminate => Shape::I,
            Self::II => Shape::II,
            Self::III => Shape::III,
            Self::Triangularize => Shape::Triangular,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::I => "I",
            Self::II => "II",
            Self::III => "III",
            Self::Triangularize => "1",
            Self::Eliminate => "2",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shape {
    I,
    II,
    III,
    /// Abramov and Zima's β: lower triangular, with ones above the diagonal.
    Triangular,
}

impl Shape {
    /// As the page labels it.
    pub fn numeral(self) -> &'static str {
        match self {
            Self::Triangular => "β",
            _ => self.name(),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::I => "I",
            Self::II => "II",
            Self::III => "III",
            Self::Triangular => "triangular",
        }
    }
}

/// What follows a Shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    NextPhase,
    Split,
    Restart,
    Done,
}

/// A Shape reached. In Shape III the companion block has moved down by one from `block`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Milestone {
    pub shape: Shape,
    pub block: Companion,
    pub outcome: Outcome,
}
