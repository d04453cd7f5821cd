//! A first-order system.

use super::Operator;
use crate::base::bounds::Bounds;
use crate::poly::{Fraction, Matrix, Polynomial, Ring, least_denominator};

/// Y′ = M·Y + R.
#[derive(Clone, Debug)]
pub struct LinearSystem {
    pub operator: Operator,
    pub matrix: Matrix<Fraction>,
    pub rhs: Option<Vec<Fraction>>,
}

impl LinearSystem {
    pub fn homogeneous(operator: Operator, matrix: Matrix<Fraction>) -> Self {
        Self {
            operator,
            matrix,
            rhs: None,
        }
    }

    /// The homogeneous system of another matrix, under the same operator.
    pub fn with_matrix(&self, matrix: Matrix<Fraction>) -> Self {
        Self::homogeneous(self.operator.clone(), matrix)
    }

    pub fn size(&self) -> usize {
        self.matrix.height()
    }

    pub fn ring(&self) -> Ring {
        self.matrix[(0, 0)].ring()
    }

    pub fn bounds(&self) -> Bounds {
        let entries = self.matrix.entries();
        let excess = |entry: &Fraction| {
            entry
                .numerator()
                .degree()
                .saturating_sub(entry.denominator().degree())
        };
        Bounds {
            size: self.size(),
            degree: least_denominator(entries).degree()
                + entries.iter().map(excess).fold(0, usize::max),
        }
    }
}
