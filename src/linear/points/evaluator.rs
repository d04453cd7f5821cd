//! The values of many polynomials at the points of a progression, a run of points at a time.
//!
//! Short polynomials go through a table of powers. Long ones are kept transformed, and then each run
//! costs one backward transform: f(a·gˢ⁺ⁱ) = g^−T(i) · Σ (fⱼ·aʲ·g^−T(j)) · gˢ⁽ⁱ⁺ʲ⁾·g^T(i+j) · g^−si.

use super::table::{self, Packed};
use crate::kernel::simd::Lanes;
use crate::poly::Polynomial;
use crate::poly::modular::{ModPoly, Progression, Spectrum, Transform, pointwise};

/// Terms up to which the table is the quicker way (`scripts/bench cutoffs`).
fn table_cutoff<L: Lanes>() -> usize {
    if L::WIDTH == 1 {
        40
    } else {
        104 + 12 * L::WIDTH
    }
}

/// A run's values should stay in the second-level cache.
const RUN_ELEMENTS: usize = 1 << 15;

pub struct PointEvaluator<L: Lanes> {
    lanes: L,
    points: Progression,
    count: usize,
    short: Packed<L>,
    long: Option<Transformed>,
}

struct Transformed {
    transform: Transform,
    /// The length to which every polynomial was padded before it was reversed.
    terms: usize,
    spectra: Vec<(usize, Spectrum)>,
}

impl<L: Lanes> PointEvaluator<L> {
    /// The points in a table.
    pub const GROUP: usize = L::TILE * L::WIDTH;

    pub fn new(lanes: L, polynomials: &[&ModPoly], points: Progression) -> Self {
        let terms = polynomials
            .iter()
            .map(|entry| entry.words())
            .fold(0, usize::max);
        // Transforms force long runs, so they must serve more than a few polynomials.
        let cutoff = if terms <= 2 * table_cutoff::<L>() {
            terms
        } else {
            table_cutoff::<L>()
        };
        Self::with_cutoff(lanes, polynomials, points, cutoff)
    }

    /// Polynomials with up to `cutoff` terms go through the table. If all do, runs have any length.
    pub fn with_cutoff(
        lanes: L,
        polynomials: &[&ModPoly],
        points: Progression,
        cutoff: usize,
    ) -> Self {
        let present = polynomials
            .iter()
            .map(|entry| entry.coefficients())
            .enumerate()
            .filter(|(_, terms)| !terms.is_empty());
        let (short, long): (Vec<_>, Vec<_>) =
            present.partition(|(_, terms)| terms.len() <= cutoff.min(lanes.capacity()));
        Self {
            lanes,
            points,
            count: polynomials.len(),
            short: Packed::new(lanes, short, |term| lanes.import(term)),
            long: (!long.is_empty()).then(|| Transformed::new(&long, points, Self::GROUP)),
        }
    }

    /// The most points in one run, a multiple of [`Self::GROUP`].
    pub fn run_length(&self) -> usize {
        let points = match &self.long {
            Some(long) => long.transform.length() + 1 - long.terms,
            None => RUN_ELEMENTS / self.count,
        };
        (points / Self::GROUP).max(1) * Self::GROUP
    }

    /// For each vector of points in the run, the values of every polynomial there. The run's
    /// `length` is a multiple of [`Self::GROUP`].
    pub fn values(&self, first: usize, length: usize) -> Vec<L::Vector> {
        let lanes = self.lanes;
        let mut values = vec![lanes.zero(); length / L::WIDTH * self.count];
        let points: Vec<u64> = self.points.skip(first).points().take(length).collect();
        for (points, values) in points
            .chunks(Self::GROUP)
            .zip(values.chunks_mut(L::TILE * self.count))
        {
            self.short.apply(
                &table::powers(lanes, points, self.short.terms()),
                values,
                self.count,
            );
        }
        let Some(Transformed {
            transform,
            terms,
            spectra,
        }) = &self.long
        else {
            return values;
        };
        let ratios = Progression {
            start: 1,
            ..self.points
        }
        .skip(first);
        let chirp = transform.forward(&ratios.chirp(terms + length - 1));
        let scales = lanes.vectors(&ratios.inverse().chirp(length));
        for (place, spectrum) in spectra {
            let sums = transform.dot(&[(spectrum, &chirp)], terms - 1..terms - 1 + length);
            lanes.enter(
                #[inline(always)]
                || {
                    let scaled = lanes.vectors(&sums).into_iter().zip(&scales);
                    for (values, (sum, &scale)) in values.chunks_exact_mut(self.count).zip(scaled) {
                        values[*place] = lanes.mul(sum, scale);
                    }
                },
            );
        }
        values
    }
}

impl Transformed {
    fn new(polynomials: &[(usize, &[u64])], points: Progression, group: usize) -> Self {
        let terms = polynomials
            .iter()
            .map(|(_, terms)| terms.len())
            .fold(0, usize::max);
        let transform = Transform::new(points.field, terms + terms.max(group), terms);
        let weights = Progression {
            start: points.start,
            ..points.inverse()
        }
        .chirp(terms);
        let transformed = |&(place, coefficients): &(usize, &[u64])| {
            let mut weighted = pointwise(points.field, coefficients, &weights);
            weighted.resize(terms, 0);
            weighted.reverse();
            (place, transform.forward(&weighted))
        };
        Self {
            transform,
            terms,
            spectra: polynomials.iter().map(transformed).collect(),
        }
    }
}
