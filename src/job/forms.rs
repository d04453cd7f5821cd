//! The statements of a result, as expressions that any syntax can print.

use super::{Block, Solution, System, Value};
use crate::methods::gauge::Pivot;
use crate::methods::way_back::Recovery;
use crate::notation::{Expr, Node};

/// How an equation is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// z'' = c₁·z' + c₀·z + G.
    #[default]
    Monic,
    /// a₂·z'' + a₁·z' + a₀·z = b, with polynomial aᵢ.
    Cleared,
    /// (a₂·D² + a₁·D + a₀)·z = b, where D differentiates.
    Operator,
}

/// The two sides of an equation.
pub type Statement = (Expr, Expr);

/// Σ coefficient·factor, without the terms whose coefficient is zero.
pub fn combination<'a>(terms: impl IntoIterator<Item = (&'a Value, Expr)>) -> Expr {
    let present = terms
        .into_iter()
        .filter(|(coefficient, _)| !coefficient.is_zero());
    Node::Sum(
        present
            .map(|(coefficient, factor)| coefficient.pretty().times(factor))
            .collect(),
    )
    .into()
}

fn one() -> Expr {
    Expr::integer(1u8)
}

impl System {
    /// What each row of Y stands for.
    pub(crate) fn unknown_exprs(&self) -> Vec<Expr> {
        self.reading()
            .unknowns
            .iter()
            .map(|unknown| Expr::unknown(&unknown.name, unknown.order))
            .collect()
    }

    /// The symbol for d/dx in [`Form::Operator`].
    pub(crate) fn operator_name(&self) -> String {
        self.fresh_name(&["D", &format!("D{}", self.variable())])
    }

    /// For a scaling or an addition, the unknown that changes and what takes its place, with the
    /// current unknowns called `letter`₁, `letter`₂, …
    pub(crate) fn substitution(pivot: &Pivot<Value>, letter: &str) -> Option<Statement> {
        let unknown = |row: usize| Expr::unknown(&format!("{letter}{}", row + 1), 0);
        let (row, other) = pivot.rows();
        let multiple = pivot.factor()?.pretty().times(unknown(other));
        Some((
            unknown(row),
            if row == other {
                multiple
            } else {
                Node::Sum(vec![unknown(row), multiple]).into()
            },
        ))
    }
}

impl Block {
    pub(crate) fn derivative(&self, order: usize) -> Expr {
        Expr::unknown(&self.name, order)
    }

    pub(crate) fn statement(&self, form: Form) -> Statement {
        let descending =
            |coefficients: &[Value], factor: &dyn Fn(usize) -> Expr, last: Option<&Value>| {
                let terms = coefficients
                    .iter()
                    .enumerate()
                    .rev()
                    .map(|(order, value)| (value, factor(order)));
                combination(terms.chain(last.map(|value| (value, one()))))
            };
        let derivative = |order| self.derivative(order);
        if form == Form::Monic {
            return (
                derivative(self.order()),
                descending(&self.coefficients, &derivative, Some(&self.rhs)),
            );
        }
        let cleared = self.cleared();
        let left = if form == Form::Cleared {
            descending(&cleared.coefficients, &derivative, None)
        } else {
            let operator = self.system.operator_name();
            descending(
                &cleared.coefficients,
                &|order| Expr::symbol(&operator).pow(order),
                None,
            )
            .times(derivative(0))
        };
        (left, cleared.rhs.pretty())
    }
}

impl Solution {
    /// z = u·Y, or `None` if z is one of the original unknowns.
    pub(crate) fn definition(&self, block: &Block) -> Option<Statement> {
        let row = self
            .transformation
            .row(block.top)
            .iter()
            .zip(self.system.unknown_exprs());
        block
            .unknown
            .is_none()
            .then(|| (block.derivative(0), combination(row)))
    }

    /// The right side of y = … in the way back.
    pub(crate) fn recovery_expr(&self, recovery: &Recovery<Value>) -> Expr {
        let stacked = self
            .blocks
            .iter()
            .flat_map(|block| (0..block.order()).map(|order| block.derivative(order)));
        combination(
            recovery
                .coefficients
                .iter()
                .zip(stacked)
                .chain([(&recovery.offset, one())]),
        )
    }
}
