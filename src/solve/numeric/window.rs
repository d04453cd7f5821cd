//! Where a plot starts and how far it goes, unless someone says.
//!
//! The range is judged on all solutions at once, so it stays as it is while initial values change.

use super::evaluate::{Number, largest};
use super::integrate::Integration;
use super::model::{Instance, points};
use super::poles::{Poles, coincide};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::poly::Matrix;
use std::ops::ControlFlow;

/// In the order of preference.
const STARTS: [f64; 10] = [0.0, 1.0, 0.5, 2.0, -0.5, -2.0, 3.0, 0.25, 1.5, 0.1];
const HORIZON: f64 = 10.0;
/// After more growth, the beginning of a curve would look flat.
const MOST_GROWTH: f64 = 20.0;
/// A forced solution that grows by more in the second half of the range is taken to be exponential.
const MOST_LATE_GROWTH: f64 = 5.0;
const MOST_CROSSINGS: usize = 12;
/// A solution has died away below this share of its start.
const DECAYED: f64 = 0.003;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub start: f64,
    pub range: [f64; 2],
}

pub(super) fn hull(points: impl IntoIterator<Item = f64>) -> [f64; 2] {
    let widen = |[least, most]: [f64; 2], it: f64| [least.min(it), most.max(it)];
    (points.into_iter()).fold([f64::INFINITY, f64::NEG_INFINITY], widen)
}

impl Instance<'_> {
    /// The poles of `others` within the range that are not the system's.
    pub fn added_poles(self, others: &Poles, range: [f64; 2]) -> Vec<f64> {
        let (own, span) = (self.poles(range), range[1] - range[0]);
        let mut added = others.within(range, &|it| self.symbols(it));
        added.retain(|&pole| !own.iter().any(|&it| coincide(it, pole, span)));
        added
    }

    /// If it can, it takes in one of the poles that `others` add.
    pub fn window(self, others: &Poles, control: &Control) -> Result<Window> {
        let given = points(&self.requirements()?);
        let centre = given.first().copied().unwrap_or_default();
        let horizon = self.horizon(centre);
        let around = [centre - 2.0 * horizon, centre + 2.0 * horizon];
        let (poles, added) = (self.poles(around), self.added_poles(others, around));
        let start = (given.first().copied()).unwrap_or_else(|| choose_start(&poles, &added));
        let [first, last] = hull(given.iter().copied().chain([start]));
        if first < last {
            return Ok(Window {
                start,
                range: [first, last],
            });
        }
        let mut range = [start; 2];
        // With constant coefficients the past looks like the future, or explodes.
        let sides = [(0, -1.0), (1, 1.0)].into_iter();
        for (end, side) in sides.skip(usize::from(self.model.is_constant)) {
            let nearest = |points: &[f64]| {
                let distances = points.iter().map(|it| side * (it - start));
                distances
                    .filter(|it| *it > 0.0)
                    .fold(f64::INFINITY, f64::min)
            };
            let (pole, added) = (nearest(&poles), nearest(&added));
            let limit = horizon.min(0.99 * pole);
            let mut reach = self.reach(start, side * limit, control)?;
            if added < pole.min(2.0 * reach) {
                reach = reach.max(1.5 * added);
            }
            let reach = if pole <= 1.5 * reach {
                1.1 * pole
            } else {
                rounded(reach)
            };
            range[end] = start + side * reach;
        }
        // Far from 0, a short range would hold too few floating-point numbers.
        range[1] = range[1].max(start + 1e-6 * start.abs());
        Ok(Window { start, range })
    }

    /// Longer for a system with slow constant rates.
    fn horizon(self, point: f64) -> f64 {
        let (field, size) = (self.field(point), self.model.size());
        match largest((0..size).flat_map(|row| &field.row(row)[..size]).copied()) {
            rate if self.model.is_autonomous && rate > 0.0 && rate < 0.5 => 0.5 * HORIZON / rate,
            _ => HORIZON,
        }
    }

    /// How far from the start the solutions are worth showing, up to the size of `limit`.
    fn reach(self, start: f64, limit: f64, control: &Control) -> Result<f64> {
        let size = self.model.size();
        let integration = Integration {
            field: &|point| self.field(point),
            size,
            start,
            span: limit.abs(),
        };
        let mut crossings = vec![(0, true); 2 * size];
        let mut forced_so_far = vec![(0.0, 0.0)];
        let mut reach = 0.0;
        let mut watch = |point: f64, columns: &Matrix<Number>| {
            reach = (point - start).abs();
            // Unlike the other entries, the diagonal does not depend on the units of the unknowns.
            let diagonal = (0..size).map(|it| columns[(it, it)]);
            let forced = (0..size).map(|it| columns[(it, size)]);
            for (value, (count, is_positive)) in
                diagonal.clone().chain(forced.clone()).zip(&mut crossings)
            {
                if value.re.abs() > DECAYED && (value.re > 0.0) != *is_positive {
                    (*count, *is_positive) = (*count + 1, !*is_positive);
                }
            }
            let halfway =
                forced_so_far[forced_so_far.partition_point(|it| it.0 <= reach / 2.0) - 1].1;
            let forced = largest(forced).max(forced_so_far[forced_so_far.len() - 1].1);
            forced_so_far.push((reach, forced));
            let is_enough = largest(diagonal) > MOST_GROWTH
                || (forced > MOST_GROWTH.max(MOST_LATE_GROWTH * halfway) && halfway > 0.0)
                || crossings.iter().any(|it| it.0 >= MOST_CROSSINGS)
                || (!self.model.is_forced
                    && size > 0
                    && largest(columns.entries().iter().copied()) < DECAYED);
            if is_enough {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        };
        integration.run(&[start + limit], control, &mut watch)?;
        Ok(if reach > 0.0 { reach } else { limit.abs() })
    }
}

/// A regular point, from which if possible an added pole can be reached.
fn choose_start(poles: &[f64], added: &[f64]) -> f64 {
    let is_clear =
        |[from, to]: [f64; 2]| !poles.iter().any(|it| (from - 0.01..to + 0.01).contains(it));
    let mut regular = STARTS.into_iter().filter(|&it| is_clear([it, it]));
    let reaches = |&start: &f64| {
        added
            .iter()
            .any(|&it| (it - start).abs() <= 2.0 && is_clear(hull([start, it])))
    };
    (regular.clone().find(reaches))
        .or_else(|| regular.next())
        .unwrap_or_default()
}

/// The nearest round length.
fn rounded(length: f64) -> f64 {
    let decade = 10f64.powf(length.log10().floor());
    let round = [1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0].map(|it| it * decade);
    let nearest = round
        .into_iter()
        .min_by(|one, other| (one - length).abs().total_cmp(&(other - length).abs()));
    nearest.unwrap_or(length)
}
