//! Turns powers of a cosine and a sine into multiple angles, where that reads better.

use crate::ore::{Elementary, Functions};
use crate::poly::{Fraction, Gcd, Poly, Polynomial};
use dashu_base::BitTest;
use dashu_int::IBig;
use std::collections::BTreeMap;

/// The work is at most about this many products of a coefficient and an integer.
const MOST_WORK: usize = 100_000;

/// For each cosine's generator, k for cos(k·θ) and −k for sin(k·θ). Then the other generators' powers.
type Key = (BTreeMap<usize, i64>, BTreeMap<usize, i64>);
pub type Term = (BTreeMap<usize, i64>, BTreeMap<usize, i64>, Poly);

/// 2^(a+b)·cosᵃθ·sinᵇθ, as the weight of each k or −k; 0 is the constant term.
fn multiples(cosines: i64, sines: i64) -> BTreeMap<i64, IBig> {
    // The weights of cos(k·θ), or after an odd number of sines those of sin(k·θ), for k of any sign.
    let mut weights = BTreeMap::from([(0, IBig::ONE)]);
    for step in 0..cosines + sines {
        let signs = match step - cosines {
            ..0 => [1, 1],
            sine if sine % 2 == 0 => [1, -1],
            _ => [-1, 1],
        };
        let mut next = BTreeMap::<i64, IBig>::new();
        for (k, weight) in weights {
            *next.entry(k + 1).or_default() += &weight * signs[0];
            *next.entry(k - 1).or_default() += weight * signs[1];
        }
        weights = next;
    }
    let mut folded = BTreeMap::<i64, IBig>::new();
    for (k, weight) in weights {
        let (key, sign) = if sines % 2 == 0 {
            (k.abs(), 1)
        } else {
            (-k.abs(), k.signum())
        };
        *folded.entry(key).or_default() += weight * sign;
    }
    folded.retain(|_, weight| !weight.is_zero());
    folded
}

/// The number of terms, and then the length of their integers.
fn length<'a>(coefficients: impl Iterator<Item = &'a Poly>) -> (usize, usize) {
    let terms: Vec<_> = coefficients.flat_map(Poly::terms).collect();
    (
        terms.len(),
        terms.iter().map(|term| term.coefficient.bit_len()).sum(),
    )
}

/// The same sum in multiple angles, and a number to multiply it by; `None` unless that is shorter,
/// or is favoured and not much longer.
pub fn in_multiples(
    terms: &[(BTreeMap<usize, i64>, Poly)],
    functions: &Functions,
    is_favoured: bool,
) -> Option<(Vec<Term>, Fraction)> {
    let calls = functions.calls().iter().enumerate();
    let cosines: Vec<usize> = calls
        .filter(|it| it.1.function == Elementary::Cos)
        .map(|it| it.0)
        .collect();
    let of_angle = |powers: &BTreeMap<usize, i64>, cosine: usize| {
        [cosine, cosine + 1].map(|it| powers.get(&it).copied().unwrap_or(0))
    };
    let degrees = |powers| {
        cosines
            .iter()
            .map(move |&cosine| of_angle(powers, cosine).iter().sum::<i64>() as usize)
    };
    let work = terms.iter().map(|(powers, it)| {
        degrees(powers).fold(it.words(), |work, degree| work.saturating_mul(degree + 1))
    });
    (work.fold(0, usize::saturating_add) <= MOST_WORK).then_some(())?;
    terms
        .iter()
        .any(|(powers, _)| degrees(powers).any(|degree| degree > 1))
        .then_some(())?;

    let ring = terms[0].1.ring();
    let highest = terms
        .iter()
        .map(|(powers, _)| degrees(powers).sum::<usize>())
        .max()?;
    let mut sums = BTreeMap::<Key, Poly>::new();
    for (powers, coefficient) in terms {
        let mut others = powers.clone();
        let scale = IBig::ONE << (highest - degrees(powers).sum::<usize>());
        let mut products = vec![(BTreeMap::new(), scale)];
        for &cosine in &cosines {
            let [a, b] = [cosine, cosine + 1].map(|it| others.remove(&it).unwrap_or(0));
            let weights = multiples(a, b);
            let extend = |(angles, product): &(BTreeMap<usize, i64>, IBig)| {
                Vec::from_iter(weights.iter().map(|(&k, weight)| {
                    let mut angles = angles.clone();
                    angles.extend((k != 0).then_some((cosine, k)));
                    (angles, product * weight)
                }))
            };
            products = products.iter().flat_map(extend).collect();
        }
        for (angles, weight) in products {
            let sum = sums
                .entry((angles, others.clone()))
                .or_insert(Poly::zero(ring));
            *sum = sum.add(&coefficient.mul(&Poly::monomial(ring, weight, 0)));
        }
    }
    sums.retain(|_, sum| !sum.is_zero());
    let common = sums
        .values()
        .fold(Poly::zero(ring), |common, sum| common.gcd(sum));
    let divided =
        |((angles, others), sum): (Key, Poly)| Some((angles, others, sum.div_exact(&common)?));
    let found: Vec<Term> = sums.into_iter().rev().map(divided).collect::<Option<_>>()?;
    let (new, old) = (
        length(found.iter().map(|it| &it.2)),
        length(terms.iter().map(|it| &it.1)),
    );
    (new < old || (is_favoured && new.0 <= 2 * old.0)).then(|| {
        (
            found,
            Fraction::new(common, Poly::monomial(ring, IBig::ONE << highest, 0)),
        )
    })
}
