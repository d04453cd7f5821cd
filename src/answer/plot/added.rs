//! The poles that the first unknown's scalar equation has, though its solutions are smooth there.

use super::label::label;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::markup::Markup;
use crate::poly::{Fraction, unit_vector};
use crate::protocol::plot::{AddedPoles, Label};
use crate::read::Reading;
use crate::run::{Options, equation_of_vector};
use crate::solve::numeric::{Fundamental, Instance, Poles, Quotient};
use crate::write::Naming;
use std::sync::Arc;

/// The plot waits for the equation, so it is found only for a system of at most this size, whose M
/// takes at most so many words.
const LARGEST: (usize, usize) = (4, 120);
/// A coefficient of more words is not written out.
const MOST_WRITTEN: usize = 8;
const BRANCH_SAMPLES: usize = 200;

/// In z⁽ᵏ⁾ = c₀·z + … + cₖ₋₁·z⁽ᵏ⁻¹⁾ + G, the coefficient cₖ₋₁ is W′/W for the Wronskian W. So it
/// has a pole wherever the equation has one that the solutions lack.
struct Coefficient {
    value: Quotient,
    unknown: Markup,
    derivative: Label,
    written: Option<Markup>,
}

pub struct ScalarEquation {
    pub poles: Poles,
    coefficient: Option<Coefficient>,
}

impl ScalarEquation {
    pub fn new(reading: &Arc<Reading>, control: &Control) -> Result<Self> {
        let (system, size) = (&reading.system, reading.system.size());
        let entries = system.matrix.entries();
        let words: usize = entries.iter().map(Fraction::words).sum();
        let varies = entries.iter().any(|it| it.degree() > 0);
        if !(varies && (2..=LARGEST.0).contains(&size) && words <= LARGEST.1) {
            return Ok(Self {
                poles: Poles::new([]),
                coefficient: None,
            });
        }
        let first = unit_vector(system.ring, 0, size);
        let result = equation_of_vector(reading, &first, &Options::new(), control)?;
        let coefficients = &result.uncoupling().equations[0].coefficients;
        let coefficient = |last: &Fraction| Coefficient {
            value: Quotient::new(last),
            unknown: label(&reading.unknowns[0].name, 0).name.mathml,
            derivative: label(&reading.unknowns[0].name, coefficients.len() - 1),
            written: (last.words() <= MOST_WRITTEN)
                .then(|| Naming(reading).value(last).pretty().mathml()),
        };
        Ok(Self {
            poles: Poles::new(coefficients.last()),
            coefficient: coefficients.last().map(coefficient),
        })
    }

    /// Those that the curves pass through.
    pub fn added_poles(
        &self,
        instance: Instance,
        fundamental: &Fundamental,
        range: [f64; 2],
    ) -> Option<AddedPoles> {
        let coefficient = self.coefficient.as_ref()?;
        let from = fundamental.points.first()?.max(range[0]);
        let to = fundamental.points.last()?.min(range[1]);
        let mut points = instance.added_poles(&self.poles, range);
        points.retain(|it| (from..=to).contains(it));
        let ends = [&[from], &points[..], &[to]].concat();
        // The samples crowd towards the ends of a branch, where it is steep.
        let branch = |ends: &[f64]| {
            let sample = |index: usize| {
                let angle = std::f64::consts::PI * (index as f64 + 0.5) / BRANCH_SAMPLES as f64;
                let point = ends[0] + (ends[1] - ends[0]) * (1.0 - angle.cos()) / 2.0;
                (point, coefficient.value.value(&instance.symbols(point)).re)
            };
            Vec::from_iter((0..BRANCH_SAMPLES).map(sample))
        };
        (!points.is_empty()).then(|| AddedPoles {
            branches: ends
                .windows(2)
                .filter(|it| it[0] < it[1])
                .map(branch)
                .collect(),
            points,
            unknown: coefficient.unknown.clone(),
            derivative: coefficient.derivative.clone(),
            coefficient: coefficient.written.clone(),
        })
    }
}
