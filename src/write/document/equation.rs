//! One scalar equation, in each of its forms.

use super::{Statement, Subject, Sum};
use crate::base::choices::Form;
use crate::methods::singularities::cleared;
use crate::poly::{Fraction, Polynomial};
use crate::run::{NamedEquation, Presentation};
use crate::write::{Expr, Naming, Value};

pub struct ScalarEquation {
    /// The name of z.
    pub name: String,
    pub order: usize,
    pub degree: usize,
    /// In the cascade, its place in [`Document::blocks`](super::Document::blocks).
    pub block: Option<usize>,
    /// z = u·Y, unless z is one of the original unknowns.
    pub definition: Option<Statement>,
    /// If they were asked for.
    pub singularities: Option<Singularities>,
    /// z up to the order.
    derivatives: Vec<Expr>,
    is_monic: bool,
    /// The cᵢ of a monic equation, and otherwise the aᵢ. See [`Form`].
    coefficients: Vec<Value>,
    /// The terms of w·Y that are not zero, each after its row of Y.
    driving_terms: Vec<(usize, Value, Expr)>,
    pub rhs: Value,
}

/// The factors in x of the leading coefficient.
pub struct Singularities {
    pub original: Value,
    pub apparent: Value,
    /// What `original` holds the singularities of.
    pub source: &'static str,
}

impl ScalarEquation {
    /// `unknowns` are the rows of Y.
    pub(super) fn new(
        named: NamedEquation,
        naming: Naming,
        unknowns: &[Expr],
        presentation: Presentation,
    ) -> Self {
        let NamedEquation {
            equation,
            name,
            vector,
            definition,
            block,
        } = named;
        let is_monic = presentation.form == Form::Monic;
        let cleared = (!is_monic || presentation.singularities)
            .then(|| cleared(&naming.0.system, equation, &definition));
        let (coefficients, coupling, rhs) = match &cleared {
            Some(cleared) if !is_monic => (&cleared.coefficients, &cleared.coupling, &cleared.rhs),
            _ => (&equation.coefficients, &equation.coupling, &equation.rhs),
        };
        let is_singular = |it: &Fraction| it.is_extended() || it.denominator().degree() > 0;
        let source = match vector.is_some_and(|it| it.iter().any(is_singular)) {
            true => "the system or the new unknown",
            false => "the system",
        };
        let definition = |vector| {
            let combination = Sum::new(
                naming
                    .values(vector)
                    .iter()
                    .zip(unknowns.iter().cloned().map(Some)),
            );
            Statement::defining(naming.unknown(&name, 0), combination)
        };
        Self {
            order: equation.order(),
            degree: equation.degree(),
            definition: vector.map(definition),
            block,
            derivatives: Vec::from_iter((0..=equation.order()).map(|it| naming.unknown(&name, it))),
            is_monic,
            coefficients: coefficients
                .iter()
                .map(|it| naming.value(it).with_factors_out())
                .collect(),
            driving_terms: (coupling.iter())
                .flat_map(|it| equation.drivers().map(|row| (row, naming.value(&it[row]))))
                .map(|(row, it)| (row, it.with_factors_out(), unknowns[row].clone()))
                .collect(),
            rhs: naming.value(rhs),
            singularities: cleared
                .filter(|_| presentation.singularities)
                .map(|cleared| Singularities {
                    original: naming.value(&cleared.original),
                    apparent: naming.value(&cleared.apparent),
                    source,
                }),
            name,
        }
    }

    /// The rows of Y that drive it.
    pub fn drivers(&self) -> impl Iterator<Item = usize> {
        self.driving_terms.iter().map(|term| term.0)
    }

    pub fn derivative(&self, order: usize) -> Expr {
        self.derivatives[order].clone()
    }

    /// The equation in the derivatives of z, or else in the powers of a symbol for the operator.
    pub fn statement(&self, operator_symbol: Option<&str>) -> Statement {
        let derivatives =
            || Sum::descending(&self.coefficients, |order| Some(self.derivative(order)));
        let driving =
            (self.driving_terms.iter()).map(|(_, it, unknown)| (it, Some(unknown.clone())));
        let right = Sum::new(driving).plus(Sum::constant(&self.rhs));
        let left = match operator_symbol {
            Some(symbol) => Subject::Applied {
                operator: self.operator(symbol),
                unknown: self.derivative(0),
            },
            None if self.is_monic => {
                return Statement::defining(self.derivative(self.order), derivatives().plus(right));
            }
            None => Subject::Sum(derivatives()),
        };
        Statement { left, right }
    }

    /// The L of L·z = w·Y + `rhs`.
    pub fn operator(&self, symbol: &str) -> Sum {
        let power = |order| Expr::symbol(symbol).pow(order);
        let terms = |coefficients: &[Value]| {
            Sum::descending(coefficients, |order| (order > 0).then(|| power(order)))
        };
        if !self.is_monic {
            return terms(&self.coefficients);
        }
        let negated: Vec<_> = self.coefficients.iter().map(Value::negated).collect();
        Sum::bare(power(self.order)).plus(terms(&negated))
    }
}
