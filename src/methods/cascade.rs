//! The cascade: small equations for each diagonal block, driven by the unknowns of earlier blocks.
//!
//! For a row u on a block, δ is iterated with the whole of M, and the relation is found on the
//! block's columns alone. What it leaves on the other columns is the coupling
//! w = δᵏ(u) − c·Δᵏ(u). So no linear system is larger than a block, and P is block triangular.

use super::blocks::DiagonalBlock;
use super::cvm::Variant;
use super::image::image;
use super::orbit::{Module, combination};
use super::{Uncoupling, hybrid};
use crate::base::choices::{Construction, Solver};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::linear::probe::Probe;
use crate::ore::{Iterates, LinearSystem, RowOperator};
use crate::poly::{Fraction, Matrix, Row, dot, unit_vector};

/// δᵏ(u) = c·Δᵏ(u) + w.
struct Relation {
    rows: Vec<Vec<Fraction>>,
    coefficients: Vec<Fraction>,
    coupling: Vec<Fraction>,
}

/// With a `target` u, the last block has only the equation of u·Y.
pub fn uncouple(
    system: &LinearSystem,
    blocks: Vec<DiagonalBlock>,
    target: Option<&[Fraction]>,
    variant: Variant,
    control: &Control,
) -> Result<Uncoupling> {
    let delta = RowOperator::new(system, variant.construction);
    let probe = system.probe(&mut control.random());
    let (mut rows, mut coefficients, mut couplings) = (Vec::new(), Vec::new(), Vec::new());
    for (place, DiagonalBlock { unknowns, .. }) in blocks.iter().enumerate() {
        let vectors = match target {
            Some(target) if place + 1 == blocks.len() => vec![target.to_vec()],
            _ => generators(system, unknowns, control)?,
        };
        for vector in vectors {
            let iterates = Iterates::new(&delta, &vector);
            let found = relation(iterates, unknowns, &probe, variant.solver, control)?;
            rows.extend(found.rows);
            coefficients.push(found.coefficients);
            couplings.push(found.coupling);
        }
    }
    let forcing: Option<Vec<_>> =
        (system.rhs.as_ref()).map(|rhs| rows.iter().map(|row| dot(row, rhs)).collect());
    let (operator, rows) = (&system.operator, Matrix::from_rows(rows));
    Ok(Uncoupling::new(operator, coefficients, rows, forcing.as_deref()).driven(blocks, couplings))
}

/// The first unit vector that is cyclic for the diagonal block, or else the hybrid's generators.
fn generators(
    system: &LinearSystem,
    unknowns: &[usize],
    control: &Control,
) -> Result<Vec<Vec<Fraction>>> {
    let diagonal = system.with_matrix(system.matrix.principal(unknowns));
    let image = image(&diagonal, control);
    let searched = image.as_ref().unwrap_or(&diagonal);
    let module = Module::new(searched, Construction::Auto, control);
    for (place, &unknown) in unknowns.iter().enumerate() {
        let unit = unit_vector(module.ring, place, module.size);
        if module.orbit(&unit)?.order() == module.size {
            return Ok(vec![unit_vector(system.ring, unknown, system.size())]);
        }
    }
    hybrid::generators_of_part(system, unknowns, control)
}

/// The least relation among the iterates on the given columns, where the first is not zero.
fn relation(
    mut iterates: Iterates,
    columns: &[usize],
    probe: &Probe,
    solver: Solver,
    control: &Control,
) -> Result<Relation> {
    let mut span = probe.empty_span();
    while span.insert(&probe.row(&iterates.last.select(columns).numerators)) {
        iterates.advance(control)?;
    }
    let Iterates { earlier, last, .. } = iterates;
    let own = Vec::from_iter(earlier.iter().map(|row| row.select(columns)));
    let coefficients = combination(&own, &last.select(columns), &span, solver, control)?;
    let rows = Vec::from_iter(earlier.into_iter().map(Row::into_fractions));
    let left_over = |(column, entry): (usize, Fraction)| {
        if columns.contains(&column) {
            return Fraction::zero(entry.ring());
        }
        let above = Vec::from_iter(rows.iter().map(|row| row[column].clone()));
        &entry - &dot(&coefficients, &above)
    };
    let coupling = (last.into_fractions().into_iter().enumerate())
        .map(left_over)
        .collect();
    Ok(Relation {
        rows,
        coefficients,
        coupling,
    })
}
