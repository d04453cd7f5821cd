//! Closed forms at the integers. Where one has no value, the error is of the kind `Undefined`.

use crate::base::error::{Error, ErrorKind, Result};
use crate::base::limits;
use crate::poly::factors::integer_roots;
use crate::poly::{Fraction, Representation, Ring};
use crate::solve::closed::{Atom, Closed, rising, slope_and_offset};
use crate::solve::univariate::{as_integer, substituted};
use crate::solve::workspace::Workspace;

fn no_value() -> Error {
    Error::undefined("a denominator vanishes")
}

fn bounded(closed: Closed) -> Result<Closed> {
    limits::check_term_words(closed.words()).map(|()| closed)
}

pub fn power(base: &Closed, exponent: i64, ring: Ring) -> Result<Closed> {
    Ok(match exponent {
        ..0 => power(&base.inverse().ok_or_else(no_value)?, -exponent, ring)?,
        0 => Closed::one(ring),
        _ => {
            let half = power(base, exponent / 2, ring)?;
            bounded(&(&half * &half) * &base.power(ring, (exponent % 2) as i32))?
        }
    })
}

/// Γ(a·index + b), for the argument a·x + b.
pub fn gamma_at(argument: &Fraction, index: i64) -> Result<Closed> {
    let (ring, (slope, offset)) = (argument.ring(), slope_and_offset(argument));
    let (start, count, first) = match as_integer(&offset) {
        Some(whole) if whole.saturating_add(slope * index) < 1 => {
            return Err(Error::undefined("a factorial has a pole"));
        }
        Some(whole) => {
            let count = whole.saturating_add(slope * index) - 1;
            (Fraction::one(ring), count, Closed::one(ring))
        }
        None => (offset.clone(), slope * index, Closed::gamma(&offset)),
    };
    limits::check_term_index(count)?;
    let product =
        rising(&start, count).try_fold(Closed::one(ring), |all, it| bounded(all.scaled(&it)))?;
    Ok(&first * &power(&product, count.signum(), ring)?)
}

pub fn value_at(closed: &Closed, index: i64, workspace: &Workspace) -> Result<Closed> {
    let (ring, mut total) = (workspace.ring, Closed::default());
    workspace.control.report("Solving", 0, None)?;
    for (kernel, coefficient) in closed.terms() {
        let coefficient = substituted(coefficient, &Fraction::integer(ring, index));
        let mut constant = kernel.clone();
        let base = constant.base.take().unwrap_or_else(|| Closed::one(ring));
        let varying = Vec::from_iter(constant.factors.extract_if(.., |it, _| !it.is_constant()));
        let mut term = Closed::term(coefficient.ok_or_else(no_value)?, constant);
        for (atom, exponent) in varying {
            let value = match atom {
                Atom::Gamma(argument) => match gamma_at(&argument, index) {
                    // One over a pole is 0.
                    Err(error) if error.kind() == ErrorKind::Undefined && exponent < 0 => {
                        term = Closed::default();
                        continue;
                    }
                    value => value?,
                },
                Atom::Term {
                    function,
                    index: offset,
                    ..
                } => Closed::fixed_term(ring, function, index + offset),
                Atom::Summation { summand, from } if from <= index => {
                    limits::check_term_steps(index - from)?;
                    (from..index).try_fold(Closed::default(), |sum, it| {
                        bounded(&sum + &value_at(&summand, it, workspace)?)
                    })?
                }
                Atom::Sum(sum) => value_at(&sum, index, workspace)?,
                _ => return Err(no_value()),
            };
            term = &term * &power(&value, exponent.into(), ring)?;
        }
        total = &total + &(&term * &power(&base, index, ring)?);
    }
    Ok(workspace.simplified(&total))
}

/// The least integer from which it has a value at each one, for general parameters. `None` if it has at all.
pub fn first_regular(closed: &Closed) -> Result<Option<i64>> {
    let (mut first, mut is_known) = (None, true);
    for (kernel, coefficient) in closed.terms() {
        let fixed = coefficient.denominator().factor_in_x_alone();
        for root in integer_roots(Representation::of(&fixed)) {
            let far = if root > 0.into() { i32::MAX } else { i32::MIN };
            first = first.max(Some(i64::from(root.try_into().unwrap_or(far)) + 1));
        }
        for (atom, &exponent) in kernel.factors.iter().filter(|it| !it.0.is_constant()) {
            first = first.max(match atom {
                Atom::Gamma(argument) if exponent < 0 && slope_and_offset(argument).0 < 0 => None,
                Atom::Gamma(argument) => {
                    let (slope, offset) = slope_and_offset(argument);
                    is_known &= slope > 0;
                    as_integer(&offset).map(|it| (-it).div_euclid(slope.max(1)) + 1)
                }
                &Atom::Summation { from, .. } => Some(from),
                other => {
                    is_known &= matches!(other, Atom::Term { .. });
                    None
                }
            });
        }
    }
    first.map_or(Ok(()), |it| limits::check_term_index(it.max(0)))?;
    let unknown = || Error::too_large("it cannot be told where a denominator vanishes");
    is_known.then_some(first).ok_or_else(unknown)
}
