//! How wide an expression will be when typeset, in ems, from the metrics of the page's maths font.

use crate::ore::Elementary;
use crate::write::{Expr, Node, typeset_length};

const DIGIT: f32 = 0.5;
const LETTER: f32 = 0.58;
/// With the space on either side.
const OPERATOR: f32 = 1.17;
const SIGN: f32 = 0.72;
const PARENTHESES: f32 = 0.72;
const RADICAL: f32 = 0.9;
/// Three upright letters and the space before them.
const FUNCTION_NAME: f32 = 1.55;
const FRACTION_MARGIN: f32 = 0.15;
const SCRIPT_SCALE: f32 = 0.75;

pub fn estimate(expr: &Expr) -> f32 {
    match &expr.node {
        Node::Integer(value) => DIGIT * value.to_string().len() as f32,
        Node::Symbol(name) => LETTER * typeset_length(name, 0) as f32,
        Node::Unknown { name, order } => LETTER * typeset_length(name, *order) as f32,
        Node::Negation(magnitude) => SIGN + operand(magnitude),
        Node::Sum(_) | Node::Polynomial(..) => {
            let terms = terms(expr);
            let signs = terms.iter().skip(1).filter(|it| is_negative(it)).count();
            let operators = terms.len().saturating_sub(1);
            terms.iter().map(estimate).sum::<f32>() + OPERATOR * operators as f32
                - SIGN * signs as f32
        }
        Node::Product(factors) => factors.iter().map(operand).sum(),
        Node::Quotient(top, bottom) => estimate(top).max(estimate(bottom)) + FRACTION_MARGIN,
        Node::Given {
            name, order, at, ..
        } => LETTER * typeset_length(name, *order) as f32 + PARENTHESES + estimate(at),
        Node::Special {
            parameters,
            argument,
            ..
        } => {
            let parameters: f32 = parameters.iter().map(|it| estimate(it) + DIGIT).sum();
            FUNCTION_NAME + PARENTHESES + parameters + estimate(argument)
        }
        Node::Integral { integrand, .. } => 2.0 * FUNCTION_NAME + operand(integrand),
        Node::PlusMinus(centre, offset) => estimate(centre) + OPERATOR + operand(offset),
        Node::Call(Elementary::Sqrt, radicand) => RADICAL + estimate(radicand),
        Node::Call(Elementary::Atan, argument) => {
            2.0 * FUNCTION_NAME + PARENTHESES + estimate(argument)
        }
        Node::Call(_, argument) => FUNCTION_NAME + PARENTHESES + estimate(argument),
        Node::Factorial(argument) => operand(argument) + DIGIT,
        Node::Exponential(exponent) => LETTER + raised(exponent),
        Node::ImaginaryUnit => LETTER,
        Node::Power(base, exponent) => operand(base) + raised(exponent),
    }
}

/// A quotient has a slash there.
fn raised(exponent: &Expr) -> f32 {
    match &exponent.node {
        Node::Negation(magnitude) => SCRIPT_SCALE * SIGN + raised(magnitude),
        Node::Quotient(top, bottom) => SCRIPT_SCALE * (operand(top) + DIGIT + operand(bottom)),
        _ => SCRIPT_SCALE * estimate(exponent),
    }
}

fn operand(expr: &Expr) -> f32 {
    estimate(expr) + if is_sum(expr) { PARENTHESES } else { 0.0 }
}

pub fn is_sum(expr: &Expr) -> bool {
    matches!(expr.node, Node::Sum(_) | Node::Polynomial(..))
}

fn is_negative(expr: &Expr) -> bool {
    matches!(expr.node, Node::Negation(_))
}

/// The terms of a sum; anything else is its own only term.
pub fn terms(expr: &Expr) -> Vec<Expr> {
    expr.clone().terms()
}
