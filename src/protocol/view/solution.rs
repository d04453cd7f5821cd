//! A certified result.

use super::{BlockView, Formula, MatrixView};
use crate::base::choices::OperatorKind;
use serde::{Deserialize, Serialize};

/// The figures by which methods are compared.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measures {
    /// The number of unknowns in the system.
    pub size: usize,
    pub orders: Vec<usize>,
    pub degree: usize,
    /// The size of the equations' coefficients, in machine words.
    pub words: usize,
    pub milliseconds: f64,
}

impl Measures {
    /// Whether the equations determine every unknown.
    pub fn is_whole(&self) -> bool {
        self.orders.iter().sum::<usize>() == self.size
    }
}

/// The leading coefficient of an equation with its denominators cleared, in two factors.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SingularitiesView {
    /// The factor at whose roots a solution may be singular.
    pub original: FactorView,
    /// The factor that the change of unknowns brought in, at whose roots none is.
    pub apparent: FactorView,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FactorView {
    pub formula: Formula,
    pub degree: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EquationView {
    pub equation: Formula,
    /// What the equation's unknown stands for, unless it is one of the system's own.
    pub meaning: Option<Formula>,
    pub singularities: Option<SingularitiesView>,
    /// Its place in [`SolutionView::blocks`].
    pub block: Option<usize>,
}

/// A vector that CVM tried.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TrialView {
    pub vector: Formula,
    pub order: usize,
}

/// A matrix that explains a result, such as P.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exhibit {
    pub explanation: String,
    pub matrix: MatrixView,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SolutionView {
    pub operator: OperatorKind,
    pub measures: Measures,
    pub equations: Vec<EquationView>,
    /// Those of the cascade. Other methods have none.
    pub blocks: Vec<BlockView>,
    /// Equal for equal equations, so that results from different workers can be compared.
    pub fingerprint: u64,
    /// Whether the first new unknown is y₁ itself.
    pub starts_from_first: bool,
    /// Expressions in the parameters that were taken to be non-zero.
    pub assumptions: Vec<Formula>,
    /// From which n the equations of a recurrence hold, as a sentence.
    pub validity: Option<String>,
    /// The last of the vectors tried, and how many there were.
    pub trials: Vec<TrialView>,
    pub trial_count: usize,
    /// Whether this is only the shorter relation of a typed vector that is not cyclic.
    pub not_cyclic: bool,
    /// What the exhibits are, together.
    pub exhibits_title: String,
    pub exhibits: Vec<Exhibit>,
    /// The degree of each row of P.
    pub row_degrees: Vec<usize>,
    /// Each unknown in terms of the new ones, when asked for and possible.
    pub way_back: Vec<Formula>,
}
