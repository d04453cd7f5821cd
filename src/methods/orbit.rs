//! The rows u, δ(u), δ²(u), … up to the first that depends on those before it.
//!
//! Dependence is judged at a random point. Independence found there is certain; a dependence that
//! is only bad luck gives an equation that fails its certificate, and the run is repeated.

use super::bounds::check_size;
use super::derivation::Derivation;
use crate::algebra::{Fraction, Matrix, Ring, Row};
use crate::control::Control;
use crate::error::Result;
use crate::modular::probe::{Echelon, Probe};
use crate::modular::{Construction, Domain, Solver};

/// The space of rows with its derivation δ.
pub struct Module<'a, R> {
    pub ring: Ring,
    pub size: usize,
    pub probe: Probe,
    pub control: &'a Control<'a>,
    derivation: Derivation<R>,
}

pub struct Orbit<R> {
    /// Δᵏ(u).
    pub rows: Vec<Row<R>>,
    /// δᵏ(u).
    next: Row<R>,
    pub span: Echelon,
}

impl<'a, R: Domain> Module<'a, R> {
    pub fn new(
        matrix: &Matrix<Fraction<R>>,
        construction: Construction,
        control: &'a Control<'a>,
    ) -> Self {
        let ring = matrix[(0, 0)].ring();
        Self {
            ring,
            size: matrix.height(),
            probe: Probe::new(ring, &mut control.random()),
            control,
            derivation: Derivation::new(matrix, construction),
        }
    }

    pub fn orbit(&self, vector: &[Fraction<R>]) -> Result<Orbit<R>> {
        let mut orbit = Orbit {
            rows: Vec::new(),
            next: Row::from_fractions(vector),
            span: self.probe.empty_span(),
        };
        let mut words = 0;
        while orbit.order() < self.size
            && orbit.span.insert(&self.probe.row(&orbit.next.numerators))
        {
            self.control
                .report("differentiating", orbit.order(), Some(self.size))?;
            let derived = self.derivation.apply(&orbit.next);
            words += derived.numerators.iter().map(R::words).sum::<usize>();
            check_size(words)?;
            orbit.rows.push(std::mem::replace(&mut orbit.next, derived));
        }
        Ok(orbit)
    }

    pub fn spans_unit(&self, span: &Echelon, unknown: usize) -> bool {
        span.contains(&self.probe.unit_row(unknown, self.size))
    }
}

impl<R: Domain> Orbit<R> {
    pub fn order(&self) -> usize {
        self.rows.len()
    }

    /// The c with c·Δᵏ(u) = δᵏ(u). The vector is not zero.
    pub fn relation(&self, solver: Solver, control: &Control) -> Result<Vec<Fraction<R>>> {
        combination(&self.rows, &self.next, &self.span, solver, control)
    }
}

/// The c with Σ cᵢ·rowsᵢ = target, for independent rows with the given span and a target in it.
pub fn combination<R: Domain>(
    rows: &[Row<R>],
    target: &Row<R>,
    span: &Echelon,
    solver: Solver,
    control: &Control,
) -> Result<Vec<Fraction<R>>> {
    if rows.len() == target.numerators.len() {
        return R::solve(rows, target, solver, control);
    }
    let square: Vec<Row<R>> = rows.iter().map(|row| row.select(span.pivots())).collect();
    R::solve(&square, &target.select(span.pivots()), solver, control)
}
