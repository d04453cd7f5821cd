//! Uncouple turns a linear differential system Y' = M·Y + R into scalar equations, and
//! likewise a system of recurrences or q-difference equations. The arithmetic is exact, over Q or F_p,
//! with symbolic parameters, functions, square roots and constraints, and every
//! result has passed its certificate.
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

// A build of one side alone leaves unused what only the other needs. The lint builds both.
#![cfg_attr(
    any(not(feature = "internal"), feature = "page"),
    allow(dead_code, unused_imports)
)]

mod base;
mod gallery;
#[cfg(any(test, feature = "internal"))]
mod protocol;

pub use base::choices::{Construction, Form, Format, Method, OperatorKind, Solver, Vector};
pub use base::control::{Observer, Progress};
pub use base::error::{Error, ErrorKind};
pub use base::roles::Role;

cfg_if::cfg_if! {
    // The page computes nothing, so a build of the page alone leaves the core out.
    if #[cfg(any(not(feature = "page"), feature = "worker", feature = "cli"))] {
        #[cfg(any(test, feature = "internal"))]
        mod answer;
        mod api;
        mod kernel;
        mod linear;
        #[cfg(any(test, feature = "internal"))]
        mod measure;
        mod methods;
        mod ore;
        mod poly;
        mod read;
        mod reduce;
        mod run;
        mod solve;
        #[cfg(any(test, feature = "internal"))]
        mod teach;
        mod write;

        pub use api::{Block, Eliminated, Input, Solution, System};
        pub use methods::singularities::Cleared;
        pub use methods::way_back::Recovery;
        pub use run::Options;
        pub use write::Value;
        pub use write::solution::{ClosedForm, LocalPoint, LocalSolutions, Roots, Terms};

        /// For this package's own worker and benchmark. Nothing here is part of the library's interface.
        #[cfg(feature = "internal")]
        #[doc(hidden)]
        pub mod engine {
            pub use crate::answer::Session;
            pub use crate::measure::{measure, time_cutoffs};
        }
    }
}

/// For this package's own page and tests. Nothing here is part of the library's interface.
#[doc(hidden)]
pub mod internal {
    pub use crate::base::bounds::Bounds;
    pub use crate::base::error::{Diagnostic, Excerpt, Part, Place, Span};
    pub use crate::base::heap::reserve_heap;
    pub use crate::base::markup::Markup;
    pub use crate::base::problem::{Problem, Source};
    pub use crate::base::roles::{ROLES, Standing};
    pub use crate::base::shape::{Milestone, Outcome, Phase, Shape};
    pub use crate::base::words::Words;
    pub use crate::gallery::{CASCADE, EXAMPLES, Example, FIRST_VIEW, WITHOUT_KEYS};
    #[cfg(feature = "internal")]
    pub use crate::protocol::*;
}
