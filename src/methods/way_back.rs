//! The original unknowns in terms of the new ones: Y = P⁻¹·(Z − S).
//!
//! Each row of P⁻¹ is one more solve, and is about as large as the equations, so this is done only on
//! request.

use super::Uncoupling;
use super::certificate::{self, at_random_point, certified, values};
use super::orbit::combination;
use crate::base::choices::Solver;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::ore::LinearSystem;
use crate::poly::{Fraction, Row, dot, unit_vector};

/// An original unknown as Σ coefficientsⱼ·Zⱼ + offset.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Recovery<T> {
    /// One for each of z, z', …, z⁽ᵏ⁻¹⁾, block after block.
    pub coefficients: Vec<T>,
    /// Zero unless the system has a right-hand side.
    pub offset: T,
}

/// One recovery for each unknown; `None` for those that fewer than n rows of P do not determine.
pub type WayBack = Vec<Option<Recovery<Fraction>>>;

pub fn way_back(system: &LinearSystem, result: &Uncoupling, control: &Control) -> Result<WayBack> {
    let rows: Vec<Row> = result
        .transformation
        .rows()
        .map(Row::from_fractions)
        .collect();
    let (ring, size) = (system.ring, system.size());
    let solve = |control: &Control| {
        let probe = system.probe(&mut control.random());
        let mut span = probe.empty_span();
        let independent = rows
            .iter()
            .all(|row| span.insert(&probe.row(&row.numerators)));
        let recover = |unknown| {
            if !independent || !span.contains(&probe.unit_row(unknown, size)) {
                return Ok(None);
            }
            let target = Row::from_fractions(&unit_vector(ring, unknown, size));
            let coefficients = combination(&rows, &target, &span, Solver::Auto, control)?;
            let offset = -&dot(&coefficients, &result.shift);
            Ok(Some(Recovery {
                coefficients,
                offset,
            }))
        };
        Ok((independent, (0..size).map(recover).collect::<Result<_>>()?))
    };
    let checked = certified(control, solve, |(independent, found), control| {
        *independent && holds(system, result, found, control)
    })?;
    Ok(checked.1)
}

/// Whether each recovery turns Z = P·Y + S back into its unknown, for a random Y at a random point.
fn holds(system: &LinearSystem, result: &Uncoupling, found: &WayBack, control: &Control) -> bool {
    at_random_point(system, control, |probe, random| {
        let field = probe.field();
        let affine = |row: &[Fraction], offset, input: &[_]| {
            Some(field.add(
                &certificate::dot(field, &values(probe, row)?, input),
                &probe.fraction(offset)?,
            ))
        };
        let unknowns: Vec<_> = (0..system.size()).map(|_| field.draw(random)).collect();
        let rows = result.transformation.rows().zip(&result.shift);
        let new_unknowns: Vec<_> = rows
            .map(|(row, shift)| affine(row, shift, &unknowns))
            .collect::<Option<_>>()?;
        let mut recovered = found
            .iter()
            .zip(&unknowns)
            .filter_map(|(recovery, unknown)| Some((recovery.as_ref()?, unknown)));
        recovered.try_fold(true, |all, (recovery, unknown)| {
            Some(
                all && affine(&recovery.coefficients, &recovery.offset, &new_unknowns)? == *unknown,
            )
        })
    })
}
