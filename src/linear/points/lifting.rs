//! Dixon's lifting in base X, the polynomial that vanishes at B *near* points, with B above deg P.
//!
//! A digit yₖ = rₖ·P⁻¹ mod X is a constant system at each near point, whose factors are computed once.
//! The next residue (rₖ − yₖ·P)/X is a constant product at each of B *far* points. Tables carry
//! values from one set to the other. Each term of the expansion costs about 2n² + 3nB operations,
//! where evaluation spends n³/3 on each point, so this is the way for large n.

use super::evaluator::PointEvaluator;
use super::factors::{factor, substitute};
use super::table::{Packed, Table};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::kernel::simd::Lanes;
use crate::kernel::threads::{in_parallel, stage};
use crate::linear::row_system::RowSystem;
use crate::poly::Polynomial;
use crate::poly::modular::{Interpolation, ModPoly, Progression};

/// P at one vector of points: its factors if they are near, its entries if they are far. Every step
/// reads them all from memory, so they are kept small.
struct Stored<L: Lanes> {
    entries: Vec<L::Compact>,
    swaps: Vec<usize>,
}

/// A row of polynomials of degree below B, as each one's values in turn.
type Values<L> = Vec<<L as Lanes>::Vector>;

pub struct Lifter<L: Lanes> {
    lanes: L,
    size: usize,
    /// B, in vectors.
    vectors: usize,
    near: Vec<Stored<L>>,
    far: Vec<Stored<L>>,
    near_to_far: Vec<Table<L>>,
    far_to_near: Vec<Table<L>>,
    near_to_terms: Vec<Table<L>>,
    /// 1/X at the far points.
    inverse_base: Values<L>,
    /// At the far points.
    residue: Values<L>,
    /// X.
    pub base: ModPoly,
}

/// B for a system.
pub fn digit_terms<L: Lanes>(system: RowSystem) -> usize {
    (system.degree() + 1).next_multiple_of(PointEvaluator::<L>::GROUP)
}

impl<L: Lanes> Lifter<L> {
    /// B is within the capacity of the lanes, and the progression has 2B points. `None` if P is
    /// singular at a near one.
    pub fn new(
        lanes: L,
        system: RowSystem,
        near: Progression,
        control: &Control,
    ) -> Result<Option<Self>> {
        let (size, terms, group) = (
            system.size(),
            digit_terms::<L>(system),
            PointEvaluator::<L>::GROUP,
        );
        let entries: Vec<_> = system.rows.iter().flat_map(|row| &row.numerators).collect();
        let evaluator = PointEvaluator::with_cutoff(lanes, &entries, near, terms);
        let store = |index: usize| {
            let mut values = evaluator.values(index * group, group);
            let stored = |matrix: &mut [L::Vector]| {
                let swaps = if index * group < terms {
                    factor(lanes, matrix, size * size, size)?.pop()?.swaps
                } else {
                    Vec::new()
                };
                Some(Stored {
                    entries: lanes.enter(
                        #[inline(always)]
                        || lanes.compact(matrix),
                    ),
                    swaps,
                })
            };
            values
                .chunks_mut(size * size)
                .map(stored)
                .collect::<Option<Vec<_>>>()
        };
        let groups = stage(
            control,
            "factoring at points",
            2 * terms / group,
            size * size * group,
            store,
        )?;
        let Some(groups) = groups.into_iter().collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let mut stored: Vec<_> = groups.into_iter().flatten().collect();

        let far = near.skip(terms);
        let ((base, near_basis), (_, far_basis)) =
            (lagrange_basis(near, terms), lagrange_basis(far, terms));
        let values = |points: Progression, polynomials: &[ModPoly]| -> Values<L> {
            let entries: Vec<_> = polynomials.iter().collect();
            let by_vector =
                PointEvaluator::with_cutoff(lanes, &entries, points, terms).values(0, terms);
            (0..entries.len())
                .flat_map(|entry| by_vector[entry..].iter().step_by(entries.len()))
                .copied()
                .collect()
        };
        let coefficients = |polynomial: &ModPoly| lanes.vectors(polynomial.coefficients());
        let vectors = terms / L::WIDTH;
        Ok(Some(Self {
            far: stored.split_off(vectors),
            near: stored,
            near_to_far: tables::<L>(&values(far, &near_basis), vectors),
            far_to_near: tables::<L>(&values(near, &far_basis), vectors),
            near_to_terms: tables::<L>(
                &near_basis.iter().flat_map(coefficients).collect::<Vec<_>>(),
                vectors,
            ),
            inverse_base: lanes.vectors(&near.field.inverses(&far.evaluate(&base, terms))),
            residue: values(far, &system.target.numerators),
            lanes,
            size,
            vectors,
            base,
        }))
    }

