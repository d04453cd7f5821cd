//! Prints an expression in each syntax, in one pass, with only the parentheses that it needs.

mod calls;
mod leaves;
mod marks;
mod names;
mod special;
#[cfg(test)]
mod tests;

use super::{Expr, Node};
use crate::base::markup::Markup;
use crate::ore::Elementary;
use marks::Marks;
pub use names::{ascii_name, read_from_latex, typeset_length};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    /// Integers, names, `+ - * / ^` and parentheses, as in the JSON output.
    Text,
    /// For [`Expr::mathml`].
    MathMl,
    Latex,
    Maple,
    Mathematica,
    Sage,
    Sympy,
}

/// What generated code needs beside the expression.
#[derive(Default)]
pub struct Scope {
    /// The argument of the unknown functions.
    pub variable: String,
    /// The identifiers that stand for names which the language would misread.
    pub renamed: BTreeMap<String, String>,
}

impl Scope {
    pub fn identifier<'a>(&'a self, name: &'a str) -> &'a str {
        self.renamed.get(name).map_or(name, String::as_str)
    }
}

/// How tightly an expression holds together, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    Sum,
    Product,
    Power,
    Atom,
}

impl Expr {
    pub fn print(&self, syntax: Syntax) -> String {
        self.print_in(syntax, &Scope::default())
    }

    /// One element.
    pub fn mathml(&self) -> Markup {
        Markup::printed(self.print(Syntax::MathMl))
    }

    pub fn print_in(&self, syntax: Syntax, scope: &Scope) -> String {
        let mut printer = Printer {
            syntax,
            marks: marks::of(syntax),
            scope,
            is_in_exponent: false,
            out: String::new(),
        };
        printer.operand(self, Level::Sum);
        printer.out
    }

    fn level(&self) -> Level {
        match &self.node {
            Node::Sum(parts) | Node::Product(parts) if parts.len() < 2 => {
                parts.first().map_or(Level::Atom, Self::level)
            }
            Node::Sum(_) | Node::Polynomial(..) | Node::Negation(_) | Node::PlusMinus(..) => {
                Level::Sum
            }
            Node::Product(_) | Node::Quotient(..) => Level::Product,
            Node::Power(..)
            | Node::Factorial(_)
            | Node::Unknown { order: 1.., .. }
            | Node::Integral { .. } => Level::Power,
            _ => Level::Atom,
        }
    }

    /// Whether `test` holds of the expression or of any part of it.
    fn holds(&self, test: fn(&Node) -> bool) -> bool {
        test(&self.node)
            || match &self.node {
                Node::Sum(parts) | Node::Product(parts) => parts.iter().any(|it| it.holds(test)),
                Node::Negation(inner)
                | Node::Call(_, inner)
                | Node::Factorial(inner)
                | Node::Special {
                    argument: inner, ..
                } => inner.holds(test),
                Node::Quotient(left, right) | Node::Power(left, right) => {
                    left.holds(test) || right.holds(test)
                }
                _ => false,
            }
    }

    /// Whether it is made of integers alone.
    pub fn is_number(&self) -> bool {
        !self.holds(|node| {
            !matches!(
                node,
                Node::Integer(_)
                    | Node::Negation(_)
                    | Node::Sum(_)
                    | Node::Product(_)
                    | Node::Quotient(..)
                    | Node::Power(..)
            )
        })
    }

    /// Whether it is a function with its argument in brackets, or a power of one. A thin space
    /// parts that from the factors beside it.
    pub fn is_applied(&self) -> bool {
        match self.edge(<[_]>::first) {
            Node::Call(function, _) => *function != Elementary::Sqrt,
            node => matches!(
                node,
                Node::Given { .. }
                    | Node::Factorial(_)
                    | Node::Special { .. }
                    | Node::Integral { .. }
            ),
        }
    }

