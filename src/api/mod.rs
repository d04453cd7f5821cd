//! The public face of the library. Its types only wrap those of the stages.

mod input;
mod solution;
mod system;

pub use input::Input;
pub use solution::{Block, Eliminated, Solution};
pub use system::System;
