//! A system to solve, with all that its solution is checked against.

use super::condition::Condition;
use super::stage::RowName;
use super::workspace::Letters;
use crate::ore::LinearSystem;
use crate::poly::{Fraction, Poly};
use crate::reduce::LinearForm;

pub struct Task<'a> {
    pub system: &'a LinearSystem,
    /// What the rows of Y stand for.
    pub rows: Vec<RowName>,
    pub unknowns: Vec<UserUnknown>,
    /// The two sides of each equation as it was typed, in `unknowns`.
    pub equations: Vec<[LinearForm; 2]>,
    pub conditions: &'a [Condition],
    /// What was divided by on the way to the system.
    pub divisors: &'a [Poly],
    /// Of a recurrence: one over each thing that its text divides by, though that may cancel.
    pub reciprocals: Vec<Fraction>,
    /// The parameter that is π.
    pub pi: Option<usize>,
    pub letters: Letters,
}

/// It equals row·Y + offset.
pub struct UserUnknown {
    pub name: String,
    pub row: Vec<Fraction>,
    pub offset: Fraction,
}

impl Task<'_> {
    /// In `unknowns`.
    pub fn place_of(&self, name: &str) -> usize {
        let place = self.unknowns.iter().position(|it| it.name == name);
        place.expect("the reader has checked the name")
    }

    /// For each unknown, one more than its highest order in the equations.
    pub fn slots(&self) -> Vec<usize> {
        let mut counts = vec![1; self.unknowns.len()];
        let forms = self.equations.iter().flatten();
        for &(unknown, order) in forms.flat_map(|it| it.coefficients.keys()) {
            counts[unknown] = counts[unknown].max(order + 1);
        }
        counts
    }

    /// Of M and R.
    pub fn entries(&self) -> impl Iterator<Item = &Fraction> {
        self.system
            .matrix
            .entries()
            .iter()
            .chain(self.system.rhs.iter().flatten())
    }
}