    /// The next digit of each unknown.
    pub fn next_digit(&mut self, control: &Control) -> Result<Vec<ModPoly>> {
        let lanes = self.lanes;
        let residue = self.convert(&self.pack(&self.residue), &self.far_to_near);
        let digit = self.at_each_vector(&residue, control, |vector, row, sums| {
            let Stored { entries, swaps } = &self.near[vector];
            lanes.enter(
                #[inline(always)]
                || {
                    substitute(
                        lanes,
                        entries,
                        L::WIDTH,
                        #[inline(always)]
                        |entry| lanes.expand(entry),
                        swaps,
                        row,
                        sums,
                    );
                },
            );
        })?;
        let digit = self.pack(&digit);
        let far_digit = self.convert(&digit, &self.near_to_far);
        self.residue = self.at_each_vector(&far_digit, control, |vector, row, sums| {
            self.next_residue(vector, row, sums)
        })?;
        let polynomial = |terms| ModPoly::new(lanes.field(), lanes.export_all(L::elements(terms)));
        Ok(self
            .convert(&digit, &self.near_to_terms)
            .chunks(self.vectors)
            .map(polynomial)
            .collect())
    }

    /// Replaces the digit at one vector of far points by the residue it leaves.
    fn next_residue(&self, vector: usize, row: &mut [L::Vector], sums: &mut [L::Sum]) {
        let lanes = self.lanes;
        lanes.enter(
            #[inline(always)]
            || {
                for (&digit, entries) in row
                    .iter()
                    .zip(self.far[vector].entries.chunks_exact(self.size * L::WIDTH))
                {
                    for (sum, entry) in sums.iter_mut().zip(entries.chunks_exact(L::WIDTH)) {
                        *sum = lanes.mul_add(*sum, digit, lanes.expand(entry));
                    }
                }
                for (column, (value, &sum)) in row.iter_mut().zip(&*sums).enumerate() {
                    let difference =
                        lanes.reduce_difference(self.residue[column * self.vectors + vector], sum);
                    *value = lanes.mul(difference, self.inverse_base[vector]);
                }
            },
        );
    }

    /// Changes the row at each vector of points in place, given sums that start at zero.
    fn at_each_vector(
        &self,
        values: &Values<L>,
        control: &Control,
        change: impl Fn(usize, &mut [L::Vector], &mut [L::Sum]) + Sync,
    ) -> Result<Values<L>> {
        let task = |vector: usize| {
            let mut row: Vec<_> = values[vector..]
                .iter()
                .step_by(self.vectors)
                .copied()
                .collect();
            change(
                vector,
                &mut row,
                &mut vec![self.lanes.widen(self.lanes.zero()); self.size],
            );
            row
        };
        let rows = in_parallel(control, self.vectors, |_| Ok(()), task)?;
        Ok((0..values.len())
            .map(|index| rows[index % self.vectors][index / self.vectors])
            .collect())
    }

    fn pack(&self, values: &Values<L>) -> Packed<L> {
        let places = (0..).step_by(self.vectors);
        Packed::new(
            self.lanes,
            places
                .zip(values.chunks(self.vectors).map(L::elements))
                .collect(),
            |element| element,
        )
    }

    fn convert(&self, row: &Packed<L>, tables: &[Table<L>]) -> Values<L> {
        let mut images = vec![self.lanes.zero(); self.size * self.vectors];
        for (index, table) in tables.iter().enumerate() {
            row.apply(table, &mut images[index * L::TILE..], 1);
        }
        images
    }
}

/// The polynomial that vanishes at the points, and for each point the one that is 1 only there.
fn lagrange_basis(points: Progression, count: usize) -> (ModPoly, Vec<ModPoly>) {
    let (field, vanishing) = (
        points.field,
        Interpolation::new(points, count).vanishing().clone(),
    );
    let slopes = points.evaluate(&vanishing.formal_derivative(), count);
    let basis = |(point, weight)| {
        vanishing
            .quotient(&ModPoly::new(field, vec![field.neg(point), 1]))
            .scale(weight)
    };
    let basis = points
        .points()
        .zip(field.inverses(&slopes))
        .map(basis)
        .collect();
    (vanishing, basis)
}

/// Cuts a matrix whose rows are `vectors` long into tables.
fn tables<L: Lanes>(matrix: &[L::Vector], vectors: usize) -> Vec<Table<L>> {
    let table = |start| {
        matrix
            .chunks(vectors)
            .flat_map(|row| &row[start..][..L::TILE])
            .copied()
            .collect()
    };
    (0..vectors).step_by(L::TILE).map(table).collect()
}
