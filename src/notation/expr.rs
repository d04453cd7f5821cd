//! The expression tree that every reader produces and every printer consumes.

use crate::error::Span;
use dashu_int::UBig;

#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    pub node: Node,
    /// Where it was read; empty for a computed expression.
    pub span: Span,
}

/// Sums and products are flat, so the depth of a tree is the nesting of its text.
#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    Integer(UBig),
    Symbol(String),
    Negation(Box<Expr>),
    /// A subtracted term is a `Negation`.
    Sum(Vec<Expr>),
    Product(Vec<Expr>),
    Quotient(Box<Expr>, Box<Expr>),
    Power(Box<Expr>, Box<Expr>),
    /// An unknown function, differentiated `order` times.
    Unknown {
        name: String,
        order: usize,
    },
}

impl From<Node> for Expr {
    fn from(node: Node) -> Self {
        Self {
            node,
            span: Span::default(),
        }
    }
}
