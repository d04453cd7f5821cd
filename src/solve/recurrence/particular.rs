//! One solution of a forced recurrence.
//!
//! For each hypergeometric term of the forcing, a rational multiple of it is tried, with Abramov's
//! denominator. That covers polynomials times powers, resonance, and sums that telescope. The rest
//! goes by variation of constants, and leaves sums standing.

use super::values::first_regular;
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::methods::certificate::withheld;
use crate::poly::{Fraction, Gcd, Poly, Polynomial, Row};
use crate::solve::closed::{Atom, Closed, Kernel, moved};
use crate::solve::elimination::{Echelon, dot, weights};
use crate::solve::routes::Scalar;
use crate::solve::routes::constant::characteristic;
use crate::solve::steps::{Line, Step};
use crate::solve::univariate::{constant_factor, substituted, variable};
use crate::solve::workspace::Workspace;

/// Poles that are further apart are not related to each other. Their sum stays standing.
const FURTHEST_POLES: i64 = 12;

pub fn solution(
    equation: &Scalar,
    basis: &[Closed],
    forcing: &Closed,
    steps: &mut Vec<Step>,
    workspace: &mut Workspace,
) -> Result<Closed> {
    let one = Fraction::one(workspace.ring);
    let (mut tried, mut summed) = (Closed::default(), Closed::default());
    for (constant, part) in forcing.grouped(Atom::is_constant) {
        let (constant, mut rest) = (Closed::term(one.clone(), constant), Closed::default());
        for (kernel, coefficient) in part.terms() {
            workspace.control.report("Solving", 0, None)?;
            match multiple(equation, coefficient, kernel, workspace)? {
                Some(found) => tried = &tried + &(&constant * &found),
                None => rest = &rest + &Closed::term(coefficient.clone(), kernel.clone()),
            }
        }
        if !rest.is_zero() {
            summed = &summed + &(&constant * &by_variation(equation, basis, &rest, workspace)?);
        }
    }
    let words = [
        "Trying each term of the right-hand side, times a polynomial or a fraction, gives",
        "Letting the constants vary leaves a sum, for which no closed form was found:",
    ];
    let parts = [tried, summed].map(|it| workspace.simplified(&it));
    let mut lines = Vec::new();
    for (words, part) in words.into_iter().zip(&parts).filter(|it| !it.1.is_zero()) {
        lines.push(Line::prose(words, []));
        lines.push(Line::equal(equation.particular(), part.clone()));
    }
    steps.extend((!lines.is_empty()).then(|| Step::new("A particular solution", lines)));
    Ok(parts.into_iter().sum())
}

/// A rational multiple of the kernel, of which the equation makes this term.
fn multiple(
    equation: &Scalar,
    coefficient: &Fraction,
    kernel: &Kernel,
    workspace: &Workspace,
) -> Result<Option<Closed>> {
    let (ring, order) = (workspace.ring, equation.order());
    if !kernel.factors.keys().all(|it| matches!(it, Atom::Gamma(_))) {
        return Ok(None);
    }
    // The multiple R of the kernel has Σ operatorᵢ·R(x + i) = coefficient.
    let term = Closed::term(Fraction::one(ring), kernel.clone());
    // A constant such as e that all of the operator has goes to the other side.
    let ratio = term.shifted(order as i64);
    let ratio = Closed::term(
        Fraction::one(ring),
        ratio.terms().next().ok_or_else(withheld)?.0.clone(),
    );
    let inverse = ratio.power(ring, -1);
    let twisted = |(it, shift): (Closed, i64)| &(&it * &term.shifted(shift)) * &inverse;
    let operator = Vec::from_iter(equation.operator(ring).into_iter().zip(0..).map(twisted));
    let rational = |it: &Closed| it.terms().next().map(|term| term.1.clone());
    let parts = operator.iter().filter_map(rational);
    let parts = Row::from_fractions(&Vec::from_iter(parts.chain([coefficient.clone()])));
    let [lowest, .., highest, target] = &parts.numerators[..] else {
        return Err(withheld());
    };
    let bottom = denominator(lowest, highest, order as i64);
    let excess = target.degree().saturating_sub(highest.degree());
    let count = bottom.degree() + excess + order + 1;
    limits::check_solution_unknowns(count)?;
    let guess = |it| Fraction::new(variable(ring).numerator().pow(it), bottom.clone());
    let guesses = Vec::from_iter((0..count).map(|it| Closed::from(guess(it))));
    let image = |guess: &Closed| {
        let shifts = Vec::from_iter((0..=order as i64).map(|it| guess.shifted(it)));
        workspace.simplified(&dot(&operator, &shifts))
    };
    let images = Vec::from_iter(guesses.iter().map(image));
    let found = weights(&images, &coefficient.clone().into(), workspace)?;
    Ok(found.map(|it| &(&dot(&it, &guesses) * &term) * &(&term * &inverse)))
}

