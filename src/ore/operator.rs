//! The ′ of Y′ = M·Y + R, which for a recurrence is σ.

use super::{Functions, Step};
use crate::base::choices::OperatorKind;
use crate::poly::Fraction;
use std::sync::Arc;

/// Every parameter is a constant. Where the code speaks of the k-th derivative of an unknown, it
/// means the operator applied k times.
///
/// Code whose formulas hold for one operator only matches on it, so that a new one cannot pass
/// through unnoticed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Operator {
    /// d/dx on these functions.
    Derivative(Arc<Functions>),
    /// σ on these sequences.
    Shift(Step, Arc<Functions>),
}

impl Operator {
    /// The derivative, or the shift by a step, on rational functions alone.
    pub fn rational(step: Option<Step>) -> Self {
        Self::new(step, Functions::default())
    }

    pub(super) fn new(step: Option<Step>, functions: Functions) -> Self {
        match step {
            None => Self::Derivative(functions.into()),
            Some(step) => Self::Shift(step, functions.into()),
        }
    }

    /// The same on rational functions of another ring, given how constants go there; `None` if q has
    /// no image that could serve.
    pub fn mapped(&self, image: impl FnOnce(&Fraction) -> Option<Fraction>) -> Option<Self> {
        Some(Self::rational(match self.step() {
            Some(Step::Scale(ratio)) if ratio.is_extended() => return None,
            Some(Step::Scale(ratio)) => Some(Step::Scale(image(ratio).filter(|it| !it.is_zero())?)),
            step => step.cloned(),
        }))
    }

    pub fn kind(&self) -> OperatorKind {
        match self.step() {
            None => OperatorKind::Derivative,
            Some(Step::Unit) => OperatorKind::Shift,
            Some(Step::Scale(_)) => OperatorKind::QShift,
        }
    }

    /// `None` for the derivative.
    pub fn step(&self) -> Option<&Step> {
        match self {
            Self::Derivative(_) => None,
            Self::Shift(step, _) => Some(step),
        }
    }

    /// The q of a q-shift.
    pub fn ratio(&self) -> Option<&Fraction> {
        match self.step()? {
            Step::Unit => None,
            Step::Scale(ratio) => Some(ratio),
        }
    }

    pub fn functions(&self) -> &Functions {
        let (Self::Derivative(functions) | Self::Shift(_, functions)) = self;
        functions
    }

    pub fn apply(&self, fraction: &Fraction) -> Fraction {
        match self {
            Self::Derivative(functions) => functions.derivative(fraction),
            Self::Shift(..) => self.moved(fraction, 1),
        }
    }

    /// σ applied so many times. The derivative's σ is the identity.
    pub fn moved(&self, fraction: &Fraction, by: isize) -> Fraction {
        match self {
            Self::Derivative(_) => fraction.clone(),
            Self::Shift(step, functions) => step.moved(functions, fraction, by),
        }
    }

    /// What the equation of z is multiplied by, when z is multiplied by `factor`.
    pub fn row_factor(&self, factor: &Fraction) -> Fraction {
        self.moved(factor, 1)
    }

    /// The factor whose [`Self::row_factor`] is the wanted one.
    pub fn pivot_factor(&self, wanted: &Fraction) -> Fraction {
        self.moved(wanted, -1)
    }
}
