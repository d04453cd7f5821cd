//! Samples of all solutions at once: forwards and backwards from the start, as far as the first pole.

use super::evaluate::{Number, largest};
use super::integrate::{Integration, Obstacle, Stop};
use super::model::{Instance, Requirement, points};
use super::poles::coincide;
use super::window::{Window, hull};
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::base::sorting::sort_by_key;
use crate::poly::Matrix;
use std::ops::ControlFlow;

/// Curves end this share of the range before a pole, which is less than a pixel.
const POLE_MARGIN: f64 = 1e-4;

pub struct Fundamental {
    /// Ascending. Every point at which a value is given is among them.
    pub points: Vec<f64>,
    /// The place among them at which the columns are the unit vectors and 0.
    pub start: usize,
    /// At each point, each quantity's value in each column.
    pub(super) values: Vec<Matrix<Number>>,
    pub requirements: Vec<Requirement>,
    pub(super) stops: Vec<Stop>,
}

impl Fundamental {
    /// It starts at the first given value, if there is one, and reaches those outside the range too.
    pub fn new(instance: Instance, window: Window, control: &Control) -> Result<Self> {
        let requirements = instance.requirements()?;
        let given = points(&requirements);
        let start = given.first().copied().unwrap_or(window.start);
        let ends = hull(given.iter().chain(&window.range).chain([&start]).copied());
        let (span, poles) = (ends[1] - ends[0], instance.poles(ends));
        refuse_poles(&poles, hull(given.iter().copied().chain([start])), span)?;
        let beside = [-1.0, 1.0].map(|side| instance.field(start + side * POLE_MARGIN * span));
        if !(beside.iter()).any(|it| largest(it.entries().iter().copied()).is_finite()) {
            return Err(Error::undefined("the system is infinite for these values"));
        }
        let integration = Integration {
            field: &|point| instance.field(point),
            size: instance.model.size(),
            start,
            span,
        };
        let mut fundamental = Self {
            points: vec![start],
            start: 0,
            values: vec![quantities(instance, start, &integration.first_columns())],
            requirements,
            stops: Vec::new(),
        };
        for (side, end) in [(-1.0, ends[0]), (1.0, ends[1])] {
            let distance = |point: f64| side * (point - start);
            let ahead = poles.iter().copied().filter(|&it| distance(it) > 0.0);
            let pole = ahead.min_by(|one, other| distance(*one).total_cmp(&distance(*other)));
            let end = pole.map_or(end, |pole| pole - side * POLE_MARGIN * span);
            let targets = given.iter().chain(&window.range).copied();
            let mut targets = Vec::from_iter(
                targets.filter(|&it| distance(it) < distance(end) || given.contains(&it)),
            );
            targets.push(end);
            targets.retain(|&it| distance(it) > 0.0);
            // Positive numbers are in the order of their bits.
            sort_by_key(&mut targets, |&it| distance(it).to_bits());
            let stop = integration.run(&targets, control, &mut |point, columns| {
                fundamental.points.push(point);
                fundamental
                    .values
                    .push(quantities(instance, point, columns));
                ControlFlow::Continue(())
            })?;
            let obstacle = Obstacle::Pole;
            let pole = pole.map(|point| Stop { point, obstacle });
            fundamental.stops.extend(stop.into_iter().chain(pole));
            if side < 0.0 {
                fundamental.points.reverse();
                fundamental.values.reverse();
                fundamental.start = fundamental.points.len() - 1;
            }
        }
        Ok(fundamental)
    }
}

fn refuse_poles(poles: &[f64], [first, last]: [f64; 2], span: f64) -> Result<()> {
    let is_given = |&pole: &f64| coincide(pole, first, span) || coincide(pole, last, span);
    let cause = if poles.iter().any(is_given) {
        "the values are given at a pole of the system, from which no plot can start"
    } else if poles.iter().any(|it| (first..last).contains(it)) {
        "a pole of the system lies among the points at which values are given"
    } else {
        return Ok(());
    };
    Err(Error::undefined(cause).with_fix("give them at other points"))
}

fn quantities(instance: Instance, point: f64, columns: &Matrix<Number>) -> Matrix<Number> {
    let (outputs, size) = (instance.outputs(point), columns.height());
    Matrix::from_fn(outputs.height(), size + 1, |quantity, column| {
        let terms = (0..size).map(|row| outputs[(quantity, row)] * columns[(row, column)]);
        let offset = (column == size).then(|| outputs[(quantity, size)]);
        terms.chain(offset).sum()
    })
}
