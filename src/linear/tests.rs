//! Every solver against elimination, on awkward systems over awkward fields.

use super::points::Route;
use super::row_system::{Expected, RowSolution, RowSystem};
use super::*;
use crate::kernel::PrimeField;
use crate::kernel::simd::on_every_level;
use crate::poly::integers::IntPoly;
use crate::poly::modular::ModPoly;
use crate::poly::modular::tests::fields;
use crate::poly::tests::{MODULI, nonzero};
use crate::poly::{Matrix, Polynomial, Ring, Term, entry_by_entry};
use dashu_int::IBig;
use fastrand::Rng;
use std::ops::ControlFlow;

const INTEGERS: Ring = Ring {
    modulus: None,
    parameters: 0,
};

#[derive(Clone, Copy, Debug)]
enum Family {
    Dense,
    Sparse,
    /// With row denominators.
    Rational,
    /// A column is a multiple of x⁵ − x and x² + x + 1, so P is singular on all of F₂, F₃ and F₅.
    SingularAtPoints,
    /// The solution has a much lower degree than the bound.
    Small,
}

const FAMILIES: [Family; 5] = [
    Family::Dense,
    Family::Sparse,
    Family::Rational,
    Family::SingularAtPoints,
    Family::Small,
];

fn polynomial(ring: Ring, coefficients: impl IntoIterator<Item = i64>) -> Poly {
    let term = |(degree, value)| Term {
        coefficient: IBig::from(value),
        degree,
        powers: Vec::new(),
    };
    Poly::from_terms(
        ring,
        coefficients.into_iter().enumerate().map(term).collect(),
    )
}

/// The rows, with the target last. Row k has degree about k·`step`.
fn system(ring: Ring, family: Family, size: usize, step: usize, random: &mut Rng) -> Vec<Row> {
    let mut draw = |degree: usize, present: u32| -> Poly {
        let coefficients: Vec<i64> = (0..=degree).map(|_| random.i64(-99_999..99_999)).collect();
        polynomial(
            ring,
            coefficients
                .into_iter()
                .take(if random.u32(..present) == 0 {
                    degree + 1
                } else {
                    0
                }),
        )
    };
    let monic = |lower: Poly| lower.add(&Poly::monomial(ring, 1, lower.degree() + 1));
    let present = if matches!(family, Family::Sparse) {
        3
    } else {
        1
    };
    let mut row = |index: usize| Row {
        numerators: (0..size)
            .map(|column| {
                draw(
                    index * step,
                    if (column + 2) % size == index {
                        1
                    } else {
                        present
                    },
                )
            })
            .collect(),
        denominator: if matches!(family, Family::Rational) {
            monic(draw(1, 1))
        } else {
            Poly::one(ring)
        },
    };
    let mut rows: Vec<Row> = (0..=size).map(&mut row).collect();
    if matches!(family, Family::SingularAtPoints) {
        let factor = polynomial(ring, [0, -1, 0, 0, 0, 1])
            .mul(&polynomial(ring, [1, 1, 1]))
            .pow(2);
        rows[..size]
            .iter_mut()
            .for_each(|row| row.numerators[0] = row.numerators[0].mul(&factor));
    } else if matches!(family, Family::Small) {
        let shared = monic(draw(1, 1));
        let weights: Vec<Poly> = (0..size)
            .map(|index| draw(3, 1 + (index % 2) as u32).mul(&shared.pow(index % 3)))
            .collect();
        let matrix = Matrix::from_rows(
            rows[..size]
                .iter()
                .map(|row| row.numerators.clone())
                .collect(),
        );
        rows[size] = Row {
            numerators: entry_by_entry(&weights, &matrix),
            denominator: monic(draw(3, 1)).mul(&shared),
        };
    }
    rows
}

/// Checks both fast solvers against elimination, and says whether the system was regular.
fn agrees(rows: &[Row], seed: u64) -> bool {
    let (target, rows) = rows.split_last().unwrap();
    let control = Control {
        threads: 1 + seed as usize % 3,
        ..Control::silent(seed)
    };
    let expected = solve_by_elimination(rows, target, &control).unwrap();
    for solver in [Solver::Auto, Solver::Storjohann] {
        assert!(
            solve(rows, target, solver, &control).ok() == expected,
            "{solver:?}, seed {seed}, {:?}",
            target.denominator.ring()
        );
    }
    expected.is_some()
}

fn ring(field: PrimeField) -> Ring {
    Ring {
        modulus: Some(field),
        parameters: 0,
    }
}

#[test]
fn solvers_agree_over_prime_fields() {
    let (mut regular, mut singular) = (0, 0);
    for (field, family) in fields().flat_map(|field| FAMILIES.map(|family| (field, family))) {
        for (size, step) in [(1, 2), (4, 0), (5, 6), (9, 1)] {
            let seed = regular + singular;
            let rows = system(ring(field), family, size, step, &mut Rng::with_seed(seed));
            *if agrees(&rows, seed) {
                &mut regular
            } else {
                &mut singular
            } += 1;
        }
    }
    assert!(regular > 5 * singular && singular > 0);
}

#[test]
fn solvers_agree_on_every_instruction_set() {
    let ring = ring(PrimeField::new(1_048_583).unwrap());
    on_every_level(|| {
        for (family, size, step) in [
            (Family::Rational, 4, 110),
            (Family::Small, 5, 9),
            (Family::Sparse, 10, 1),
        ] {
            let rows = system(ring, family, size, step, &mut Rng::with_seed(1));
            assert!(agrees(&rows, 1));
        }
    });
}

