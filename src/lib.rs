//! Uncouple turns a linear differential system Y' = M·Y + R, whose entries are rational functions,
//! into scalar equations. The arithmetic is exact, over Q or F_p and with any symbolic parameters,
//! and every result has passed its certificate.
//!
//! Read a [`System`], choose [`Options`], and get a [`Solution`]:
//!
//! ```
//! use uncouple::{Method, Options, System};
//!
//! let system: System = "[[x, x+1], [2, -x]]".parse()?;
//! let solution = system.solve(&Options::new().method(Method::Dbz))?;
//!
//! // y1'' = c0·y1 + c1·y1'
//! let [c0, c1] = solution.blocks()[0].coefficients() else { panic!("the order is 2") };
//! assert_eq!(c0.to_string(), "(x^3+3*x^2+4*x+3)/(x+1)");
//! assert_eq!(c1.to_string(), "1/(x+1)");
//! # Ok::<(), uncouple::Error>(())
//! ```
//!
//! The equation of one unknown, with a parameter given a value:
//!
//! ```
//! use uncouple::{Format, Input, Options};
//!
//! let system = Input::new("[[nu/x, -1], [1, -(nu+1)/x]]").set("nu", "0").read()?;
//! let solution = system.solve(&Options::new().unknown("1"))?;
//! assert_eq!(solution.blocks()[0].coefficients()[1].to_string(), "-1/x");
//! assert!(solution.render(Format::Json).starts_with(r#"{"version":1,"#));
//! # Ok::<(), uncouple::Error>(())
//! ```

mod algebra;
mod control;
mod error;
mod job;
mod methods;
mod modular;
mod notation;

pub use control::{Observer, Progress};
pub use error::{Error, ErrorKind};
pub use job::{Block, Form, Format, Input, Method, Options, Solution, System, Value, Vector};
pub use methods::singularities::Cleared;
pub use methods::way_back::Recovery;
pub use modular::{Construction, Solver};

/// For this package's own page and benchmark. Nothing here is part of the library's interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::error::{Diagnostic, Excerpt, Part, Place, Span};
    pub use crate::job::{experiment, gallery, input, practice, web};
    pub use crate::methods::log::{Block, Milestone, Outcome, Phase, Purpose, Reason, Shape};
}
