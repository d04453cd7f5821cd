//! What a user chooses between: the method, its variants, and how the result is written.

use serde::{Deserialize, Serialize};

/// An uncoupling algorithm.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(any(test, feature = "internal"), derive(Serialize, Deserialize))]
#[non_exhaustive]
pub enum Method {
    /// Splits the system as DBZ does, and keeps to CVM's degrees.
    #[default]
    Hybrid,
    /// Danilevski, Barkatou and Zürcher's pivots.
    Dbz,
    /// The cyclic-vector method: one equation whose order is the size of the system.
    Cvm,
    /// Abramov and Zima's pivots: the equation of one unknown, by default the first.
    Az,
    /// Small equations for each diagonal block of a block-triangular system, in order, each driven
    /// by unknowns found before it.
    Cascade,
}

impl Method {
    /// As on the command line and in JSON.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Hybrid => "hybrid",
            Self::Dbz => "dbz",
            Self::Cvm => "cvm",
            Self::Az => "az",
            Self::Cascade => "cascade",
        }
    }
}

/// What a system does to its unknowns.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum OperatorKind {
    /// Y′ = M·Y.
    #[default]
    Derivative,
    /// Y(n+1) = M·Y(n).
    Shift,
    /// Y(q·x) = M·Y(x).
    QShift,
}

impl OperatorKind {
    /// As on the command line and in JSON.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Derivative => "derivative",
            Self::Shift => "shift",
            Self::QShift => "q-shift",
        }
    }
}

/// Where [`Method::Cvm`] gets its vector.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(any(test, feature = "internal"), derive(Serialize, Deserialize))]
#[non_exhaustive]
pub enum Vector {
    /// DetCV, which starts from e₁ and keeps it if it is cyclic.
    #[default]
    Search,
    /// ProbCV: random polynomials of degree below the size, drawn from the seed.
    Random,
    /// This vector, such as `"[1, x, 0]"`. It is refused if it is not cyclic.
    Given(String),
}

/// How CVM builds the rows u, δ(u), δ²(u), … Every choice gives the same rows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Construction {
    /// Whatever is fastest for the input.
    #[default]
    Auto,
    /// NaiveConstr: one vector-matrix product a row.
    Naive,
    /// BalConstr: the row is cut into slices of the matrix's degree, for one matrix product.
    Balanced,
}

/// How CVM solves its linear system. Every choice gives the same solution.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Solver {
    /// Whatever is fastest for the input.
    #[default]
    Auto,
    /// NaiveSolve: Gaussian elimination on polynomials.
    Naive,
    /// StorjohannSolve: high-order lifting.
    Storjohann,
}

/// How an equation is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(any(test, feature = "internal"), derive(Serialize, Deserialize))]
#[non_exhaustive]
pub enum Form {
    /// z'' = c₁·z' + c₀·z + G.
    #[default]
    Monic,
    /// a₂·z'' + a₁·z' + a₀·z = b, with polynomial aᵢ.
    Cleared,
    /// (a₂·D² + a₁·D + a₀)·z = b, where D differentiates.
    Operator,
}

/// An output format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(any(test, feature = "internal"), derive(Serialize, Deserialize))]
#[non_exhaustive]
pub enum Format {
    /// The equations, with `#` comments around them. The wording may change between releases.
    #[default]
    Text,
    /// One JSON object. Later releases only add keys.
    Json,
    /// A fragment of LaTeX, which needs the package amsmath.
    Latex,
    /// Code for Maple.
    Maple,
    /// Code for Mathematica.
    Mathematica,
    /// Code for SageMath with ore_algebra.
    Sage,
    /// Code for SymPy.
    Sympy,
}
