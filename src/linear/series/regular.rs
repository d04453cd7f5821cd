//! Making P regular at 0, which over a small field may be needed at every point.
//!
//! If P(0)·v = 0, then x divides the combination v of the columns, and the quotient can stand for one
//! of them. That takes a factor x out of det P and raises no degree. The target follows, and is first
//! multiplied by x where its own combination is not divisible.

use crate::base::control::Control;
use crate::base::error::Result;
use crate::kernel::gauss;
use crate::linear::row_system::RowSystem;
use crate::poly::modular::ModPoly;
use crate::poly::{Matrix, Polynomial, highest_degree};

/// A system whose solution is x^`pole` times that of the given one, without its denominators.
pub struct Regular {
    pub matrix: Matrix<ModPoly>,
    pub target: Vec<ModPoly>,
    pub pole: usize,
}

impl Regular {
    /// `None` if P is singular.
    pub fn new(system: RowSystem, control: &Control) -> Result<Option<Self>> {
        let (field, size) = (system.field(), system.size());
        let mut rows: Vec<Vec<ModPoly>> = system
            .rows
            .iter()
            .map(|row| row.numerators.clone())
            .collect();
        let mut target = system.target.numerators.clone();
        let degree: usize = rows.iter().map(|row| highest_degree(row)).sum();
        let (mut removed, mut pole) = (0, 0);
        while removed <= degree {
            control.report("moving singularities", removed, None)?;
            let at_zero =
                |row: &Vec<ModPoly>| row.iter().map(|entry| entry.coefficient(0)).collect();
            let mut reduced: Vec<Vec<u64>> = rows.iter().map(at_zero).collect();
            let pivots = gauss::reduce(field, &mut reduced);
            if pivots.len() == size {
                return Ok(Some(Self {
                    matrix: Matrix::from_rows(rows),
                    target,
                    pole,
                }));
            }
            let free: Vec<usize> = (0..size)
                .filter(|column| !pivots.contains(column))
                .collect();
            for row in rows.iter_mut().chain([&mut target]) {
                for &column in &free {
                    for (&pivot, weights) in pivots
                        .iter()
                        .zip(&reduced)
                        .filter(|(_, weights)| weights[column] != 0)
                    {
                        row[column] = row[column].sub(&row[pivot].scale(weights[column]));
                    }
                }
            }
            if free
                .iter()
                .any(|&column| target[column].coefficient(0) != 0)
            {
                target
                    .iter_mut()
                    .for_each(|entry| *entry = entry.shifted(1));
                pole += 1;
            }
            for row in rows.iter_mut().chain([&mut target]) {
                free.iter()
                    .for_each(|&column| row[column] = row[column].slice(1..usize::MAX));
            }
            removed += free.len();
        }
        Ok(None)
    }
}