#[test]
fn solvers_agree_over_the_rationals() {
    for (seed, family) in (0..).zip(FAMILIES.repeat(3)) {
        for (size, step) in [(1, 1), (4, 1), (5, 8), (7, 1)] {
            let rows = system(INTEGERS, family, size, step, &mut Rng::with_seed(seed));
            assert!(agrees(&rows, seed) || matches!(family, Family::Sparse));
        }
    }
}

#[test]
fn primes_that_divide_the_data_are_survived() {
    let control = Control::silent(3);
    let product = |skipped| {
        let primes = rationals::primes(&control).skip(skipped).step_by(2).take(3);
        Poly::from(IntPoly::new(vec![
            primes.map(|field| IBig::from(field.prime())).product(),
        ]))
    };
    for (family, skipped) in FAMILIES
        .into_iter()
        .flat_map(|family| [(family, 0), (family, 1)])
    {
        let rows = system(INTEGERS, family, 4, 10, &mut Rng::with_seed(1));
        let mut singular = rows.clone();
        singular[1]
            .numerators
            .iter_mut()
            .for_each(|entry| *entry = entry.mul(&product(skipped)));
        let mut shorter = rows;
        shorter[4].denominator = product(skipped)
            .mul(&polynomial(INTEGERS, [0, 1]))
            .add(&Poly::one(INTEGERS));
        assert!(agrees(&singular, control.seed) && agrees(&shorter, control.seed));
    }
}

#[test]
fn the_common_denominator_is_the_least_whatever_degree_is_expected() {
    let control = Control::silent(0);
    for (field, family) in fields().flat_map(|field| FAMILIES.map(|family| (field, family))) {
        let rows = system(ring(field), family, 4, 12, &mut control.random());
        let (target, rows) = rows.split_last().unwrap();
        let expected = solve_by_elimination(rows, target, &control)
            .unwrap()
            .map(|entries| Row::from_fractions(&entries).represented::<ModPoly>());
        let system = RowSystem {
            rows: &represented(rows),
            target: &target.represented(),
        };
        for degree in [None, Some(0), Some(9), Some(1000)] {
            assert!(
                modular::dispatch(
                    system,
                    Solver::Auto,
                    degree.map_or(Expected::Unknown, Expected::Degree),
                    &control
                )
                .unwrap()
                .map(RowSolution::into_least)
                    == expected,
                "{field:?} {family:?}"
            );
        }
    }
}

#[test]
fn a_small_solution_ends_the_work_early() {
    let field = PrimeField::new(1_048_583).unwrap();
    let rows = system(ring(field), Family::Small, 10, 40, &mut Rng::with_seed(0));
    let (target, rows) = rows.split_last().unwrap();
    let most = std::cell::Cell::new(0);
    let observer = |progress: crate::Progress| {
        most.set(most.get().max(progress.total.unwrap_or(0)));
        ControlFlow::Continue(())
    };
    let control = Control {
        observer: Some(&observer),
        ..Control::silent(0)
    };
    solve(rows, target, Solver::Auto, &control).unwrap();
    assert!(
        most.get() > 0
            && most.get() * 10
                < RowSystem {
                    rows: &represented(rows),
                    target: &target.represented()
                }
                .bound()
    );
}

#[test]
fn every_solver_stops_when_asked() {
    let observer = |_| ControlFlow::Break(());
    let control = Control {
        threads: 2,
        observer: Some(&observer),
        seed: 0,
    };
    let rows = system(INTEGERS, Family::Dense, 6, 30, &mut control.random());
    let (target, rows) = rows.split_last().unwrap();
    for solver in [Solver::Auto, Solver::Naive, Solver::Storjohann] {
        assert_eq!(
            solve(rows, target, solver, &control).unwrap_err().kind(),
            ErrorKind::Stopped
        );
    }
}

#[test]
fn lifting_at_points_agrees_with_elimination() {
    let mut lifted = 0;
    on_every_level(|| {
        for (prime, family) in [1_048_583, (1 << 63) - 25]
            .into_iter()
            .flat_map(|prime| FAMILIES.map(|family| (prime, family)))
        {
            let control = Control {
                threads: 2,
                ..Control::silent(lifted)
            };
            let rows = system(
                ring(PrimeField::new(prime).unwrap()),
                family,
                6,
                6,
                &mut control.random(),
            );
            let (target, rows) = rows.split_last().unwrap();
            let solution = points::solve(
                RowSystem {
                    rows: &represented(rows),
                    target: &target.represented(),
                },
                Expected::Unknown,
                Route::Lifting,
                &control,
            )
            .unwrap();
            lifted += u64::from(matches!(solution, Some(RowSolution::Common(_))));
            let entries = solution
                .map(|solution| lowest_terms::fractions(solution.into_row(), &control).unwrap());
            assert!(
                entries == solve_by_elimination(rows, target, &control).unwrap(),
                "{prime} {family:?}"
            );
        }
    });
    assert!(lifted >= 8);
}

#[test]
fn solvers_agree_with_parameters() {
    for parameters in [1, 2] {
        let random = &mut Rng::with_seed(parameters as u64);
        for modulus in [None].into_iter().chain(MODULI.map(PrimeField::new)) {
            let ring = Ring {
                modulus,
                parameters,
            };
            let rows = [(); 5].map(|()| Row {
                numerators: (0..4).map(|_| nonzero(ring, 2, 1, random)).collect(),
                denominator: nonzero(ring, 2, 1, random),
            });
            agrees(&rows, 7);
        }
    }
}
