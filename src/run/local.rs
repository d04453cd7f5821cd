//! The singular points and the series solutions of a result's equations.

use super::Certified;
use super::solved::letters;
use crate::base::choices::OperatorKind;
use crate::base::control::Control;
use crate::base::error::{Error, Part, Result};
use crate::base::limits;
use crate::poly::Fraction;
use crate::read::Reading;
use crate::solve::local::Place;
use crate::solve::numbers::Numbers;
use crate::solve::{Letters, Study, Surveyor};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SeriesRequest {
    pub terms: usize,
    /// A constant in the symbols of the system, or `oo`.
    pub point: String,
}

/// Every series has passed its certificate.
#[derive(Debug)]
pub struct Local {
    pub reading: Arc<Reading>,
    /// Where the series are taken.
    pub place: Place,
    /// Of the equations whose order is positive.
    pub studies: Vec<Study>,
    pub numbers: Numbers,
    pub letters: Letters,
}

impl Default for SeriesRequest {
    fn default() -> Self {
        Self {
            terms: 6,
            point: "0".to_owned(),
        }
    }
}

impl SeriesRequest {
    /// The point, or `None` for infinity, unless the request is refused.
    pub(super) fn checked_point(&self, reading: &Reading) -> Result<Option<Fraction>> {
        if reading.system.operator.kind() != OperatorKind::Derivative {
            let cause = "series and singular points are offered only for differential equations";
            let fix = "leave out the series; with initial values, solving a recurrence gives its first terms";
            return Err(Error::invalid(cause).with_fix(fix));
        }
        if reading.modulus().is_some() {
            let cause = "a series divides by every integer, which cannot be done modulo a prime";
            return Err(Error::invalid(cause).with_fix("leave out the modulus"));
        }
        limits::check_series_terms(self.terms)?;
        let text = self.point.trim();
        let is_infinity = ["oo", "inf", "infinity", "∞"].contains(&text.to_lowercase().as_str());
        if is_infinity && !reading.has_name(text) {
            return Ok(None);
        }
        reading.scalar(text).map(Some).map_err(about_point)
    }
}

fn about_point(error: Error) -> Error {
    let fix = "give a number, a fraction in the system's parameters, or `oo` for infinity";
    error.in_part(Part::Point).with_fix(fix)
}

/// What is too large for it, or has no series, is no error here: see [`Study`].
pub fn local(result: &Certified, request: &SeriesRequest, control: &Control) -> Result<Local> {
    let reading = &result.reading;
    let (point, mut letters) = (request.checked_point(reading)?, letters(reading));
    // A closed form beside it names its own roots.
    letters.root = reading.fresh_name(if letters.root == "rho" {
        &["kappa"]
    } else {
        &["rho", "kappa"]
    });
    let mut surveyor = Surveyor::new(&reading.system, reading.pi(), &letters, control)?;
    let (place, mut studies) = (
        surveyor.place(point.as_ref()).map_err(about_point)?,
        Vec::new(),
    );
    let equations = result.named_equations(false);
    for it in equations.filter(|it| it.equation.order() > 0) {
        studies.push(surveyor.study(
            it.name,
            it.equation,
            &it.definition,
            &place,
            request.terms,
        )?);
    }
    Ok(Local {
        reading: Arc::clone(reading),
        place,
        studies,
        numbers: surveyor.into_numbers(),
        letters,
    })
}
