//! A fraction together with the names to write it in.

use super::arrangement::Arrangement;
use super::{Expr, Syntax};
use crate::methods::singularities::Cleared;
use crate::methods::way_back::Recovery;
use crate::poly::{Fraction, Matrix, Poly, Polynomial, Term};
use crate::read::Reading;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

/// An exact fraction in the variable, the parameters and the system's functions. Cloning is cheap.
///
/// A rational one displays with integers, names, `+ - * / ^` and parentheses only. Others add `exp`,
/// `log`, `sin`, `cos`, `atan`, `sqrt`, `f(t)` and `diff(f(t),t,2)`, or `2^n`, `factorial(n)`,
/// `gamma(n+a)` and `f(n+1)`.
#[derive(Clone)]
pub struct Value {
    pub(crate) fraction: Fraction,
    reading: Arc<Reading>,
    has_factors_out: bool,
}

/// Gives fractions the names of the system that they belong to.
#[derive(Clone, Copy)]
pub struct Naming<'a>(pub &'a Arc<Reading>);

impl Naming<'_> {
    pub fn value(self, fraction: &Fraction) -> Value {
        Value {
            fraction: self.0.system.operator.functions().folded(fraction),
            reading: Arc::clone(self.0),
            has_factors_out: false,
        }
    }

    /// An unknown with the operator applied so many times: y″, a(n + 2) or f(q²·x).
    pub fn unknown(self, name: &str, order: usize) -> Expr {
        match self.0.system.operator.step() {
            None => Expr::unknown(name, order),
            Some(_) => Expr::value(name, 0, self.moved_variable(order as isize)),
        }
    }

    /// The variable with σ applied so many times.
    pub fn moved_variable(self, by: isize) -> Expr {
        Arrangement(self.0).moved_variable(by)
    }

    pub fn values(self, fractions: &[Fraction]) -> Vec<Value> {
        fractions
            .iter()
            .map(|fraction| self.value(fraction))
            .collect()
    }

    pub fn matrix(self, matrix: &Matrix<Fraction>) -> Matrix<Value> {
        matrix.map(|fraction| self.value(fraction))
    }

    pub fn cleared(self, cleared: &Cleared<Fraction>) -> Cleared<Value> {
        Cleared {
            coefficients: self.values(&cleared.coefficients),
            coupling: cleared.coupling.as_ref().map(|row| self.values(row)),
            rhs: self.value(&cleared.rhs),
            constant: self.value(&cleared.constant),
            original: self.value(&cleared.original),
            apparent: self.value(&cleared.apparent),
        }
    }

    pub fn way_back(
        self,
        recoveries: &[Option<Recovery<Fraction>>],
    ) -> Vec<Option<Recovery<Value>>> {
        let named = |recovery: &Recovery<Fraction>| Recovery {
            coefficients: self.values(&recovery.coefficients),
            offset: self.value(&recovery.offset),
        };
        recoveries
            .iter()
            .map(|recovery| recovery.as_ref().map(named))
            .collect()
    }
}

impl Value {
    /// The larger of the degrees of the numerator and the denominator, in the variable. A function
    /// of the variable counts as the variable does.
    pub fn degree(&self) -> usize {
        self.fraction.degree()
    }

    /// Whether it is identically zero.
    pub fn is_zero(&self) -> bool {
        self.fraction.is_zero()
    }

    pub(crate) fn negated(&self) -> Self {
        Self {
            fraction: -&self.fraction,
            ..self.clone()
        }
    }

    fn terms(&self) -> [Vec<Term>; 2] {
        [self.fraction.numerator(), self.fraction.denominator()].map(Poly::terms)
    }

    /// Numerator over denominator, both expanded if they are rational.
    pub(crate) fn expr(&self) -> Expr {
        if self.fraction.is_extended() {
            return self.pretty();
        }
        let [top, bottom] = self.terms();
        Expr::from_fraction(&top, &bottom, &self.reading.symbols)
    }

    /// The same value, to be written as a coefficient of a result: with small factors pulled out.
    pub(crate) fn with_factors_out(self) -> Self {
        Self {
            has_factors_out: true,
            ..self
        }
    }

    /// As a person would write it.
    pub(crate) fn pretty(&self) -> Expr {
        Arrangement(&self.reading).fraction(&self.fraction, self.has_factors_out)
    }

    /// A normal polynomial, as a product of the factors that are cheap to see.
    pub(crate) fn factored(&self) -> Expr {
        debug_assert!(self.fraction.denominator().is_one());
        Arrangement(&self.reading).factored(self.fraction.numerator())
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        let (mine, theirs) = (&self.reading, &other.reading);
        self.fraction == other.fraction
            && mine.symbols == theirs.symbols
            && (!self.fraction.is_extended() || mine.system.operator == theirs.system.operator)
    }
}

impl Eq for Value {}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        for terms in self.terms() {
            terms.len().hash(state);
            terms
                .iter()
                .for_each(|term| (&term.coefficient, term.degree, &term.powers).hash(state));
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.expr().print(Syntax::Text))
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}
