//! Solving by evaluation and interpolation.
//!
//! The system is solved at the points of a geometric progression. With D + 1 points, D the bound on
//! the degrees, Cramer's numerators and denominator are interpolated, for D·n³/3 operations on
//! vector lanes. Before that, at growing numbers of points, a random combination of the cᵢ is
//! reconstructed as a fraction, and its denominator tried for all of them. Large systems whose
//! solution is not small go on by `lifting` instead.

#[cfg(any(test, feature = "internal"))]
pub mod cutoffs;
mod evaluator;
mod expansion;
mod factors;
mod lifting;
mod samples;
mod table;

use super::row_system::{Expected, RowSolution, RowSystem, check_length};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::kernel::simd::{Lanes, with_lanes};
use crate::kernel::threads::stage;
use crate::poly::modular::{Interpolation, ModPoly, Progression, pointwise};
use crate::poly::{Polynomial, Row};
use evaluator::PointEvaluator;
use fastrand::Rng;
use lifting::{Lifter, digit_terms};
use samples::Samples;

/// The field must have this many elements for each point, or too many progressions meet a root of det P.
const FIELD_FACTOR: u64 = 4;
/// Progressions tried before the system is left to a method that needs no luck.
const ATTEMPTS: usize = 4;
/// The points of the first guess.
const FIRST_GUESS: usize = 64;

/// How to reach a solution that is not small.
#[derive(Clone, Copy, PartialEq)]
pub enum Route {
    Fastest,
    Evaluation,
    /// Where the lanes allow it.
    Lifting,
}

/// Lifting wins from this size on, plus so much for each unit of d (`scripts/bench cutoffs`).
const LIFTING_SIZE: usize = 44;
const fn lifting_size_per_degree<L: Lanes>() -> usize {
    if L::WIDTH == 1 { 20 } else { 2 }
}
/// Lifting takes over once the guesses have used this part of the points.
const GUESSED_PART: usize = 8;

/// `None` if the field has too few points, P is singular, or every attempt was unlucky.
pub fn solve(
    system: RowSystem,
    expected: Expected,
    route: Route,
    control: &Control,
) -> Result<Option<RowSolution>> {
    let (field, count) = (system.field(), system.bound() + 1);
    if field.prime() / FIELD_FACTOR <= count as u64 {
        return Ok(None);
    }
    check_length(
        system
            .all_rows()
            .map(|row| row.denominator.words())
            .fold(system.degree() + 1, usize::max),
    )?;
    let mut random = control.random();
    let first_guess = match expected {
        Expected::Degree(degree) => 2 * (degree + 1 + spare_points(system)),
        Expected::Unknown | Expected::SmallOrCramer
            if count > FIRST_GUESS && !system.looks_generic() =>
        {
            FIRST_GUESS
        }
        _ => count,
    };
    for _ in 0..ATTEMPTS {
        let points =
            Progression::random(field, count, &mut random).expect("the field is large enough");
        let mut attempt = Attempt {
            system,
            route,
            points,
            random: &mut random,
            control,
        };
        if let Some(solution) = with_lanes!(field, system.size(), |lanes| attempt
            .run(lanes, first_guess))?
        {
            return Ok(Some(solution));
        }
    }
    Ok(None)
}

/// Values beyond those that determine a guess. A wrong guess fits them with probability about 2⁻⁵⁰.
fn spare_points(system: RowSystem) -> usize {
    50_u32.div_ceil(system.field().prime().ilog2()) as usize
}

struct Attempt<'a> {
    system: RowSystem<'a>,
    route: Route,
    points: Progression,
    random: &'a mut Rng,
    control: &'a Control<'a>,
}