/// A multiple of the denominator of any rational solution, from the outer coefficients of an equation
/// in polynomials.
fn denominator(lowest: &Poly, highest: &Poly, order: i64) -> Poly {
    let shifted = |it: &Poly, by| moved(&it.clone().into(), by).numerator().clone();
    let [mut lowest, mut highest] =
        [lowest.clone(), shifted(highest, -order)].map(|it| it.split_plain().0);
    let mut found = Poly::one(lowest.ring());
    for distance in (0..=FURTHEST_POLES).rev() {
        let (common, rest, other) = highest.cofactors(&shifted(&lowest, distance));
        (highest, lowest) = (rest, shifted(&other, -distance));
        if common.degree() > 0 {
            found = (0..=distance).fold(found, |all, it| all.mul(&shifted(&common, -it)));
        }
    }
    found
}

/// The differences of the constants that vary, for a forcing of 1. They solve the equations of
/// Casorati's matrix, and for a simple root r of the characteristic polynomial p one is 1/(p′(r)·rˣ⁺¹).
fn differences(equation: &Scalar, basis: &[Closed], workspace: &Workspace) -> Result<Vec<Closed>> {
    let (ring, order) = (workspace.ring, basis.len());
    let slope = characteristic(equation, workspace).map(|it| it.formal_derivative());
    let of_simple_root = |function: &Closed| {
        let next = function.shifted(1);
        let root = next
            .over(function)?
            .as_rational(ring)
            .filter(|it| it.degree() == 0)?;
        next.scaled(&substituted(slope.as_ref()?, &root)?).inverse()
    };
    if let Some(found) = Option::from_iter(basis.iter().map(of_simple_root)) {
        return Ok(found);
    }
    if order > 1 && !workspace.numbers.named_roots().is_empty() {
        let cause = "a sum would be left over repeated roots, beside roots that have no formula";
        return Err(Error::too_large(cause));
    }
    let row = |shift: usize| {
        let right = Fraction::integer(ring, u8::from(shift == order)).into();
        let shifted = basis.iter().map(|it| it.shifted(shift as i64));
        Vec::from_iter(shifted.chain([right]))
    };
    let echelon = Echelon::new((1..=order).map(row).collect(), order, workspace)?;
    Ok((0..order).map(|it| echelon.value(it)).collect())
}

fn by_variation(
    equation: &Scalar,
    basis: &[Closed],
    forcing: &Closed,
    workspace: &mut Workspace,
) -> Result<Closed> {
    let (ring, mut total) = (workspace.ring, Closed::default());
    for (function, difference) in basis.iter().zip(differences(equation, basis, workspace)?) {
        workspace.standing += 1;
        limits::check_solution_integrals(workspace.standing)?;
        let leading = difference.terms().next().ok_or_else(withheld)?;
        let scale = constant_factor(leading.1);
        let summand = &difference.scaled(&scale.inverse().ok_or_else(withheld)?) * forcing;
        let scale = workspace.numbers.simplified(&scale);
        let start = workspace.first_index.unwrap_or(0);
        let from = start.max(first_regular(&summand)?.unwrap_or(start));
        let sum = Closed::atom(ring, Atom::Summation { summand, from });
        total = &total + &(function * &sum).scaled(&scale);
    }
    Ok(total)
}
