//! What to compute, and how.

use super::SeriesRequest;
use crate::base::choices::{Construction, Form, Method, Solver, Vector};
use crate::base::control::{Control, Observer};
use crate::base::error::Result;
use crate::base::limits;
use crate::methods::cvm::Variant;
use crate::read::{Reading, posed};
use std::sync::Arc;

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
    pub(crate) inverse: bool,
    omits_transformation: bool,
    pub(crate) closed_form: bool,
    pub(crate) series: Option<SeriesRequest>,
    pub(crate) presentation: Presentation,
}

/// What is written of a result, and how.
#[derive(Clone, Copy, Debug, Default)]
pub struct Presentation {
    pub form: Form,
    pub singularities: bool,
    pub steps: bool,
    /// Set where the pivots are shown too, so that the result's names agree with theirs.
    pub beside_pivots: bool,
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
    pub fn steps(mut self, steps: bool) -> Self {
        self.presentation.steps = steps;
        self
    }

    /// Also computes [`Solution::inverse`](crate::Solution::inverse).
    pub fn inverse(self, inverse: bool) -> Self {
        Self { inverse, ..self }
    }

    /// Set to `false`, leaves out P and S, which with many parameters can be far larger than the
    /// equations. [`Solution::transformation`](crate::Solution::transformation) is then empty. Steps and
    /// the way back need P, and keep it.
    pub fn transformation(self, transformation: bool) -> Self {
        Self {
            omits_transformation: !transformation,
            ..self
        }
    }

    /// Also looks for [`Solution::closed_form`](crate::Solution::closed_form), with any initial or
    /// boundary values of the input. Values that cannot be met are then an error.
    pub fn closed_form(self, closed_form: bool) -> Self {
        Self {
            closed_form,
            ..self
        }
    }

    /// Also computes [`Solution::local`](crate::Solution::local), with so many terms of each series at
    /// a point: a constant in the symbols of the system, or `"oo"`.
    pub fn series(self, terms: usize, point: impl Into<String>) -> Self {
        let point = point.into();
        Self {
            series: Some(SeriesRequest { terms, point }),
            ..self
        }
    }

    /// Has [`Solution::render`](crate::Solution::render) split each leading coefficient.
    pub fn singularities(mut self, singularities: bool) -> Self {
        self.presentation.singularities = singularities;
        self
    }

    /// Chooses how [`Solution::render`](crate::Solution::render) writes the equations.
    pub fn form(mut self, form: Form) -> Self {
        self.presentation.form = form;
        self
    }

    pub(super) fn shows_transformation(&self) -> bool {
        !self.omits_transformation || self.inverse || self.presentation.steps
    }

    pub(super) fn variant(&self) -> Variant {
        Variant {
            abridges: !self.shows_transformation(),
            ..self.variant
        }
    }

    /// With its initial values, if they are needed.
    pub(super) fn reading(&self, reading: &Arc<Reading>) -> Result<Arc<Reading>> {
        if self.closed_form {
            posed(reading)
        } else {
            Ok(Arc::clone(reading))
        }
    }

    pub(crate) fn control<'a>(&self, observer: Option<&'a dyn Observer>) -> Control<'a> {
        Control {
            seed: self.seed,
            threads: self.threads.clamp(1, limits::THREADS),
            observer,
        }
    }
}
