//! The one solution that meets the given values. The system is linear, so one elimination finds it.

use super::evaluate::{Number, largest};
use super::fundamental::Fundamental;
use super::integrate::{Obstacle, Stop};
use super::model::Requirement;
use crate::base::error::{Error, Result};

/// An equation that shrinks by this much, once the others are taken from it, depends on them.
const DEPENDENT: f64 = 1e-8;
/// The relative error of a column that rounding alone makes.
const ROUNDING: f64 = 1e-14;
/// Curves end where that may exceed this share of their largest value so far.
const ACCURACY: f64 = 1e-6;

pub struct Curves {
    pub points: Vec<f64>,
    /// For each quantity, its value at each point.
    pub values: Vec<Vec<Number>>,
    pub stops: Vec<Stop>,
    /// The rows of Y that the conditions left free, each with the value that it got at the start.
    pub chosen: Vec<(usize, f64)>,
    /// Whether some condition follows from the others, so that none can be changed alone.
    pub is_redundant: bool,
}

/// Equations Σ entries·weights = 0, where the last weight is 1. Each is scaled to 1 at its pivot,
/// and is 0 at the pivots before it.
#[derive(Default)]
struct Echelon(Vec<(usize, Vec<Number>)>);

enum Verdict {
    New,
    Follows,
    Contradicts,
}

impl Echelon {
    /// `scale` is the size of the numbers that the equation was summed from.
    fn insert(&mut self, mut equation: Vec<Number>, scale: f64) -> Verdict {
        let size = equation.len() - 1;
        let mut constant = equation[size].l1_norm();
        for (pivot, other) in &self.0 {
            let factor = equation[*pivot];
            constant = constant.max((factor * other[size]).l1_norm());
            (equation.iter_mut().zip(other)).for_each(|(entry, other)| *entry -= factor * other);
        }
        let magnitude = |place: &usize| equation[*place].l1_norm();
        match (0..size).max_by(|one, other| magnitude(one).total_cmp(&magnitude(other))) {
            Some(pivot) if magnitude(&pivot) > DEPENDENT * scale => {
                let scaled = equation.iter().map(|it| it.fdiv(equation[pivot]));
                self.0.push((pivot, scaled.collect()));
                Verdict::New
            }
            _ if magnitude(&size) <= ACCURACY * constant.max(scale) => Verdict::Follows,
            _ => Verdict::Contradicts,
        }
    }

    fn weights(&self, size: usize) -> Vec<Number> {
        let mut weights = [vec![Number::ZERO; size], vec![Number::ONE]].concat();
        for (pivot, equation) in self.0.iter().rev() {
            weights[*pivot] = -products(equation, &weights).sum::<Number>();
        }
        weights
    }
}

fn products(row: &[Number], weights: &[Number]) -> impl Iterator<Item = Number> {
    row.iter()
        .zip(weights)
        .map(|(entry, weight)| entry * weight)
}

impl Fundamental {
    /// `changed` may replace the value of each condition, and `wanted` that of each free row of Y.
    /// Otherwise the first free row starts from 1, and the others from 0.
    pub fn fit(
        &self,
        changed: &dyn Fn(usize) -> Option<f64>,
        wanted: &dyn Fn(usize) -> Option<f64>,
    ) -> Result<Curves> {
        let size = self.values[self.start].width() - 1;
        let (mut echelon, mut chosen, mut is_redundant) = (Echelon::default(), Vec::new(), false);
        for (index, requirement) in self.requirements.iter().enumerate() {
            let (mut equation, scale) = self.equation(requirement, size)?;
            equation[size] -= changed(index).map_or(requirement.value, Number::from);
            match echelon.insert(equation, scale) {
                Verdict::New => {}
                Verdict::Follows => is_redundant = true,
                Verdict::Contradicts => {
                    return Err(Error::invalid(
                        "no solution meets all the given values, as far as floating point can tell",
                    ));
                }
            }
        }
        for row in 0..size {
            let value = wanted(row).unwrap_or(f64::from(u8::from(chosen.is_empty())));
            let mut equation = vec![Number::ZERO; size + 1];
            (equation[row], equation[size]) = (Number::ONE, (-value).into());
            if let Verdict::New = echelon.insert(equation, 1.0) {
                chosen.push((row, value));
            }
        }
        Ok(Curves {
            chosen,
            is_redundant,
            ..self.combine(&echelon.weights(size))
        })
    }

    /// The left side in each column, and the size of what was summed for it.
    fn equation(&self, requirement: &Requirement, size: usize) -> Result<(Vec<Number>, f64)> {
        let (mut equation, mut scale) = (vec![Number::ZERO; size + 1], 0f64);
        for probe in &requirement.probes {
            let place = self.points.iter().position(|it| *it == probe.point);
            let place = place.ok_or_else(|| {
                Error::too_large(
                    "the solutions grow or change too fast to be followed to all the given values",
                )
            })?;
            let row = self.values[place].row(probe.quantity);
            (equation.iter_mut().zip(row)).for_each(|(sum, it)| *sum += probe.weight * it);
            scale = scale.max(probe.weight.l1_norm() * largest(row[..size].iter().copied()));
        }
        Ok((equation, scale))
    }

    fn combine(&self, weights: &[Number]) -> Curves {
        let quantities = 0..self.values[self.start].height();
        let terms = |place: usize, quantity| products(self.values[place].row(quantity), weights);
        let first_lost = |places: Vec<usize>| {
            let mut greatest = 0f64;
            places.into_iter().find(|&place| {
                let sums = quantities.clone().map(|it| terms(place, it).sum());
                greatest = greatest.max(largest(sums.filter(|it: &Number| it.is_finite())));
                let terms = quantities.clone().flat_map(|it| terms(place, it));
                ROUNDING * largest(terms.filter(|it| it.is_finite())) > ACCURACY * greatest
            })
        };
        let before = first_lost((0..=self.start).rev().collect());
        let after = first_lost((self.start..self.points.len()).collect());
        let kept = before.unwrap_or(0)..=after.unwrap_or(self.points.len() - 1);
        // An obstacle beyond a loss is not met.
        let is_met = |stop: &&Stop| match stop.point < self.points[self.start] {
            _ if stop.obstacle == Obstacle::Pole => true,
            true => before.is_none(),
            false => after.is_none(),
        };
        let lost = before.into_iter().chain(after).map(|place| Stop {
            point: self.points[place],
            obstacle: Obstacle::Rounding,
        });
        let curve = |quantity| Vec::from_iter(kept.clone().map(|it| terms(it, quantity).sum()));
        Curves {
            values: quantities.clone().map(curve).collect(),
            points: self.points[kept.clone()].to_vec(),
            stops: self
                .stops
                .iter()
                .filter(is_met)
                .copied()
                .chain(lost)
                .collect(),
            chosen: Vec::new(),
            is_redundant: false,
        }
    }
}
