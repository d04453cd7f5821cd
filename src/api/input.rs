//! The way in: text and its settings.

use super::System;
use crate::base::choices::OperatorKind;
use crate::base::error::Result;
use crate::base::problem::{Problem, Source};
use crate::base::roles::Role;
use crate::read::{decode, read};
use std::fmt;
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
            problem: Problem::from_text(text),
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

    /// Says what a bare matrix does to its unknowns; by default it differentiates them. Equations show
    /// their own operator, and are refused if it is another.
    ///
    /// ```
    /// use uncouple::{Input, OperatorKind};
    ///
    /// let system = Input::new("[[n, 1], [1, 0]]").operator(OperatorKind::Shift).read()?;
    /// assert_eq!(system.variable(), "n");
    /// # Ok::<(), uncouple::Error>(())
    /// ```
    pub fn operator(mut self, operator: OperatorKind) -> Self {
        self.problem.operator = Some(operator);
        self
    }

    /// Gives a parameter a value. The others stay symbolic.
    pub fn set(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.problem.values.push((name.into(), value.into()));
        self
    }

    /// Says what a symbol stands for, in place of having that recognised.
    pub fn role(mut self, name: impl Into<String>, role: Role) -> Self {
        self.problem.roles.push((name.into(), role));
        self
    }

    /// Chooses one of a list of matrices by its number, from 1.
    pub fn matrix(mut self, number: usize) -> Self {
        self.problem.matrix = Some(number.to_string());
        self
    }

    /// Adds the right-hand side R of Y' = M·Y + R, such as `"[1/x, 0]"`.
    pub fn rhs(mut self, text: impl Into<String>) -> Self {
        self.problem.rhs = Some(Source::Text(text.into()));
        self
    }

    /// Adds initial or boundary values, such as `"x(0) = 1, x'(0) = 0"`, to any in the text.
    pub fn initial(mut self, text: impl Into<String>) -> Self {
        self.problem.initial = Some(text.into());
        self
    }

    /// Reads the system. The error names the place and the cause.
    pub fn read(&self) -> Result<System> {
        let mut reading = read(&self.problem)?;
        reading.notes.splice(..0, self.note.clone());
        Ok(System(Arc::new(reading)))
    }
}
