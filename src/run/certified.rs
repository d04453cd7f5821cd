//! A result that has passed its certificate. Nothing else can be written or shown.

use super::{Local, Options, SeriesRequest, Solved, local, solve};
use crate::base::choices::Method;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::shape::Milestone;
use crate::methods::abramov_zima::Factors;
use crate::methods::assumptions::assumptions;
use crate::methods::certificate::{certified, holds};
use crate::methods::cvm::Trial;
use crate::methods::log::Step;
use crate::methods::periodic::check_periods;
use crate::methods::singularities::Definition;
use crate::methods::validity::{Validity, validity};
use crate::methods::way_back::{WayBack, way_back};
use crate::methods::{Equation, Uncoupling};
use crate::poly::{Fraction, Matrix, unit_position, unit_vector};
use crate::read::{EliminatedUnknown, Reading, Target};
use std::sync::Arc;

#[derive(Clone, Debug)]
pub struct Certified {
    pub reading: Arc<Reading>,
    pub options: Options,
    /// The one unknown whose equation was asked for.
    pub unknown: Option<Target>,
    pub inverse: Option<WayBack>,
    /// Polynomials in the parameters that were taken to be non-zero.
    pub assumptions: Vec<Fraction>,
    /// For a recurrence over Q.
    pub validity: Option<Validity>,
    pub working: Working,
    /// If the options ask for a closed form.
    pub solved: Option<Arc<Solved>>,
    /// If they ask for series, or for a closed form that was not found.
    pub local: Option<Arc<Local>>,
    uncoupling: Uncoupling,
}

/// How a method came to its result. Each method fills its own part.
#[derive(Clone, Debug, Default)]
pub struct Working {
    /// The Shapes reached, each with the number of steps before it.
    pub milestones: Vec<(usize, Milestone)>,
    /// Empty unless the options ask for steps.
    pub steps: Vec<Step>,
    /// CVM's vectors; the last is the cyclic one.
    pub trials: Vec<Trial>,
    /// Abramov–Zima's β, L and U.
    pub factors: Option<Factors>,
}

/// How much of the system a result must account for.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Coverage {
    Whole,
    /// The equation of this unknown, which in the cascade comes after those that drive it.
    Unknown(Target),
    /// The equation of one combination of the unknowns.
    Vector,
}

impl Coverage {
    pub fn of(reading: &Reading, options: &Options) -> Result<Self> {
        Ok(match &options.unknown {
            Some(name) => Self::Unknown(reading.target(name)?),
            None if options.method == Method::Az && reading.system.size() > 0 => {
                Self::Unknown(Target::Row(0))
            }
            None => Self::Whole,
        })
    }

    fn unknown(self) -> Option<Target> {
        match self {
            Self::Unknown(target) => Some(target),
            Self::Whole | Self::Vector => None,
        }
    }

    /// The u for which the unknown is u·Y, up to its offset.
    pub fn vector(self, reading: &Reading) -> Option<Vec<Fraction>> {
        Some(match self.unknown()? {
            Target::Row(row) => unit_vector(reading.system.ring, row, reading.system.size()),
            Target::Eliminated(index) => reading.eliminated[index].row.clone(),
        })
    }
}

/// The eliminated unknowns that a result's equations are of: the one asked for, or all of them
/// where nothing else is left.
fn eliminated_subjects(reading: &Reading, unknown: Option<Target>) -> &[EliminatedUnknown] {
    match unknown {
        Some(Target::Eliminated(index)) => &reading.eliminated[index..=index],
        None if reading.system.size() == 0 => &reading.eliminated,
        _ => &[],
    }
}

/// An equation of a result, with what its unknown z is.
pub struct NamedEquation<'a> {
    pub equation: &'a Equation,
    /// That of the original unknown if z is one, and otherwise a new one.
    pub name: String,
    /// The u of z = u·Y; `None` if z is an original unknown.
    pub vector: Option<&'a [Fraction]>,
    pub definition: Definition,
    /// In the cascade, the place of its diagonal block.
    pub block: Option<usize>,
}

