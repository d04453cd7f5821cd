//! The way in: text and its options become a [`System`], which can be solved.

use super::engine::{self, Engine};
use super::input::{self, Problem, Reading, Source};
use super::{Board, Options, Solution, Trace, Value, export};
use crate::algebra::Matrix;
use crate::control::Observer;
use crate::error::{Error, Result};
use crate::methods::bounds::Bounds;
use crate::notation::decode;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

/// The text of a system, with what is needed to read it.
///
/// ```
/// let system = uncouple::Input::new("{{eps/t, 0}, {1, t}}").set("eps", "1/7").modulus(101).read()?;
/// assert_eq!((system.size(), system.variable()), (2, "t"));
/// # Ok::<(), uncouple::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Input {
    problem: Problem,
    /// How the bytes were decoded, if that was a guess.
    note: Option<String>,
}

impl Input {
    /// A matrix or equations, in any of the notations that the command reads.
    pub fn new(text: impl Into<String>) -> Self {
        Self {
            problem: Problem {
                system: Source::Text(text.into()),
                ..Problem::default()
            },
            note: None,
        }
    }

    /// The contents of a file, in UTF-8, UTF-16 or a legacy code page.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let decoded = decode(bytes)?;
        Ok(Self {
            note: decoded.note,
            ..Self::new(decoded.text)
        })
    }

    /// Works over F_p for this prime below 2⁶³, in place of Q.
    pub fn modulus(mut self, prime: impl fmt::Display) -> Self {
        self.problem.modulus = Some(prime.to_string());
        self
    }

    /// Names the variable, in place of having it recognised.
    pub fn variable(mut self, name: impl Into<String>) -> Self {
        self.problem.variable = Some(name.into());
        self
    }

    /// Gives a parameter a value. The others stay symbolic.
    pub fn set(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.problem.values.push((name.into(), value.into()));
        self
    }

    /// Adds the right-hand side R of Y' = M·Y + R, such as `"[1/x, 0]"`.
    pub fn rhs(mut self, text: impl Into<String>) -> Self {
        self.problem.rhs = Some(Source::Text(text.into()));
        self
    }

    /// Reads the system. The error names the place and the cause.
    pub fn read(&self) -> Result<System> {
        let mut reading = input::read(&self.problem)?;
        reading.notes.splice(..0, self.note.clone());
        System::from_reading(reading)
    }
}

/// A linear differential system Y' = M·Y + R with rational entries. Cloning is cheap.
///
/// Get one from [`Input::read`] or, with no options, from [`str::parse`].
#[derive(Clone)]
pub struct System(pub(super) Arc<dyn Engine>);

impl System {
    pub(crate) fn read(problem: &Problem) -> Result<Self> {
        Self::from_reading(input::read(problem)?)
    }

    fn from_reading(reading: Reading) -> Result<Self> {
        engine::for_reading(reading).map(Self)
    }

    /// The number of rows of M.
    pub fn size(&self) -> usize {
        self.reading().unknowns.len()
    }

    /// The name of the variable.
    pub fn variable(&self) -> &str {
        &self.reading().symbols.variable
    }

    /// The parameters that stay symbolic.
    pub fn parameters(&self) -> &[String] {
        &self.reading().symbols.parameters
    }

    /// How anything ambiguous in the text was read, in words for a person.
    pub fn notes(&self) -> &[String] {
        &self.reading().notes
    }

    /// Uncouples the system. The result has passed its certificate.
    pub fn solve(&self, options: &Options) -> Result<Solution> {
        self.0.solve(self, options, &options.control(None), None)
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
        self.0
            .solve(self, options, &options.control(Some(observer)), None)
    }

    /// Every pivot of DBZ, or of Abramov–Zima if the options choose that, as a LaTeX document.
    /// The size is at most 30.
    pub fn derivation(&self, options: &Options, observer: Option<&dyn Observer>) -> Result<String> {
        Ok(export::derivation(&self.trace(options, observer)?))
    }

    /// The minimal equation of u·Y for a typed u, cyclic or not.
    pub(crate) fn relation(
        &self,
        vector: &str,
        options: &Options,
        observer: Option<&dyn Observer>,
    ) -> Result<Solution> {
        self.0
            .relation(self, vector, options, &options.control(observer))
    }

    /// Runs DBZ, or Abramov–Zima if the options say so, and keeps every state.
    pub(crate) fn trace(
        &self,
        options: &Options,
        observer: Option<&dyn Observer>,
    ) -> Result<Trace> {
        Trace::record(self, options, &options.control(observer))
    }

    pub(crate) fn board(&self) -> Board {
        Board::new(self.clone())
    }

    pub(crate) fn reading(&self) -> &Reading {
        self.0.reading()
    }

    pub(crate) fn matrix(&self) -> Matrix<Value> {
        self.0.start().matrix
    }

    pub(crate) fn rhs(&self) -> Option<Vec<Value>> {
        self.0.start().rhs.map(|column| column.entries().to_vec())
    }

    pub(crate) fn bounds(&self) -> Bounds {
        self.0.bounds()
    }

    /// Reads one more expression in the system's symbols.
    pub(crate) fn scalar(&self, text: &str) -> Result<Value> {
        self.0.scalar(text)
    }

    /// The first of the candidates that no name of the system equals or merely numbers, so that
    /// it and its numbered forms are free for new unknowns.
    pub(crate) fn fresh_name(&self, candidates: &[&str]) -> String {
        let Reading {
            symbols,
            unknowns,
            found_parameters,
            ..
        } = self.reading();
        let names = unknowns
            .iter()
            .map(|unknown| &unknown.name)
            .chain(found_parameters)
            .chain([&symbols.variable]);
        let stems: Vec<&str> = names
            .map(|name| name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_'))
            .collect();
        let repeated = (2..).map(|count| candidates[0].repeat(count));
        let mut all = candidates
            .iter()
            .map(|&name| name.to_owned())
            .chain(repeated);
        all.find(|name| !stems.contains(&name.as_str()))
            .expect("the names are endless")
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
