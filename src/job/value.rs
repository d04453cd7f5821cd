//! A rational function whose ring is known only at run time.

use crate::algebra::factors::{content, visible_factors};
use crate::algebra::{Fraction, Gcd, Matrix, Term};
use crate::notation::{Expr, Node, Symbols, Syntax};
use dashu_base::{Gcd as _, Signed, UnsignedAbs};
use dashu_int::{IBig, UBig};
use std::any::Any;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

/// Larger denominators are shown expanded: nobody reads them, and their gcds are not instant.
const MOST_WORDS_FACTORED: usize = 3_000;
/// How many of the input's denominators are tried as factors of the others.
const MOST_HINTS: usize = 32;

/// An exact rational function, in lowest terms. Cloning is cheap.
///
/// It displays with integers, names, `+ - * / ^` and parentheses only.
#[derive(Clone)]
pub struct Value(Arc<dyn Exact>);

/// What the values of one system have in common.
pub struct Family<R> {
    symbols: Symbols,
    input: Matrix<Fraction<R>>,
    /// The factors of the input's denominators.
    hints: OnceLock<Vec<R>>,
}

struct Typed<R> {
    fraction: Fraction<R>,
    family: Arc<Family<R>>,
}

trait Exact: Any + Send + Sync {
    fn terms(&self) -> [Vec<Term>; 2];
    fn symbols(&self) -> &Symbols;
    fn factored_denominator(&self) -> Vec<(Vec<Term>, usize)>;
    fn degrees(&self) -> (usize, usize);
    fn words(&self) -> usize;
    fn is_zero(&self) -> bool;
    fn is_one(&self) -> bool;
    fn negated(&self) -> Value;
    fn inverse(&self) -> Option<Value>;
    fn equals(&self, other: &Value) -> bool;
}

impl<R: Gcd> Family<R> {
    pub fn new(symbols: Symbols, input: Matrix<Fraction<R>>) -> Arc<Self> {
        Arc::new(Self {
            symbols,
            input,
            hints: OnceLock::new(),
        })
    }

    pub fn value(self: &Arc<Self>, fraction: &Fraction<R>) -> Value {
        Value(Arc::new(Typed {
            fraction: fraction.clone(),
            family: Arc::clone(self),
        }))
    }

    fn hints(&self) -> &[R] {
        self.hints.get_or_init(|| {
            let mut hints: Vec<R> = Vec::new();
            let denominators = self.input.entries().iter().map(Fraction::denominator);
            for denominator in
                denominators.filter(|it| it.degree() > 0 && it.words() <= MOST_WORDS_FACTORED)
            {
                for (factor, _) in factored(denominator, &hints) {
                    if factor.degree() > 0 && !hints.contains(&factor) {
                        hints.push(factor);
                    }
                }
                if hints.len() >= MOST_HINTS {
                    break;
                }
            }
            hints
        })
    }
}

/// The content of a normal polynomial, then the factors of the rest.
fn factored<R: Gcd>(polynomial: &R, hints: &[R]) -> Vec<(R, usize)> {
    let constant = content(polynomial);
    let primitive = polynomial
        .div_exact(&constant)
        .expect("the content divides");
    [vec![(constant, 1)], visible_factors(&primitive, hints)].concat()
}

impl<R: Gcd> Exact for Typed<R> {
    fn terms(&self) -> [Vec<Term>; 2] {
        [
            self.fraction.numerator().terms(),
            self.fraction.denominator().terms(),
        ]
    }

    fn symbols(&self) -> &Symbols {
        &self.family.symbols
    }

    fn factored_denominator(&self) -> Vec<(Vec<Term>, usize)> {
        let denominator = self.fraction.denominator();
        if denominator.degree() == 0 || denominator.words() > MOST_WORDS_FACTORED {
            return vec![(denominator.terms(), 1)];
        }
        let factors = factored(denominator, self.family.hints());
        factors
            .into_iter()
            .map(|(factor, multiplicity)| (factor.terms(), multiplicity))
            .collect()
    }

    fn degrees(&self) -> (usize, usize) {
        (
            self.fraction.numerator().degree(),
            self.fraction.denominator().degree(),
        )
    }

    fn words(&self) -> usize {
        self.fraction.words()
    }

    fn is_zero(&self) -> bool {
        self.fraction.is_zero()
    }

    fn is_one(&self) -> bool {
        self.fraction.is_one()
    }

    fn negated(&self) -> Value {
        self.family.value(&-&self.fraction)
    }

    fn inverse(&self) -> Option<Value> {
        Some(self.family.value(&self.fraction.inverse()?))
    }

    fn equals(&self, other: &Value) -> bool {
        other.fraction() == Some(&self.fraction) && other.0.symbols() == self.symbols()
    }
}

impl Value {
    /// The larger of the degrees of the numerator and the denominator, in the variable.
    pub fn degree(&self) -> usize {
        let (top, bottom) = self.degrees();
        top.max(bottom)
    }

    /// Whether it is identically zero.
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    pub(crate) fn is_one(&self) -> bool {
        self.0.is_one()
    }

    /// Of the numerator and of the denominator.
    pub(crate) fn degrees(&self) -> (usize, usize) {
        self.0.degrees()
    }

    /// About how many 64-bit words the coefficients take.
    pub(crate) fn words(&self) -> usize {
        self.0.words()
    }

    pub(crate) fn negated(&self) -> Self {
        self.0.negated()
    }

    /// `None` for zero.
    pub(crate) fn inverse(&self) -> Option<Self> {
        self.0.inverse()
    }

    /// `None` if it lives in another ring.
    pub(super) fn fraction<R: Gcd>(&self) -> Option<&Fraction<R>> {
        let any: &dyn Any = &*self.0;
        any.downcast_ref::<Typed<R>>().map(|typed| &typed.fraction)
    }

    /// Numerator over denominator, both expanded.
    pub(crate) fn expr(&self) -> Expr {
        let [top, bottom] = self.0.terms();
        Expr::from_fraction(&top, &bottom, self.0.symbols())
    }

    /// For reading: a fraction has its sign and constant in front and its denominator factored,
    /// where that is cheap. A polynomial stays expanded.
    pub(crate) fn pretty(&self) -> Expr {
        let symbols = self.0.symbols();
        let bottom = self.denominator_product();
        let [top, _] = self.0.terms();
        if bottom.is_one() {
            return Expr::from_polynomial(&top, symbols);
        }
        let over = |top| Expr::from(Node::Quotient(top, Box::new(bottom)));
        match with_constant_in_front(top, symbols).node {
            Node::Negation(magnitude) => over(magnitude).negated(),
            node => over(Box::new(node.into())),
        }
    }

    /// A polynomial with a positive leading term, as a product of the factors that are cheap to see.
    pub(crate) fn factored(&self) -> Expr {
        self.inverse()
            .map_or_else(|| self.expr(), |inverse| inverse.denominator_product())
    }

    fn denominator_product(&self) -> Expr {
        let power = |(terms, multiplicity)| {
            with_constant_in_front(terms, self.0.symbols()).pow(multiplicity)
        };
        self.0
            .factored_denominator()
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
        Arc::ptr_eq(&self.0, &other.0) || self.0.equals(other)
    }
}

impl Eq for Value {}

impl Hash for Value {
    fn hash<H: Hasher>(&self, state: &mut H) {
        for terms in self.0.terms() {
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