impl Certified {
    /// Runs `method`, again if need be, until its result holds.
    pub(super) fn new(
        reading: &Arc<Reading>,
        options: &Options,
        coverage: Coverage,
        control: &Control,
        mut method: impl FnMut(&Control) -> Result<(Uncoupling, Working)>,
    ) -> Result<Self> {
        let system = &reading.system;
        let eliminated = eliminated_subjects(reading, coverage.unknown());
        let has_order = |it: &EliminatedUnknown| it.row.iter().any(|entry| !entry.is_zero());
        // A request is refused before the work, which may be long.
        if let Some(request) = &options.series {
            request.checked_point(reading)?;
        }
        let solved = options
            .closed_form
            .then(|| solve(reading, control))
            .transpose()?;
        let attempt = |control: &Control| match eliminated {
            [] => method(control),
            [only] if has_order(only) => {
                let (mut result, working) = method(control)?;
                result.add_offset(&system.operator, &only.offset);
                Ok((result, working))
            }
            _ => {
                let values = eliminated.iter().map(|it| it.offset.clone());
                Ok((
                    Uncoupling::of_values(values, system.size()),
                    Working::default(),
                ))
            }
        };
        let (uncoupling, working) = certified(control, attempt, |(result, _), control| {
            let (rows, top) = (&result.transformation, result.last_top());
            let is_complete = coverage != Coverage::Whole || rows.height() == system.size();
            let is_subject = |vector: Vec<Fraction>| {
                rows.height() == 0
                    || (rows.row(top) == vector
                        && eliminated.iter().all(|it| it.offset == result.shift[top]))
            };
            is_complete
                && coverage.vector(reading).is_none_or(is_subject)
                && holds(system, result, control)
        })?;
        check_periods(system, &reading.divisors, &uncoupling, control)?;
        let assumed = assumptions(system, &reading.divisors, &uncoupling, control)?;
        let mut result = Self {
            reading: Arc::clone(reading),
            options: options.clone(),
            unknown: coverage.unknown(),
            inverse: None,
            assumptions: assumed.into_iter().map(Fraction::from).collect(),
            validity: validity(system, &reading.varying_divisors, &uncoupling, None),
            working,
            solved: solved.map(Arc::new),
            local: None,
            uncoupling,
        };
        if options.inverse {
            result.invert(control)?;
        }
        let is_unsolved =
            (result.solved.iter()).any(|it| it.form.values.is_none() && it.sequence.is_none());
        if let Some(request) =
            (options.series.clone()).or_else(|| is_unsolved.then(SeriesRequest::default))
        {
            result.local = Some(Arc::new(local(&result, &request, control)?));
        }
        Ok(result)
    }

    /// Refuses initial values that the closed form cannot meet.
    pub fn check_values(&self) -> Result<()> {
        let unmet = self.solved.as_ref().and_then(|it| it.form.unmet.clone());
        unmet.map_or(Ok(()), Err)
    }

    pub fn uncoupling(&self) -> &Uncoupling {
        &self.uncoupling
    }

    /// P, unless the options leave it out.
    pub fn transformation(&self) -> Option<&Matrix<Fraction>> {
        (self.options.shows_transformation()).then_some(&self.uncoupling.transformation)
    }

    /// S beside P, if the system has a right-hand side.
    pub fn shift(&self) -> Option<&[Fraction]> {
        self.transformation()
            .and(self.reading.system.rhs.as_ref())?;
        Some(&self.uncoupling.shift)
    }

    /// Adds the way back, unless it is there.
    pub fn invert(&mut self, control: &Control) -> Result<()> {
        if self.inverse.is_none() {
            let (system, divisors) = (&self.reading.system, &self.reading.varying_divisors);
            self.inverse = Some(way_back(system, &self.uncoupling, control)?);
            self.validity = validity(system, divisors, &self.uncoupling, self.inverse.as_ref());
        }
        Ok(())
    }

    /// With `by_place`, a new unknown is numbered by its row, as in the pivots that led to it.
    pub fn named_equations(&self, by_place: bool) -> impl Iterator<Item = NamedEquation<'_>> {
        let (equations, letter) = (&self.uncoupling.equations, self.reading.new_letter());
        let mut top = 0;
        let eliminated = eliminated_subjects(&self.reading, self.unknown);
        let first_eliminated = equations.len() - eliminated.len();
        equations.iter().enumerate().map(move |(index, equation)| {
            let block = (self.uncoupling.block_rows()).position(|rows| rows.contains(&top));
            if let Some(EliminatedUnknown {
                name, row, offset, ..
            }) = index
                .checked_sub(first_eliminated)
                .map(|place| &eliminated[place])
            {
                let (name, vector) = (name.clone(), None);
                let (row, offset) = (row.clone(), offset.clone());
                return NamedEquation {
                    equation,
                    name,
                    vector,
                    definition: Definition { row, offset },
                    block,
                };
            }
            let row = self.uncoupling.transformation.row(top);
            let (place, offset) = (top + 1, self.uncoupling.shift[top].clone());
            top += equation.order();
            let original = self.original_unknown(row);
            let name = match original {
                Some(name) => name.to_owned(),
                None if by_place => format!("{letter}{place}"),
                None if equations.len() > 1 => format!("{letter}{}", index + 1),
                None => letter.clone(),
            };
            NamedEquation {
                equation,
                name,
                vector: original.is_none().then_some(row),
                definition: Definition {
                    row: row.to_vec(),
                    offset,
                },
                block,
            }
        })
    }

    /// The name of the unknown that u·Y is, if it is one and not a derivative of one.
    fn original_unknown(&self, vector: &[Fraction]) -> Option<&str> {
        let unknown = &self.reading.unknowns[unit_position(vector)?];
        (unknown.order == 0).then_some(&unknown.name)
    }
}
