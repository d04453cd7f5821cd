//! Results in the syntax of other programs.
