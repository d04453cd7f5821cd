//! The one error type: a cause, the place in the input it belongs to, and a way to fix it.

use serde::{Deserialize, Serialize};
use std::fmt;

pub type Result<T> = std::result::Result<T, Error>;

/// The broad cause of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input or an option cannot be read, or is not a linear system that can be uncoupled.
    Invalid,
    /// A division by zero, or by something that vanishes modulo the prime.
    Undefined,
    /// A documented limit was passed.
    TooLarge,
    /// The given vector is not cyclic, or the search found no cyclic vector.
    NotCyclic,
    /// The observer asked to stop.
    Stopped,
    /// A result failed its certificate and was withheld. This is a bug.
    Uncertified,
}

/// A range of bytes in a piece of input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

/// The piece of input that an error is about.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    #[default]
    System,
    Rhs,
    Vector,
    Unknown,
    Modulus,
    Variable,
    /// The operator that is asked for.
    Operator,
    /// The choice among several matrices.
    Matrix,
    /// The role given to the named symbol.
    Role(String),
    /// The value given to the named parameter.
    Value(String),
    /// The factor of a pivot typed by a learner.
    Factor,
    /// The initial or boundary values that are given beside the system.
    Initial,
    /// The point at which series are taken.
    Point,
    /// A learner's answer to a question.
    Answer,
}

/// Where an error lies.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub part: Part,
    /// Row and column of the entry, from 0. A vector has the single row 0.
    pub cell: Option<(usize, usize)>,
    /// Bytes of the part's text, or of the cell's text when the part was given as cells.
    pub span: Option<Span>,
    pub excerpt: Option<Excerpt>,
}

/// A short stretch of the offending line, split around the offending characters.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Excerpt {
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
    pub before: String,
    pub marked: String,
    pub after: String,
}

/// Everything an error says.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Diagnostic {
    pub kind: ErrorKind,
    /// The cause, in lower case and without a full stop.
    pub cause: String,
    /// What to do about it, in the same form.
    pub fix: Option<String>,
    pub place: Option<Place>,
}

/// Why a system was refused or a computation ended without a result.
///
/// It displays as a message that names the place and the cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(pub(crate) Box<Diagnostic>);

impl Error {
    /// The broad cause, for programs that react differently to each.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self(Box::new(Diagnostic {
            kind,
            cause: cause.into(),
            fix: None,
            place: None,
        }))
    }

    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, cause)
    }

    pub(crate) fn undefined(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Undefined, cause)
    }

    pub(crate) fn too_large(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::TooLarge, cause)
    }

    pub(crate) fn stopped() -> Self {
        Self::new(ErrorKind::Stopped, "stopped on request")
    }

    pub(crate) fn with_fix(mut self, fix: impl Into<String>) -> Self {
        self.0.fix = Some(fix.into());
        self
    }

    pub(crate) fn at(mut self, span: Span) -> Self {
        self.place_mut().span = Some(span);
        self
    }

    pub(crate) fn in_part(mut self, part: Part) -> Self {
        self.place_mut().part = part;
        self
    }

    pub(crate) fn place_mut(&mut self) -> &mut Place {
        self.0.place.get_or_insert_default()
    }
}

impl From<Error> for Diagnostic {
    fn from(error: Error) -> Self {
        *error.0
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.part {
            Part::System => write!(out, "the system"),
            Part::Rhs => write!(out, "the right-hand side"),
            Part::Vector => write!(out, "the vector"),
            Part::Unknown => write!(out, "the unknown"),
            Part::Modulus => write!(out, "the modulus"),
            Part::Variable => write!(out, "the variable"),
            Part::Operator => write!(out, "the operator"),
            Part::Matrix => write!(out, "the choice of a matrix"),
            Part::Role(name) => write!(out, "the role of {name}"),
            Part::Value(name) => write!(out, "the value of {name}"),
            Part::Factor => write!(out, "the factor"),
            Part::Initial => write!(out, "the initial values"),
            Part::Point => write!(out, "the point of the series"),
            Part::Answer => write!(out, "your answer"),
        }?;
        match (&self.part, self.cell) {
            (Part::System, Some((row, column))) => {
                write!(out, ", entry ({}, {})", row + 1, column + 1)?
            }
            (_, Some((_, index))) => write!(out, ", entry {}", index + 1)?,
            (_, None) => {}
        }
        match &self.excerpt {
            Some(excerpt) => write!(out, ", line {}, column {}", excerpt.line, excerpt.column),
            None => Ok(()),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Diagnostic {
            cause, fix, place, ..
        } = &*self.0;
        write!(out, "{cause}")?;
        if let Some(place) = place {
            write!(out, "\n  in {place}")?;
            if let Some(Excerpt {
                before,
                marked,
                after,
                ..
            }) = &place.excerpt
            {
                let indent = " ".repeat(before.chars().count());
                let carets = "^".repeat(marked.chars().count().max(1));
                write!(out, "\n    {before}{marked}{after}\n    {indent}{carets}")?;
            }
        }
        match fix {
            Some(fix) => write!(out, "\n  help: {fix}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {}
