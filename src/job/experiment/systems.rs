//! The random systems that experiments run on.

use crate::algebra::{Matrix, Polynomial, PrimeField, Ring, Term};
use crate::error::{Error, Part, Result};
use crate::methods::bounds::check_size;
use serde::{Deserialize, Serialize};

/// The prime of the paper's experiments.
pub const PAPER_MODULUS: u64 = 1_048_583;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    Dense,
    /// Entries on the diagonal, the second subdiagonal and at (2, 1) only. DBZ restarts on these,
    /// and its degrees explode.
    Restart,
}

/// A polynomial matrix M of size n and degree d.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Input {
    pub family: Family,
    pub size: usize,
    pub degree: usize,
    /// Coefficients are uniform in 0..p, or without a modulus in −9..=9; no leading one is zero.
    pub modulus: Option<u64>,
    pub seed: u64,
}

pub(super) fn field(modulus: u64) -> Result<PrimeField> {
    PrimeField::new(modulus).ok_or_else(|| {
        Error::invalid(format!("{modulus} is not a prime below 2^63")).in_part(Part::Modulus)
    })
}

impl Input {
    pub(super) fn matrix<R: Polynomial>(&self) -> Result<Matrix<R>> {
        if self.size == 0 {
            return Err(Error::invalid("a system has at least one unknown"));
        }
        check_size(
            self.size
                .saturating_mul(self.size)
                .saturating_mul(self.degree.saturating_add(1)),
        )?;
        let modulus = self.modulus.map(field).transpose()?;
        let mut random = fastrand::Rng::with_seed(self.seed);
        let mut term = |degree| {
            let coefficient = match modulus {
                Some(field) => random.i64(i64::from(degree == self.degree)..field.prime() as i64),
                None if degree == self.degree => {
                    random.i64(1..=9) * [-1, 1][usize::from(random.bool())]
                }
                None => random.i64(-9..=9),
            };
            Term {
                coefficient: coefficient.into(),
                degree,
                powers: Vec::new(),
            }
        };
        Ok(Matrix::from_fn(self.size, self.size, |row, column| {
            let present = self.family == Family::Dense
                || row == column
                || row == column + 2
                || (row, column) == (1, 0);
            let terms = if present {
                (0..=self.degree).map(&mut term).collect()
            } else {
                Vec::new()
            };
            R::from_terms(
                Ring {
                    modulus,
                    parameters: 0,
                },
                terms,
            )
        }))
    }
}
