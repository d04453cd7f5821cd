//! Fraction-free Gaussian elimination (Bareiss), in any ring.
//!
//! Every intermediate entry is a minor of the input, so each division is exact. It takes n³/3 ring
//! operations on entries up to n times as large as the input's.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::poly::{Fraction, Matrix, Poly, Polynomial, Row};

/// The c with Σ cᵢ·rowsᵢ = target, for a square system; `None` if the rows are dependent.
pub fn solve_by_elimination(
    rows: &[Row],
    target: &Row,
    control: &Control,
) -> Result<Option<Vec<Fraction>>> {
    let size = rows.len();
    let mut system = Matrix::from_fn(size, size + 1, |equation, unknown| {
        rows.get(unknown).unwrap_or(target).numerators[equation].clone()
    });
    let exact = |multiple: Poly, divisor: &Poly| {
        multiple.div_exact(divisor).expect("minors divide exactly")
    };

    let mut minor = Poly::one(target.denominator.ring());
    for step in 0..size {
        let candidates = (step..size).filter(|&row| !system[(row, step)].is_zero());
        let Some(smallest) = candidates.min_by_key(|&row| system[(row, step)].words()) else {
            return Ok(None);
        };
        system.swap_rows(step, smallest);
        for row in step + 1..size {
            control.report("eliminating", step, Some(size))?;
            for column in step + 1..=size {
                let kept = system[(row, column)].mul(&system[(step, step)]);
                let removed = system[(row, step)].mul(&system[(step, column)]);
                system[(row, column)] = exact(kept.sub(&removed), &minor);
            }
        }
        minor = system[(step, step)].clone();
    }

    // The last column becomes the solution times the determinant, which is polynomial by Cramer's rule.
    for row in (0..size).rev() {
        control.report("substituting back", size - 1 - row, Some(size))?;
        let known =
            |sum: Poly, column| sum.sub(&system[(row, column)].mul(&system[(column, size)]));
        let rest = (row + 1..size).fold(system[(row, size)].mul(&minor), known);
        system[(row, size)] = exact(rest, &system[(row, row)]);
    }
    let denominator = minor.mul(&target.denominator);
    let entry = |row: usize| {
        Fraction::new(
            system[(row, size)].mul(&rows[row].denominator),
            denominator.clone(),
        )
    };
    Ok(Some((0..size).map(entry).collect()))
}
