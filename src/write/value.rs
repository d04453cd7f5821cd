//! A fraction together with the names to write it in.

use super::{Expr, Node, Syntax};
use crate::methods::singularities::Cleared;
use crate::methods::way_back::Recovery;
use crate::poly::factors::factored;
use crate::poly::{Fraction, Matrix, Poly, Polynomial, Term};
use crate::read::{Reading, Symbols};
use dashu_base::{Gcd as _, Signed, UnsignedAbs};
use dashu_int::{IBig, UBig};
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

/// An exact rational function, in lowest terms. Cloning is cheap.
///
/// It displays with integers, names, `+ - * / ^` and parentheses only.
#[derive(Clone)]
pub struct Value {
    pub(crate) fraction: Fraction,
    reading: Arc<Reading>,
}

/// Gives fractions the names of the system that they belong to.
#[derive(Clone, Copy)]
pub struct Naming<'a>(pub &'a Arc<Reading>);

impl Naming<'_> {
    pub fn value(self, fraction: &Fraction) -> Value {
        Value {
            fraction: fraction.clone(),
            reading: Arc::clone(self.0),
        }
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
    /// The larger of the degrees of the numerator and the denominator, in the variable.
    pub fn degree(&self) -> usize {
        self.fraction.degree()
    }

    /// Whether it is identically zero.
    pub fn is_zero(&self) -> bool {
        self.fraction.is_zero()
    }

    pub(crate) fn negated(&self) -> Self {
        Naming(&self.reading).value(&-&self.fraction)
    }

    fn terms(&self) -> [Vec<Term>; 2] {
        [self.fraction.numerator(), self.fraction.denominator()].map(Poly::terms)
    }

    /// Numerator over denominator, both expanded.
    pub(crate) fn expr(&self) -> Expr {
        let [top, bottom] = self.terms();
        Expr::from_fraction(&top, &bottom, &self.reading.symbols)
    }

    /// For reading: a fraction has its sign and constant in front and its denominator factored,
    /// where that is cheap. A polynomial stays expanded.
    pub(crate) fn pretty(&self) -> Expr {
        let (top, symbols) = (self.fraction.numerator().terms(), &self.reading.symbols);
        if self.fraction.denominator().is_one() {
            return Expr::from_polynomial(&top, symbols);
        }
        let bottom = self.product_of_factors(self.fraction.denominator());
        let over = |top| Expr::from(Node::Quotient(top, Box::new(bottom)));
        match with_constant_in_front(top, symbols).node {
            Node::Negation(magnitude) => over(magnitude).negated(),
            node => over(Box::new(node.into())),
        }
    }

    /// A normal polynomial, as a product of the factors that are cheap to see.
    pub(crate) fn factored(&self) -> Expr {
        debug_assert!(self.fraction.denominator().is_one());
        self.product_of_factors(self.fraction.numerator())
    }

    fn product_of_factors(&self, polynomial: &Poly) -> Expr {
        let power = |(factor, multiplicity): (Poly, usize)| {
            with_constant_in_front(factor.terms(), &self.reading.symbols).pow(multiplicity)
        };
        let factors = factored(polynomial, self.reading.poles());
        factors
            .into_iter()
            .map(power)
            .fold(Expr::integer(1u8), Expr::times)
    }
}

/// A polynomial as ±c·(…), with c the gcd of its coefficients.
fn with_constant_in_front(mut terms: Vec<Term>, symbols: &Symbols) -> Expr {
    if terms.len() < 2 {
        return Expr::from_polynomial(&terms, symbols);
    }
    let common = terms
        .iter()
        .fold(UBig::ZERO, |common, term| match common.is_one() {
            true => common,
            false => common.gcd((&term.coefficient).unsigned_abs()),
        });
    let negative = terms[0].coefficient.is_negative();
    let divisor = IBig::from_parts(terms[0].coefficient.sign(), common.clone());
    terms
        .iter_mut()
        .for_each(|term| term.coefficient /= &divisor);
    let magnitude = Expr::integer(common).times(Expr::from_polynomial(&terms, symbols));
    if negative {
        magnitude.negated()
    } else {
        magnitude
    }
}

impl PartialEq for Value {
    fn eq(&self, other: &Self) -> bool {
        self.fraction == other.fraction && self.reading.symbols == other.reading.symbols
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
