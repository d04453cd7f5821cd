//! Word-size kernels, evaluation, lifting and reconstruction, and the rings whose arithmetic rests on
//! them. This is the only home of SIMD and `unsafe`.

pub mod contest;
mod domain;
pub mod integers;
pub mod parametric;
pub mod probe;
mod simd;
pub mod solve;
pub mod threads;
pub mod word;

pub use domain::{Construction, Domain, Multiplier, Solver};
