//! The one check that every result passes before it is shown.
//!
//! P' + P·M = C·P, P has full row rank, and P·R + S' = C·S + G. No inverse is needed. The identities
//! are tested at a random point of a field with at least 2⁶⁰ elements, the first on a random column
//! vector, so the check reads each result once and adds O(n³) operations on words. The rank found is
//! certain. A wrong identity of total degree D with B-bit coefficients passes with probability at
//! most (D + B + 1)/2⁶⁰, or 4ᵏ times that with k square roots. Derivatives are those of [`Jets`].
//! For a shift the identities are σ(P)·M = C·P and σ(P)·R + σ(S) = C·S + G.
//!
//! The cascade adds each coupling w to the last row of its equation in C·P. That w must be a
//! combination of the rows of P before the equation, or the equations could not be solved in order.

use super::gauge::Gauge;
use super::{Uncoupling, taylor};
use crate::base::control::Control;
use crate::base::error::{Error, ErrorKind, Result};
use crate::linear::probe::{Element, Extension, Probe};
use crate::ore::{Jet, Jets, LinearSystem};
use crate::poly::{Fraction, Matrix};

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
    Err(withheld())
}

pub fn withheld() -> Error {
    let cause = "the result failed its check and was withheld";
    Error::new(ErrorKind::Uncertified, cause).with_fix(
        "this is a fault in Uncouple; please report it with the input, and try another method",
    )
}

/// The verdict of `test` at the first fresh point where it has one.
pub fn at_random_point(
    system: &LinearSystem,
    control: &Control,
    test: impl Fn(&Probe, &mut fastrand::Rng) -> Option<bool>,
) -> bool {
    // The point must be independent of those that the method guessed with.
    let mut random = control.reseeded(u64::MAX).random();
    (0..POINTS).find_map(|_| test(&system.probe(&mut random), &mut random)) == Some(true)
}

pub fn holds(system: &LinearSystem, result: &Uncoupling, control: &Control) -> bool {
    let orders: usize = result
        .equations
        .iter()
        .map(|equation| equation.coefficients.len())
        .sum();
    orders == result.transformation.height()
        && at_random_point(system, control, |probe, random| {
            verdict_at(probe, random, system, result)
        })
}

/// `None` at a pole, or where P loses rank.
pub(super) fn verdict_at(
    probe: &Probe,
    random: &mut fastrand::Rng,
    system: &LinearSystem,
    result: &Uncoupling,
) -> Option<bool> {
    match result.is_abridged {
        true => taylor::holds_at(probe, random, system, result),
        false => holds_at(probe, random, system, result),
    }
}

/// Whether Z = P·Y, with P regular, satisfies the system that some pivots have led to.
pub fn state_holds(system: &LinearSystem, state: &Gauge, control: &Control) -> bool {
    let no_shift = vec![Fraction::zero(system.ring); system.size()];
    at_random_point(system, control, |probe, random| {
        let rows = state.transformation.rows().zip(&no_shift);
        let new = NewUnknowns::at(probe, random, system, rows).filter(|it| it.are_independent)?;
        let rhs = state.rhs.as_ref().map(Matrix::entries);
        Some(new.slopes == slopes(probe, &state.matrix, rhs, &new.values)?)
    })
}

/// Whether each function row·Y + shift is the derivative of the one before it.
pub fn chain_holds<'a>(
    system: &LinearSystem,
    rows: impl Iterator<Item = (&'a [Fraction], &'a Fraction)> + Clone,
    control: &Control,
) -> bool {
    at_random_point(system, control, |probe, random| {
        let new = NewUnknowns::at(probe, random, system, rows.clone())?;
        Some(
            new.values
                .iter()
                .skip(1)
                .eq(&new.slopes[..new.slopes.len() - 1]),
        )
    })
}

fn holds_at(
    probe: &Probe,
    random: &mut fastrand::Rng,
    system: &LinearSystem,
    result: &Uncoupling,
) -> Option<bool> {
    let field = probe.field();
    let rows = result.transformation.rows().zip(&result.shift);
    let new = NewUnknowns::at(probe, random, system, rows).filter(|it| it.are_independent)?;
    let (mut expected, mut known) = (Vec::new(), probe.empty_span());
    for equation in result.equations.iter().filter(|it| it.order() > 0) {
        let block = &new.values[expected.len()..][..equation.coefficients.len()];
        let mut combination = dot(field, &values(probe, &equation.coefficients)?, block);
        if let Some(coupling) = &equation.coupling {
            for row in &new.rows[known.rank()..expected.len()] {
                known.insert(row);
            }
            let coupling = values(probe, coupling)?;
            if !known.contains(&coupling.concat()) {
                return Some(false);
            }
            combination = field.add(&combination, &dot(field, &coupling, &new.unknowns));
        }
        expected.extend(block.iter().skip(1).cloned());
        expected.push(field.add(&combination, &probe.fraction(&equation.rhs)?));
    }
    Some(new.slopes == expected)
}

/// Z = P·Y + S and Z' at a point, for the solution that passes through a random Y there. An identity
/// between them holds exactly when it does for every such Y.
struct NewUnknowns {
    /// Y.
    unknowns: Vec<Element>,
    /// Of P, each laid end to end.
    rows: Vec<Vec<u64>>,
    values: Vec<Element>,
    slopes: Vec<Element>,
    /// Whether the rows of P are, at the point.
    are_independent: bool,
}

impl NewUnknowns {
    /// From each row of P with its entry of S; `None` at a pole.
    fn at<'a>(
        probe: &Probe,
        random: &mut fastrand::Rng,
        system: &LinearSystem,
        rows: impl Iterator<Item = (&'a [Fraction], &'a Fraction)>,
    ) -> Option<Self> {
        let field = probe.field();
        let unknowns: Vec<Element> = (0..system.size()).map(|_| field.draw(random)).collect();
        let slopes = slopes(probe, &system.matrix, system.rhs.as_deref(), &unknowns)?;
        let jets = Jets::new(probe, &system.operator, 1)?;
        let mut span = probe.empty_span();
        let mut new = Self {
            unknowns: unknowns.clone(),
            rows: Vec::new(),
            values: Vec::new(),
            slopes: Vec::new(),
            are_independent: true,
        };
        for (row, shift) in rows {
            let entries: Vec<Jet> = row.iter().map(|it| jets.of(it)).collect::<Option<_>>()?;
            let row = Vec::from_iter(entries.iter().map(|jet| jet[0].clone()));
            let [shift, mut slope] = <[Element; 2]>::try_from(jets.of(shift)?).ok()?;
            new.are_independent &= span.insert(&row.concat());
            new.rows.push(row.concat());
            new.values
                .push(field.add(&dot(field, &row, &unknowns), &shift));
            for (order, factors) in [&unknowns, &slopes].into_iter().enumerate() {
                let weights = entries
                    .iter()
                    .map_while(|jet| jets.coefficient(jet, 1, order));
                slope = field.add(&slope, &dot(field, &Vec::from_iter(weights), factors));
            }
            new.slopes.push(slope);
        }
        Some(new)
    }
}

/// M·Y + R at the point.
fn slopes(
    probe: &Probe,
    matrix: &Matrix<Fraction>,
    rhs: Option<&[Fraction]>,
    unknowns: &[Element],
) -> Option<Vec<Element>> {
    let field = probe.field();
    let slope = |(index, row)| {
        let forcing = rhs.map_or(Some(field.constant(0)), |rhs| probe.fraction(&rhs[index]))?;
        Some(field.add(&dot(field, &values(probe, row)?, unknowns), &forcing))
    };
    matrix.rows().enumerate().map(slope).collect()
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
