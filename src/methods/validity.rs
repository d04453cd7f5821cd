//! From which n the equations of a recurrence hold.
//!
//! They are identities between fractions, and the one at n is made of the system at n, n + 1, and so
//! on. So they hold for every solution from the first n past which nothing that they are made of is
//! undefined.

use super::Uncoupling;
use super::way_back::WayBack;
use crate::base::sorting::sort_by_key;
use crate::ore::{Elementary, Functions, LinearSystem, Step};
use crate::poly::factors::integer_roots;
use crate::poly::{Fraction, Poly, Polynomial, Representation};
use dashu_int::IBig;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Validity {
    /// `None` if no integer is excluded.
    pub from: Option<IBig>,
    /// Some denominator also holds a parameter or a sequence, so it may vanish elsewhere too.
    pub is_conditional: bool,
}

/// `None` but for the shift over Q. `divisors` were divided by while the system was read.
pub fn validity(
    system: &LinearSystem,
    divisors: &[Fraction],
    result: &Uncoupling,
    inverse: Option<&WayBack>,
) -> Option<Validity> {
    if system.operator.step() != Some(&Step::Unit) || system.ring.modulus.is_some() {
        return None;
    }
    let mut fractions = Vec::from_iter(system.matrix.entries());
    fractions.extend(system.rhs.iter().flatten());
    let mut top = 0;
    for equation in &result.equations {
        let driving = equation.coupling.iter().flatten();
        fractions.extend(
            equation
                .coefficients
                .iter()
                .chain(driving)
                .chain([&equation.rhs]),
        );
        if equation.order() > 0 {
            fractions.extend(
                result
                    .transformation
                    .row(top)
                    .iter()
                    .chain([&result.shift[top]]),
            );
        }
        top += equation.order();
    }
    let recoveries = inverse.iter().flat_map(|it| [&it.recoveries, &it.short]);
    for recovery in recoveries.flatten().flatten() {
        fractions.extend(recovery.coefficients.iter().chain([&recovery.offset]));
    }
    let denominators = fractions
        .into_iter()
        .chain(divisors)
        .map(Fraction::denominator);
    let denominators = denominators.chain(divisors.iter().map(Fraction::numerator));
    let mut denominators = Vec::from_iter(denominators.filter(|it| it.degree() > 0));
    sort_by_key(&mut denominators, |it| it.words());
    denominators.dedup();

    let functions = system.operator.functions();
    let mut validity = Validity {
        from: has_factorial(functions).then_some(IBig::ZERO),
        is_conditional: false,
    };
    // Only the denominators that bring in a new factor are searched for roots.
    let mut searched: Vec<Poly> = Vec::new();
    for denominator in denominators {
        let (mut fixed, terms) = (denominator.factor_in_x_alone(), denominator.terms());
        // Term by term, because a polynomial's own degree counts its sequences too.
        validity.is_conditional |=
            terms.iter().any(|it| it.degree > fixed.degree()) || may_vanish(denominator, functions);
        if searched
            .iter()
            .any(|known| known.div_exact(&fixed).is_some())
        {
            continue;
        }
        fixed = searched
            .iter()
            .fold(fixed, |rest, known| rest.div_exact(known).unwrap_or(rest));
        let roots = integer_roots(Representation::of(&fixed));
        validity.from = roots
            .into_iter()
            .map(|it| it + 1)
            .chain(validity.from)
            .max();
        searched.push(fixed);
    }
    Some(validity)
}

/// Of a whole multiple of n, which is undefined below 0.
fn has_factorial(functions: &Functions) -> bool {
    functions.calls().iter().any(|call| {
        let before = &call.argument - &Fraction::one(call.argument.ring());
        call.function == Elementary::Gamma && before.numerator().terms().len() == 1
    })
}

/// Whether its sequences can make it zero. One product of powers and factorials cannot.
fn may_vanish(denominator: &Poly, functions: &Functions) -> bool {
    let is_sequence = |&index: &usize| functions.ratio(index).is_some();
    let is_arbitrary = |&index: &usize| index >= functions.calls().len();
    let generators = denominator.generators();
    generators.iter().any(is_arbitrary)
        || (generators.iter().any(is_sequence) && denominator.by_monomials().len() > 1)
}
