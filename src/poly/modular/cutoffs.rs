//! The choices that this module makes by size, each as two ways to do one job.

use super::{ModPoly, euclid, half_gcd, multiply};
use crate::kernel::PrimeField;
use crate::poly::cutoffs::{PairTimer, random_polynomial};
use crate::poly::translation;

pub fn time_cutoffs(field: PrimeField, time_pair: &mut PairTimer) {
    let random = &mut fastrand::Rng::with_seed(0);
    let mut pair =
        |length| [length + 1, length].map(|length| random_polynomial(field, length, random));
    for length in [24, 48, 96, 180, 250, 360, 500] {
        let [long, short] = pair(length);
        let [long, short] = [&long, &short].map(ModPoly::coefficients);
        time_pair(
            "product: lanes, transforms",
            length,
            [&|| drop(multiply::on_lanes(field, short, long)), &|| {
                drop(multiply::by_transforms(field, short, long))
            }],
        );
    }
    for fall in [60, 120, 250, 500, 1000, 2000] {
        let [larger, smaller] = pair(2 * fall);
        time_pair(
            "cofactors: Euclid, halves",
            fall,
            [&|| drop(euclid::steps(&larger, &smaller, fall)), &|| {
                drop(half_gcd::steps_by_halves(&larger, &smaller, fall))
            }],
        );
    }
    for degree in [500, 1000, 2000, 4000, 8000] {
        let [larger, smaller] = pair(degree);
        time_pair(
            "gcd: Euclid, halves",
            degree,
            [&|| drop(euclid::last_remainder(&larger, &smaller)), &|| {
                drop(half_gcd::gcd_by_halves(&larger, &smaller))
            }],
        );
    }
    let degrees = [16, 32, 64, 128, 256, 512].into_iter();
    for degree in degrees.filter(|&degree| field.prime() > degree as u64) {
        let [polynomial, _] = pair(degree);
        time_pair(
            "Taylor shift: Pascal, product",
            degree,
            [&|| drop(translation::by_pascal(&polynomial, 1)), &|| {
                drop(translation::by_convolution(&polynomial, 1))
            }],
        );
    }
}
