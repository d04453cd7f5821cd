//! Solving over Q(x) from images modulo many primes.
//!
//! A solution near the degree bound is taken in Cramer's form, whose coefficients are integers. Any
//! other is taken over its monic least denominator, and its coefficients are reconstructed as
//! fractions. Either way only one random combination of the coefficients is followed from prime to
//! prime, and the rest are recovered once that has settled.

mod images;
mod product_tree;

use super::lowest_terms::shared_part;
use super::system::{Expected, Solution, System, largest_degree};
use super::{dependent_rows, dispatch, eliminates};
use crate::algebra::{Fraction, Gcd, Polynomial, PrimeField, Row, solve_by_elimination};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::modular::Solver;
use crate::modular::integers::{IntPoly, content, height};
use crate::modular::threads::{in_parallel, stage};
use crate::modular::word::{FAST_PRIME_BITS, ModPoly};

use images::Images;
use std::sync::Arc;

/// So many primes in a row never all divide a determinant that is not zero.
const SINGULAR_IMAGES: usize = 32;

/// [`Domain::solve`](crate::modular::Domain::solve) over Q(x).
pub fn over_rationals(
    rows: &[Row<IntPoly>],
    target: &Row<IntPoly>,
    solver: Solver,
    control: &Control,
) -> Result<Vec<Fraction<IntPoly>>> {
    let entries = rows
        .iter()
        .chain([target])
        .flat_map(|row| row.numerators.iter().chain([&row.denominator]));
    let bits = entries
        .map(|entry| height(entry.coefficients()))
        .fold(0, usize::max);
    // Reducing is quadratic in the length of the integers, and elimination is not.
    let few_and_long = solver == Solver::Auto && bits / 1024 > rows.len().saturating_pow(3);
    if eliminates(solver, rows.len()) || few_and_long {
        return solve_by_elimination(rows, target, control)?.ok_or_else(dependent_rows);
    }
    let mut primes = primes(control);
    let solution = Problem {
        rows,
        target,
        solver,
    }
    .solve(&mut primes, control)?;
    let keeps_degree = |field: &PrimeField| {
        solution.denominator.reduced(*field).degree() == solution.denominator.degree()
    };
    let field = primes.find(keeps_degree).ok_or_else(out_of_primes)?;
    fractions(solution, field, control)
}

/// Over 350,000 primes for float lanes, downwards from a random place.
pub(super) fn primes(control: &Control) -> impl Iterator<Item = PrimeField> + use<> {
    let top = 1 << FAST_PRIME_BITS;
    (top / 8..control.random().u64(top / 8 * 7..top))
        .rev()
        .filter_map(PrimeField::new)
}

fn out_of_primes() -> Error {
    Error::too_large("the coefficients of the solution pass the limit of 4 million bits")
}

#[derive(Clone, Copy)]
struct Problem<'a> {
    rows: &'a [Row<IntPoly>],
    target: &'a Row<IntPoly>,
    solver: Solver,
}

impl Problem<'_> {
    fn solve(
        self,
        primes: &mut impl Iterator<Item = PrimeField>,
        control: &Control,
    ) -> Result<Row<IntPoly>> {
        let (expected, mut images) = self.first_image(primes, control)?;
        let seed = control.seed;
        loop {
            // Rounds grow with the primes used, so that testing for the end stays a small part.
            let round = (1 + images.len() / 16).next_multiple_of(control.threads);
            let fields: Vec<PrimeField> = primes.take(round).collect();
            if fields.is_empty() {
                return Err(out_of_primes());
            }
            let report = |done| control.report("solving modulo primes", images.len() + done, None);
            let solve = |index: usize| {
                self.image(
                    fields[index],
                    expected,
                    &Control::silent(seed ^ fields[index].prime()),
                )
            };
            for solution in in_parallel(control, fields.len(), report, solve)? {
                match (solution?, expected) {
                    (Some(Solution::Cramer(row)), Expected::Cramer) => images.include(&row)?,
                    (None, _) | (_, Expected::Cramer) => {}
                    (Some(solution), _) => images.include(&solution.into_least())?,
                }
            }
            if let Some(solution) = images.lift(control)? {
                return Ok(solution);
            }
        }
    }

    /// The first image decides the form of them all.
    fn first_image(
        self,
        primes: &mut impl Iterator<Item = PrimeField>,
        control: &Control,
    ) -> Result<(Expected, Images)> {
        for field in primes.take(SINGULAR_IMAGES) {
            let (expected, row) = match self.image(field, Expected::SmallOrCramer, control)? {
                None => continue,
                Some(Solution::Cramer(row)) => (Expected::Cramer, row),
                Some(solution) => {
                    let row = solution.into_least();
                    (
                        Expected::Degree(
                            largest_degree(&row.numerators).max(row.denominator.degree()),
                        ),
                        row,
                    )
                }
            };
            let mut images = Images::new(expected == Expected::Cramer, control.seed);
            images.include(&row)?;
            return Ok((expected, images));
        }
        Err(dependent_rows())
    }

    /// `None` if the prime makes the system singular or undefined.
    fn image(
        self,
        field: PrimeField,
        expected: Expected,
        control: &Control,
    ) -> Result<Option<Solution>> {
        let rows: Vec<_> = self.rows.iter().map(|row| reduced(row, field)).collect();
        let target = &reduced(self.target, field);
        if target.denominator.is_zero() {
            return Ok(None);
        }
        dispatch(
            System {
                rows: &rows,
                target,
            },
            self.solver,
            expected,
            control,
        )
    }
}

fn reduced(row: &Row<IntPoly>, field: PrimeField) -> Row<ModPoly> {
    Row {
        numerators: row
            .numerators
            .iter()
            .map(|entry| entry.reduced(field))
            .collect(),
        denominator: row.denominator.reduced(field),
    }
}

/// Lowest terms. Polynomials that are coprime modulo a prime that keeps the degree of one of them
/// share at most an integer, and most are.
fn fractions(
    row: Row<IntPoly>,
    field: PrimeField,
    control: &Control,
) -> Result<Vec<Fraction<IntPoly>>> {
    let image = reduced(&row, field);
    let shared = shared_part(&image, control)?;
    let divisor = content(row.denominator.coefficients().iter());
    let denominator = Arc::new(row.denominator);
    let fraction = |index: usize| {
        let (numerator, reduced) = (&row.numerators[index], &image.numerators[index]);
        if reduced.is_zero() || !reduced.gcd(&shared).is_one() {
            return Fraction::new(numerator.clone(), IntPoly::clone(&denominator));
        }
        let common = content([&divisor].into_iter().chain(numerator.coefficients()));
        if common.is_one() && denominator.normalizer().is_none() {
            return Fraction::from_canonical(numerator.clone(), Arc::clone(&denominator));
        }
        let divided = |entry: &IntPoly| {
            IntPoly::new(
                entry
                    .coefficients()
                    .iter()
                    .map(|value| value / &common)
                    .collect(),
            )
        };
        Fraction::from_coprime(divided(numerator), divided(&denominator))
    };
    stage(
        control,
        "reducing to lowest terms",
        row.numerators.len(),
        denominator.words(),
        fraction,
    )
}