impl Attempt<'_> {
    fn run<L: Lanes>(&mut self, lanes: L, mut guess: usize) -> Result<Option<RowSolution>> {
        let count = self.system.bound() + 1;
        let lifts = self.lifts(lanes);
        let mut samples = None;
        loop {
            if lifts && guess * GUESSED_PART > count {
                drop(samples);
                return self.lift(lanes, count + spare_points(self.system));
            }
            guess = guess
                .next_multiple_of(PointEvaluator::<L>::GROUP)
                .min(count);
            check_length(guess)?;
            let samples =
                samples.get_or_insert_with(|| Samples::new(lanes, self.system, self.points));
            if !samples.extend(guess, self.control)? {
                return Ok(None);
            }
            if guess == count {
                return self.cramer(&samples.columns, count).map(Some);
            }
            if let Some(row) = self.guess(&samples.columns[..self.system.size()], guess)? {
                return Ok(Some(RowSolution::Least(row)));
            }
            guess += guess / 2;
        }
    }

    fn lifts<L: Lanes>(&self, lanes: L) -> bool {
        let (size, terms) = (self.system.size(), digit_terms::<L>(self.system));
        let pays =
            size >= LIFTING_SIZE + lifting_size_per_degree::<L>() * self.system.degree() / size;
        let possible =
            terms <= lanes.capacity() && lanes.can_compact() && 2 * terms <= self.system.bound();
        possible && (self.route == Route::Lifting || (self.route == Route::Fastest && pays))
    }

    fn lift<L: Lanes>(&mut self, lanes: L, terms: usize) -> Result<Option<RowSolution>> {
        check_length(3 * terms)?;
        let Some(mut lifter) = Lifter::new(lanes, self.system, self.points, self.control)? else {
            return Ok(None);
        };
        let (base, control) = (lifter.base.clone(), self.control);
        let next_digit = Box::new(move || lifter.next_digit(control));
        let row = expansion::solve(base, next_digit, terms, &self.weights(), self.control)?;
        Ok(row.map(|row| self.system.with_denominators(row)))
    }

    /// For a random combination of the unknowns.
    fn weights(&mut self) -> Vec<u64> {
        let prime = self.system.field().prime();
        (0..self.system.size())
            .map(|_| self.random.u64(1..prime))
            .collect()
    }

    fn cramer(&self, columns: &[Vec<u64>], count: usize) -> Result<RowSolution> {
        let interpolation = Interpolation::new(self.points, count);
        let (denominator, columns) = columns.split_last().expect("the denominator comes last");
        Ok(RowSolution::Cramer(Row {
            numerators: self.numerators(&interpolation, columns, denominator)?,
            denominator: interpolation.interpolate(denominator),
        }))
    }

    /// The solution, if `count` points determine it with some to spare.
    fn guess(&mut self, columns: &[Vec<u64>], count: usize) -> Result<Option<Row<ModPoly>>> {
        let (field, spare) = (self.system.field(), spare_points(self.system));
        let weights = self.weights();
        let combined = |point: usize| {
            field.dot(
                columns
                    .iter()
                    .zip(&weights)
                    .map(|(column, &weight)| (column[point], weight)),
            )
        };
        let interpolation = Interpolation::new(self.points, count);
        let combination = interpolation.interpolate(&(0..count).map(combined).collect::<Vec<_>>());
        let (numerator, denominator) =
            combination.reconstruct(interpolation.vanishing(), count / 2);
        if numerator.words() + denominator.words() + spare > count {
            return Ok(None);
        }
        let terms = numerator.words();
        let interpolation = Interpolation::new(self.points, terms + spare);
        let values = self.points.evaluate(&denominator, terms + spare);
        let numerators = self.numerators(&interpolation, columns, &values)?;
        Ok(numerators
            .iter()
            .all(|entry| entry.words() <= terms)
            .then_some(Row {
                numerators,
                denominator,
            }))
    }

    fn numerators(
        &self,
        interpolation: &Interpolation,
        columns: &[Vec<u64>],
        denominator: &[u64],
    ) -> Result<Vec<ModPoly>> {
        let field = self.system.field();
        let numerator = |index: usize| {
            interpolation.interpolate(&pointwise(field, &columns[index], denominator))
        };
        stage(
            self.control,
            "interpolating",
            columns.len(),
            denominator.len(),
            numerator,
        )
    }
}
