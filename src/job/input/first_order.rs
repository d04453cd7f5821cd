//! Solves equations for their highest derivatives, and writes them as Y' = M·Y + R.
//!
//! Y lists each unknown with its derivatives below the highest. The elimination is Gauss and
//! Jordan's on sparse rows, so equations that are solved already cost no arithmetic.

use super::equations::{Equations, UNSOLVABLE};
use crate::algebra::{Fraction, Gcd, Matrix, Ring};
use crate::error::{Error, Result};
use crate::notation::evaluate::{Evaluator, Form};

type System<R> = (Matrix<Fraction<R>>, Option<Vec<Fraction<R>>>);

pub fn build<R: Gcd>(
    equations: &Equations,
    evaluator: &mut Evaluator<R>,
    ring: Ring,
) -> Result<System<R>> {
    let Equations {
        formulas,
        names,
        orders,
    } = equations;
    let forms = formulas.iter().map(|formula| evaluator.form(formula));
    let mut rows: Vec<_> = forms
        .zip(formulas)
        .map(|(form, it)| Ok((form?, it)))
        .collect::<Result<_>>()?;
    for (unknown, &order) in orders.iter().enumerate() {
        let highest = (unknown, order);
        let size = |row: usize| Some((rows[row].0.coefficients.get(&highest)?.words(), row));
        let Some((_, simplest)) = (unknown..rows.len()).filter_map(size).min() else {
            let derivative = names[unknown].clone() + &"'".repeat(order);
            let error = Error::invalid(format!("{UNSOLVABLE}: the equations do not determine {derivative}"))
                .with_fix("some combination of them has no highest derivative; use it to eliminate an unknown");
            return Err(rows[unknown].1.site().locate(error));
        };
        rows.swap(unknown, simplest);
        let site = rows[unknown].1.site();
        eliminate(&mut rows, unknown, order, evaluator).map_err(|error| site.locate(error))?;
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
    for (((form, _), &first), order) in rows.into_iter().zip(&first_rows).zip(orders) {
        let last = first + order - 1;
        (first..last).for_each(|row| matrix[(row, row + 1)] = Fraction::one(ring));
        for ((unknown, order), coefficient) in form.coefficients {
            matrix[(last, first_rows[unknown] + order)] = coefficient;
        }
        rhs[last] = form.constant;
    }
    let is_forced = rhs.iter().any(|entry| !entry.is_zero());
    Ok((matrix, is_forced.then_some(rhs)))
}

/// Turns the row of `unknown` into the value of its highest derivative, and puts that into the others.
fn eliminate<R: Gcd, T>(
    rows: &mut [(Form<R>, T)],
    unknown: usize,
    order: usize,
    evaluator: &mut Evaluator<R>,
) -> Result<()> {
    let highest = (unknown, order);
    let (before, rest) = rows.split_at_mut(unknown);
    let ((value, _), after) = rest.split_first_mut().expect("each unknown has a row");
    let pivot = value
        .coefficients
        .remove(&highest)
        .expect("the row was chosen for its pivot");
    let scale = evaluator.invert(&-&pivot)?;
    for entry in value.coefficients.values_mut().chain([&mut value.constant]) {
        *entry = evaluator.multiply(entry, &scale)?;
    }
    for (row, _) in before.iter_mut().chain(after) {
        let Some(factor) = row.coefficients.remove(&highest) else {
            continue;
        };
        for (slot, entry) in &value.coefficients {
            let mut sum = evaluator.multiply(entry, &factor)?;
            if let Some(known) = row.coefficients.remove(slot) {
                sum = evaluator.add(&known, &sum)?;
            }
            row.coefficients
                .extend((!sum.is_zero()).then_some((*slot, sum)));
        }
        let term = evaluator.multiply(&value.constant, &factor)?;
        row.constant = evaluator.add(&row.constant, &term)?;
    }
    Ok(())
}