    /// The factor at one end of a product, without its exponent.
    fn edge(&self, pick: fn(&[Self]) -> Option<&Self>) -> &Node {
        match &self.node {
            Node::Product(factors) => pick(factors).map_or(&self.node, |it| it.edge(pick)),
            Node::Power(base, _) => &base.node,
            node => node,
        }
    }
}

impl Node {
    fn is_function(&self) -> bool {
        matches!(
            self,
            Self::Given { .. }
                | Self::Call(..)
                | Self::Factorial(_)
                | Self::Exponential(_)
                | Self::ImaginaryUnit
                | Self::Special { .. }
                | Self::Integral { .. }
        )
    }
}

struct Printer<'a> {
    syntax: Syntax,
    marks: &'static Marks,
    scope: &'a Scope,
    /// There a fraction bar would be too tall, so a quotient has a slash.
    is_in_exponent: bool,
    out: String,
}

impl Printer<'_> {
    fn push(&mut self, text: &str) {
        self.out.push_str(text);
    }

    fn is_typeset(&self) -> bool {
        matches!(self.syntax, Syntax::MathMl | Syntax::Latex)
    }

    fn parentheses_for(&self, inner: &Expr) -> [&'static str; 2] {
        match inner.holds(|node| matches!(node, Node::Quotient(..) | Node::Integral { .. })) {
            true => self.marks.tall_parentheses,
            false => self.marks.parentheses,
        }
    }

    /// Writes one operand of something that needs it to hold together at `level`.
    fn operand(&mut self, expr: &Expr, level: Level) {
        let [open, close] = match expr.level() {
            _ if matches!(expr.node, Node::Factorial(_)) && !self.is_typeset() => ["", ""],
            own if own >= level && own >= Level::Power => ["", ""],
            own if own >= level => self.marks.row,
            _ => self.parentheses_for(expr),
        };
        self.push(open);
        self.bare(expr);
        self.push(close);
    }

    fn bare(&mut self, expr: &Expr) {
        match &expr.node {
            Node::Integer(value) => self.integer(value),
            Node::Symbol(name) => self.push(&self.name(name)),
            Node::Unknown { name, order } => self.unknown(name, *order),
            Node::Sum(terms) if terms.is_empty() => self.integer(&0u8.into()),
            Node::Product(factors) if factors.is_empty() => self.integer(&1u8.into()),
            Node::Sum(parts) | Node::Product(parts) if parts.len() == 1 => self.bare(&parts[0]),
            Node::Sum(_) | Node::Negation(_) | Node::Polynomial(..) => self.terms(expr, true),
            Node::Product(factors) => self.product(factors),
            Node::Quotient(top, bottom) => self.quotient(top, bottom),
            Node::Given {
                name,
                order,
                at,
                is_value,
            } => self.given(name, *order, at, *is_value),
            Node::Special {
                family,
                is_derivative,
                parameters,
                argument,
            } => {
                let operands = Vec::from_iter(parameters.iter().chain([&**argument]));
                self.special(*family, *is_derivative, &operands);
            }
            Node::Integral {
                integrand,
                variable,
                bounds: Some(bounds),
                is_sum: true,
            } => self.summation(integrand, variable, bounds),
            Node::Integral {
                integrand,
                variable,
                bounds,
                ..
            } => self.integral(integrand, variable, bounds.as_deref()),
            Node::PlusMinus(centre, offset) => {
                if !centre.is_zero() {
                    self.terms(centre, true);
                }
                self.push(self.marks.plus_minus);
                self.operand(offset, Level::Product);
            }
            Node::Call(function, argument) => self.call(*function, argument, None),
            Node::Factorial(argument) => self.factorial(argument),
            Node::Exponential(exponent) => self.exponential(exponent),
            Node::ImaginaryUnit => self.imaginary_unit(),
            Node::Power(base, exponent) if self.raises_name(base, exponent) => {
                if let Node::Call(function, argument) = &base.node {
                    self.call(*function, argument, Some(exponent));
                }
            }
            Node::Power(base, exponent) => {
                self.push(self.marks.power[0]);
                self.operand(base, Level::Atom);
                self.exponent(exponent);
            }
        }
    }

    /// Writes the terms of `expr` as part of a sum, which they begin if `first`.
    fn terms(&mut self, expr: &Expr, first: bool) {
        match &expr.node {
            Node::Sum(terms)
                if let Some([open, close]) = self.long_sum(terms.len())
                    && expr.holds(Node::is_function) =>
            {
                self.sign(false, first);
                self.push(open);
                for (index, term) in terms.iter().enumerate() {
                    self.push(if index > 0 { ", " } else { "" });
                    self.terms(term, true);
                }
                self.push(close);
            }
            Node::Sum(terms) if !terms.is_empty() => {
                for (index, term) in terms.iter().enumerate() {
                    self.terms(term, first && index == 0);
                }
            }
            Node::Polynomial(terms, symbols) => self.polynomial(terms, symbols, first),
            Node::Negation(magnitude) => {
                self.sign(true, first);
                self.operand(magnitude, Level::Product);
            }
            _ => {
                self.sign(false, first);
                self.operand(expr, Level::Product);
            }
        }
    }

    fn sign(&mut self, negative: bool, first: bool) {
        self.push(match (negative, first) {
            (false, true) => "",
            (false, false) => self.marks.plus,
            (true, true) => self.marks.sign,
            (true, false) => self.marks.minus,
        });
    }

    fn product(&mut self, factors: &[Expr]) {
        let is_word = |node: &Node| match node {
            Node::Symbol(name) | Node::Unknown { name, .. } | Node::Given { name, .. } => {
                names::is_word(name)
            }
            _ => false,
        };
        self.operand(&factors[0], Level::Product);
        for pair in factors.windows(2) {
            let (left, right) = (pair[0].edge(<[_]>::last), pair[1].edge(<[_]>::first));
            self.push(match (left, right) {
                (_, Node::Integer(_)) | (Node::Integer(_), Node::Quotient(..)) => {
                    self.marks.visible_times
                }
                (Node::Quotient(..), _) | (_, Node::Unknown { .. }) => self.marks.spaced_times,
                _ if pair.iter().any(Expr::is_applied) => self.marks.spaced_times,
                _ if is_word(left) || is_word(right) => self.marks.spaced_times,
                _ => self.marks.times,
            });
            self.operand(&pair[1], Level::Product);
        }
    }

    fn quotient(&mut self, top: &Expr, bottom: &Expr) {
        // Python would divide two integers in floating point.
        if self.syntax == Syntax::Sympy && top.is_number() && bottom.is_number() {
            return self.framed(["Rational(", ", ", ")"], [top, bottom], [Level::Sum; 2]);
        }
        if self.is_in_exponent && self.is_typeset() {
            return self.framed(
                ["", self.marks.slash, ""],
                [top, bottom],
                [Level::Product, Level::Power],
            );
        }
        let levels = [Level::Product, Level::Power].map(|level| self.enclosed(level));
        self.framed(self.marks.quotient, [top, bottom], levels);
    }

    /// Ends a power whose base is written.
    fn exponent(&mut self, exponent: &Expr) {
        let outer = std::mem::replace(&mut self.is_in_exponent, true);
        self.push(self.marks.power[1]);
        self.operand(exponent, self.enclosed(Level::Atom));
        self.push(self.marks.power[2]);
        self.is_in_exponent = outer;
    }

    /// The level that an operand needs where typesetting encloses it, as above a fraction bar.
    fn enclosed(&self, level: Level) -> Level {
        if self.is_typeset() { Level::Sum } else { level }
    }

    fn framed(&mut self, frame: marks::Frame, operands: [&Expr; 2], levels: [Level; 2]) {
        self.push(frame[0]);
        self.operand(operands[0], levels[0]);
        self.push(frame[1]);
        self.operand(operands[1], levels[1]);
        self.push(frame[2]);
    }
}
