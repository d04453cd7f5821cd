//! The expression tree that every printer consumes.

use crate::ore::Elementary;
use crate::poly::Term;
use crate::read::Symbols;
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
    /// An unknown function, differentiated `order` times.
    Unknown {
        name: String,
        order: usize,
    },
    /// An arbitrary function of the variable, differentiated `order` times.
    Given {
        name: String,
        order: usize,
        variable: String,
    },
    Call(Elementary, Box<Expr>),
    /// e to a power, where no name of the system can be taken for that letter.
    Exponential(Box<Expr>),
    /// The same for i.
    ImaginaryUnit,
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

    pub fn symbol(name: &str) -> Self {
        Node::Symbol(name.to_owned()).into()
    }

    pub fn unknown(name: &str, order: usize) -> Self {
        let name = name.to_owned();
        Node::Unknown { name, order }.into()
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

    /// The derivative of an unknown.
    pub fn primed(&self) -> Self {
        match &self.node {
            Node::Unknown { name, order } => Self::unknown(name, order + 1),
            _ => unreachable!("only unknowns are differentiated"),
        }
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
        match exponent {
            0 => Self::integer(1u8),
            1 => self,
            _ => Node::Power(Box::new(self), Box::new(Self::integer(exponent))).into(),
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
