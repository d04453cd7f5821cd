//! A linear system over F_p(x), and the forms its solution takes.

use super::lowest_terms::over_least_denominator;
use crate::base::error::{Error, Result};
use crate::base::limits::SOLVER_DEGREE;
use crate::kernel::{PrimeField, gauss};
use crate::poly::modular::{MAX_LENGTH, ModPoly};
use crate::poly::{Polynomial, Row, highest_degree};

/// Σ cᵢ·rowsᵢ = target. P is the matrix of the rows' numerators.
#[derive(Clone, Copy)]
pub struct RowSystem<'a> {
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
pub enum RowSolution {
    /// The denominator is det P times the target's, exactly. Over Q these forms are the images of
    /// polynomials with integer coefficients.
    Cramer(Row<ModPoly>),
    /// The denominator is monic and the least one.
    Least(Row<ModPoly>),
    /// Any other.
    Common(Row<ModPoly>),
}

impl RowSolution {
    pub fn into_row(self) -> Row<ModPoly> {
        let (Self::Cramer(row) | Self::Least(row) | Self::Common(row)) = self;
        row
    }

    pub fn into_least(self) -> Row<ModPoly> {
        match self {
            Self::Least(row) => row,
            other => over_least_denominator(other.into_row()),
        }
    }
}

/// Refuses to go on to polynomials with this many terms if their products exceed every transform.
pub fn check_length(terms: usize) -> Result<()> {
    const { assert!(2 * SOLVER_DEGREE <= MAX_LENGTH) };
    if terms > SOLVER_DEGREE {
        return Err(Error::too_large(format!(
            "solving needs polynomials of degree above the limit of {SOLVER_DEGREE}"
        )));
    }
    Ok(())
}

impl<'a> RowSystem<'a> {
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
            .map(|row| highest_degree(&row.numerators))
            .fold(0, usize::max)
    }

    /// A bound on the degrees in [`RowSolution::Cramer`]: each is a determinant that leaves out one of
    /// the rows and the target, times that one's denominator.
    pub fn bound(self) -> usize {
        let degree = |row: &Row<ModPoly>| highest_degree(&row.numerators);
        let total: usize = self.all_rows().map(degree).sum();
        self.all_rows()
            .map(|row| total - degree(row) + row.denominator.degree())
            .fold(0, usize::max)
    }

    /// Whether the rows are polynomial and det P has the largest degree that theirs allow. Such a
    /// system seldom has a solution below the bound.
    pub fn looks_generic(self) -> bool {
        let leading = |row: &Row<ModPoly>| {
            let degree = highest_degree(&row.numerators);
            row.numerators
                .iter()
                .map(|entry| entry.coefficient(degree))
                .collect()
        };
        self.all_rows().all(|row| row.denominator.degree() == 0)
            && gauss::rank(self.field(), self.rows.iter().map(leading).collect()) == self.size()
    }

    /// The solution, from that of the system without its denominators.
    pub fn with_denominators(self, polynomial: Row<ModPoly>) -> RowSolution {
        let scaled = |(entry, factor): (ModPoly, &ModPoly)| {
            if factor.is_one() {
                entry
            } else {
                entry.mul(factor)
            }
        };
        let factors = self.rows.iter().map(|row| &row.denominator);
        RowSolution::Common(Row {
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
