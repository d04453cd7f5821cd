//! Writes any linear equations as W′ = M·W + R, with the unknowns that constraints remove beside it.
//!
//! Each unknown has an *order*, at first that of its highest derivative. Gauss and Jordan's
//! elimination solves for the derivatives of those orders. A row that is left over is a constraint:
//! it is solved for a lower derivative, whose order the unknown then takes, and is substituted with
//! its own derivatives. So each round lowers an order. W lists each unknown with its derivatives
//! below its order, and an unknown of order 0 is eliminated.

mod certificate;
mod form;
#[cfg(test)]
mod tests;

pub use certificate::reduction_holds;
pub use form::{Calculus, LinearForm, Slot};

use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::ore::{LinearSystem, Operator};
use crate::poly::{Fraction, Matrix};
use std::collections::BTreeSet;

/// An unknown that equals row·W + offset.
#[derive(Clone, Debug)]
pub struct Eliminated {
    pub unknown: usize,
    pub row: Vec<Fraction>,
    pub offset: Fraction,
}

#[derive(Clone, Debug)]
pub struct Reduction {
    pub system: LinearSystem,
    /// How many rows of W each unknown has.
    pub orders: Vec<usize>,
    pub eliminated: Vec<Eliminated>,
    /// The most that any equation was differentiated.
    pub differentiations: usize,
}

/// Why equations make no system.
pub enum Defect {
    /// These equations together say that `residue` is zero, which it is not.
    Contradiction {
        equations: BTreeSet<usize>,
        residue: Fraction,
    },
    /// Nothing determines this unknown.
    Free(usize),
}

/// `form` = 0, and where it comes from.
#[derive(Clone)]
struct Row {
    form: LinearForm,
    /// The index of the equation that it started as.
    equation: usize,
    sources: BTreeSet<usize>,
    differentiations: usize,
}

impl Row {
    /// Puts in what `rule`, which has coefficient −1 in this slot, says of it.
    fn substitute(&mut self, slot: Slot, rule: &Self, calculus: &mut dyn Calculus) -> Result<()> {
        if let Some(factor) = self.form.coefficients.get(&slot).cloned() {
            self.form.add_multiple(&rule.form, &factor, calculus)?;
            self.sources.extend(&rule.sources);
            self.differentiations = self.differentiations.max(rule.differentiations);
        }
        Ok(())
    }
}

/// Reduces the equations `form = 0` in unknowns whose highest derivatives have the given orders.
/// `locate` places an error in the equation with that index.
pub fn first_order(
    forms: &[LinearForm],
    typed_orders: &[usize],
    operator: &Operator,
    calculus: &mut dyn Calculus,
    locate: &dyn Fn(usize, Error) -> Error,
) -> Result<std::result::Result<Reduction, Defect>> {
    let row = |(equation, form): (usize, &LinearForm)| Row {
        form: form.clone(),
        equation,
        sources: [equation].into(),
        differentiations: 0,
    };
    let mut rows: Vec<Row> = forms.iter().enumerate().map(row).collect();
    let (mut orders, mut differentiations) = (typed_orders.to_vec(), 0);
    loop {
        let solved = solve_highest(&mut rows, &orders, calculus, locate)?;
        let used = rows.iter().map(|row| row.differentiations);
        differentiations = used.fold(differentiations, usize::max);
        rows.retain(|row| !row.form.is_zero());
        if let Some(row) = rows.iter().find(|row| row.form.coefficients.is_empty()) {
            return Ok(Err(Defect::Contradiction {
                equations: row.sources.clone(),
                residue: row.form.constant.clone(),
            }));
        }
        let Some(constraint) = rows.get(solved.len()) else {
            return Ok(match (0..orders.len()).find(|it| !solved.contains(it)) {
                Some(free) => Err(Defect::Free(free)),
                None => Ok(assemble(rows, orders, differentiations, operator)),
            });
        };
        // The slot nearest its unknown's order goes, so its derivatives raise no other order.
        // Of those a derivative goes before an unknown, and a later unknown before an earlier one.
        let nearness =
            |&(unknown, order): &Slot| (limits::SIZE + order - orders[unknown], order, unknown);
        let slots = constraint.form.coefficients.keys().copied();
        let slot = slots
            .max_by_key(nearness)
            .expect("a constraint holds an unknown");
        let equation = constraint.equation;
        let lowered = eliminate(&mut rows, solved.len(), slot, orders[slot.0], calculus);
        lowered.map_err(|error| locate(equation, error))?;
        orders[slot.0] = slot.1;
    }
}

