//! The cascade: small equations for each diagonal block, driven by the unknowns of earlier blocks.
//!
//! For a row u on a block, c is the relation of u in the diagonal block alone. With δ that of the
//! whole of M, it leaves the coupling w = δᵏ(u) − c·Δᵏ(u) on the other columns. So no linear system
//! is larger than a block, and P is block triangular.

use super::blocks::DiagonalBlock;
use super::cvm::Variant;
use super::image::image;
use super::orbit::Module;
use super::relation::Relations;
use super::{Uncoupling, hybrid};
use crate::base::choices::{Construction, Solver};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::limits::check_words;
use crate::ore::{FactoredRows, LinearSystem};
use crate::poly::{Fraction, Matrix, Polynomial, least_denominator, unit_position, unit_vector};
use std::cell::LazyCell;

/// With several parameters, so many cyclic unit vectors of a block are compared.
const COMPARED: usize = 8;

/// With a `target` u, the last block has only the equation of u·Y.
pub fn uncouple(
    system: &LinearSystem,
    blocks: Vec<DiagonalBlock>,
    target: Option<&[Fraction]>,
    variant: Variant,
    control: &Control,
) -> Result<Uncoupling> {
    let mut delta = FactoredRows::new(system);
    let (mut rows, mut coefficients, mut couplings) = (Vec::new(), Vec::new(), Vec::new());
    for (place, DiagonalBlock { unknowns, .. }) in blocks.iter().enumerate() {
        control.report("uncoupling the blocks", place, Some(blocks.len()))?;
        let vectors = match target {
            Some(target) if place + 1 == blocks.len() => vec![target.to_vec()],
            _ => generators(system, unknowns, control)?,
        };
        let diagonal = system.with_matrix(system.matrix.principal(unknowns));
        // Most blocks have one unknown, and need none.
        let relations = LazyCell::new(|| Relations::new(&diagonal, variant, control));
        for vector in vectors {
            let own = unknowns.iter().map(|&unknown| vector[unknown].clone());
            let found = match unknowns[..] {
                [only] if vector[only].is_one() => vec![diagonal.matrix[(0, 0)].clone()],
                _ => {
                    relations
                        .relation(relations.generator(own.collect())?)?
                        .coefficients
                }
            };
            let (orbit, coupling) = match unit_position(&vector) {
                Some(unknown) if found.len() == 1 => {
                    let mut coupling = system.matrix.row(unknown).to_vec();
                    unknowns
                        .iter()
                        .for_each(|&own| coupling[own] = Fraction::zero(system.ring));
                    (vec![vector], coupling)
                }
                _ => driven_orbit(&mut delta, &vector, &found, unknowns, control)?,
            };
            rows.extend(orbit);
            couplings.push(coupling);
            coefficients.push(found);
        }
    }
    let forcing: Option<Vec<_>> = rows.iter().map(|row| system.forcing(row)).collect();
    let (operator, rows) = (&system.operator, Matrix::from_rows(rows));
    Ok(Uncoupling::new(operator, coefficients, rows, forcing.as_deref()).driven(blocks, couplings))
}

/// Δᵏ(u) and w, for a u with these coefficients on its `own` block.
fn driven_orbit(
    delta: &mut FactoredRows,
    vector: &[Fraction],
    coefficients: &[Fraction],
    own: &[usize],
    control: &Control,
) -> Result<(Vec<Vec<Fraction>>, Vec<Fraction>)> {
    let mut rows = vec![delta.factored(vector)];
    while rows.len() < coefficients.len() {
        control.report(delta.stage(), rows.len(), Some(coefficients.len()))?;
        rows.push(delta.derivative(&rows, &[], &[]));
        let entries = rows.iter().flat_map(|row| row.values());
        check_words(entries.map(|it| it.numerator.words()).sum())?;
    }
    let negated = Vec::from_iter(coefficients.iter().map(|it| -it));
    let coupling = delta.derivative(&rows, &negated, own);
    let rows = rows.iter().map(|row| delta.fractions(row)).collect();
    Ok((rows, delta.fractions(&coupling)))
}

/// A unit vector that is cyclic for the diagonal block, or else the hybrid's generators.
///
/// With several parameters, one unknown of a block can have an equation a tenth the size of another's.
/// So from size 3 on, the one of lowest degree is taken. With fewer, the coupling outweighs that.
fn generators(
    system: &LinearSystem,
    unknowns: &[usize],
    control: &Control,
) -> Result<Vec<Vec<Fraction>>> {
    let unit = |place: usize| {
        Ok(vec![unit_vector(
            system.ring,
            unknowns[place],
            system.size(),
        )])
    };
    if unknowns.len() == 1 {
        return unit(0);
    }
    let diagonal = system.with_matrix(system.matrix.principal(unknowns));
    let image = image(&diagonal, control);
    let compares = image.is_some() && system.ring.parameters > 1 && unknowns.len() > 2;
    let module = Module::new(
        image.as_ref().unwrap_or(&diagonal),
        Construction::Auto,
        control,
    );
    let mut degrees = Vec::new();
    for place in 0..module.size {
        let orbit = module.orbit(&unit_vector(module.ring, place, module.size))?;
        if orbit.order() < module.size {
            continue;
        }
        if !compares {
            return unit(place);
        }
        let relation = orbit.relation(Solver::Auto, control)?;
        degrees.push((least_denominator(&relation).degree(), place));
        if degrees.len() == COMPARED {
            break;
        }
    }
    match degrees.into_iter().min() {
        Some((_, place)) => unit(place),
        None => hybrid::generators_of_part(system, unknowns, control),
    }
}
