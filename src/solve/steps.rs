//! What a route says of its work: sentences and equalities, in no syntax yet.

use super::closed::Closed;
use crate::poly::Fraction;

#[derive(Clone, Debug)]
pub enum Math {
    Closed(Closed),

    Name(String),
    /// A function by name, differentiated so many times.
    Unknown(String, usize),
    /// Its terms keep their order, and those that are zero are left out.
    Sum(Vec<Math>),
    Product(Vec<Math>),
    Power(Box<Math>, Box<Math>),
    Exp(Box<Math>),
    Log(Box<Math>),
    /// An antiderivative, not worked out.
    Integral(Closed),
    /// A derivative of an unknown at a point.
    Value(String, usize, Closed),
    /// With this letter in place of the variable.
    Within(Box<Math>, String),
    /// centre ± offset.
    PlusMinus(Box<Math>, Box<Math>),
    ImaginaryUnit,
}

#[derive(Clone, Debug)]
pub enum Line {
    /// Each `{}` stands for the next formula.
    Prose(String, Vec<Math>),
    /// Things that are equal, on a line of their own.
    Equal(Vec<Math>),
}

#[derive(Clone, Debug)]
pub struct Step {
    /// With a `{}` for the subject, if there is one.
    pub title: String,
    pub subject: Option<Math>,
    pub lines: Vec<Line>,
}

impl Math {
    /// Σ coefficient·term.
    pub fn combination(terms: impl IntoIterator<Item = (Closed, Self)>) -> Self {
        let present = terms.into_iter().filter(|it| !it.0.is_zero());
        Self::Sum(Vec::from_iter(
            present.map(|(it, term)| Self::Product(vec![it.into(), term])),
        ))
    }

    pub fn power(self, exponent: impl Into<Self>) -> Self {
        Self::Power(Box::new(self), Box::new(exponent.into()))
    }
}

impl From<Closed> for Math {
    fn from(closed: Closed) -> Self {
        Self::Closed(closed)
    }
}

impl From<Fraction> for Math {
    fn from(fraction: Fraction) -> Self {
        Self::Closed(fraction.into())
    }
}

impl Line {
    pub fn prose<const N: usize>(template: impl Into<String>, formulas: [Math; N]) -> Self {
        Self::Prose(template.into(), formulas.into())
    }

    /// For a list of so many formulas in prose.
    pub fn slots(count: usize) -> String {
        match count {
            0 | 1 => "{}".repeat(count),
            _ => "{}, ".repeat(count - 2) + "{} and {}",
        }
    }

    /// With this letter in place of the variable.
    pub fn within(mut self, letter: &str) -> Self {
        let (Self::Prose(_, formulas) | Self::Equal(formulas)) = &mut self;
        *formulas = Vec::from_iter(
            formulas
                .drain(..)
                .map(|it| Math::Within(Box::new(it), letter.to_owned())),
        );
        self
    }

    pub fn equal(left: impl Into<Math>, right: impl Into<Math>) -> Self {
        Self::Equal(vec![left.into(), right.into()])
    }
}

impl Step {
    pub fn new(title: impl Into<String>, lines: Vec<Line>) -> Self {
        Self {
            title: title.into(),
            subject: None,
            lines,
        }
    }

    pub fn about(self, subject: Math) -> Self {
        Self {
            subject: Some(subject),
            ..self
        }
    }
}
