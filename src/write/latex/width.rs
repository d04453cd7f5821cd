//! How wide an expression is set, and how one that is too wide is made breakable.

use crate::poly::Term;
use crate::write::{Expr, Node, Syntax};
use dashu_base::BitTest;

/// TeX keeps a whole paragraph in memory, and a whole source line in a small buffer.
const PARAGRAPH_LINES: usize = 200;
const SOURCE_LINE: usize = 80;
const UNBROKEN_DIGITS: usize = 20;

pub fn latex(expr: &Expr) -> String {
    expr.print(Syntax::Latex)
}

/// A letter stands close to its neighbours, and a longer name has a space beside it.
fn name_width(name: &str) -> usize {
    match name.len() {
        1 => 1,
        length => 1 + length.min(4),
    }
}

/// An estimate, in digits.
pub fn width(expr: &Expr) -> usize {
    let digits = |bits: usize| bits * 3 / 10 + 1;
    match &expr.node {
        Node::Integer(value) => digits(value.bit_len()),
        Node::Symbol(name) => name_width(name),
        Node::Unknown { name, .. } => 1 + name.len().min(4),
        Node::Negation(inner) => width(inner),
        Node::Given { name, at, .. } => name_width(name) + width(at) + 3,
        Node::Special {
            parameters,
            argument,
            ..
        } => parameters.iter().map(|it| width(it) + 1).sum::<usize>() + width(argument) + 5,
        Node::Integral { integrand, .. } => width(integrand) + 6,
        Node::PlusMinus(centre, offset) => width(centre) + width(offset) + 3,
        Node::Call(_, argument) => width(argument) + 5,
        Node::Factorial(argument) => width(argument) + 2,
        Node::ImaginaryUnit => 1,
        Node::Exponential(exponent) => width(exponent) + 1,
        Node::Power(base, exponent) if exponent.is_number() => width(base) + 2,
        Node::Power(base, exponent) => width(base) + width(exponent) + 1,
        Node::Quotient(top, bottom) => width(top).max(width(bottom)) + 1,
        Node::Sum(terms) => terms.iter().map(|term| width(term) + 3).sum(),
        Node::Product(factors) => factors.iter().map(width).sum(),
        Node::Polynomial(terms, symbols) => {
            let term = |term: &Term| {
                let named = term
                    .powers
                    .iter()
                    .zip(&symbols.parameters)
                    .filter(|(power, _)| **power > 0);
                let parameters: usize = named.map(|(_, name)| name_width(name)).sum();
                digits(term.coefficient.bit_len()) + 2 * term.degree.min(1) + parameters + 3
            };
            terms.iter().map(term).sum::<usize>() - 1
        }
    }
}

/// The expression as a formula that TeX can break over lines and pages.
pub fn running(expr: &Expr) -> String {
    breakable(&slashed(expr))
}

/// With a slash for the fraction bar, which cannot be broken.
fn slashed(expr: &Expr) -> String {
    match &expr.node {
        Node::Negation(magnitude) if matches!(magnitude.node, Node::Quotient(..)) => {
            format!("-{}", slashed(magnitude))
        }
        Node::Quotient(top, bottom) => format!("({}) \\big/ ({})", latex(top), latex(bottom)),
        _ => latex(expr),
    }
}

/// Lets TeX break long integers, and keeps source lines and paragraphs within its buffers.
fn breakable(formula: &str) -> String {
    let mut out = String::with_capacity(formula.len() + formula.len() / 2);
    let (mut digits, mut line_start, mut lines, mut depth) = (0, 0, 0, 0usize);
    let mut characters = formula.chars().peekable();
    while let Some(character) = characters.next() {
        out.push(character);
        digits = if character.is_ascii_digit() {
            digits + 1
        } else {
            0
        };
        depth = depth + usize::from(character == '{') - usize::from(character == '}');
        let in_integer =
            digits == UNBROKEN_DIGITS && characters.peek().is_some_and(char::is_ascii_digit);
        let between_factors = character == ' ' && characters.peek() == Some(&'(');
        if depth == 0 && (in_integer || between_factors) {
            out.push_str("\\allowbreak ");
            digits = 0;
        }
        let after_sign = out.ends_with(" + ") || out.ends_with(" - ");
        if depth == 0 && (in_integer || after_sign) && out.len() - line_start > SOURCE_LINE {
            out.pop();
            lines += 1;
            out.push_str(if lines % PARAGRAPH_LINES == 0 {
                "$\\par$\n"
            } else {
                "\n"
            });
            line_start = out.len();
        }
    }
    out
}
