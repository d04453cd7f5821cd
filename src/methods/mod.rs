//! The uncoupling algorithms. Indices start at 0.

pub mod abramov_zima;
pub mod assumptions;
pub mod blocks;
pub mod cascade;
pub mod certificate;
pub mod cvm;
pub mod dbz;
pub mod gauge;
pub mod graph;
pub mod growth;
pub mod hybrid;
mod image;
pub mod log;
mod orbit;
pub mod periodic;
pub mod pivoting;
mod poles;
mod relation;
pub mod search;
pub mod singularities;
mod taylor;
mod uncoupling;
pub mod validity;
pub mod way_back;

pub use uncoupling::{Equation, Uncoupling};
