//! Builds a line of mathematics term by term.

use super::signs::{CLOSE, COMMA, MINUS, OPEN, PLUS, SIGN, TALL, THIN_SPACE, parenthesized};
use super::width::is_sum;
use super::{MOST_WORDS, Typesetter, tidy};
use crate::base::markup::Markup;
use crate::poly::Polynomial;
use crate::protocol::{Formula, Term};
use crate::write::document::{Sum, Summand};
use crate::write::{Expr, Node, Value};

pub struct Line<'a> {
    typesetter: &'a mut Typesetter,
    terms: Vec<Term>,
    /// Whether the sum being written has a term yet.
    has_term: bool,
}

impl<'a> Line<'a> {
    pub fn new(typesetter: &'a mut Typesetter) -> Self {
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

    /// Appends words, after which a new sum begins.
    pub fn words(self, words: &str) -> Self {
        self.markup(Markup::text(words).between("<mtext>", "</mtext><mspace width=\"0.5em\"/>"))
    }

    /// Adds a value as a term of the sum, even if it is zero.
    pub fn value(self, value: &Value) -> Self {
        self.sum(&Sum::constant(value))
    }

    /// Adds `coefficient` times a sum in brackets.
    pub fn multiple(self, coefficient: &Value, sum: &Sum) -> Self {
        let opened = self.term(
            coefficient,
            tidy(coefficient, MOST_WORDS),
            Markup::literal(OPEN),
        );
        let inside = Self {
            has_term: false,
            ..opened
        };
        let closed = inside.sum(sum).attach(Markup::literal(CLOSE));
        Self {
            has_term: true,
            ..closed
        }
    }

    /// Appends `sign` and the value as one operand of it: in brackets, if it is a sum or negative.
    pub fn operand(mut self, sign: &'static str, value: &Value) -> Self {
        let expr = tidy(value, MOST_WORDS);
        let is_loose = |expr: &Expr| is_sum(expr) || matches!(expr.node, Node::Negation(_));
        let is_tall = !value.fraction.denominator().is_one();
        let brackets = expr.as_ref().is_some_and(is_loose).then_some(|it: Markup| {
            if is_tall {
                it.between(TALL[0], TALL[1])
            } else {
                parenthesized(it)
            }
        });
        self.has_term = true;
        self.entry(
            Markup::literal(sign),
            value,
            expr,
            brackets,
            Markup::default(),
        )
    }

    /// Appends (a, b, …).
    pub fn tuple(self, entries: &[Value]) -> Self {
        let entry = |line: Self, (index, entry)| {
            let after = if index + 1 == entries.len() {
                CLOSE
            } else {
                COMMA
            };
            line.value(entry).attach(Markup::literal(after))
        };
        entries
            .iter()
            .enumerate()
            .fold(self.markup(Markup::literal(OPEN)), entry)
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
        let is_bracketed = !stands_alone && expr.as_ref().is_some_and(is_sum);
        let space = if unknown.is_empty() { "" } else { THIN_SPACE };
        let after = Markup::literal(space) + &unknown;
        self.entry(
            sign,
            &value,
            expr,
            is_bracketed.then_some(parenthesized),
            after,
        )
    }

    fn entry(
        mut self,
        before: Markup,
        value: &Value,
        expr: Option<Expr>,
        brackets: Option<impl Fn(Markup) -> Markup>,
        after: Markup,
    ) -> Self {
        let mut entry = self.typesetter.entry(value, expr.as_ref());
        entry.flow = expr.and_then(|expr| match brackets.is_some() && is_sum(&expr) {
            true => self
                .typesetter
                .flow(value, &Node::Product(vec![expr]).into()),
            false => self.typesetter.flow(value, &expr),
        });
        if let Some(brackets) = brackets {
            entry.mathml = entry.mathml.map(brackets);
        }
        self.terms.push(Term {
            before,
            value: Some(entry),
            after,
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
