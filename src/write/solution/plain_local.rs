//! Singular points and series as strings, for the library and for JSON.

use super::{Formulas, Roots};
use crate::poly::Fraction;
use crate::run::Local;
use crate::solve::Study;
use crate::solve::local::{Kind, Place, Point, Series};
use crate::write::{Expr, Syntax};
use serde::Serialize;

/// The singular points of one scalar equation, and its series solutions at one point. The expressions
/// are those of the JSON output.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct LocalSolutions {
    /// The name of the equation's unknown.
    pub unknown: String,
    /// The finite ones and then infinity, of whatever kind, unless they were not computed.
    pub singular_points: Option<Vec<LocalPoint>>,
    /// Where the series are taken, unless they were not computed.
    pub at: Option<LocalPoint>,
    /// The first terms of independent solutions of the homogeneous equation. They are as many as its
    /// order, unless the point is irregular or has `other_exponents`.
    pub basis: Vec<String>,
    /// The first terms of a solution with the right-hand side, if there is one and that has a series.
    pub particular: Option<String>,
    /// The numbers that have a name in place of a formula.
    pub roots: Vec<Roots>,
    /// What the series take to be non-zero.
    pub assumptions: Vec<String>,
    /// What they take not to be an integer.
    pub non_integers: Vec<String>,
}

/// A point of an equation, or all the roots of one polynomial.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct LocalPoint {
    /// Its value, or `oo` for infinity.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub point: Option<String>,
    /// Or else the polynomial. In the exponents, the variable then stands for the root.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub roots_of: Option<String>,
    /// `ordinary`, `apparent`, `regular` or `irregular`.
    pub kind: &'static str,
    /// Of an irregular point.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rank: Option<String>,
    /// Each as often as it is a root of the indicial polynomial. At infinity they are powers of 1/x.
    pub exponents: Vec<String>,
    /// A polynomial whose roots are the exponents that have no formula and no name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub other_exponents: Option<String>,
}

fn text(expr: Expr) -> String {
    expr.print(Syntax::Text)
}

impl LocalSolutions {
    pub(crate) fn all(local: &Local) -> Vec<Self> {
        let formulas = Formulas::near(local).for_code();
        Vec::from_iter(local.studies.iter().map(|it| Self::new(it, formulas)))
    }

    fn new(study: &Study, formulas: Formulas) -> Self {
        let point = |it| LocalPoint::new(it, formulas);
        let scheme = Self {
            unknown: study.name.clone(),
            singular_points: study
                .scheme
                .as_ref()
                .ok()
                .map(|it| it.iter().map(point).collect()),
            roots: formulas.named_roots(),
            ..Self::default()
        };
        let Ok(found) = &study.expansion else {
            return scheme;
        };
        let series = |it: &Series| text(formulas.series(it, &found.point.place));
        let constant = |it: &Fraction| text(formulas.coefficient(it));
        Self {
            at: Some(point(&found.point)),
            basis: found.basis.iter().map(series).collect(),
            particular: found.particular.as_ref().map(series),
            assumptions: Vec::from_iter(
                found.nonzero.iter().map(|it| constant(&it.clone().into())),
            ),
            non_integers: found.non_integers.iter().map(constant).collect(),
            ..scheme
        }
    }
}

impl LocalPoint {
    fn new(point: &Point, formulas: Formulas) -> Self {
        let constant = |it: &Fraction| text(formulas.exponent(it));
        let (value, roots_of) = match &point.place {
            Place::Finite(value) => (Some(constant(value)), None),
            Place::Roots(polynomial) => (None, Some(constant(&polynomial.clone().into()))),
            Place::Infinity => (Some("oo".to_owned()), None),
        };
        let (kind, rank) = match &point.kind {
            Kind::Ordinary => ("ordinary", None),
            Kind::Apparent => ("apparent", None),
            Kind::Regular | Kind::Undecided => ("regular", None),
            Kind::Irregular(rank) => ("irregular", Some(rank.to_string())),
        };
        Self {
            point: value,
            roots_of,
            kind,
            rank,
            exponents: point.exponents.iter().map(constant).collect(),
            other_exponents: (!point.unsolved.is_empty())
                .then(|| text(formulas.indicial(&point.unsolved))),
        }
    }
}
