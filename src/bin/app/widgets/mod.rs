//! The parts that views are built from. None of them reads the link.

pub mod chart;
pub mod controls;
pub mod degree_chart;
pub mod math;
pub mod plot;
pub mod solution;
pub mod status;
pub mod stepper;
pub mod wording;
