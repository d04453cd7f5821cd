//! The local theory of the scalar equations of a result, as far as it can be had.

use super::closed::Closed;
use super::local::{Expansion, Kind, LocalEquation, Place, Point};
use super::numbers::Numbers;
use super::typed::Translator;
use super::workspace::{Letters, Workspace};
use crate::base::control::Control;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::methods::Equation;
use crate::methods::singularities::{Definition, cleared};
use crate::ore::LinearSystem;
use crate::poly::Fraction;

/// Of one equation. An error says why that part is missing.
#[derive(Debug)]
pub struct Study {
    /// Of its unknown.
    pub name: String,
    pub order: usize,
    pub is_forced: bool,
    /// Whether its right-hand side holds earlier unknowns, and so is not known here.
    pub is_driven: bool,
    pub scheme: Result<Vec<Point>>,
    pub expansion: Result<Expansion>,
}

/// Studies equations of one system over Q, with one set of constants.
pub struct Surveyor<'a> {
    system: &'a LinearSystem,
    workspace: Workspace<'a>,
    translator: Translator<'a>,
}

impl<'a> Surveyor<'a> {
    pub fn new(
        system: &'a LinearSystem,
        pi: Option<usize>,
        letters: &'a Letters,
        control: &'a Control,
    ) -> Result<Self> {
        let mut workspace = Workspace::new(Numbers::new(system.ring, pi), letters, control);
        let translator = Translator::new(system.operator.functions(), &mut workspace)?;
        Ok(Self {
            system,
            workspace,
            translator,
        })
    }

    /// Of a point in the system's own symbols. `None` is infinity.
    pub fn place(&self, point: Option<&Fraction>) -> Result<Place> {
        let Some(point) = point else {
            return Ok(Place::Infinity);
        };
        let value = self.translator.closed(point).as_rational(self.system.ring);
        value
            .filter(|it| it.degree() == 0)
            .map(Place::Finite)
            .ok_or_else(|| Error::invalid("this is not a constant, or it holds a function"))
    }

    /// The equation has a positive order.
    pub fn study(
        &mut self,
        name: String,
        equation: &Equation,
        unknown: &Definition,
        place: &Place,
        terms: usize,
    ) -> Result<Study> {
        let words = equation
            .coefficients
            .iter()
            .chain([&equation.rhs])
            .map(Fraction::words);
        let (scheme, expansion) =
            match limits::check_local_equation(equation.order(), equation.degree(), words.sum()) {
                Ok(()) => self.of_small(equation, unknown, place, terms),
                Err(error) => (Err(error.clone()), Err(error)),
            };
        let is_driven = equation.drivers().next().is_some();
        Ok(Study {
            name,
            order: equation.order(),
            is_forced: is_driven || !equation.rhs.is_zero(),
            is_driven,
            scheme: unless_fatal(scheme)?,
            expansion: unless_fatal(expansion)?,
        })
    }

    fn of_small(
        &mut self,
        equation: &Equation,
        unknown: &Definition,
        place: &Place,
        terms: usize,
    ) -> (Result<Vec<Point>>, Result<Expansion>) {
        let Workspace {
            numbers, control, ..
        } = &mut self.workspace;
        let row: Vec<Closed> = equation
            .coefficients
            .iter()
            .map(|it| self.translator.closed(it))
            .collect();
        let rational =
            Option::<Vec<_>>::from_iter(row.iter().map(|it| it.as_rational(numbers.ring)));
        let local = match &rational {
            Some(row) => Some(LocalEquation::homogeneous(row)),
            None => LocalEquation::near(&row, place, terms, numbers),
        };
        let unknown_poles = || {
            Err(Error::invalid(
                "the coefficients are not rational functions",
            ))
        };
        let Some(mut local) = local else {
            let cause = "a coefficient has no Taylor series there with fractions for coefficients";
            return (unknown_poles(), Err(Error::invalid(cause)));
        };
        let is_known = equation.drivers().next().is_none();
        local.rhs = is_known.then(|| self.translator.closed(&equation.rhs));
        if rational.is_none() {
            let mut expansion = local.series(place.clone(), terms, numbers, control);
            // Whether it is apparent can rest on terms that were left out.
            if let Ok(Expansion { point, .. }) = &mut expansion
                && point.kind == Kind::Apparent
            {
                point.kind = Kind::Undecided;
            }
            return (unknown_poles(), expansion);
        }
        let apparent = cleared(self.system, equation, unknown).apparent;
        if !apparent.is_extended() {
            local.apparent = apparent.numerator().clone();
        }
        (
            local.scheme(numbers, control),
            local.series(place.clone(), terms, numbers, control),
        )
    }

    pub fn into_numbers(self) -> Numbers {
        self.workspace.numbers
    }
}

fn unless_fatal<T>(outcome: Result<T>) -> Result<Result<T>> {
    match outcome {
        Err(error) if matches!(error.kind(), ErrorKind::Stopped | ErrorKind::Uncertified) => {
            Err(error)
        }
        outcome => Ok(outcome),
    }
}
