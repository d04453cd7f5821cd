//! The choices that the solvers make by size, each as two ways to do one job.

use super::elimination::solve_by_elimination;
use super::lowest_terms;
use super::modular::dispatch;
use super::multiplier::modular::Slices;
use super::points::{self, Route};
use super::row_system::{Expected, RowSystem};
use crate::base::choices::Solver;
use crate::base::control::Control;
use crate::kernel::PrimeField;
use crate::poly::cutoffs::{PairTimer, random_polynomial};
use crate::poly::modular::{DirectFactor, ModPoly};
use crate::poly::{Matrix, Row};

/// Rows with the degrees of CVM's, and the target last.
fn rows(field: PrimeField, size: usize, degree: usize) -> Vec<Row<ModPoly>> {
    let random = &mut fastrand::Rng::with_seed(0);
    let row = |index| Row {
        numerators: (0..size)
            .map(|_| random_polynomial(field, index * degree + 1, random))
            .collect(),
        denominator: ModPoly::constant(field, 1),
    };
    (0..=size).map(row).collect()
}

pub fn time_cutoffs(field: PrimeField, time_pair: &mut PairTimer) {
    let control = Control::silent(0);
    for terms in [4, 8, 16, 32, 64] {
        let random = &mut control.random();
        let matrix = Matrix::from_fn(20, 20, |_, _| random_polynomial(field, terms, random));
        let row: Vec<_> = (0..20)
            .map(|_| random_polynomial(field, 10 * terms, random))
            .collect();
        let (direct, slices) = (
            DirectFactor::new(&matrix, terms),
            Slices::new(&matrix, terms, 3 * terms),
        );
        time_pair(
            "row times matrix: direct, slices",
            terms,
            [&|| drop(direct.times(&row)), &|| {
                drop(slices.as_ref().map(|slices| slices.times(&row)))
            }],
        );
    }
    points::cutoffs::time_cutoffs(field, time_pair);
    for size in 2..=4 {
        let rows = rows(field, size, 20);
        let system = RowSystem {
            rows: &rows[..size],
            target: &rows[size],
        };
        let general: Vec<Row> = rows
            .iter()
            .map(|row| row.map(|entry| entry.clone().into()))
            .collect();
        let by_points = || {
            dispatch(system, Solver::Auto, Expected::Unknown, &control)
                .ok()
                .flatten()
        };
        time_pair(
            "solver, d = 20: elimination, points",
            size,
            [
                &|| {
                    drop(solve_by_elimination(
                        &general[..size],
                        &general[size],
                        &control,
                    ))
                },
                &|| {
                    drop(
                        by_points()
                            .map(|solution| lowest_terms::fractions(solution.into_row(), &control)),
                    )
                },
            ],
        );
    }
    for (name, degree, sizes) in [
        ("solver, d = 1: points, lifting", 1, [24, 40, 60, 85]),
        ("solver, d = 4: points, lifting", 4, [16, 24, 40, 60]),
    ] {
        for size in sizes {
            let rows = rows(field, size, degree);
            let system = RowSystem {
                rows: &rows[..size],
                target: &rows[size],
            };
            let by = |route| drop(points::solve(system, Expected::Unknown, route, &control));
            time_pair(
                name,
                size,
                [&|| by(Route::Evaluation), &|| by(Route::Lifting)],
            );
        }
    }
}
