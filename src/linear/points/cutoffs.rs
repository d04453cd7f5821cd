//! The two ways to evaluate a polynomial at many points.

use super::evaluator::PointEvaluator;
use crate::kernel::PrimeField;
use crate::kernel::simd::{Lanes, with_lanes};
use crate::poly::cutoffs::{PairTimer, random_polynomial};
use crate::poly::modular::{ModPoly, Progression};

pub fn time_cutoffs(field: PrimeField, time_pair: &mut PairTimer) {
    const POINTS: usize = 2304;
    fn evaluate<L: Lanes>(lanes: L, polynomial: &ModPoly, points: Progression, cutoff: usize) {
        let evaluator = PointEvaluator::with_cutoff(lanes, &[polynomial; 100], points, cutoff);
        for first in (0..POINTS).step_by(evaluator.run_length()) {
            std::hint::black_box(
                evaluator.values(first, evaluator.run_length().min(POINTS - first)),
            );
        }
    }
    let random = &mut fastrand::Rng::with_seed(0);
    let Some(points) = Progression::random(field, POINTS, random) else {
        return;
    };
    for terms in [30, 60, 120, 180, 250, 400] {
        let polynomial = random_polynomial(field, terms, random);
        let by = |cutoff| {
            with_lanes!(field, terms, |lanes| evaluate(
                lanes,
                &polynomial,
                points,
                cutoff
            ))
        };
        time_pair(
            "evaluation: table, transforms",
            terms,
            [&|| by(terms), &|| by(0)],
        );
    }
}
