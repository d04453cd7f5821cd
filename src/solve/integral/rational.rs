//! Integrals of rational functions, one factor of the denominator at a time.

use crate::poly::Fraction;
use crate::solve::closed::{Atom, Closed};
use crate::solve::univariate::{
    coefficients, constant_factor, divide, horner, modulo, quotient, ratio, variable,
};
use crate::solve::workspace::Workspace;

/// A g whose derivative has the fraction's highest term at a pole of this order, which is at least 2.
pub fn pole_part(fraction: &Fraction, factor: &Fraction, order: usize) -> Option<Fraction> {
    let slope = &factor.formal_derivative() * &Fraction::integer(factor.ring(), 1 - order as i64);
    let top = modulo(&quotient(&(fraction * &factor.pow(order)), &slope)?, factor)?;
    quotient(&top, &factor.pow(order - 1))
}

/// A rational g, and the fraction − g′, which is proper and has only simple poles (Hermite).
pub fn reduced(fraction: &Fraction, workspace: &Workspace) -> [Fraction; 2] {
    let ring = workspace.ring;
    let (mut whole, mut rest) = (Fraction::zero(ring), fraction.clone());
    for (factor, multiplicity) in workspace.numbers.factors(fraction.denominator()) {
        let factor = Fraction::from(factor);
        for order in (2..=multiplicity).rev() {
            if let Some(part) = pole_part(&rest, &factor, order) {
                (rest, whole) = (&rest - &part.formal_derivative(), &whole + &part);
            }
        }
    }
    let [polynomial, _] = divide(
        &rest.numerator().clone().into(),
        &rest.denominator().clone().into(),
    );
    let lifted = coefficients(&polynomial)
        .into_iter()
        .zip(1..)
        .map(|(it, power)| &it * &ratio(ring, 1, power));
    let x = variable(ring);
    [
        &whole + &(&horner(&Vec::from_iter(lifted), &x) * &x),
        &rest - &polynomial,
    ]
}

/// The logarithms and arctangents of a proper fraction with simple poles. Of a factor above degree 2
/// only a multiple of its logarithm is found. `None` if nothing is.
pub fn logarithms(fraction: &Fraction, workspace: &mut Workspace) -> Option<Closed> {
    let factors = workspace
        .numbers
        .factors(fraction.denominator())
        .into_iter();
    let total: Closed = factors
        .filter_map(|(it, _)| of_factor(fraction, &it.into(), workspace))
        .sum();
    (!total.is_zero()).then_some(total)
}

fn of_factor(fraction: &Fraction, factor: &Fraction, workspace: &mut Workspace) -> Option<Closed> {
    let ring = workspace.ring;
    let (top, slope) = (
        modulo(&(fraction * factor), factor)?,
        factor.formal_derivative(),
    );
    let [weight, left] = divide(&top, &slope);
    let logarithm = workspace.log_of_factor(factor).scaled(&weight);
    if left.is_zero() {
        return Some(logarithm);
    }
    let [constant, linear, leading] = &coefficients(factor)[..] else {
        return None;
    };
    let discriminant = &linear.pow(2) - &(&(constant * leading) * &Fraction::integer(ring, 4));
    let rest = if workspace.numbers.looks_negative(&discriminant) {
        let scale = workspace.numbers.sqrt(&-&discriminant).inverse()?;
        Closed::atom(ring, Atom::Atan((&slope * &scale).into())).scaled(&(&scale + &scale))
    } else {
        let root = workspace.numbers.sqrt(&discriminant);
        let unit = constant_factor(&slope).inverse()?;
        let [first, second] =
            [&slope - &root, &slope + &root].map(|it| workspace.log_of_factor(&(&it * &unit)));
        (&first - &second).scaled(&root.inverse()?)
    };
    Some(&logarithm + &rest.scaled(&left))
}
