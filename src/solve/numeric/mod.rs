//! Approximate values of a solution, for pictures.