/// Makes the first rows the values of highest derivatives, and returns their unknowns. The rows are
/// sparse, so equations that are solved already cost no arithmetic.
fn solve_highest(
    rows: &mut [Row],
    orders: &[usize],
    calculus: &mut dyn Calculus,
    locate: &dyn Fn(usize, Error) -> Error,
) -> Result<Vec<usize>> {
    let mut solved = Vec::new();
    for (unknown, &order) in orders.iter().enumerate() {
        let (highest, place) = ((unknown, order), solved.len());
        let size = |row: usize| Some((rows[row].form.coefficients.get(&highest)?.words(), row));
        if let Some((_, simplest)) = (place..rows.len()).filter_map(size).min() {
            rows.swap(place, simplest);
            let equation = rows[place].equation;
            eliminate(rows, place, highest, order, calculus).map_err(|it| locate(equation, it))?;
            solved.push(unknown);
        }
    }
    Ok(solved)
}

/// Solves one row for a slot, and removes that slot and its derivatives up to `order` from the others.
fn eliminate(
    rows: &mut [Row],
    place: usize,
    slot: Slot,
    order: usize,
    calculus: &mut dyn Calculus,
) -> Result<()> {
    rows[place].form.solve_for(slot, calculus)?;
    let mut rules = vec![rows[place].clone()];
    for _ in slot.1..order {
        let mut rule = rules[rules.len() - 1].clone();
        rule.differentiations += 1;
        limits::check_index(rule.differentiations)?;
        rule.form = rule.form.derivative(calculus)?;
        rules.push(rule);
    }
    for (extra, rule) in rules.iter().enumerate().rev() {
        for (_, row) in rows.iter_mut().enumerate().filter(|it| it.0 != place) {
            row.substitute((slot.0, slot.1 + extra), rule, calculus)?;
        }
    }
    Ok(())
}

/// From one solved row for each unknown in turn.
fn assemble(
    rows: Vec<Row>,
    orders: Vec<usize>,
    differentiations: usize,
    operator: &Operator,
) -> Reduction {
    let ring = rows[0].form.constant.ring();
    let starts = orders.iter().scan(0, |next, order| {
        Some(std::mem::replace(next, *next + order))
    });
    let starts: Vec<usize> = starts.collect();
    let (size, zero) = (orders.iter().sum(), Fraction::zero(ring));
    let is_forced = size == 0 || rows.iter().any(|row| !row.form.constant.is_zero());
    let (mut matrix, mut rhs, mut eliminated) = (Vec::new(), Vec::new(), Vec::new());
    for (unknown, Row { mut form, .. }) in rows.into_iter().enumerate() {
        form.coefficients.remove(&(unknown, orders[unknown]));
        let mut row = vec![zero.clone(); size];
        for ((other, order), coefficient) in form.coefficients {
            row[starts[other] + order] = coefficient;
        }
        if orders[unknown] == 0 {
            let offset = form.constant;
            eliminated.push(Eliminated {
                unknown,
                row,
                offset,
            });
            continue;
        }
        for order in 1..orders[unknown] {
            matrix.push(vec![zero.clone(); size]);
            matrix[starts[unknown] + order - 1][starts[unknown] + order] = Fraction::one(ring);
            rhs.push(zero.clone());
        }
        matrix.push(row);
        rhs.push(form.constant);
    }
    Reduction {
        system: LinearSystem {
            rhs: is_forced.then_some(rhs),
            ..LinearSystem::homogeneous(operator.clone(), ring, Matrix::from_rows(matrix))
        },
        orders,
        eliminated,
        differentiations,
    }
}
