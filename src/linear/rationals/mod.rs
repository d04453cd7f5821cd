//! Solving over Q(x) from images modulo many primes.
//!
//! A solution near the degree bound is taken in Cramer's form, whose coefficients are integers. Any
//! other is taken over its monic least denominator, and its coefficients are reconstructed as
//! fractions. Either way only one random combination of the coefficients is followed from prime to
//! prime, and the rest are recovered once that has settled.

mod images;

use super::dependent_rows;
use super::lowest_terms::shared_part;
use super::modular::dispatch;
use super::row_system::{Expected, RowSolution, RowSystem};
use crate::base::choices::Solver;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::kernel::PrimeField;
use crate::kernel::primes::FAST_PRIME_BITS;
use crate::kernel::remainders::height;
use crate::kernel::threads::{in_parallel, stage};
use crate::poly::integers::{IntPoly, content};
use crate::poly::modular::ModPoly;
use crate::poly::{Fraction, Gcd, Poly, Polynomial, Representation, Row, highest_degree};
use images::Images;
use std::sync::Arc;

/// So many primes in a row never all divide a determinant that is not zero.
const SINGULAR_IMAGES: usize = 32;

/// As [`super::solve`]; `None` where elimination is quicker.
pub fn solve(
    rows: &[Row<IntPoly>],
    target: &Row<IntPoly>,
    solver: Solver,
    control: &Control,
) -> Result<Option<Vec<Fraction>>> {
    let entries = rows
        .iter()
        .chain([target])
        .flat_map(|row| row.numerators.iter().chain([&row.denominator]));
    let bits = entries
        .map(|entry| height(entry.coefficients()))
        .fold(0, usize::max);
    // Reducing is quadratic in the length of the integers, and elimination is not.
    if solver == Solver::Auto && bits / 1024 > rows.len().saturating_pow(3) {
        return Ok(None);
    }
    let mut primes = primes(control);
    let solution = IntegerSystem {
        rows,
        target,
        solver,
    }
    .solve(&mut primes, control)?;
    let keeps_degree = |field: &PrimeField| {
        solution.denominator.reduced(*field).degree() == solution.denominator.degree()
    };
    let field = primes.find(keeps_degree).ok_or_else(out_of_primes)?;
    fractions(solution, field, control).map(Some)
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
struct IntegerSystem<'a> {
    rows: &'a [Row<IntPoly>],
    target: &'a Row<IntPoly>,
    solver: Solver,
}

impl IntegerSystem<'_> {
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
                    (Some(RowSolution::Cramer(row)), Expected::Cramer) => images.include(&row)?,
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
                Some(RowSolution::Cramer(row)) => (Expected::Cramer, row),
                Some(solution) => {
                    let row = solution.into_least();
                    (
                        Expected::Degree(
                            highest_degree(&row.numerators).max(row.denominator.degree()),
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
    ) -> Result<Option<RowSolution>> {
        let rows: Vec<_> = self.rows.iter().map(|row| reduced(row, field)).collect();
        let target = &reduced(self.target, field);
        if target.denominator.is_zero() {
            return Ok(None);
        }
        dispatch(
            RowSystem {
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
    row.map(|entry| entry.reduced(field))
}

/// Lowest terms. Polynomials that are coprime modulo a prime that keeps the degree of one of them
/// share at most an integer, and most are.
fn fractions(row: Row<IntPoly>, field: PrimeField, control: &Control) -> Result<Vec<Fraction>> {
    let image = reduced(&row, field);
    let shared = shared_part(&image, control)?;
    let divisor = content(row.denominator.coefficients().iter());
    let shared_denominator = Arc::new(Poly::from(row.denominator));
    let denominator = IntPoly::of(&shared_denominator);
    let fraction = |index: usize| {
        let (numerator, reduced) = (&row.numerators[index], &image.numerators[index]);
        if reduced.is_zero() || !reduced.gcd(&shared).is_one() {
            return Fraction::new(numerator.clone().into(), denominator.clone().into());
        }
        let common = content([&divisor].into_iter().chain(numerator.coefficients()));
        if common.is_one() && denominator.normalizer().is_none() {
            return Fraction::from_canonical(
                numerator.clone().into(),
                Arc::clone(&shared_denominator),
            );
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
        Fraction::from_coprime(divided(numerator).into(), divided(denominator).into())
    };
    stage(
        control,
        "reducing to lowest terms",
        row.numerators.len(),
        denominator.words(),
        fraction,
    )
}
