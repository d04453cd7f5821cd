//! Timed runs on seeded random systems, for the Experiments view and the benchmark.

use serde::{Deserialize, Serialize};

/// The prime of the paper's experiments.
pub const PAPER_MODULUS: u64 = 1_048_583;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    Dense,
    /// Entries on the diagonal, the second subdiagonal and at (2, 1) only. DBZ restarts on these,
    /// and its degrees explode.
    Restart,
}

/// A polynomial matrix M of size n and degree d.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RandomSystem {
    pub family: Family,
    pub size: usize,
    pub degree: usize,
    /// Coefficients are uniform in 0..p, or without a modulus in −9..=9; no leading one is zero.
    pub modulus: Option<u64>,
    pub seed: u64,
}

/// What is timed. The whole methods include lowest terms and the certificate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Algorithm {
    /// By the default path, with u = e₁ if that is cyclic.
    Cvm,
    /// With its trace: every step and state is kept, as for the stepper.
    Dbz,
    Hybrid,
    /// Building Δⁿ(e₁) and δⁿ(e₁), and nothing else.
    BalConstr,
    NaiveConstr,
    /// Solving for the equation, in lowest terms, once the rows are built.
    StorjohannSolve,
    NaiveSolve,
}

impl Algorithm {
    /// The rows of the paper's Table 1.
    pub const TABLE: [Self; 6] = [
        Self::Cvm,
        Self::Dbz,
        Self::BalConstr,
        Self::NaiveConstr,
        Self::StorjohannSolve,
        Self::NaiveSolve,
    ];

    pub const fn name(self) -> &'static str {
        match self {
            Self::Cvm => "CVM",
            Self::Dbz => "DBZ",
            Self::Hybrid => "Hybrid",
            Self::BalConstr => "BalConstr",
            Self::NaiveConstr => "NaiveConstr",
            Self::StorjohannSolve => "StorjohannSolve",
            Self::NaiveSolve => "NaiveSolve",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Experiment {
    pub input: RandomSystem,
    pub algorithm: Algorithm,
    /// The run is repeated until this many seconds have passed, and their mean is taken. That makes
    /// up for a coarse clock; 0 gives a single run.
    pub repeat_for: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    /// For one run.
    pub seconds: f64,
    /// The largest degree in the equations; for a construction, in its rows.
    pub degree: usize,
    /// The 64-bit words in the output's numerators and denominators: over F_p, its coefficients.
    pub output_size: usize,
}
