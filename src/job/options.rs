//! What to compute, and how.

use super::Form;
use crate::control::{Control, Observer};
use crate::methods::cvm::Variant;
use crate::modular::{Construction, Solver};

/// An uncoupling algorithm.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Splits the system as DBZ does, and keeps to CVM's degrees.
    #[default]
    Hybrid,
    /// Danilevski, Barkatou and Zürcher's pivots.
    Dbz,
    /// The cyclic-vector method: one equation whose order is the size of the system.
    Cvm,
    /// Abramov and Zima's two steps: the equation of one unknown, by default the first.
    Az,
}

impl Method {
    /// As on the command line and in JSON.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Hybrid => "hybrid",
            Self::Dbz => "dbz",
            Self::Cvm => "cvm",
            Self::Az => "az",
        }
    }
}

/// Where [`Method::Cvm`] gets its vector.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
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

/// The choices for [`System::solve`](crate::System::solve).
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Options {
    pub(crate) method: Method,
    pub(crate) vector: Vector,
    pub(crate) unknown: Option<String>,
    pub(crate) variant: Variant,
    pub(crate) seed: u64,
    pub(crate) threads: usize,
    pub(crate) steps: bool,
    pub(crate) inverse: bool,
    pub(crate) singularities: bool,
    pub(crate) form: Form,
}

impl Options {
    /// The hybrid method on one thread, with seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the algorithm.
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Chooses the cyclic-vector method, with this vector.
    pub fn vector(self, vector: Vector) -> Self {
        Self {
            method: Method::Cvm,
            vector,
            ..self
        }
    }

    /// Asks only for the equation of least order of one unknown, given by name or by number from 1.
    /// It takes the place of a vector.
    pub fn unknown(self, unknown: impl Into<String>) -> Self {
        Self {
            unknown: Some(unknown.into()),
            ..self
        }
    }

    /// Forces one way of building CVM's rows.
    pub fn construction(mut self, construction: Construction) -> Self {
        self.variant.construction = construction;
        self
    }

    /// Forces one way of solving CVM's linear system.
    pub fn solver(mut self, solver: Solver) -> Self {
        self.variant.solver = solver;
        self
    }

    /// Seeds every random choice. Equal input and seed give equal output.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Uses up to this many threads. The result does not depend on it.
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Keeps every pivot and every vector tried, for [`Solution::render`](crate::Solution::render).
    pub fn steps(self, steps: bool) -> Self {
        Self { steps, ..self }
    }

    /// Also computes [`Solution::inverse`](crate::Solution::inverse).
    pub fn inverse(self, inverse: bool) -> Self {
        Self { inverse, ..self }
    }

    /// Has [`Solution::render`](crate::Solution::render) split each leading coefficient.
    pub fn singularities(self, singularities: bool) -> Self {
        Self {
            singularities,
            ..self
        }
    }

    /// Chooses how [`Solution::render`](crate::Solution::render) writes the equations.
    pub fn form(self, form: Form) -> Self {
        Self { form, ..self }
    }

    pub(crate) fn control<'a>(&self, observer: Option<&'a dyn Observer>) -> Control<'a> {
        const MOST_THREADS: usize = 256;
        Control {
            seed: self.seed,
            threads: self.threads.clamp(1, MOST_THREADS),
            observer,
        }
    }
}
