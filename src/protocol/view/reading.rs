//! How the input was understood.

use super::{Formula, MatrixView};
use crate::base::choices::OperatorKind;
use crate::base::markup::Markup;
use crate::base::roles::Standing;
use serde::{Deserialize, Serialize};

/// A symbol as it is typed and as it is typeset.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Name {
    pub text: String,
    pub mathml: Markup,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Symbol {
    pub name: Name,
    pub standing: Standing,
    /// The value that it was given, if that is short.
    pub value: Option<String>,
}

/// A diagonal block of M, once its unknowns are in the order of the cascade.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BlockView {
    pub unknowns: Vec<Name>,
    /// For each of them, the columns in that order where its row is not zero.
    pub rows: Vec<Vec<usize>>,
    /// The places of the earlier blocks that those columns belong to.
    pub drivers: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadingView {
    pub size: usize,
    pub operator: OperatorKind,
    /// Y after the operator and before it, such as "Y(n+1)" and "Y(n)".
    pub sides: [String; 2],
    /// Whether a bare matrix that was read with the derivative looks like that of a recurrence.
    pub suggests_shift: bool,
    pub variable: Name,
    /// Those given a value too.
    pub parameters: Vec<Name>,
    /// One a row of the matrix.
    pub unknowns: Vec<Name>,
    /// The unknowns that constraints removed.
    pub eliminated: Vec<Name>,
    /// How ambiguous things were read.
    pub notes: Vec<String>,
    /// Each name of the text. A bare matrix has no unknowns among them.
    pub symbols: Vec<Symbol>,
    /// How many equations were typed; 0 for a bare matrix.
    pub typed: usize,
    /// The first few of those.
    pub equations: Vec<Formula>,
    /// The first few eliminated unknowns, in terms of the others.
    pub eliminations: Vec<Formula>,
    /// How many matrices the text offers, if the system is one of them.
    pub matrices: usize,
    pub matrix: MatrixView,
    pub blocks: Vec<BlockView>,
    /// Whether the other methods would be slow, and the cascade far smaller.
    pub is_large: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImportView {
    pub text: String,
    /// The text of each entry, when the text is a matrix that reads the same cell by cell.
    pub cells: Option<Vec<Vec<String>>>,
    /// How it was read, as far as `text` or `cells` no longer show it.
    pub notes: Vec<String>,
}
