//! Checks that a reduction has the same solutions as the equations that it was made from.
//!
//! At a random point, each typed equation is a combination of the reduced ones and their
//! derivatives, which is to put Y = Q·W + T into it. So is each reduced equation of the typed ones,
//! which shows that no solution was lost. The derivatives are those of [`Jets`].

use super::{LinearForm, Reduction, Slot};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::limits;
use crate::base::sorting::sort_by_key;
use crate::linear::probe::Probe;
use crate::methods::certificate::at_random_point;
use crate::ore::{Jet, Jets};
use crate::poly::Fraction;
use std::cmp::Reverse;
use std::collections::BTreeMap;

pub fn reduction_holds(
    typed: &[LinearForm],
    reduction: &Reduction,
    control: &Control,
) -> Result<bool> {
    let (reduced, orders) = (equations_of(reduction), &reduction.orders);
    let slots = || {
        typed
            .iter()
            .chain(&reduced)
            .flat_map(|form| form.coefficients.keys())
    };
    let excess = slots().map(|&(unknown, order)| order.saturating_sub(orders[unknown]));
    let depth = excess.fold(reduction.differentiations, usize::max);
    let raised = |&(unknown, order): &Slot| (order..=order + depth).map(move |it| (unknown, it));
    let mut slots = Vec::from_iter(std::collections::BTreeSet::from_iter(
        slots().flat_map(raised),
    ));
    // With the highest derivatives first, solved equations are in echelon form as they stand.
    sort_by_key(&mut slots, |&(unknown, order)| {
        Reverse(limits::SIZE + order - orders[unknown])
    });
    if depth > 0 {
        limits::check_index(depth)?;
        limits::check_prolonged(typed.len() * (depth + 1) * slots.len())?;
    }
    let columns: BTreeMap<Slot, usize> = slots.into_iter().zip(0..).collect();
    Ok(at_random_point(&reduction.system, control, |probe, _| {
        let jets = Jets::new(probe, &reduction.system.operator, depth)?;
        let table = Table {
            probe,
            jets,
            columns: &columns,
            depth,
        };
        Some(table.implies(&reduced, typed)? && table.implies(typed, &reduced)?)
    }))
}

/// W′ = M·W + R and the eliminated unknowns, as forms that are zero. A row that only names the next
/// derivative says nothing, and is left out.
fn equations_of(reduction: &Reduction) -> Vec<LinearForm> {
    let (system, orders) = (&reduction.system, reduction.orders.iter().enumerate());
    let slots: Vec<Slot> = orders
        .flat_map(|(unknown, &count)| (0..count).map(move |it| (unknown, it)))
        .collect();
    let (zero, one) = (Fraction::zero(system.ring), Fraction::one(system.ring));
    let form = |subject: Slot, row: &[Fraction], constant: &Fraction| {
        let mut terms = BTreeMap::from_iter(
            slots
                .iter()
                .copied()
                .zip(row.iter().cloned())
                .filter(|it| !it.1.is_zero()),
        );
        let own = terms.entry(subject).or_insert(zero.clone());
        *own = &*own - &one;
        LinearForm::new(terms, constant.clone())
    };
    let derivatives = slots.iter().enumerate().map(|(row, &(unknown, order))| {
        let forcing = system.rhs.as_ref().map_or(&zero, |rhs| &rhs[row]);
        form((unknown, order + 1), system.matrix.row(row), forcing)
    });
    let eliminated = reduction
        .eliminated
        .iter()
        .map(|it| form((it.unknown, 0), &it.row, &it.offset));
    derivatives
        .chain(eliminated)
        .filter(|form| !form.is_zero())
        .collect()
}

/// Forms as rows of values: a column for each slot, and a last one for the constant.
struct Table<'a> {
    probe: &'a Probe,
    jets: Jets<'a>,
    columns: &'a BTreeMap<Slot, usize>,
    depth: usize,
}

impl Table<'_> {
    /// `None` at a pole.
    fn implies(&self, premises: &[LinearForm], conclusions: &[LinearForm]) -> Option<bool> {
        let mut span = self.probe.empty_span();
        for form in premises {
            for row in self.rows(form, self.depth)? {
                span.insert(&row);
            }
        }
        conclusions.iter().try_fold(true, |all, form| {
            Some(all && span.contains(&self.rows(form, 0)?[0]))
        })
    }

    /// The form and its derivatives up to this order, by Leibniz's rule.
    fn rows(&self, form: &LinearForm, order: usize) -> Option<Vec<Vec<u64>>> {
        let (field, constant) = (self.probe.field(), self.jets.of(&form.constant)?);
        let terms = form
            .coefficients
            .iter()
            .map(|(&slot, it)| Some((slot, self.jets.of(it)?)));
        let terms: Vec<(Slot, Jet)> = terms.collect::<Option<_>>()?;
        let row = |k: usize| {
            let mut row = vec![0; self.columns.len() * field.degree()];
            for ((unknown, order), jet) in &terms {
                for j in 0..=k {
                    let Some(coefficient) = self.jets.coefficient(jet, k, j) else {
                        continue;
                    };
                    let start = self.columns[&(*unknown, order + j)] * field.degree();
                    let entry = &mut row[start..][..field.degree()];
                    entry.clone_from_slice(&field.add(entry, &coefficient));
                }
            }
            row.extend(&constant[k]);
            row
        };
        Some((0..=order).map(row).collect())
    }
}
