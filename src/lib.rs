//! Uncouple turns a linear differential system Y' = M·Y into scalar equations, exactly.

mod algebra;
mod control;
mod error;
mod job;
mod methods;
mod modular;
mod notation;

pub use control::{Observer, Progress};
pub use error::{Error, ErrorKind};
pub use modular::{Construction, Solver};

/// For this package's own page and benchmark. Nothing here is part of the library's interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::error::{Diagnostic, Excerpt, Part, Place, Span};
    pub use crate::job::{experiment, gallery, input, practice, web};
}
