//! Integration in one direction, with each step checked against its two halves.

use super::evaluate::{Number, largest};
use super::radau::{Field, ORDER, step};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::poly::Matrix;
use std::ops::ControlFlow;

/// Of a step, relative to each column. The halves, which are kept, are a hundred times better.
const TOLERANCE: f64 = 1e-9;
/// A column is followed down to this size, since it may grow again.
const NEGLIGIBLE: f64 = 1e-40;
const OVERFLOW: f64 = 1e100;
/// Each step gives two samples, and a smooth curve needs about a sample for every two pixels.
const FEWEST_STEPS: f64 = 160.0;
/// Enough for 200 oscillations, which is more than a plot can show.
const MOST_STEPS: usize = 4000;
/// The last column starts from 0, where no relative error need be small, as that of √x is not. It is
/// not judged in a step shorter than this share of the span.
const UNJUDGED: f64 = 1e-12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    Pole,
    Overflow,
    /// The steps became too short or too many.
    Rapid,
    /// The solution is a small difference of large columns.
    Rounding,
}

/// Where the curves end before the range does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stop {
    pub point: f64,
    pub obstacle: Obstacle,
}

pub struct Integration<'a> {
    pub field: Field<'a>,
    pub size: usize,
    pub start: f64,
    /// The length of the whole plot.
    pub span: f64,
}

impl Integration<'_> {
    /// The unit vectors, and then 0.
    pub fn first_columns(&self) -> Matrix<Number> {
        Matrix::from_fn(self.size, self.size + 1, |row, column| {
            f64::from(u8::from(row == column)).into()
        })
    }

    /// Steps through each target in turn, and hands `visit` each sample after the start.
    pub fn run(
        &self,
        targets: &[f64],
        control: &Control,
        visit: &mut dyn FnMut(f64, &Matrix<Number>) -> ControlFlow<()>,
    ) -> Result<Option<Stop>> {
        let (mut point, mut columns, mut steps) = (self.start, self.first_columns(), 0);
        let longest = self.span / FEWEST_STEPS;
        // A first step that is long for the fastest rate would damp it, even if it is one of growth.
        let field = (self.field)(point);
        let rate = largest(
            (0..self.size)
                .flat_map(|row| &field.row(row)[..self.size])
                .copied(),
        );
        let mut length = longest.min(if rate.is_finite() {
            0.1 / rate
        } else {
            longest
        });
        for &target in targets {
            while point != target {
                control.report("integrating", steps, None)?;
                steps += 1;
                let stop = move |obstacle| Ok(Some(Stop { point, obstacle }));
                let end = match (target - point).abs() <= 1.01 * length {
                    true => target,
                    false => point + length.copysign(target - point),
                };
                let (middle, taken) = ((point + end) / 2.0, (end - point).abs());
                let whole = step(self.field, [point, end], &columns);
                let half = step(self.field, [point, middle], &columns);
                let halves = step(self.field, [middle, end], &half);
                let judged = self.size + usize::from(taken > UNJUDGED * self.span);
                let error = error([&columns, &whole, &halves], judged) / TOLERANCE;
                let factor = (0.9 * error.powf(-1.0 / f64::from(ORDER + 1))).clamp(0.2, 3.0);
                if error <= 1.0 {
                    if largest(halves.entries().iter().copied()) > OVERFLOW {
                        return stop(Obstacle::Overflow);
                    }
                    if visit(middle, &half).is_break() || visit(end, &halves).is_break() {
                        return Ok(None);
                    }
                    (point, columns) = (end, halves);
                    // A step that a target cut short says nothing about the next.
                    length = longest.min(factor * if end == target { length } else { taken });
                } else {
                    length = factor * taken;
                }
                let shortest = 8.0 * f64::EPSILON * point.abs().max(1e-6 * self.span);
                if steps >= MOST_STEPS || length < shortest {
                    return stop(match error.is_finite() {
                        true => Obstacle::Rapid,
                        false => Obstacle::Overflow,
                    });
                }
            }
        }
        Ok(None)
    }
}

/// The largest relative difference in the first `judged` columns.
fn error([before, whole, halves]: [&Matrix<Number>; 3], judged: usize) -> f64 {
    let of_column = |column| {
        let places = (0..before.height()).map(move |row| (row, column));
        let size = largest(places.clone().flat_map(|it| [before[it], halves[it]]));
        let difference = largest(places.map(|it| whole[it] - halves[it]));
        Number::from(difference / size.max(NEGLIGIBLE))
    };
    largest((0..judged).map(of_column))
}
