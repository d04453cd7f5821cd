//! The rows u, δ(u), δ²(u), … up to the first that depends on those before it.
//!
//! Dependence is judged at a random point. Independence found there is certain; a dependence that
//! is only bad luck gives an equation that fails its certificate, and the run is repeated.

use crate::base::choices::{Construction, Solver};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::linear;
use crate::linear::probe::{Echelon, Probe};
use crate::ore::{Iterates, LinearSystem, RowOperator};
use crate::poly::{Fraction, Ring, Row};

/// The space of rows with its derivation δ.
pub struct Module<'a> {
    pub ring: Ring,
    pub size: usize,
    pub probe: Probe,
    pub control: &'a Control<'a>,
    delta: RowOperator,
}

pub struct Orbit {
    /// Δᵏ(u).
    pub rows: Vec<Row>,
    /// δᵏ(u).
    next: Row,
    pub span: Echelon,
}

impl<'a> Module<'a> {
    pub fn new(
        system: &LinearSystem,
        construction: Construction,
        control: &'a Control<'a>,
    ) -> Self {
        let ring = system.ring;
        Self {
            ring,
            size: system.size(),
            probe: system.probe(&mut control.random()),
            control,
            delta: RowOperator::new(system, construction),
        }
    }

    pub fn orbit(&self, vector: &[Fraction]) -> Result<Orbit> {
        let mut rows = Iterates::new(&self.delta, vector);
        let mut span = self.probe.empty_span();
        while span.rank() < self.size && span.insert(&self.probe.row(&rows.last.numerators)) {
            rows.advance(self.control)?;
        }
        Ok(Orbit {
            rows: rows.earlier,
            next: rows.last,
            span,
        })
    }

    pub fn spans_unit(&self, span: &Echelon, unknown: usize) -> bool {
        span.contains(&self.probe.unit_row(unknown, self.size))
    }
}

impl Orbit {
    pub fn order(&self) -> usize {
        self.rows.len()
    }

    /// The c with c·Δᵏ(u) = δᵏ(u). The vector is not zero.
    pub fn relation(&self, solver: Solver, control: &Control) -> Result<Vec<Fraction>> {
        combination(&self.rows, &self.next, &self.span, solver, control)
    }
}

/// The c with Σ cᵢ·rowsᵢ = target, for independent rows with the given span and a target in it.
pub fn combination(
    rows: &[Row],
    target: &Row,
    span: &Echelon,
    solver: Solver,
    control: &Control,
) -> Result<Vec<Fraction>> {
    if rows.len() == target.numerators.len() {
        return linear::solve(rows, target, solver, control);
    }
    let square: Vec<Row> = rows.iter().map(|row| row.select(span.pivots())).collect();
    linear::solve(&square, &target.select(span.pivots()), solver, control)
}
