//! Runs the chosen method, and lets its result out only once it is certified.

use super::Typed;
use crate::algebra::Fraction;
use crate::control::Control;
use crate::error::Result;
use crate::job::solution::Working;
use crate::job::trace::Frame;
use crate::job::{Block, Method, Options, Solution, System, Vector};
use crate::methods::assumptions::assumptions;
use crate::methods::bounds::check_size;
use crate::methods::certificate::{certified, holds};
use crate::methods::cvm::{self, Choice, Trial};
use crate::methods::gauge::Gauge;
use crate::methods::log::Event;
use crate::methods::pivoting::Pivoting;
use crate::methods::{Uncoupling, abramov_zima, dbz, hybrid};
use crate::modular::Domain;
use std::sync::Arc;

type Found<R> = (Uncoupling<R>, Working);

/// How much of the system a result must account for.
#[derive(Clone, Copy, PartialEq)]
enum Extent {
    Whole,
    OneEquation,
}

impl<R: Domain> Typed<R> {
    pub(super) fn run(
        &self,
        system: &System,
        options: &Options,
        control: &Control,
        mut frames: Option<&mut Vec<Frame>>,
    ) -> Result<Solution> {
        let asked = options
            .unknown
            .as_ref()
            .map(|name| self.reading.unknown_index(name))
            .transpose()?;
        let unknown = asked.or((options.method == Method::Az).then_some(0));
        let method = |control: &Control| match (options.method, unknown) {
            (Method::Dbz | Method::Az, _) => self.pivot(
                Gauge::new(&self.system),
                options,
                unknown,
                control,
                frames.as_deref_mut(),
            ),
            (_, Some(unknown)) => Ok((
                cvm::equation_of(&self.system, unknown, options.variant, control)?,
                Working::default(),
            )),
            (Method::Hybrid, None) => Ok((
                hybrid::uncouple(&self.system, options.variant, control)?,
                Working::default(),
            )),
            (Method::Cvm, None) => self.cyclic(options, control),
        };
        let extent = if unknown.is_some() {
            Extent::OneEquation
        } else {
            Extent::Whole
        };
        Ok(Solution {
            unknown,
            ..self.certify(system, options, extent, control, method)?
        })
    }

    /// The minimal equation of a vector.
    pub(super) fn run_vector(
        &self,
        system: &System,
        vector: &[Fraction<R>],
        options: &Options,
        control: &Control,
    ) -> Result<Solution> {
        let method = |control: &Control| {
            Ok((
                cvm::minimal_equation(&self.system, vector, options.variant, control)?,
                Working::default(),
            ))
        };
        self.certify(
            system,
            &options.clone().method(Method::Cvm),
            Extent::OneEquation,
            control,
            method,
        )
    }

    /// DBZ, carrying on from a state.
    pub(super) fn run_from(&self, system: &System, start: &Gauge<R>) -> Result<Solution> {
        let options = Options::new().method(Method::Dbz);
        let method = |control: &Control| self.pivot(start.clone(), &options, None, control, None);
        self.certify(
            system,
            &options,
            Extent::Whole,
            &options.control(None),
            method,
        )
    }

    fn cyclic(&self, options: &Options, control: &Control) -> Result<Found<R>> {
        let choice = match &options.vector {
            Vector::Search => Choice::Search,
            Vector::Random => Choice::Random,
            Vector::Given(text) => Choice::Given(self.reading.vector::<R>(text)?),
        };
        let (result, trials) = cvm::uncouple(&self.system, &choice, options.variant, control)?;
        let erased = |trial: &Trial<Fraction<R>>| Trial {
            vector: self.values(&trial.vector),
            order: trial.order,
        };
        Ok((
            result,
            Working {
                trials: trials.iter().map(erased).collect(),
                ..Working::default()
            },
        ))
    }

    fn pivot(
        &self,
        start: Gauge<R>,
        options: &Options,
        unknown: Option<usize>,
        control: &Control,
        mut frames: Option<&mut Vec<Frame>>,
    ) -> Result<Found<R>> {
        let mut working = Working::default();
        let (mut count, mut recorded_words) = (0, 0);
        if let Some(frames) = &mut frames {
            frames.clear();
        }
        let mut log = |event: Event<R>, gauge: &Gauge<R>| {
            match event {
                Event::Reached(milestone) => working.milestones.push((count, milestone)),
                Event::Step(step) => {
                    count += 1;
                    if options.steps {
                        working.steps.push(step.map(|factor| self.value(factor)));
                    }
                    if let Some(frames) = &mut frames {
                        recorded_words += words_changed(gauge, step.pivot.rows());
                        check_size(recorded_words)?;
                        let (gauge, family) = (gauge.clone(), Arc::clone(&self.family));
                        frames.push(Box::new(move || gauge.map(|entry| family.value(entry))));
                    }
                }
            }
            Ok(())
        };
        let run = Pivoting::new(start, &mut log, control);
        let result = match unknown {
            None => dbz::uncouple(run)?,
            Some(unknown) if options.method == Method::Dbz => dbz::equation_of(run, unknown)?,
            Some(unknown) => {
                let (result, factors) = abramov_zima::equation_of(run, unknown)?;
                working.factors = Some(factors.map(|entry| self.value(entry)));
                result
            }
        };
        Ok((result, working))
    }

    fn certify(
        &self,
        system: &System,
        options: &Options,
        extent: Extent,
        control: &Control,
        method: impl FnMut(&Control) -> Result<Found<R>>,
    ) -> Result<Solution> {
        let (result, working) = certified(control, method, |(result, _), control| {
            let complete = extent == Extent::OneEquation
                || result.transformation.height() == self.system.size();
            complete && holds(&self.system, result, control)
        })?;
        let assumed = assumptions(&self.system, &self.divisors, &result, control)?;
        let transformation = result.transformation.map(|entry| self.value(entry));
        let equations = result.equations.iter().map(|equation| {
            (
                self.values(&equation.coefficients),
                self.value(&equation.rhs),
            )
        });
        let mut solution = Solution {
            system: system.clone(),
            options: options.clone(),
            unknown: None,
            blocks: Block::all(system, equations.collect(), &transformation),
            transformation,
            shift: self.system.rhs.as_ref().map(|_| self.values(&result.shift)),
            inverse: None,
            assumptions: assumed
                .into_iter()
                .map(|polynomial| self.value(&polynomial.into()))
                .collect(),
            working,
        };
        if options.inverse {
            solution.invert(control)?;
        }
        Ok(solution)
    }
}

/// The size of the row and the column that a pivot on these rows has rewritten.
fn words_changed<R: Domain>(gauge: &Gauge<R>, (row, other): (usize, usize)) -> usize {
    let column = gauge.matrix.rows().map(|line| &line[other]);
    column
        .chain(gauge.matrix.row(row))
        .chain(gauge.transformation.row(row))
        .map(Fraction::words)
        .sum()
}
