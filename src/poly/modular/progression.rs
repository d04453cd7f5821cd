//! Points a·gⁱ in geometric progression, at which evaluation and interpolation are products.
//!
//! With T(i) = i(i − 1)/2 one has ij = T(i + j) − T(i) − T(j), which turns the sums Σ fⱼ·gⁱʲ into
//! one convolution with the *chirp* g^T(i) (Bluestein).

use super::multiply::{multiply, pointwise};
use super::{ModPoly, Spectrum, Transform};
use crate::kernel::PrimeField;

#[derive(Clone, Copy, Debug)]
pub struct Progression {
    pub field: PrimeField,
    /// a.
    pub start: u64,
    /// g.
    pub ratio: u64,
}

impl Progression {
    /// A random progression whose ratio has order above `count`; `None` if the field is too small.
    pub fn random(field: PrimeField, count: usize, random: &mut fastrand::Rng) -> Option<Self> {
        if field.prime() - 1 <= count as u64 {
            return None;
        }
        loop {
            let ratio = random.u64(1..field.prime());
            if field
                .powers(ratio, ratio)
                .take(count)
                .all(|power| power != 1)
            {
                return Some(Self {
                    field,
                    start: random.u64(1..field.prime()),
                    ratio,
                });
            }
        }
    }

    /// The same points without the first `count`.
    pub fn skip(self, count: usize) -> Self {
        Self {
            start: self
                .field
                .mul(self.start, self.field.pow(self.ratio, count as u64)),
            ..self
        }
    }

    pub fn points(self) -> impl Iterator<Item = u64> {
        self.field.powers(self.start, self.ratio)
    }

    /// aⁱ·g^T(i), the product of the first i points, for i below `count`.
    pub fn chirp(self, count: usize) -> Vec<u64> {
        let times = |product: &mut u64, point| {
            Some(std::mem::replace(product, self.field.mul(*product, point)))
        };
        self.points().scan(1, times).take(count).collect()
    }

    /// The inverses of the points.
    pub fn inverse(self) -> Self {
        Self {
            start: self.field.inverse(self.start),
            ratio: self.field.inverse(self.ratio),
            ..self
        }
    }

    /// The values of a non-zero polynomial at the first `count` points.
    pub fn evaluate(self, polynomial: &ModPoly, count: usize) -> Vec<u64> {
        let (field, terms) = (self.field, polynomial.coefficients().len());
        let ratios = Self { start: 1, ..self };
        let weights = Self {
            start: self.start,
            ..self.inverse()
        }
        .chirp(terms);
        let mut weighted = pointwise(field, polynomial.coefficients(), &weights);
        weighted.reverse();
        let sums = multiply(field, &weighted, &ratios.chirp(terms + count - 1));
        pointwise(field, &sums[terms - 1..], &ratios.inverse().chirp(count))
    }

    /// Fₖ = (1 − g)···(1 − gᵏ) for k up to `count`.
    fn factorials(self, count: usize) -> Vec<u64> {
        let field = self.field;
        let times = |product: &mut u64, power| {
            Some(std::mem::replace(
                product,
                field.mul(*product, field.sub(1, power)),
            ))
        };
        field
            .powers(self.ratio, self.ratio)
            .scan(1, times)
            .take(count + 1)
            .collect()
    }
}

/// Interpolation at the first N points of a progression, in two products.
///
/// With V the polynomial that vanishes there, f = V·Σ uᵢ/(x − aᵢ) for uᵢ = f(aᵢ)/V'(aᵢ), and that
/// sum expands at infinity with the coefficients Σ uᵢ·aᵢᵏ.
pub struct Interpolation {
    vanishing: ModPoly,
    transform: Transform,
    /// g^−T(i) / V'(aᵢ).
    weights: Vec<u64>,
    /// aᵏ·g^−T(k).
    scales: Vec<u64>,
    chirp: Spectrum,
    vanishing_spectrum: Spectrum,
}

impl Interpolation {
    /// N = `count` is at least 1, below the order of the ratio, and at most half the longest transform.
    pub fn new(points: Progression, count: usize) -> Self {
        let Progression {
            field,
            start,
            ratio,
        } = points;
        let factorials = points.factorials(count);
        let inverses = field.inverses(&factorials);
        let mirrored = |values: &[u64]| {
            let reversed: Vec<u64> = values.iter().rev().copied().collect();
            pointwise(field, values, &reversed)
        };

        // The q-binomial theorem: V has the coefficient (−a)ᵏ·g^T(k)·F_N / (Fₖ·F_(N−k)) at x^(N−k).
        let signed = Progression {
            start: field.neg(start),
            ..points
        }
        .chirp(count + 1);
        let mut vanishing = pointwise(field, &signed, &mirrored(&inverses));
        vanishing.reverse();
        let vanishing = ModPoly::new(field, vanishing).scale(factorials[count]);

        // V'(aᵢ)·g^T(i) = a^(N−1)·(−g^(N−2))ⁱ·Fᵢ·F_(N−1−i), as 2·T(i) + i(N − 1 − i) = i(N − 2).
        let first = field.inverse(field.pow(start, count as u64 - 1));
        let step = field.neg(field.mul(
            field.pow(ratio, 2),
            field.inverse(field.pow(ratio, count as u64)),
        ));
        let powers: Vec<u64> = field.powers(first, step).take(count).collect();

        let transform = Transform::new(field, 2 * count, count);
        Self {
            weights: pointwise(field, &powers, &mirrored(&inverses[..count])),
            scales: Progression {
                ratio: field.inverse(ratio),
                ..points
            }
            .chirp(count),
            chirp: transform.forward(&Progression { start: 1, ..points }.chirp(2 * count - 1)),
            vanishing_spectrum: transform.forward(vanishing.coefficients()),
            vanishing,
            transform,
        }
    }

    /// V.
    pub fn vanishing(&self) -> &ModPoly {
        &self.vanishing
    }

    /// The polynomial of degree below N that takes the first N of these values.
    pub fn interpolate(&self, values: &[u64]) -> ModPoly {
        let (field, count) = (self.vanishing.field(), self.weights.len());
        let mut weighted = pointwise(field, &values[..count], &self.weights);
        weighted.reverse();
        let sums = self
            .transform
            .product(&weighted, &self.chirp, count - 1..2 * count - 1);
        let mut expansion = pointwise(field, &sums, &self.scales);
        expansion.reverse();
        ModPoly::new(
            field,
            self.transform
                .product(&expansion, &self.vanishing_spectrum, count..2 * count),
        )
    }
}
