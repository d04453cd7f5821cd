//! The expression tree that every printer consumes.

use crate::ore::Elementary;
use crate::poly::Term;
use crate::read::Symbols;
use crate::solve::closed::Family;
use dashu_base::{Signed, UnsignedAbs};
use dashu_int::UBig;

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub node: Node,
}

/// Sums and products are flat, so the depth of a tree is the nesting of its text.
#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Integer(UBig),
    Symbol(String),
    Negation(Box<Expr>),
    /// A subtracted term is a `Negation`. The empty sum is 0.
    Sum(Vec<Expr>),
    /// The empty product is 1.
    Product(Vec<Expr>),
    Quotient(Box<Expr>, Box<Expr>),
    Power(Box<Expr>, Box<Expr>),
    /// An unknown function, differentiated `order` times. A term of a sequence is a [`Node::Given`].
    Unknown {
        name: String,
        order: usize,
    },
    /// A function by its name, differentiated `order` times, at the variable or at a point.
    Given {
        name: String,
        order: usize,
        at: Box<Expr>,
        /// Whether it is at a point, though that may be a symbol too.
        is_value: bool,
    },
    /// A power is a [`Node::Power`] instead.
    Call(Elementary, Box<Expr>),
    Factorial(Box<Expr>),
    /// e to a power, where no name of the system can be taken for that letter.
    Exponential(Box<Expr>),
    /// The same for i.
    ImaginaryUnit,
    Special {
        family: Family,
        /// Only of Airy's functions.
        is_derivative: bool,
        parameters: Vec<Expr>,
        argument: Box<Expr>,
    },
    Integral {
        integrand: Box<Expr>,
        variable: String,
        bounds: Option<Box<[Expr; 2]>>,
        /// Then it is a sum over the integers from one bound to the other.
        is_sum: bool,
    },
    /// For people only. A first operand of 0 is left out.
    PlusMinus(Box<Expr>, Box<Expr>),
    /// A sum of two or more terms. Results have millions, and a tree for each would take ten
    /// times the memory.
    Polynomial(Vec<Term>, Box<Symbols>),
}

impl From<Node> for Expr {
    fn from(node: Node) -> Self {
        Self { node }
    }
}

impl Expr {
    pub fn integer(value: impl Into<UBig>) -> Self {
        Node::Integer(value.into()).into()
    }

    pub fn signed(value: i64) -> Self {
        let size = Self::integer(value.unsigned_abs());
        if value < 0 { size.negated() } else { size }
    }

    pub fn symbol(name: &str) -> Self {
        Node::Symbol(name.to_owned()).into()
    }

    pub fn unknown(name: &str, order: usize) -> Self {
        let name = name.to_owned();
        Node::Unknown { name, order }.into()
    }

    pub fn given(name: &str, order: usize, variable: &str) -> Self {
        let (name, at) = (name.to_owned(), Box::new(Self::symbol(variable)));
        Node::Given {
            name,
            order,
            at,
            is_value: false,
        }
        .into()
    }

    pub fn value(name: &str, order: usize, point: Self) -> Self {
        let (name, at) = (name.to_owned(), Box::new(point));
        Node::Given {
            name,
            order,
            at,
            is_value: true,
        }
        .into()
    }

