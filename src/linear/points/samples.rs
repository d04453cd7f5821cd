//! The solution's values at more and more points.

use super::evaluator::PointEvaluator;
use super::factors::{factor, invert, is_invertible, substitute};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::kernel::simd::Lanes;
use crate::kernel::threads::in_parallel;
use crate::linear::row_system::RowSystem;
use crate::poly::modular::Progression;

/// Matrices factored in step hold about this many elements together, to stay in cache.
const STEP_ELEMENTS: usize = 1 << 15;

pub struct Samples<L: Lanes> {
    sampler: Sampler<L>,
    /// The values of each cᵢ, and last those of the denominator of Cramer's form.
    pub columns: Vec<Vec<u64>>,
}

struct Sampler<L: Lanes> {
    lanes: L,
    size: usize,
    /// Of P, the target's numerators, and the denominators.
    evaluator: PointEvaluator<L>,
}

impl<L: Lanes> Samples<L> {
    pub fn new(lanes: L, system: RowSystem, points: Progression) -> Self {
        let numerators = system.all_rows().flat_map(|row| &row.numerators);
        let entries: Vec<_> = numerators
            .chain(system.all_rows().map(|row| &row.denominator))
            .collect();
        let (size, evaluator) = (system.size(), PointEvaluator::new(lanes, &entries, points));
        Self {
            sampler: Sampler {
                lanes,
                size,
                evaluator,
            },
            columns: vec![Vec::new(); size + 1],
        }
    }

    /// Goes on to at least `count` points, or returns `false` if one of them is unlucky.
    pub fn extend(&mut self, count: usize, control: &Control) -> Result<bool> {
        /// Runs whose results wait to be appended, a thread.
        const ROUND: usize = 16;
        let (sampler, known) = (&self.sampler, self.columns[0].len());
        let (run, end) = (
            sampler.evaluator.run_length(),
            count.next_multiple_of(PointEvaluator::<L>::GROUP),
        );
        let starts: Vec<usize> = (known..end).step_by(run).collect();
        self.columns
            .iter_mut()
            .for_each(|column| column.reserve_exact(end.saturating_sub(known)));
        for starts in starts.chunks(control.threads.saturating_mul(ROUND)) {
            let report =
                |index: usize| control.report("solving at points", starts[index], Some(end));
            let solve = |index: usize| sampler.solve(starts[index], run.min(end - starts[index]));
            for solved in in_parallel(control, starts.len(), report, solve)? {
                let Some(solved) = solved else {
                    return Ok(false);
                };
                for (column, values) in self.columns.iter_mut().zip(solved) {
                    column.extend(values);
                }
            }
        }
        Ok(true)
    }
}

impl<L: Lanes> Sampler<L> {
    /// The columns for one run of points.
    fn solve(&self, first: usize, length: usize) -> Option<Vec<Vec<u64>>> {
        let (lanes, size) = (self.lanes, self.size);
        let (stride, vectors) = ((size + 1) * (size + 1), length / L::WIDTH);
        let mut values = self.evaluator.values(first, length);
        let mut scales: Vec<_> = values
            .chunks(stride)
            .map(|values| values[stride - 1])
            .collect();
        is_invertible::<L>(&scales).then(|| invert(lanes, &mut scales))?;

        let mut columns = vec![lanes.zero(); (size + 1) * vectors];
        let mut sums = vec![lanes.widen(lanes.zero()); size];
        let in_step = (STEP_ELEMENTS / (stride * L::WIDTH)).max(1);
        for (group, matrices) in values.chunks_mut(in_step * stride).enumerate() {
            let pivots = factor(lanes, matrices, stride, size)?;
            lanes.enter(
                #[inline(always)]
                || {
                    for (vector, (values, pivots)) in
                        (group * in_step..).zip(matrices.chunks_mut(stride).zip(pivots))
                    {
                        let (factors, rest) = values.split_at_mut(size * size);
                        let (solution, denominators) = rest.split_at_mut(size);
                        substitute(
                            lanes,
                            factors,
                            1,
                            |entry| entry[0],
                            &pivots.swaps,
                            solution,
                            &mut sums,
                        );
                        for (index, (&value, &denominator)) in
                            solution.iter().zip(&*denominators).enumerate()
                        {
                            columns[index * vectors + vector] =
                                lanes.mul(lanes.mul(value, denominator), scales[vector]);
                        }
                        columns[size * vectors + vector] =
                            lanes.mul(pivots.determinant, denominators[size]);
                    }
                },
            );
        }
        let export = |column| {
            lanes.enter(
                #[inline(always)]
                || lanes.export_all(L::elements(column)),
            )
        };
        Some(columns.chunks(vectors).map(export).collect())
    }
}
