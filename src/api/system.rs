//! A system that has been read.

use super::{Input, Solution};
use crate::base::choices::OperatorKind;
use crate::base::control::Observer;
use crate::base::error::{Error, Result};
use crate::read::Reading;
use crate::run::{Options, Trace, cascade_advice, uncouple};
use crate::write::derivation;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

/// A linear system Y' = M·Y + R, or its like with a shift. Cloning is cheap.
///
/// Get one from [`Input::read`] or, with no options, from [`str::parse`].
#[derive(Clone)]
pub struct System(pub(super) Arc<Reading>);

impl System {
    /// The number of rows of M.
    pub fn size(&self) -> usize {
        self.0.unknowns.len()
    }

    /// What the ′ of Y′ = M·Y + R stands for.
    pub fn operator(&self) -> OperatorKind {
        self.0.system.operator.kind()
    }

    /// The name of the variable.
    pub fn variable(&self) -> &str {
        &self.0.symbols.variable
    }

    /// The parameters that stay symbolic.
    pub fn parameters(&self) -> &[String] {
        &self.0.symbols.parameters
    }

    /// The names of the arbitrary functions.
    pub fn functions(&self) -> &[String] {
        &self.0.symbols.functions
    }

    /// How anything ambiguous in the text was read, in words for a person.
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }

    /// Words for a person, if these options are likely to give a huge result where
    /// [`Method::Cascade`](crate::Method::Cascade) would give a far smaller one. It is a quick guess.
    pub fn cascade_advice(&self, options: &Options) -> Option<String> {
        cascade_advice(&self.0, options).map(|advice| advice.to_string())
    }

    /// Uncouples the system. The result has passed its certificate.
    pub fn solve(&self, options: &Options) -> Result<Solution> {
        uncouple(&self.0, options, &options.control(None)).and_then(Solution::new)
    }

    /// As [`solve`](Self::solve), with an observer that hears of progress and can stop the work.
    ///
    /// ```
    /// use std::ops::ControlFlow;
    /// use uncouple::{ErrorKind, Options, Progress, System};
    ///
    /// let system: System = "[[x, 1], [1, 0]]".parse()?;
    /// let stopped = system.solve_observed(&Options::new(), &|_: Progress| ControlFlow::Break(()));
    /// assert_eq!(stopped.unwrap_err().kind(), ErrorKind::Stopped);
    /// # Ok::<(), uncouple::Error>(())
    /// ```
    pub fn solve_observed(&self, options: &Options, observer: &dyn Observer) -> Result<Solution> {
        uncouple(&self.0, options, &options.control(Some(observer))).and_then(Solution::new)
    }

    /// Every pivot of DBZ, or of Abramov–Zima if the options choose that, as a LaTeX document.
    /// The size is at most 30.
    pub fn derivation(&self, options: &Options, observer: Option<&dyn Observer>) -> Result<String> {
        let trace = Trace::record(&self.0, options, &options.control(observer), &|_| {})?;
        trace.result.check_values()?;
        Ok(derivation(&trace, &trace.result))
    }
}

impl FromStr for System {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Input::new(text).read()
    }
}

impl fmt::Debug for System {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = out.debug_struct("System");
        fields
            .field("size", &self.size())
            .field("variable", &self.variable())
            .finish_non_exhaustive()
    }
}
