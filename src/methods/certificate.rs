//! The one check that every result passes before it is shown.
//!
//! P' + P·M = C·P, P has full row rank, and P·R + S' = C·S + G. No inverse is needed. The identities
//! are tested at a random point of a field with at least 2⁶⁰ elements, the first on a random column
//! vector, so the check reads each result once and adds O(n³) operations on words. The rank found is
//! certain. A wrong identity of total degree D with B-bit coefficients passes with probability at
//! most (D + B + 1)/2⁶⁰.

use super::Uncoupling;
use crate::base::control::Control;
use crate::base::error::{Error, ErrorKind, Result};
use crate::linear::probe::{Element, Extension, Probe};
use crate::ore::{LinearSystem, Operator};
use crate::poly::{Fraction, Poly, Polynomial};

/// A fast path can be misled by an unlucky prime or point. Twice in a row is already unheard of.
const ATTEMPTS: u64 = 4;
/// Points tried while they fall on a pole or a drop in rank.
const POINTS: usize = 4;

/// Runs `method` until `holds` accepts its answer, each time with other random choices.
pub fn certified<T>(
    control: &Control,
    mut method: impl FnMut(&Control) -> Result<T>,
    holds: impl Fn(&T, &Control) -> bool,
) -> Result<T> {
    for attempt in 0..ATTEMPTS {
        let control = if attempt == 0 {
            *control
        } else {
            control.reseeded(attempt)
        };
        let answer = method(&control)?;
        control.report("checking", 0, None)?;
        if holds(&answer, &control) {
            return Ok(answer);
        }
    }
    let error = Error::new(
        ErrorKind::Uncertified,
        "the result failed its check and was withheld",
    );
    Err(error.with_fix(
        "this is a fault in Uncouple; please report it with the input, and try another method",
    ))
}

/// The verdict of `test` at the first fresh point where it has one.
pub(super) fn at_random_point(
    system: &LinearSystem,
    control: &Control,
    test: impl Fn(&Probe, &mut fastrand::Rng) -> Option<bool>,
) -> bool {
    // The point must be independent of those that the method guessed with.
    let mut random = control.reseeded(u64::MAX).random();
    (0..POINTS).find_map(|_| test(&Probe::new(system.ring(), &mut random), &mut random))
        == Some(true)
}

pub fn holds(system: &LinearSystem, result: &Uncoupling, control: &Control) -> bool {
    let orders: usize = result
        .equations
        .iter()
        .map(|equation| equation.coefficients.len())
        .sum();
    orders == result.transformation.height()
        && at_random_point(system, control, |probe, random| {
            holds_at(probe, random, system, result)
        })
}

/// `None` at a pole, or where P loses rank.
fn holds_at(
    probe: &Probe,
    random: &mut fastrand::Rng,
    system: &LinearSystem,
    result: &Uncoupling,
) -> Option<bool> {
    let field = probe.field();
    // A solution that passes through a random Y at the point has Y' = M·Y + R there. The identities
    // hold exactly when Z = P·Y + S then satisfies its equations for every such Y.
    let unknowns: Vec<Element> = (0..system.size()).map(|_| field.draw(random)).collect();
    let mut slopes = Vec::new();
    for (index, row) in system.matrix.rows().enumerate() {
        let forcing = system
            .rhs
            .as_ref()
            .map_or(Some(field.constant(0)), |rhs| probe.fraction(&rhs[index]))?;
        slopes.push(field.add(&dot(field, &values(probe, row)?, &unknowns), &forcing));
    }

    let with_slope = |entry| value_and_slope(probe, &system.operator, entry);
    let mut span = probe.empty_span();
    let (mut new_unknowns, mut new_slopes) = (Vec::new(), Vec::new());
    for (row, shift) in result.transformation.rows().zip(&result.shift) {
        let (row, row_slope): (Vec<_>, Vec<_>) =
            row.iter().map(with_slope).collect::<Option<_>>()?;
        let (shift, shift_slope) = with_slope(shift)?;
        if !span.insert(&row.concat()) {
            return None;
        }
        new_unknowns.push(field.add(&dot(field, &row, &unknowns), &shift));
        let by_product_rule = field.add(
            &dot(field, &row_slope, &unknowns),
            &dot(field, &row, &slopes),
        );
        new_slopes.push(field.add(&by_product_rule, &shift_slope));
    }

    let mut expected = Vec::new();
    for equation in &result.equations {
        let block = &new_unknowns[expected.len()..][..equation.coefficients.len()];
        let combination = dot(field, &values(probe, &equation.coefficients)?, block);
        expected.extend(block.iter().skip(1).cloned());
        expected.push(field.add(&combination, &probe.fraction(&equation.rhs)?));
    }
    Some(new_slopes == expected)
}

/// The values of a fraction and of its derivative; `None` at a pole.
fn value_and_slope(
    probe: &Probe,
    operator: &Operator,
    fraction: &Fraction,
) -> Option<(Element, Element)> {
    let Operator::Derivative = operator;
    let field = probe.field();
    let with_slope = |polynomial: &Poly| {
        (
            probe.value(polynomial),
            probe.value(&operator.apply_to_polynomial(polynomial)),
        )
    };
    let (top, top_slope) = with_slope(fraction.numerator());
    if fraction.denominator().is_one() {
        return Some((top, top_slope));
    }
    let (bottom, bottom_slope) = with_slope(fraction.denominator());
    let inverse = field.inverse(&bottom)?;
    let value = field.mul(&top, &inverse);
    let slope = field.mul(
        &field.sub(&top_slope, &field.mul(&value, &bottom_slope)),
        &inverse,
    );
    Some((value, slope))
}

pub(super) fn values(probe: &Probe, entries: &[Fraction]) -> Option<Vec<Element>> {
    entries.iter().map(|entry| probe.fraction(entry)).collect()
}

pub(super) fn dot(field: &Extension, left: &[Element], right: &[Element]) -> Element {
    let mut sum = field.constant(0);
    for (left, right) in left
        .iter()
        .zip(right)
        .filter(|(left, _)| left.iter().any(|&coordinate| coordinate != 0))
    {
        field.add_multiple(&mut sum, left, right);
    }
    sum
}
