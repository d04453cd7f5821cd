//! How the input was understood.

use super::{Formula, MatrixView};
use crate::base::markup::Markup;
use serde::{Deserialize, Serialize};

/// A symbol as it is typed and as it is typeset.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Name {
    pub text: String,
    pub mathml: Markup,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadingView {
    pub size: usize,
    pub variable: Name,
    /// Those given a value too.
    pub parameters: Vec<Name>,
    /// One a row of the matrix.
    pub unknowns: Vec<Name>,
    /// The unknowns that constraints removed.
    pub eliminated: Vec<Name>,
    /// How ambiguous things were read.
    pub notes: Vec<String>,
    pub from_equations: bool,
    /// The first-order equations and the eliminated unknowns, if they are few.
    pub equations: Vec<Formula>,
    pub matrix: MatrixView,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImportView {
    pub text: String,
    /// The text of each entry, when the text is a matrix that reads the same cell by cell.
    pub cells: Option<Vec<Vec<String>>>,
    /// How it was read, as far as `text` or `cells` no longer show it.
    pub notes: Vec<String>,
}
