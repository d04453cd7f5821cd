//! Solves equations for their highest derivatives, and writes them as Y' = M·Y + R.
//!
//! Y lists each unknown with its derivatives below the highest. The elimination is Gauss and
//! Jordan's on sparse rows, so equations that are solved already cost no arithmetic.

use crate::base::error::{Error, Result};
use crate::ore::{LinearSystem, Operator};
use crate::poly::{Fraction, Matrix};
use std::collections::BTreeMap;

pub const UNSOLVABLE: &str = "the system cannot be solved for its highest derivatives";

/// An unknown's index and the order of its derivative.
pub type Slot = (usize, usize);

/// Σ coefficient·(derivative of an unknown) + constant.
pub struct LinearForm {
    /// A coefficient that is zero has no entry.
    pub coefficients: BTreeMap<Slot, Fraction>,
    pub constant: Fraction,
}

/// A row of the elimination.
struct NumberedForm {
    /// The index of the equation that it started as.
    equation: usize,
    form: LinearForm,
}

/// Arithmetic that keeps to the limits on input, and notes what it divides by.
pub trait Arithmetic {
    fn add(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction>;
    fn multiply(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction>;
    fn invert(&mut self, divisor: &Fraction) -> Result<Fraction>;
}

/// The system of the equations `form = 0`, one for each of the named unknowns, whose highest
/// derivatives have the given orders. `locate` places an error in the equation with that index.
pub fn first_order(
    forms: Vec<LinearForm>,
    names: &[String],
    orders: &[usize],
    arithmetic: &mut dyn Arithmetic,
    locate: &dyn Fn(usize, Error) -> Error,
) -> Result<LinearSystem> {
    let ring = forms[0].constant.ring();
    let mut rows: Vec<_> = forms
        .into_iter()
        .enumerate()
        .map(|(equation, form)| NumberedForm { equation, form })
        .collect();
    for (unknown, &order) in orders.iter().enumerate() {
        let highest = (unknown, order);
        let size = |row: usize| Some((rows[row].form.coefficients.get(&highest)?.words(), row));
        let Some((_, simplest)) = (unknown..rows.len()).filter_map(size).min() else {
            let derivative = names[unknown].clone() + &"'".repeat(order);
            let error = Error::invalid(format!("{UNSOLVABLE}: the equations do not determine {derivative}"))
                .with_fix("some combination of them has no highest derivative; use it to eliminate an unknown");
            return Err(locate(rows[unknown].equation, error));
        };
        rows.swap(unknown, simplest);
        let equation = rows[unknown].equation;
        eliminate(&mut rows, unknown, order, arithmetic)
            .map_err(|error| locate(equation, error))?;
    }

    let first_rows: Vec<_> = orders
        .iter()
        .scan(0, |next, order| {
            Some(std::mem::replace(next, *next + order))
        })
        .collect();
    let (size, zero) = (orders.iter().sum(), Fraction::zero(ring));
    let mut matrix = Matrix::from_fn(size, size, |_, _| zero.clone());
    let mut rhs = vec![zero; size];
    for ((NumberedForm { form, .. }, &first), order) in
        rows.into_iter().zip(&first_rows).zip(orders)
    {
        let last = first + order - 1;
        (first..last).for_each(|row| matrix[(row, row + 1)] = Fraction::one(ring));
        for ((unknown, order), coefficient) in form.coefficients {
            matrix[(last, first_rows[unknown] + order)] = coefficient;
        }
        rhs[last] = form.constant;
    }
    let is_forced = rhs.iter().any(|entry| !entry.is_zero());
    Ok(LinearSystem {
        operator: Operator::Derivative,
        matrix,
        rhs: is_forced.then_some(rhs),
    })
}

/// Turns the row of `unknown` into the value of its highest derivative, and puts that into the others.
fn eliminate(
    rows: &mut [NumberedForm],
    unknown: usize,
    order: usize,
    arithmetic: &mut dyn Arithmetic,
) -> Result<()> {
    let highest = (unknown, order);
    let (before, rest) = rows.split_at_mut(unknown);
    let (NumberedForm { form: value, .. }, after) =
        rest.split_first_mut().expect("each unknown has a row");
    let pivot = value
        .coefficients
        .remove(&highest)
        .expect("the row was chosen for its pivot");
    let scale = arithmetic.invert(&-&pivot)?;
    for entry in value.coefficients.values_mut().chain([&mut value.constant]) {
        *entry = arithmetic.multiply(entry, &scale)?;
    }
    for NumberedForm { form: row, .. } in before.iter_mut().chain(after) {
        let Some(factor) = row.coefficients.remove(&highest) else {
            continue;
        };
        for (slot, entry) in &value.coefficients {
            let mut sum = arithmetic.multiply(entry, &factor)?;
            if let Some(known) = row.coefficients.remove(slot) {
                sum = arithmetic.add(&known, &sum)?;
            }
            row.coefficients
                .extend((!sum.is_zero()).then_some((*slot, sum)));
        }
        let term = arithmetic.multiply(&value.constant, &factor)?;
        row.constant = arithmetic.add(&row.constant, &term)?;
    }
    Ok(())
}