    /// Flat, and with no term 0.
    pub fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let mut terms = Vec::from_iter(
            terms
                .into_iter()
                .flat_map(Self::terms)
                .filter(|it| !it.is_zero()),
        );
        match terms.len() {
            0 => Self::integer(0u8),
            1 => terms.remove(0),
            _ => Node::Sum(terms).into(),
        }
    }

    pub fn product(factors: impl IntoIterator<Item = Self>) -> Self {
        factors.into_iter().fold(Self::integer(1u8), Self::times)
    }

    /// The terms of a sum; anything else is its own only term.
    pub fn terms(self) -> Vec<Self> {
        match self.node {
            Node::Sum(terms) => terms,
            Node::Polynomial(terms, symbols) => terms
                .iter()
                .map(|it| Self::from_term(it, &symbols))
                .collect(),
            _ => vec![self],
        }
    }

    /// A sum reads best so.
    pub fn with_positive_first(mut self) -> Self {
        if let Node::Sum(terms) = &mut self.node
            && let Some(positive) = terms
                .iter()
                .position(|it| !matches!(it.node, Node::Negation(_)))
        {
            terms[..=positive].rotate_right(1);
        }
        self
    }

    /// With another name in place of a symbol.
    pub fn renamed(mut self, old: &str, new: &str) -> Self {
        self.rename(old, new);
        self
    }

    fn rename(&mut self, old: &str, new: &str) {
        let mut parts: Vec<&mut Self> = Vec::new();
        let mut name = None;
        match &mut self.node {
            Node::Integer(_) | Node::Unknown { .. } | Node::ImaginaryUnit => {}
            Node::Symbol(own) => name = Some(own),
            Node::Polynomial(_, symbols) => name = Some(&mut symbols.variable),
            Node::Negation(inner)
            | Node::Call(_, inner)
            | Node::Factorial(inner)
            | Node::Exponential(inner)
            | Node::Given { at: inner, .. } => parts.push(inner),
            Node::Sum(all) | Node::Product(all) => parts.extend(all),
            Node::Quotient(left, right)
            | Node::Power(left, right)
            | Node::PlusMinus(left, right) => parts.extend([&mut **left, right]),
            Node::Special { argument, .. } => parts.push(argument),
            Node::Integral {
                integrand,
                variable,
                bounds,
                ..
            } => {
                name = Some(variable);
                parts.push(integrand);
                parts.extend(bounds.iter_mut().flat_map(|it| it.iter_mut()));
            }
        }
        if let Some(name) = name.filter(|it| *it == old) {
            new.clone_into(name);
        }
        parts.into_iter().for_each(|it| it.rename(old, new));
    }

    pub fn from_polynomial(terms: &[Term], symbols: &Symbols) -> Self {
        match terms {
            [] => Self::integer(0u8),
            [term] => Self::from_term(term, symbols),
            _ => Node::Polynomial(terms.to_vec(), Box::new(symbols.clone())).into(),
        }
    }

    pub fn from_fraction(numerator: &[Term], denominator: &[Term], symbols: &Symbols) -> Self {
        Self::from_polynomial(numerator, symbols).over(Self::from_polynomial(denominator, symbols))
    }

    /// The quotient, with the sign in front and no denominator 1.
    pub fn over(self, bottom: Self) -> Self {
        match self.node {
            _ if bottom.is_one() => self,
            Node::Negation(magnitude) => magnitude.over(bottom).negated(),
            _ => Node::Quotient(Box::new(self), Box::new(bottom)).into(),
        }
    }

    fn from_term(term: &Term, symbols: &Symbols) -> Self {
        let coefficient = Self::integer((&term.coefficient).unsigned_abs());
        let names = symbols.parameters.iter().chain([&symbols.variable]);
        let powers = names
            .zip(exponents(term))
            .filter(|(_, exponent)| *exponent > 0)
            .map(|(name, exponent)| Self::symbol(name).pow(exponent));
        let magnitude = powers.fold(coefficient, Self::times);
        match term.coefficient.is_negative() {
            true => magnitude.negated(),
            false => magnitude,
        }
    }

    pub fn is_zero(&self) -> bool {
        matches!(&self.node, Node::Integer(value) if value.is_zero())
    }

    pub fn is_one(&self) -> bool {
        matches!(&self.node, Node::Integer(value) if value.is_one())
    }

    pub fn negated(self) -> Self {
        match self.node {
            Node::Negation(magnitude) => *magnitude,
            _ => Node::Negation(Box::new(self)).into(),
        }
    }

    pub fn pow(self, exponent: usize) -> Self {
        self.raised(Self::integer(exponent))
    }

    pub fn raised(self, exponent: Self) -> Self {
        match exponent {
            _ if exponent.is_zero() => Self::integer(1u8),
            _ if exponent.is_one() => self,
            _ => Node::Power(Box::new(self), Box::new(exponent)).into(),
        }
    }

    /// The product, with the sign in front and no factor 1.
    pub fn times(self, other: Self) -> Self {
        let factors = |expr: Self| match expr.node {
            Node::Product(factors) => factors,
            _ => vec![expr],
        };
        match (&self.node, &other.node) {
            (Node::Negation(_), _) => self.negated().times(other).negated(),
            (_, Node::Negation(_)) => self.times(other.negated()).negated(),
            _ if self.is_one() => other,
            _ if other.is_one() => self,
            _ => Node::Product([self, other].into_iter().flat_map(factors).collect()).into(),
        }
    }
}

/// A term's exponents in the order of writing: the parameters, then the variable.
pub(super) fn exponents(term: &Term) -> impl Iterator<Item = usize> {
    let powers = term.powers.iter().map(|&power| power as usize);
    powers.chain([term.degree])
}
