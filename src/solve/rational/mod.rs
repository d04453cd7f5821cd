//! The algebra of equations with rational coefficients, for the routes that solve them.

mod behaviour;
mod hyperexponential;
mod normal_form;
mod operator;

pub use behaviour::Singular;
pub use hyperexponential::{Class, hyperexponential};
pub use normal_form::{Link, NormalForm, Singularity};
pub use operator::RationalOperator;
