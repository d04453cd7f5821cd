//! A system as it was typed, before any of it is read.

use super::choices::OperatorKind;
use super::roles::Role;
use serde::{Deserialize, Serialize};

/// A matrix, a vector or equations, in any notation.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Text(String),
    /// The text of each entry, row by row.
    Cells(Vec<Vec<String>>),
}

impl Default for Source {
    fn default() -> Self {
        Self::Text(String::new())
    }
}

impl Source {
    pub fn is_blank(&self) -> bool {
        match self {
            Self::Text(text) => text.trim().is_empty(),
            Self::Cells(rows) => rows.iter().flatten().all(|cell| cell.trim().is_empty()),
        }
    }
}

/// A blank right-hand side, modulus, variable or list of initial values counts as none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub system: Source,
    pub rhs: Option<Source>,
    pub modulus: Option<String>,
    pub variable: Option<String>,
    /// Names of parameters, each with its value.
    pub values: Vec<(String, String)>,
    pub roles: Vec<(String, Role)>,
    /// The number of one in a list of matrices, from 1.
    pub matrix: Option<String>,
    /// Initial or boundary values beside those of the system's text, over which they prevail.
    pub initial: Option<String>,
    /// That of a bare matrix. Equations show their own, and are refused if it is another.
    pub operator: Option<OperatorKind>,
}

impl Problem {
    /// The text of a system, with nothing beside it.
    pub fn from_text(text: impl Into<String>) -> Self {
        Self {
            system: Source::Text(text.into()),
            ..Self::default()
        }
    }
}
