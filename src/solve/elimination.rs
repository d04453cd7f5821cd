//! Linear equations whose coefficients are closed forms.
//!
//! A quotient by a sum does not cancel later. So elimination pivots only on single terms, and what
//! is then left goes by Cramer's rule, which divides once.

use super::closed::{Atom, Closed, Kernel};
use super::univariate::coefficients;
use super::workspace::Workspace;
use crate::base::error::Result;
use crate::base::limits;
use crate::poly::{Fraction, Row};
use std::collections::BTreeMap;

/// Rows of coefficients, each followed by its right side.
pub struct Echelon {
    pub rows: Vec<Vec<Closed>>,
    /// For each unknown, the row in which it has coefficient 1, if any. In the other rows it has 0.
    pub pivots: Vec<Option<usize>>,
    /// What was divided by.
    pub divisors: Vec<Closed>,
}

fn determinant(rows: &[&[Closed]], columns: &[usize]) -> Closed {
    if let [column] = columns {
        return rows[0][*column].clone();
    }
    let present = (0..columns.len()).filter(|&place| !rows[0][columns[place]].is_zero());
    let terms = present.map(|place| {
        let others = [&columns[..place], &columns[place + 1..]].concat();
        let term = &rows[0][columns[place]] * &determinant(&rows[1..], &others);
        if place % 2 == 0 { term } else { -&term }
    });
    terms.sum()
}

impl Echelon {
    pub fn new(rows: Vec<Vec<Closed>>, unknowns: usize, workspace: &Workspace) -> Result<Self> {
        let mut echelon = Self {
            rows,
            pivots: vec![None; unknowns],
            divisors: Vec::new(),
        };
        loop {
            let is_simple = |kernel: &Kernel| kernel.wave.is_none() && kernel.factors.is_empty();
            let is_unit = |it: &Closed| {
                it.terms().len() == 1
                    && it.terms().all(|term| is_simple(term.0))
                    && workspace.is_invertible(it)
            };
            let unit = echelon.free_columns().find_map(|column| {
                let rows = echelon
                    .free_rows()
                    .filter(|&row| is_unit(&echelon.rows[row][column]));
                Some((
                    vec![rows.min_by_key(|&row| echelon.rows[row][column].words())?],
                    vec![column],
                ))
            });
            let (rows, columns) = match unit {
                Some(unit) => unit,
                None => echelon.largest_minor(workspace)?,
            };
            if rows.is_empty() {
                return Ok(echelon);
            }
            echelon.pivot(&rows, &columns, workspace)?;
        }
    }

    fn free_rows(&self) -> impl Iterator<Item = usize> {
        (0..self.rows.len()).filter(|&row| !self.pivots.contains(&Some(row)))
    }

    pub fn free_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.pivots.len()).filter(|&column| self.pivots[column].is_none())
    }

    /// A row that says that something other than zero is zero.
    pub fn contradiction(&self, workspace: &Workspace) -> Option<usize> {
        self.free_rows()
            .find(|&row| !self.rows[row].iter().all(|it| workspace.is_zero(it)))
    }

    /// The value of an unknown when the free ones are zero.
    pub fn value(&self, column: usize) -> Closed {
        self.pivots[column]
            .map(|row| self.rows[row][self.pivots.len()].clone())
            .unwrap_or_default()
    }

    /// The value of each unknown, in the symbols of those that are free.
    pub fn solution(&self, symbols: &[Closed], workspace: &Workspace) -> Vec<Closed> {
        let free = Vec::from_iter(self.free_columns());
        let value = |(column, symbol): (usize, &Closed)| {
            let Some(row) = self.pivots[column].map(|it| &self.rows[it]) else {
                return symbol.clone();
            };
            let others = free.iter().map(|&it| &row[it] * &symbols[it]);
            workspace.simplified(&(&row[symbols.len()] - &others.sum()))
        };
        symbols.iter().enumerate().map(value).collect()
    }

    fn minor(&self, rows: &[usize], columns: &[usize]) -> Closed {
        determinant(
            &Vec::from_iter(rows.iter().map(|&row| &self.rows[row][..])),
            columns,
        )
    }

    fn largest_minor(&self, workspace: &Workspace) -> Result<(Vec<usize>, Vec<usize>)> {
        let (mut rows, mut columns) = (Vec::new(), Vec::new());
        for column in self.free_columns() {
            let wider = [&columns[..], &[column]].concat();
            let taller = self
                .free_rows()
                .filter(|row| !rows.contains(row))
                .map(|row| [&rows[..], &[row]].concat());
            if let Some(found) =
                { taller }.find(|it| workspace.is_invertible(&self.minor(it, &wider)))
            {
                (rows, columns) = (found, wider);
                limits::check_solution_minor(rows.len())?;
            }
        }
        Ok((rows, columns))
    }

    fn pivot(&mut self, rows: &[usize], columns: &[usize], workspace: &Workspace) -> Result<()> {
        let divisor = workspace.simplified(&self.minor(rows, columns));
        let entry = |place: usize, other: usize| {
            let mut replaced = columns.to_vec();
            replaced[place] = other;
            workspace
                .simplified(&self.minor(rows, &replaced))
                .over(&divisor)
                .expect("a pivot is not zero")
        };
        let solved =
            |place| Vec::from_iter((0..=self.pivots.len()).map(|other| entry(place, other)));
        let solved = Vec::from_iter((0..rows.len()).map(solved));
        for ((&own, &column), pivot_row) in rows.iter().zip(columns).zip(solved) {
            for (_, row) in self
                .rows
                .iter_mut()
                .enumerate()
                .filter(|it| !rows.contains(&it.0))
            {
                let factor = row[column].clone();
                for (entry, it) in row.iter_mut().zip(&pivot_row).filter(|_| !factor.is_zero()) {
                    *entry = &*entry - &(&factor * it);
                    limits::check_solution_words(entry.words())?;
                }
            }
            (self.rows[own], self.pivots[column]) = (pivot_row, Some(own));
        }
        self.divisors.push(divisor);
        workspace.control.report("Solving", 0, None)
    }
}

