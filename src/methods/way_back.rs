//! The original unknowns in terms of the new ones: Y = P⁻¹·(Z − S).
//!
//! Each row of P⁻¹ is one more solve, and is about as large as the equations, so this is done only on
//! request. The cascade's P is block triangular, so there each solve has the size of one block.

use super::Uncoupling;
use super::certificate::{self, at_random_point, certified, values};
use super::orbit::combination;
use crate::base::choices::Solver;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::ore::LinearSystem;
use crate::poly::{Fraction, Row, dot, unit_vector};
use std::ops::Range;

/// An original unknown as Σ coefficientsⱼ·Zⱼ + offset.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Recovery<T> {
    /// One for each of z, z', …, z⁽ᵏ⁻¹⁾, block after block.
    pub coefficients: Vec<T>,
    /// Zero unless the system has a right-hand side.
    pub offset: T,
}

/// One for each unknown; `None` for those that fewer than n rows of P do not determine.
pub type Recoveries = Vec<Option<Recovery<Fraction>>>;

#[derive(Clone, Debug)]
pub struct WayBack {
    /// On Z.
    pub recoveries: Recoveries,
    /// The same on Z and then Y, in which a cascade's unknown takes only the z's of its own block
    /// and the unknowns of earlier ones.
    pub short: Recoveries,
}

pub fn way_back(system: &LinearSystem, result: &Uncoupling, control: &Control) -> Result<WayBack> {
    let solve = |control: &Control| {
        let mut found = WayBack {
            recoveries: vec![None; system.size()],
            short: vec![None; system.size()],
        };
        let (all, mut is_regular) = (Vec::from_iter(0..system.size()), true);
        let blocks = result.blocks.iter().map(|block| &block.unknowns);
        let whole = (result.blocks.is_empty()).then_some((&all, 0..result.transformation.height()));
        for (unknowns, rows) in blocks.zip(result.block_rows()).chain(whole) {
            is_regular &= found.add_block(system, result, unknowns, rows, control)?;
        }
        Ok((is_regular, found))
    };
    let checked = certified(control, solve, |(is_regular, found), control| {
        *is_regular && holds(system, result, found, control)
    })?;
    Ok(checked.1)
}

impl WayBack {
    /// Recovers the `unknowns` from these `rows` of P, whose other columns are those of unknowns that
    /// are known. Returns whether the rows were independent at the point that was drawn.
    fn add_block(
        &mut self,
        system: &LinearSystem,
        result: &Uncoupling,
        unknowns: &[usize],
        rows: Range<usize>,
        control: &Control,
    ) -> Result<bool> {
        let (matrix, zero) = (&result.transformation, Fraction::zero(system.ring));
        let own = Vec::from_iter(rows.clone().map(|row| {
            Row::from_fractions(&Vec::from_iter(
                unknowns.iter().map(|&it| matrix[(row, it)].clone()),
            ))
        }));
        let probe = system.probe(&mut control.random());
        let mut span = probe.empty_span();
        if !own
            .iter()
            .all(|row| span.insert(&probe.row(&row.numerators)))
        {
            return Ok(false);
        }
        for (place, &unknown) in unknowns.iter().enumerate() {
            if !span.contains(&probe.unit_row(place, unknowns.len())) {
                continue;
            }
            let target = Row::from_fractions(&unit_vector(system.ring, place, unknowns.len()));
            let weights = combination(&own, &target, &span, Solver::Auto, control)?;
            let mut coefficients = vec![zero.clone(); matrix.height()];
            coefficients[rows.clone()].clone_from_slice(&weights);
            let offset = -&dot(&weights, &result.shift[rows.clone()]);
            let mut short = Recovery {
                coefficients,
                offset,
            };
            let mut long = short.clone();
            for (column, known) in self.recoveries.iter().enumerate() {
                let mut weight = zero.clone();
                if let Some(known) = known.as_ref().filter(|_| !unknowns.contains(&column)) {
                    let entries =
                        Vec::from_iter(rows.clone().map(|row| matrix[(row, column)].clone()));
                    weight = -&dot(&weights, &entries);
                    long.add_multiple(&weight, known);
                }
                short.coefficients.push(weight);
            }
            (self.recoveries[unknown], self.short[unknown]) = (Some(long), Some(short));
        }
        Ok(true)
    }
}

impl Recovery<Fraction> {
    fn add_multiple(&mut self, weight: &Fraction, other: &Self) {
        let sums = self.coefficients.iter_mut().chain([&mut self.offset]);
        for (sum, term) in sums.zip(other.coefficients.iter().chain([&other.offset])) {
            *sum = &*sum + &(weight * term);
        }
    }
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
        let mut inputs: Vec<_> = rows
            .map(|(row, shift)| affine(row, shift, &unknowns))
            .collect::<Option<_>>()?;
        inputs.extend(unknowns.iter().cloned());
        let mut recovered = [&found.recoveries, &found.short]
            .into_iter()
            .flat_map(|form| form.iter().zip(&unknowns))
            .filter_map(|(recovery, unknown)| Some((recovery.as_ref()?, unknown)));
        recovered.try_fold(true, |all, (recovery, unknown)| {
            Some(all && affine(&recovery.coefficients, &recovery.offset, &inputs)? == *unknown)
        })
    })
}
