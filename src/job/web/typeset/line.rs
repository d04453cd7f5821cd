//! Builds a line of mathematics term by term.

use super::flow::{MINUS, PLUS, SIGN, flow};
use super::width::is_sum;
use super::{MOST_WORDS, Typesetter, tidy};
use crate::job::Value;
use crate::job::web::{Formula, Term};
use crate::notation::{Expr, Node};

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

    /// Appends MathML, after which a new sum begins.
    pub fn text(mut self, mathml: &str) -> Self {
        self.has_term = false;
        self.push(mathml.into(), "")
    }

    /// Adds `unknown`, a piece of MathML, to the sum.
    pub fn bare_term(mut self, unknown: &str) -> Self {
        let sign = self.sign(false);
        self.push(sign.into(), unknown)
    }

    /// Adds `coefficient` times `unknown` to the sum. The unknown may be empty.
    pub fn term(self, coefficient: &Value, unknown: &str) -> Self {
        self.term_as(coefficient, tidy(coefficient, MOST_WORDS), unknown)
    }

    /// Adds a polynomial as a product of the factors that are cheap to see.
    pub fn factored(self, polynomial: &Value) -> Self {
        let expr = (polynomial.words() <= MOST_WORDS).then(|| polynomial.factored());
        self.term_as(polynomial, expr, "")
    }

    fn term_as(mut self, coefficient: &Value, expr: Option<Expr>, unknown: &str) -> Self {
        if coefficient.is_zero() {
            return self;
        }
        let (value, expr, is_negative) = match expr {
            Some(Expr {
                node: Node::Negation(magnitude),
            }) => (coefficient.negated(), Some(*magnitude), true),
            expr => (coefficient.clone(), expr, false),
        };
        let stands_alone = unknown.is_empty() && !is_negative && !self.has_term;
        let sign = self.sign(is_negative);
        if value.is_one() && !unknown.is_empty() {
            return self.push(sign.into(), unknown);
        }
        let mut entry = self.typesetter.entry(&value, expr.as_ref());
        let is_bracketed = !stands_alone && expr.as_ref().is_some_and(is_sum);
        if let Some(mathml) = entry.mathml.as_mut().filter(|_| is_bracketed) {
            *mathml = format!(
                "<mrow><mo stretchy=\"false\">(</mo>{mathml}<mo stretchy=\"false\">)</mo></mrow>"
            );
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
            before: sign.into(),
            flow: flow.filter(|flow| !flow.abridged),
            value: Some(entry),
            after: format!("{space}{unknown}"),
        });
        self
    }

    /// Adds each coefficient times its unknown, and writes 0 if the sum is then still empty.
    pub fn sum<'v>(self, terms: impl IntoIterator<Item = (&'v Value, String)>) -> Self {
        let line = terms
            .into_iter()
            .fold(self, |line, (value, unknown)| line.term(value, &unknown));
        match line.has_term {
            true => line,
            false => line.bare_term("<mn>0</mn>"),
        }
    }

    pub fn value(self, value: &Value) -> Self {
        self.sum([(value, String::new())])
    }

    /// Appends MathML that must stay on the line of what precedes it, such as a comma.
    pub fn attach(mut self, mathml: &str) -> Self {
        self.has_term = false;
        match self.terms.last_mut() {
            Some(last) => last.after += mathml,
            None => return self.text(mathml),
        }
        self
    }

    pub fn finish(self) -> Formula {
        Formula(self.terms)
    }

    fn sign(&mut self, is_negative: bool) -> &'static str {
        match (std::mem::replace(&mut self.has_term, true), is_negative) {
            (false, false) => "",
            (false, true) => SIGN,
            (true, false) => PLUS,
            (true, true) => MINUS,
        }
    }

    fn push(mut self, before: String, after: &str) -> Self {
        self.terms.push(Term {
            before,
            after: after.into(),
            ..Term::default()
        });
        self
    }
}
