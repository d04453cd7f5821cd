//! Answers the page's queries: runs what each needs, and typesets the outcome as a view.

mod homework;
mod plot;
mod practice;
mod reading;
mod session;
mod solution;
mod solving;
mod stepper;
#[cfg(test)]
mod tests;
mod typeset;

pub use session::Session;
