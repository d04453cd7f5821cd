//! The uncoupling algorithms, written once for every ring. Indices start at 0.

pub mod abramov_zima;
pub mod assumptions;
pub mod bounds;
pub mod certificate;
pub mod cvm;
pub mod dbz;
mod derivation;
pub mod gauge;
pub mod hybrid;
mod image;
pub mod log;
mod orbit;
pub mod pivoting;
pub mod search;
pub mod singularities;
mod system;
pub mod way_back;

pub use system::{Equation, LinearSystem, Uncoupling};
