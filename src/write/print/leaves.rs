//! The leaves of the tree: integers, names, derivatives and polynomials.

use super::{Printer, Syntax, marks, names};
use crate::poly::Term;
use crate::read::Symbols;
use crate::write::expr::exponents;
use dashu_base::{BitTest, Signed, UnsignedAbs};
use dashu_int::UBig;
use std::fmt::{Display, Write};

/// Python refuses a decimal literal of more than 4300 digits, but no hexadecimal one.
const PYTHON_DECIMAL_BITS: usize = 14_000;
/// Python's compiler recurses once for each `+`, so a longer sum is written as a call.
const PYTHON_CHAIN: usize = 100;
/// Beyond this order a derivative is written y⁽⁴⁾.
pub const MOST_PRIMES: usize = 3;

impl Printer<'_> {
    fn display(&mut self, value: impl Display) {
        // Writing to a string cannot fail.
        let _ = write!(self.out, "{value}");
    }

    fn number(&mut self, value: impl Display) {
        self.push(self.marks.number[0]);
        self.display(value);
        self.push(self.marks.number[1]);
    }

    pub(super) fn integer(&mut self, value: &UBig) {
        match self.syntax {
            Syntax::Sympy | Syntax::Sage if value.bit_len() > PYTHON_DECIMAL_BITS => {
                self.display(format_args!("{value:#x}"));
            }
            _ => self.number(value),
        }
    }

    pub(super) fn name(&self, name: &str) -> String {
        match self.syntax {
            Syntax::MathMl => names::mathml(name),
            Syntax::Latex => names::latex(name),
            _ => self.scope.identifier(name).to_owned(),
        }
    }

    pub(super) fn unknown(&mut self, name: &str, order: usize) {
        let (y, x) = (self.name(name), self.name(&self.scope.variable));
        let primes = "'".repeat(order.min(MOST_PRIMES));
        let text = match (self.syntax, order) {
            (Syntax::Text | Syntax::Latex, ..=MOST_PRIMES) | (Syntax::MathMl, 0) => y + &primes,
            (Syntax::Text, _) => format!("{y}^({order})"),
            (Syntax::Latex, _) => format!("{y}^{{({order})}}"),
            (Syntax::MathMl, _) => mathml_derivative(&y, order),
            (Syntax::Mathematica, ..=MOST_PRIMES) => format!("{y}{primes}[{x}]"),
            (Syntax::Mathematica, _) => format!("Derivative[{order}][{y}][{x}]"),
            (_, 0) => format!("{y}({x})"),
            (Syntax::Maple | Syntax::Sage, 1) => format!("diff({y}({x}), {x})"),
            (Syntax::Maple, _) => format!("diff({y}({x}), {x}${order})"),
            (Syntax::Sage, _) => format!("diff({y}({x}), {x}, {order})"),
            (Syntax::Sympy, 1) => format!("{y}({x}).diff({x})"),
            (Syntax::Sympy, _) => format!("{y}({x}).diff({x}, {order})"),
        };
        self.push(&text);
    }

    /// The call that stands for a sum of so many terms, if one must.
    pub(super) fn long_sum(&self, terms: usize) -> Option<[&'static str; 2]> {
        match self.syntax {
            Syntax::Sympy if terms > PYTHON_CHAIN => Some(["Add(", ")"]),
            Syntax::Sage if terms > PYTHON_CHAIN => Some(["sum([", "])"]),
            _ => None,
        }
    }

    pub(super) fn polynomial(&mut self, terms: &[Term], symbols: &Symbols, first: bool) {
        let names: Vec<_> = (symbols.parameters.iter().chain([&symbols.variable]))
            .map(|name| (self.name(name), names::is_word(name)))
            .collect();
        let call = self.long_sum(terms.len());
        if let Some([open, _]) = call {
            self.sign(false, first);
            self.push(open);
        }
        for (index, term) in terms.iter().enumerate() {
            if call.is_some() && index > 0 {
                self.push(", ");
            }
            let begins = call.is_some() || (first && index == 0);
            self.sign(term.coefficient.is_negative(), begins);
            self.monomial(term, &names);
        }
        self.push(call.map_or("", |[_, close]| close));
    }

    /// Writes a term without its sign, given each variable's text and whether that is a word.
    fn monomial(&mut self, term: &Term, names: &[(String, bool)]) {
        let coefficient = (&term.coefficient).unsigned_abs();
        let mut after_word = None;
        if !coefficient.is_one() || exponents(term).all(|exponent| exponent == 0) {
            self.integer(&coefficient);
            after_word = Some(false);
        }
        let powers = names.iter().zip(exponents(term));
        for ((name, is_word), exponent) in powers.filter(|(_, exponent)| *exponent > 0) {
            match after_word.replace(*is_word) {
                Some(false) if !is_word => self.push(self.marks.times),
                Some(_) => self.push(self.marks.spaced_times),
                None => {}
            }
            if exponent == 1 {
                self.push(name);
                continue;
            }
            let [open, between, close] = self.marks.power;
            self.push(open);
            self.push(name);
            self.push(between);
            self.number(exponent);
            self.push(close);
        }
    }
}

/// A font's primes are small and raised already, so they are not set as a superscript.
fn mathml_derivative(name: &str, order: usize) -> String {
    let Some(primes) = ['′', '″', '‴'].get(order - 1) else {
        let [open, close] = marks::of(Syntax::MathMl).parentheses;
        let mark = format!("{open}<mn>{order}</mn>{close}");
        return match name
            .strip_prefix("<msub>")
            .and_then(|rest| rest.strip_suffix("</msub>"))
        {
            Some(parts) => format!("<msubsup>{parts}{mark}</msubsup>"),
            None => format!("<msup>{name}{mark}</msup>"),
        };
    };
    format!("<mrow>{name}<mo lspace=\"0.05em\" rspace=\"0\">{primes}</mo></mrow>")
}
