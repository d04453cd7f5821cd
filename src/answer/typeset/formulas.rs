//! The statements and changes of a document, each as one line of mathematics.

use super::Typesetter;
use super::line::Line;
use super::signs::{BECOMES, CLOSE_OPERATOR, COMMA, EQUALS, OPEN_OPERATOR, SWAPS, parenthesized};
use crate::base::markup::Markup;
use crate::protocol::Formula;
use crate::write::document::{Change, Document, Statement, Subject};
use crate::write::{Expr, Value};

impl Typesetter {
    pub fn equality(&mut self, statement: &Statement) -> Formula {
        self.related(statement, EQUALS).finish()
    }

    /// The equality, followed by what its symbol for the operator means.
    pub fn equality_with_operator(
        &mut self,
        statement: &Statement,
        symbol: &str,
        document: &Document,
    ) -> Formula {
        const D_BY_D: &str =
            "<mi>d</mi><mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">/</mo><mi>d</mi>";
        const MAPS_TO: &str = "<mo stretchy=\"false\">↦</mo>";
        let [symbol, variable] =
            [symbol, document.variable()].map(|name| Expr::symbol(name).mathml());
        let meaning = match document.next_point() {
            None => symbol + EQUALS + D_BY_D + &variable,
            Some(next) => {
                symbol + "<mo lspace=\"0.1em\">:</mo>" + &variable + MAPS_TO + &next.mathml()
            }
        };
        self.related(statement, EQUALS)
            .attach(Markup::literal("<mo rspace=\"1em\">,</mo>"))
            .markup(meaning)
            .finish()
    }

    pub fn change(&mut self, change: &Change) -> Formula {
        match change {
            Change::Substitute(statement) => self.related(statement, BECOMES),
            Change::Swap(first, second) => {
                Line::new(self).markup(first.mathml() + SWAPS + &second.mathml())
            }
            Change::Rotate { moved, passed, .. } => {
                let [old, new] = rotated_tuples(moved, passed);
                Line::new(self).markup(old + BECOMES).markup(new)
            }
        }
        .finish()
    }

    pub fn non_zero(&mut self, value: &Value) -> Formula {
        let line = Line::new(self).value(value);
        line.attach(Markup::literal("<mo>≠</mo><mn>0</mn>"))
            .finish()
    }

    /// A polynomial as a product of the factors that are cheap to see.
    pub fn factored(&mut self, polynomial: &Value) -> Formula {
        Line::new(self).factored(polynomial).finish()
    }

    pub fn vector(&mut self, entries: &[Value]) -> Formula {
        Line::new(self).tuple(entries).finish()
    }

    fn related(
        &mut self,
        Statement { left, right }: &Statement,
        relation: &'static str,
    ) -> Line<'_> {
        let line = Line::new(self);
        match left {
            // A line never breaks after a lone unknown.
            Subject::Unknown(unknown) => line.markup(unknown.mathml() + relation),
            Subject::Sum(sum) => line.sum(sum).markup(Markup::literal(relation)),
            Subject::Applied { operator, unknown } => line
                .markup(Markup::literal(OPEN_OPERATOR))
                .sum(operator)
                .attach(Markup::literal(CLOSE_OPERATOR) + &unknown.mathml())
                .markup(Markup::literal(relation)),
        }
        .sum(right)
    }
}

/// The unknowns before and after a rotation, such as (z₁, …, z₄) and (z₄, z₁, …, z₃).
fn rotated_tuples(moved: &Expr, passed: &[Expr]) -> [Markup; 2] {
    let dots = || Markup::literal("<mi>…</mi>");
    let (old, new) = match passed {
        [first, _, .., last] => (
            vec![first.mathml(), dots()],
            vec![first.mathml(), dots(), last.mathml()],
        ),
        _ => {
            let all: Vec<_> = passed.iter().map(Expr::mathml).collect();
            (all.clone(), all)
        }
    };
    let old = old
        .into_iter()
        .fold(Markup::default(), |tuple, name| tuple + &name + COMMA)
        + &moved.mathml();
    let new = new
        .into_iter()
        .fold(moved.mathml(), |tuple, name| tuple + COMMA + &name);
    [old, new].map(parenthesized)
}
