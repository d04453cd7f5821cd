//! Builds a line of mathematics term by term.

use super::flow::flow;
use super::signs::{MINUS, PLUS, SIGN, parenthesized};
use super::width::is_sum;
use super::{MOST_WORDS, Typesetter, tidy};
use crate::base::markup::Markup;
use crate::protocol::{Formula, Term};
use crate::write::document::{Sum, Summand};
use crate::write::{Expr, Node, Value};

/// Between these widths, in ems, a value may be written over several lines. Beyond, it is a chip.
const FLOWING: std::ops::Range<f32> = 8.0..75.0;

pub struct Line<'a> {
    typesetter: &'a mut Typesetter,
    terms: Vec<Term>,
    /// Whether the sum being written has a term yet.
    has_term: bool,
}

impl<'a> Line<'a> {
    pub(super) fn new(typesetter: &'a mut Typesetter) -> Self {
        Self {
            typesetter,
            terms: Vec::new(),
            has_term: false,
        }
    }

    /// Appends markup, after which a new sum begins.
    pub fn markup(mut self, markup: Markup) -> Self {
        self.has_term = false;
        self.push(markup, Markup::default())
    }

    /// Appends markup that must stay on the line of what precedes it, such as a comma.
    pub fn attach(mut self, markup: Markup) -> Self {
        self.has_term = false;
        match self.terms.last_mut() {
            Some(last) => last.after += &markup,
            None => return self.markup(markup),
        }
        self
    }

    pub fn sum(self, sum: &Sum) -> Self {
        if sum.0.is_empty() {
            return self.bare_term(Markup::literal("<mn>0</mn>"));
        }
        sum.0.iter().fold(
            self,
            |line,
             Summand {
                 coefficient,
                 factor,
             }| {
                let factor = factor.as_ref().map(Expr::mathml).unwrap_or_default();
                match coefficient {
                    Some(value) => line.term(value, tidy(value, MOST_WORDS), factor),
                    None => line.bare_term(factor),
                }
            },
        )
    }

    /// Adds a polynomial that is not zero, as a product of the factors that are cheap to see.
    pub fn factored(self, polynomial: &Value) -> Self {
        let expr = (polynomial.fraction.words() <= MOST_WORDS).then(|| polynomial.factored());
        self.term(polynomial, expr, Markup::default())
    }

    fn bare_term(mut self, unknown: Markup) -> Self {
        let sign = self.sign(false);
        self.push(sign, unknown)
    }

    /// Adds `coefficient` times `unknown`, which may be empty. `expr` is as for `Typesetter::entry`.
    fn term(mut self, coefficient: &Value, expr: Option<Expr>, unknown: Markup) -> Self {
        let (value, expr, is_negative) = match expr {
            Some(Expr {
                node: Node::Negation(magnitude),
            }) => (coefficient.negated(), Some(*magnitude), true),
            expr => (coefficient.clone(), expr, false),
        };
        let stands_alone = unknown.is_empty() && !is_negative && !self.has_term;
        let sign = self.sign(is_negative);
        if value.fraction.is_one() && !unknown.is_empty() {
            return self.push(sign, unknown);
        }
        let mut entry = self.typesetter.entry(&value, expr.as_ref());
        let is_bracketed = !stands_alone && expr.as_ref().is_some_and(is_sum);
        if is_bracketed {
            entry.mathml = entry.mathml.map(parenthesized);
        }
        let flow = expr
            .filter(|_| FLOWING.contains(&entry.width))
            .map(|expr| match is_bracketed {
                true => flow(&Node::Product(vec![expr]).into()),
                false => flow(&expr),
            });
        let space = if unknown.is_empty() {
            ""
        } else {
            "<mspace width=\"0.17em\"/>"
        };
        self.terms.push(Term {
            before: sign,
            flow: flow.filter(|flow| !flow.abridged),
            value: Some(entry),
            after: Markup::literal(space) + &unknown,
        });
        self
    }

    pub fn finish(self) -> Formula {
        Formula(self.terms)
    }

    fn sign(&mut self, is_negative: bool) -> Markup {
        Markup::literal(
            match (std::mem::replace(&mut self.has_term, true), is_negative) {
                (false, false) => "",
                (false, true) => SIGN,
                (true, false) => PLUS,
                (true, true) => MINUS,
            },
        )
    }

    fn push(mut self, before: Markup, after: Markup) -> Self {
        self.terms.push(Term {
            before,
            after,
            ..Term::default()
        });
        self
    }
}
