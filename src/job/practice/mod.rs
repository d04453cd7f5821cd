//! Exercises in which the learner chooses the pivots.
