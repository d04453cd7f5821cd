//! The degree bounds of the paper, and the limit on how large a computation may grow.

use super::derivation::common_denominator;
use crate::algebra::{Fraction, Gcd, Matrix};
use crate::error::{Error, Result};

/// 512 MB of coefficients, which leaves room for the working copies in a 32-bit worker.
const MOST_WORDS: usize = 1 << 26;

/// What the bounds depend on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// n.
    pub size: usize,
    /// d = max(deg q, deg q·M), with q the common denominator of M.
    pub degree: usize,
}

impl Bounds {
    pub fn of<R: Gcd>(matrix: &Matrix<Fraction<R>>) -> Self {
        let excess = |entry: &Fraction<R>| {
            entry
                .numerator()
                .degree()
                .saturating_sub(entry.denominator().degree())
        };
        let degree = common_denominator(matrix).degree()
            + matrix.entries().iter().map(excess).max().unwrap_or(0);
        Self {
            size: matrix.height(),
            degree,
        }
    }

    /// n·deg u + n(n+1)·d/2 bounds the degree of the equation of a polynomial vector u.
    pub fn equation(self, vector_degree: usize) -> usize {
        (self.size * (self.size + 1) / 2)
            .saturating_mul(self.degree)
            .saturating_add(self.size * vector_degree)
    }

    /// The bound on an equation for any u of degree below n, which the hybrid keeps to.
    pub fn hybrid(self) -> usize {
        self.equation(self.size - 1)
    }
}

/// Refuses a computation whose intermediate result has reached that many words.
pub fn check_size(words: usize) -> Result<()> {
    if words <= MOST_WORDS {
        return Ok(());
    }
    let cause = format!(
        "an intermediate result passed the limit of {} MB",
        MOST_WORDS >> 17
    );
    Err(Error::too_large(cause)
        .with_fix("give the parameters values, work modulo a prime, or use the hybrid method"))
}
