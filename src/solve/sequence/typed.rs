//! The system's own fractions at the integers. Powers and factorials are taken from their
//! definitions, so this shares no shift with the methods or the routes.

use crate::base::error::{Error, Result};
use crate::ore::{Elementary, Meaning};
use crate::poly::{Fraction, Poly, Polynomial};
use crate::reduce::LinearForm;
use crate::solve::closed::Closed;
use crate::solve::recurrence::{self, gamma_at, power, value_at};
use crate::solve::stage::Solver;
use crate::solve::task::Task;

/// Where it has no value, the error is of the kind `Undefined`.
pub fn at(fraction: &Fraction, index: i64, task: &Task, solver: &Solver) -> Result<Closed> {
    let (ring, functions) = (fraction.ring(), task.system.operator.functions());
    let (workspace, translator) = (&solver.workspace, &solver.translator);
    if fraction.degree() == 0 {
        return Ok(translator.closed(fraction));
    }
    let generator = |place: usize| match functions.meaning(place) {
        Meaning::Shifted { function, by } => {
            Ok(Closed::fixed_term(ring, function, index + by as i64))
        }
        Meaning::Elementary(call) if call.function == Elementary::Power => {
            power(&translator.closed(&call.argument), index, ring)
        }
        Meaning::Elementary(call)
            if call.function == Elementary::Gamma && !call.argument.is_extended() =>
        {
            gamma_at(&call.argument, index)
        }
        _ => {
            let closed = translator.closed(&functions.generator(ring, place));
            value_at(&closed, index, workspace)
        }
    };
    let polynomial = |polynomial: &Poly| -> Result<Closed> {
        let mut total = Closed::default();
        for (monomial, plain) in polynomial.by_monomials() {
            let mut term = value_at(&Fraction::from(plain).into(), index, workspace)?;
            for (place, exponent) in monomial.into_iter().enumerate().filter(|it| it.1 > 0) {
                term = &term * &power(&generator(place)?, exponent.into(), ring)?;
            }
            total = &total + &term;
        }
        Ok(total)
    };
    let bottom = polynomial(fraction.denominator())?;
    Ok(&polynomial(fraction.numerator())? * &power(&bottom, -1, ring)?)
}

pub fn fractions(form: &LinearForm) -> impl Iterator<Item = &Fraction> {
    form.coefficients.values().chain([&form.constant])
}

/// All that must have a value at x for the step from x to x + 1, the typed fractions first.
pub fn needed<'a>(task: &'a Task) -> impl Iterator<Item = &'a Fraction> {
    let typed = task.equations.iter().flatten().flat_map(fractions);
    let all = typed.chain(&task.reciprocals).chain(task.entries());
    all.filter(|it| it.degree() > 0)
}

/// The least integer from which the equations have a value at each one. `None` if they have at all.
pub fn first_regular(task: &Task, solver: &Solver) -> Result<Option<i64>> {
    let unknowns = task.unknowns.iter();
    let mut first = None;
    for fraction in needed(task).chain(unknowns.flat_map(|it| it.row.iter().chain([&it.offset]))) {
        let bottom = fraction.denominator().split_plain().1;
        if bottom.degree() > 0 && bottom.by_monomials().len() > 1 {
            let cause = "it cannot be told where a denominator vanishes";
            return Err(Error::invalid(cause));
        }
        let closed = solver.translator.closed(fraction);
        first = first.max(recurrence::first_regular(&closed)?);
    }
    Ok(first)
}