/// The equations for constants that combine the functions into the target. None holds a constant of
/// integration.
pub fn compare_terms(
    functions: &[Closed],
    target: &Closed,
    workspace: &Workspace,
) -> Result<Echelon> {
    let (ring, count) = (workspace.ring, functions.len());
    limits::check_solution_unknowns(count)?;
    let tagged = functions.iter().chain([target]).enumerate();
    let tagged: Closed = tagged
        .map(|(place, it)| it * &Closed::atom(ring, Atom::Constant(place)))
        .sum();
    let mut by_kernel = BTreeMap::<Kernel, Vec<Fraction>>::new();
    for (kernel, coefficient) in tagged.cleared().terms() {
        let mut kernel = kernel.clone();
        if let Some((Atom::Constant(place), _)) = kernel.factors.pop_first() {
            by_kernel
                .entry(kernel)
                .or_insert_with(|| vec![Fraction::zero(ring); count + 1])[place] =
                coefficient.clone();
        }
    }
    let mut rows = Vec::new();
    for entries in by_kernel.values() {
        let numerators = Row::from_fractions(entries).numerators.into_iter();
        let lists = Vec::from_iter(numerators.map(|it| coefficients(&it.into())));
        for power in 0..lists.iter().map(Vec::len).fold(0, usize::max) {
            rows.push(Vec::from_iter(lists.iter().map(|it| {
                it.get(power).cloned().map(Closed::from).unwrap_or_default()
            })));
        }
    }
    Echelon::new(rows, count, workspace)
}

/// Constants that combine the functions into the target, the earlier functions first.
pub fn weights(
    functions: &[Closed],
    target: &Closed,
    workspace: &Workspace,
) -> Result<Option<Vec<Closed>>> {
    let echelon = compare_terms(functions, target, workspace)?;
    let is_solved = echelon.contradiction(workspace).is_none();
    Ok(is_solved.then(|| Vec::from_iter((0..functions.len()).map(|it| echelon.value(it)))))
}

pub fn dot<'a>(
    left: impl IntoIterator<Item = &'a Closed>,
    right: impl IntoIterator<Item = &'a Closed>,
) -> Closed {
    left.into_iter().zip(right).map(|(a, b)| a * b).sum()
}

/// The same function, with each sum below the bar cancelled where it plainly divides what is above.
pub fn cancelled(closed: &Closed, workspace: &Workspace) -> Result<Closed> {
    let (ring, mut total) = (workspace.ring, Closed::default());
    for (key, top) in closed.grouped(|_| true) {
        let mut factors = key.clone();
        let mut top = workspace.simplified(&top);
        for sum in key.factors.keys().filter(|it| matches!(it, Atom::Sum(_))) {
            let divisor = sum.base(ring);
            let (kernel, coefficient) = divisor.terms().next_back().expect("a divisor is not zero");
            let wave = kernel.wave_alone();
            let plain = Closed::term(coefficient.clone(), kernel.without_wave());
            let shift = &plain.power(ring, -1) * &Closed::term(Fraction::one(ring), wave);
            let single =
                |(kernel, it): (&Kernel, &Fraction)| Closed::term(it.clone(), kernel.clone());
            let shifted = Vec::from_iter(top.terms().map(|it| &single(it) * &shift));
            let guesses = Vec::from_iter(shifted.iter().flat_map(Closed::terms).map(single));
            let products = Vec::from_iter(guesses.iter().map(|it| it * &divisor));
            if let Some(found) = weights(&products, &top, workspace)? {
                top = dot(&found, &guesses);
                factors.factors.entry(sum.clone()).and_modify(|it| *it += 1);
            }
        }
        factors.factors.retain(|_, it| *it != 0);
        total = &total + &(&Closed::term(Fraction::one(ring), factors) * &top);
    }
    Ok(total)
}
