//! Antiderivatives. What the rules here do not find is left standing as an integral.
//!
//! The terms are taken in turn, the highest power of logarithms and integrals first. A rule proposes
//! a part of the answer, whose derivative is subtracted from the rest, so no rule can make it wrong.

mod guess;
mod poles;
mod rational;
mod substitution;

use super::closed::{Atom, Closed, Kernel};
use super::univariate::{constant_factor, quotient, ratio};
use super::workspace::Workspace;
use crate::base::error::Result;
use crate::base::limits;
use crate::poly::Fraction;

/// Each step settles a term, so this is reached only by rules that undo each other.
const MOST_STEPS: usize = 400;

pub fn integral(integrand: &Closed, workspace: &mut Workspace) -> Result<Closed> {
    let mut total = Closed::default();
    for (constant, part) in integrand.grouped(Atom::is_constant) {
        let factor = Closed::term(Fraction::one(workspace.ring), constant);
        total = &total + &(&factor * &antiderivative(part, workspace)?);
    }
    Ok(total)
}

/// Its derivative is simpler than it is.
fn is_primitive(atom: &Atom) -> bool {
    matches!(atom, Atom::Log(_) | Atom::Atan(_) | Atom::Integral { .. })
}

/// The highest derivative of an arbitrary function among the factors.
fn given_order(kernel: &Kernel) -> usize {
    let orders = kernel.factors.keys().map(|atom| match atom {
        Atom::Given { order, .. } => *order,
        _ => 0,
    });
    orders.fold(0, usize::max)
}

fn antiderivative(mut rest: Closed, workspace: &mut Workspace) -> Result<Closed> {
    let (mut found, mut standing) = (Closed::default(), Closed::default());
    let urgency = |kernel: &Kernel| {
        let primitives = kernel.factors.iter().filter(|it| is_primitive(it.0));
        (primitives.map(|it| it.1).sum::<i32>(), given_order(kernel))
    };
    for _ in 0..MOST_STEPS {
        let Some(kernel) = rest
            .terms()
            .map(|it| it.0)
            .max_by_key(|it| urgency(it))
            .cloned()
        else {
            break;
        };
        if let Some(part) = proposal(&kernel, &rest, workspace)? {
            rest = &rest - &part.derivative();
            found = &found + &part;
            // What is left over sums may cancel, though no single term does.
            rest = workspace.simplified(&rest);
            if workspace.is_zero(&rest) {
                rest = Closed::default();
            } else if workspace.is_zero(&rest.filter(Kernel::has_sum)) {
                rest = rest.filter(|it| !it.has_sum());
            }
        } else {
            workspace.standing += 1;
            limits::check_solution_integrals(workspace.standing)?;
            standing = &standing + &rest.filter(|it| *it == kernel);
            rest = rest.filter(|it| *it != kernel);
        }
    }
    let standing = &standing + &rest;
    let integrals = standing.terms().map(|(kernel, coefficient)| {
        let factor = constant_factor(coefficient);
        let varying = quotient(coefficient, &factor).expect("a coefficient is not zero");
        let integrand = Closed::term(varying, kernel.clone());
        let from = workspace
            .anchor
            .clone()
            .filter(|it| workspace.is_integrable_at(&integrand, it));
        let integral = Atom::Integral {
            integrand,
            from,
            to: None,
        };
        Closed::atom(workspace.ring, integral).scaled(&factor)
    });
    Ok(integrals.chain([found]).sum())
}

/// A function whose derivative takes the term with this kernel out of the rest, or makes it simpler.
fn proposal(kernel: &Kernel, rest: &Closed, workspace: &mut Workspace) -> Result<Option<Closed>> {
    let ring = workspace.ring;
    let is_factor =
        |atom: &Atom| is_primitive(atom) && kernel.factors.get(atom).is_none_or(|&it| it > 0);
    let mut own = kernel.clone();
    let factors = own
        .factors
        .extract_if(.., |atom, _| is_factor(atom))
        .collect();
    let primitives = Kernel {
        factors,
        ..Kernel::default()
    };
    let beside = rest
        .grouped(is_factor)
        .remove(&primitives)
        .unwrap_or_default();
    let Some(coefficient) = beside.coefficient(&own) else {
        return Ok(None);
    };
    let found = if own.is_one() {
        let [whole, simple_poles] = rational::reduced(coefficient, workspace);
        match whole.is_zero() {
            true if primitives.is_one() => rational::logarithms(&simple_poles, workspace),
            true => None,
            false => Some(whole.into()),
        }
    } else {
        match by_parts(&own, coefficient, &beside) {
            Some(part) => Some(part),
            None => guess::antiderivative(&own, &beside, workspace)?
                .or_else(|| poles::lowered(coefficient, kernel, &workspace.numbers)),
        }
    };
    // Beside a logarithm, a new one would make the rest no simpler.
    let is_new = |atom: &Atom| {
        matches!(atom, Atom::Log(_) | Atom::Atan(_)) && !beside.has(&|known| known == atom)
    };
    let found = found.filter(|it| primitives.is_one() || !it.has(&is_new));
    let factor = Closed::term(Fraction::one(ring), primitives);
    Ok(found
        .map(|it| &it * &factor)
        .or_else(|| substitution::antiderivative(kernel, rest)))
}

/// ∫ g·f⁽ᵏ⁾ = g·f⁽ᵏ⁻¹⁾ − ∫ g′·f⁽ᵏ⁻¹⁾, if that leaves fewer derivatives of so high an order.
fn by_parts(kernel: &Kernel, coefficient: &Fraction, rest: &Closed) -> Option<Closed> {
    let (ring, highest) = (coefficient.ring(), given_order(kernel));
    let count = |it: &Closed| {
        it.terms()
            .filter(|(kernel, _)| given_order(kernel) >= highest)
            .count()
    };
    kernel.factors.iter().find_map(|(atom, &power)| {
        let &Atom::Given {
            function, order, ..
        } = atom
        else {
            return None;
        };
        let lower = Atom::Given {
            function,
            order: order.checked_sub(1)?,
            point: None,
        };
        let raised = kernel.factors.get(&lower).unwrap_or(&0) + 1;
        (power == 1 && raised != 0).then_some(())?;
        let mut others = kernel.clone();
        others.factors.remove(atom);
        let part = &Closed::term(coefficient * &ratio(ring, 1, raised), others)
            * &Closed::atom(ring, lower);
        (count(&(rest - &part.derivative())) < count(rest)).then_some(part)
    })
}
