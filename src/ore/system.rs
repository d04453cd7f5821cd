//! A first-order system.

use super::Operator;
use crate::base::bounds::Bounds;
use crate::linear::probe::Probe;
use crate::poly::{Fraction, Matrix, Polynomial, Ring, Row, dot, least_denominator};

/// Y′ = M·Y + R, or σ(Y) = M·Y + R. Constraints may leave Y empty.
#[derive(Clone, Debug)]
pub struct LinearSystem {
    pub operator: Operator,
    pub ring: Ring,
    pub matrix: Matrix<Fraction>,
    pub rhs: Option<Vec<Fraction>>,
}

impl LinearSystem {
    pub fn homogeneous(operator: Operator, ring: Ring, matrix: Matrix<Fraction>) -> Self {
        Self {
            operator,
            ring,
            matrix,
            rhs: None,
        }
    }

    /// The homogeneous system of another matrix, under the same operator.
    pub fn with_matrix(&self, matrix: Matrix<Fraction>) -> Self {
        Self::homogeneous(self.operator.clone(), self.ring, matrix)
    }

    pub fn size(&self) -> usize {
        self.matrix.height()
    }

    /// A random point, at which the system's roots exist.
    pub fn probe(&self, random: &mut fastrand::Rng) -> Probe {
        self.operator.functions().probe(self.ring, random)
    }

    /// The term that R adds to the derivative of row·Y.
    pub fn forcing(&self, row: &[Fraction]) -> Option<Fraction> {
        let rhs = self.rhs.as_ref()?;
        let factors = row.iter().map(|entry| self.operator.row_factor(entry));
        Some(dot(&Vec::from_iter(factors), rhs))
    }

    /// How many vectors it takes at least to generate all rows. For a shift, δ(u) lies in the row space
    /// of M, so that is the nullity of M if it is above 1.
    pub fn fewest_generators(&self, probe: &Probe) -> usize {
        let Operator::Shift(..) = self.operator else {
            return 1;
        };
        let mut span = probe.empty_span();
        for row in self.matrix.rows() {
            span.insert(&probe.row(&Row::from_fractions(row).numerators));
        }
        (self.size() - span.rank()).max(1)
    }

    /// Whether M is free of functions and roots. R need not be.
    pub fn is_rational(&self) -> bool {
        !self.matrix.entries().iter().any(Fraction::is_extended)
    }

    /// `None` unless M is rational, since the bounds hold only then.
    pub fn bounds(&self) -> Option<Bounds> {
        let entries = self.matrix.entries();
        let excess = |entry: &Fraction| {
            entry
                .numerator()
                .degree()
                .saturating_sub(entry.denominator().degree())
        };
        self.is_rational().then(|| Bounds {
            size: self.size(),
            degree: least_denominator(entries).degree()
                + entries.iter().map(excess).fold(0, usize::max),
        })
    }
}
