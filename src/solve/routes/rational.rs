//! Rational coefficients: the solutions that are a polynomial times exp ∫r with a rational r, among
//! them the polynomial and the rational ones. If they are too few, they reduce the order.

use super::reduction;
use super::scalar::{Basis, Scalar};
use crate::base::error::Result;
use crate::poly::Fraction;
use crate::solve::closed::{Closed, Wave};
use crate::solve::integral::integral;
use crate::solve::rational::{Class, RationalOperator, Singular, hyperexponential};
use crate::solve::steps::{Line, Math, Step};
use crate::solve::univariate::{linear_parts, quotient, ratio};
use crate::solve::workspace::Workspace;

pub fn basis(equation: &Scalar, workspace: &mut Workspace) -> Result<Option<Basis>> {
    let Some(operator) = equation
        .rational_operator(workspace.ring)
        .map(RationalOperator)
    else {
        return Ok(None);
    };
    let (order, control) = (equation.order(), workspace.control);
    let singular = Singular::of(&operator, &workspace.numbers);
    let classes = hyperexponential(&operator, singular, order, &mut workspace.numbers, control)?;
    let words = "The coefficients are rational. The exponents at the singular points, and at infinity, \
                 tell which solutions of a simple form there can be.";
    let (mut functions, mut lines) = (Vec::new(), vec![Line::prose(words, [])]);
    let mut rest = Vec::from_iter(classes.iter().rev());
    while let Some(class) = rest.pop() {
        let unit = imaginary_unit(class, workspace);
        let partner = |unit: &Fraction| rest.iter().position(|it| are_conjugate(class, it, unit));
        let (own, line) = match unit.and_then(|unit| Some((partner(&unit)?, unit))) {
            Some((partner, unit)) => {
                rest.remove(partner);
                of_pair(class, &unit, workspace)?
            }
            None => of_class(class, workspace)?,
        };
        functions.extend(own);
        lines.push(line);
    }
    let found = Basis {
        functions,
        steps: vec![Step::new("Solutions from the exponents", lines)],
    };
    match found.functions.len() {
        0 => Ok(None),
        count if count == order => Ok(Some(found)),
        _ => reduction::completed(equation, &operator, found, rates(&classes), workspace),
    }
}

/// The logarithmic derivative of each solution.
fn rates(classes: &[Class]) -> Vec<Fraction> {
    let of_polynomial = |it: &Fraction| quotient(&it.formal_derivative(), it);
    let each = classes.iter().flat_map(|class| {
        (class.polynomials.iter()).filter_map(move |it| Some(&of_polynomial(it)? + &class.rate))
    });
    each.collect()
}

fn of_class(class: &Class, workspace: &mut Workspace) -> Result<(Vec<Closed>, Line)> {
    let factor = integral(&class.rate.clone().into(), workspace)?.exp(workspace.ring);
    let functions = Vec::from_iter(class.polynomials.iter().map(|it| factor.scaled(it)));
    let line = described(class, factor.into(), "", &functions);
    Ok((functions, line))
}

/// The real and the imaginary parts of the solutions.
fn of_pair(
    class: &Class,
    unit: &Fraction,
    workspace: &mut Workspace,
) -> Result<(Vec<Closed>, Line)> {
    let (ring, [real, imaginary]) = (workspace.ring, parts(&class.rate, unit));
    let modulus = integral(&real.into(), workspace)?.exp(ring);
    let angle = integral(&imaginary.into(), workspace)?;
    let [cos, sin] = [Wave::Cos, Wave::Sin].map(|it| &modulus * &angle.wave(ring, it));
    let both = |polynomial| {
        let [p, q] = parts(polynomial, unit);
        [
            &cos.scaled(&p) - &sin.scaled(&q),
            &sin.scaled(&p) + &cos.scaled(&q),
        ]
    };
    let functions = Vec::from_iter(class.polynomials.iter().flat_map(both));
    let turning = Math::Exp(Box::new(Math::Product(vec![
        Math::ImaginaryUnit,
        angle.into(),
    ])));
    let factor = Math::Product(vec![modulus.into(), turning]);
    let line = described(class, factor, ", as real and imaginary parts,", &functions);
    Ok((functions, line))
}

fn described(class: &Class, factor: Math, manner: &str, functions: &[Closed]) -> Line {
    let polynomial = match class.bound {
        0 => "a constant".to_owned(),
        bound => format!("a polynomial of degree at most {bound}"),
    };
    let factor = Some(factor).filter(|_| !class.rate.is_zero());
    let times = if factor.is_some() { "{} times " } else { "" };
    let slots = Line::slots(functions.len());
    let words = format!(
        "They allow {times}{polynomial}. Putting that into the equation gives{manner} {slots}."
    );
    Line::Prose(
        words,
        factor
            .into_iter()
            .chain(functions.iter().cloned().map(Math::from))
            .collect(),
    )
}

/// √−1, if it is a generator that the rate holds.
fn imaginary_unit(class: &Class, workspace: &mut Workspace) -> Option<Fraction> {
    let minus_one = ratio(workspace.ring, -1, 1);
    let mut roots = class.rate.numerator().roots();
    let holds_it = roots.any(|(_, square)| square == minus_one.numerator());
    holds_it.then(|| workspace.numbers.sqrt(&minus_one))
}

fn parts(fraction: &Fraction, unit: &Fraction) -> [Fraction; 2] {
    linear_parts(fraction, unit.numerator().generators()[0])
}

fn are_conjugate(first: &Class, second: &Class, unit: &Fraction) -> bool {
    let conjugate = |it: &Fraction| {
        let [real, imaginary] = parts(it, unit);
        &real - &(&imaginary * unit)
    };
    conjugate(&first.rate) == second.rate
        && Vec::from_iter(first.polynomials.iter().map(conjugate)) == second.polynomials
}
