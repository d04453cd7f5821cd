//! Solving y·P = t by expanding y as a power series, for any prime and any regular P.
//!
//! With X = xᴮ of higher degree than P and t, write y = Σ yₖ·Xᵏ and t = (y mod Xᵏ)·P + Xᵏ·rₖ. Then
//! yₖ = rₖ·P⁻¹ mod X, and the *residue* rₖ₊₁ is −⌊yₖ·P / X⌋. Whenever the precision has doubled, y is
//! reconstructed as a row of fractions, and its degrees prove it right or call for more.

mod digits;
mod regular;

use super::row_system::{RowSolution, RowSystem, check_length};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::poly::modular::ModPoly;
use crate::poly::{Polynomial, Row, highest_degree};
use digits::Digits;
use regular::Regular;

#[derive(Clone, Copy)]
pub enum Lifting {
    /// Dixon's: two products of a row by a matrix for each digit.
    Plain,
    /// Storjohann's: a few products of matrices double the number of digits.
    HighOrder,
}

/// `None` if P is singular.
pub fn solve(
    system: RowSystem,
    lifting: Lifting,
    control: &Control,
) -> Result<Option<RowSolution>> {
    let Some(Regular {
        matrix,
        target,
        pole,
    }) = Regular::new(system, control)?
    else {
        return Ok(None);
    };
    let degree = highest_degree(matrix.entries()).max(highest_degree(&target));
    // Cramer's rule bounds every degree in y by this, so twice as many terms determine it.
    let bound = matrix
        .rows()
        .chain([&target[..]])
        .map(highest_degree)
        .sum::<usize>();
    let mut digits = Digits::new(&matrix, target, degree + 1, control)?;
    let enough = 2 * (bound + 1).max(digits.terms());
    let mut precision = digits.terms();
    loop {
        precision = if 3 * precision < enough {
            2 * precision
        } else {
            enough
        };
        check_length(precision)?;
        match lifting {
            Lifting::Plain => digits.lift(precision, control)?,
            Lifting::HighOrder => digits.double(precision, control)?,
        }
        if let Some(mut row) = reconstruct(&digits.series, precision, precision == enough, control)?
        {
            row.denominator = row.denominator.shifted(pole);
            return Ok(Some(system.with_denominators(row)));
        }
        assert!(
            precision < enough,
            "a regular system has a solution within Cramer's bound"
        );
    }
}

/// Numerators and a denominator with at most K/2 terms that agree with the series modulo xᴷ.
///
/// They are the solution: numerators·P − denominator·t is a multiple of xᴷ, and of lower degree as
/// K ≥ 2B. Each entry adds to the denominator only what the entries before it lacked.
fn reconstruct(
    series: &[ModPoly],
    precision: usize,
    last: bool,
    control: &Control,
) -> Result<Option<Row<ModPoly>>> {
    let one = ModPoly::one(series[0].ring());
    let (modulus, half) = (one.shifted(precision), precision / 2);
    let mut row = Row {
        numerators: Vec::<ModPoly>::new(),
        denominator: one,
    };
    for entry in series {
        control.report(
            "reconstructing",
            row.numerators.len(),
            last.then_some(series.len()),
        )?;
        let mut numerator = entry
            .slice(0..precision)
            .mul(&row.denominator)
            .slice(0..precision);
        if numerator.words() > half {
            let (reduced, factor) = numerator.reconstruct(&modulus, half);
            numerator = reduced;
            for known in row.numerators.iter_mut().chain([&mut row.denominator]) {
                *known = known.mul(&factor);
                if known.words() > half {
                    return Ok(None);
                }
            }
        }
        row.numerators.push(numerator);
    }
    Ok(Some(row))
}
