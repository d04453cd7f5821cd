//! Equalities between linear combinations of unknowns.
//!
//! Coefficients stay values, apart from what they multiply, so that a printer can abridge them.

use crate::write::{Expr, Node, Value};

/// coefficient·factor. An absent part is 1.
pub struct Summand {
    pub coefficient: Option<Value>,
    pub factor: Option<Expr>,
}

/// No coefficient is zero, and the empty sum is 0.
pub struct Sum(pub Vec<Summand>);

/// The left side of a statement.
pub enum Subject {
    /// An unknown, or one of its derivatives.
    Unknown(Expr),
    Sum(Sum),
    /// A polynomial in the operator, applied to an unknown.
    Applied {
        operator: Sum,
        unknown: Expr,
    },
}

pub struct Statement {
    pub left: Subject,
    pub right: Sum,
}

impl Summand {
    pub fn expr(&self) -> Expr {
        Expr::product(
            self.coefficient
                .iter()
                .map(Value::pretty)
                .chain(self.factor.clone()),
        )
    }
}

impl Sum {
    pub fn new<'a>(terms: impl IntoIterator<Item = (&'a Value, Option<Expr>)>) -> Self {
        let present = terms
            .into_iter()
            .filter(|(coefficient, _)| !coefficient.is_zero());
        let summand = |(coefficient, factor): (&Value, _)| Summand {
            coefficient: Some(coefficient.clone()),
            factor,
        };
        Self(present.map(summand).collect())
    }

    /// Σ coefficientsᵢ·factor(i), the highest i first.
    pub fn descending(coefficients: &[Value], factor: impl Fn(usize) -> Option<Expr>) -> Self {
        Self::new(
            coefficients
                .iter()
                .enumerate()
                .rev()
                .map(|(order, value)| (value, factor(order))),
        )
    }

    pub fn constant(value: &Value) -> Self {
        Self::new([(value, None)])
    }

    /// One unknown or power, with no coefficient.
    pub fn bare(factor: Expr) -> Self {
        Self(vec![Summand {
            coefficient: None,
            factor: Some(factor),
        }])
    }

    pub fn plus(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    pub fn expr(&self) -> Expr {
        match self.0.is_empty() {
            true => Expr::integer(0u8),
            false => Node::Sum(self.0.iter().map(Summand::expr).collect()).into(),
        }
    }
}

impl Statement {
    pub fn defining(unknown: Expr, right: Sum) -> Self {
        Self {
            left: Subject::Unknown(unknown),
            right,
        }
    }

    pub fn sides(&self) -> [Expr; 2] {
        [self.left.expr(), self.right.expr()]
    }
}

impl Subject {
    pub fn expr(&self) -> Expr {
        match self {
            Self::Unknown(unknown) => unknown.clone(),
            Self::Sum(sum) => sum.expr(),
            Self::Applied { operator, unknown } => operator.expr().times(unknown.clone()),
        }
    }
}
