//! A linear system over F_p(x), and the forms its solution takes.

use super::gauss;
use super::lowest_terms::least_denominator;
use crate::algebra::{Polynomial, PrimeField, Row};
use crate::error::{Error, Result};
use crate::modular::word::{MAX_LENGTH, ModPoly};

/// Σ cᵢ·rowsᵢ = target. P is the matrix of the rows' numerators.
#[derive(Clone, Copy)]
pub struct System<'a> {
    pub rows: &'a [Row<ModPoly>],
    pub target: &'a Row<ModPoly>,
}

/// What is known of the size of a solution beforehand.
#[derive(Clone, Copy, PartialEq)]
pub enum Expected {
    Unknown,
    /// Unknown, but in Cramer's form if it turns out near the bound.
    SmallOrCramer,
    /// The largest degree over the least common denominator.
    Degree(usize),
    /// Near the bound, so that Cramer's form is the one to compute.
    Cramer,
}

/// The c over one denominator.
pub enum Solution {
    /// The denominator is det P times the target's, exactly. Over Q these forms are the images of
    /// polynomials with integer coefficients.
    Cramer(Row<ModPoly>),
    /// The denominator is monic and the least one.
    Least(Row<ModPoly>),
    /// Any other.
    Common(Row<ModPoly>),
}

impl Solution {
    pub fn into_row(self) -> Row<ModPoly> {
        let (Self::Cramer(row) | Self::Least(row) | Self::Common(row)) = self;
        row
    }

    pub fn into_least(self) -> Row<ModPoly> {
        match self {
            Self::Least(row) => row,
            other => least_denominator(other.into_row()),
        }
    }
}

pub fn largest_degree(entries: &[ModPoly]) -> usize {
    entries.iter().map(ModPoly::degree).max().unwrap_or(0)
}

/// Refuses to go on to polynomials with this many terms if their products exceed every transform.
pub fn check_length(terms: usize) -> Result<()> {
    const LIMIT: usize = MAX_LENGTH / 2;
    if terms > LIMIT {
        return Err(Error::too_large(format!(
            "solving needs polynomials of degree above the limit of {LIMIT}"
        )));
    }
    Ok(())
}

impl<'a> System<'a> {
    pub fn size(self) -> usize {
        self.rows.len()
    }

    pub fn field(self) -> PrimeField {
        self.target.denominator.field()
    }

    /// The rows, then the target.
    pub fn all_rows(self) -> impl Iterator<Item = &'a Row<ModPoly>> {
        self.rows.iter().chain([self.target])
    }

    /// The largest degree of a numerator, the target's included.
    pub fn degree(self) -> usize {
        self.all_rows()
            .map(|row| largest_degree(&row.numerators))
            .fold(0, usize::max)
    }

    /// A bound on the degrees in [`Solution::Cramer`]: each is a determinant that leaves out one of
    /// the rows and the target, times that one's denominator.
    pub fn bound(self) -> usize {
        let degree = |row: &Row<ModPoly>| largest_degree(&row.numerators);
        let total: usize = self.all_rows().map(degree).sum();
        self.all_rows()
            .map(|row| total - degree(row) + row.denominator.degree())
            .fold(0, usize::max)
    }

    /// Whether the rows are polynomial and det P has the largest degree that theirs allow. Such a
    /// system seldom has a solution below the bound.
    pub fn looks_generic(self) -> bool {
        let leading = |row: &Row<ModPoly>| {
            let degree = largest_degree(&row.numerators);
            row.numerators
                .iter()
                .map(|entry| entry.coefficient(degree))
                .collect()
        };
        self.all_rows().all(|row| row.denominator.degree() == 0)
            && gauss::rank(self.field(), self.rows.iter().map(leading).collect()) == self.size()
    }

    /// The solution, from that of the system without its denominators.
    pub fn with_denominators(self, polynomial: Row<ModPoly>) -> Solution {
        let scaled = |(entry, factor): (ModPoly, &ModPoly)| {
            if factor.is_one() {
                entry
            } else {
                entry.mul(factor)
            }
        };
        let factors = self.rows.iter().map(|row| &row.denominator);
        Solution::Common(Row {
            numerators: polynomial
                .numerators
                .into_iter()
                .zip(factors)
                .map(scaled)
                .collect(),
            denominator: scaled((polynomial.denominator, &self.target.denominator)),
        })
    }
}
