//! Brings one more parameter t into the support.
//!
//! Each image is scaled so that its first coefficient is 1, which makes every coefficient a fraction
//! in t with one denominator L. A random combination of them is interpolated until a small fraction
//! fits it. That gives L and the degree D, after about D + deg L images; times L, the coefficients
//! are polynomials and need D + 1 of these.

use super::super::field::Field;
use super::super::univariate::{add_root, evaluate, lagrange, small_fraction, trim, with_roots};
use super::refill::Refill;
use super::sampler::{Sample, Sampler};
use super::{Attempt, Failure, PATIENCE, Support, scaling};
use crate::base::limits::check_words;

/// The interpolation is quadratic in time and memory, and gives up beyond so many points.
const MOST_POINTS: usize = 5000;

/// `known` holds the coefficients on `support` when the other parameters are as in `anchor`.
pub fn extend(
    sampler: &mut Sampler,
    support: &Support,
    known: Vec<u64>,
    anchor: &[u64],
) -> Attempt<(Support, Vec<u64>)> {
    let field = sampler.field();
    if !sampler.involves(support.parameters) {
        return Ok(widen(support, false, |term| vec![known[term]]));
    }
    if let Some(weights) = sampler.weights(support.parameters)
        && let Some(exponents) = scaling::exponents(sampler, support, anchor, weights)?
    {
        let inverse = field
            .inverse(anchor[support.parameters])
            .ok_or(Failure::Unlucky)?;
        let unit = field.pow(anchor[support.parameters], exponents[0]);
        return Ok(widen(support, false, |term| {
            let mut monomial = vec![0; exponents[term]];
            monomial.push(field.mul(
                field.mul(known[term], unit),
                field.pow(inverse, exponents[term]),
            ));
            monomial
        }));
    }
    // A wrong fraction passes one spare point with probability about (points / size of the field).
    let spare = if field.size() >> 28 > 0 { 1 } else { 2 };
    let mut curve = Curve::new(sampler.random(known.len()));
    curve.include(&field, anchor[support.parameters], known);
    let (mut failures, mut refill) = (0, None);
    let (numerator, denominator) = loop {
        if let Some(fraction) = small_fraction(&field, &curve.interpolant, &curve.product, spare) {
            break fraction;
        }
        if failures > PATIENCE + curve.points.len() / 2 || curve.points.len() > MOST_POINTS {
            return Err(Failure::Unlucky);
        }
        // Each coefficient of each image may become a term, with its exponents.
        let terms = support.count().saturating_mul(curve.points.len());
        check_words(terms.saturating_mul(1 + anchor.len() / 2)).map_err(Failure::Stopped)?;
        let points = sampler.random(curve.points.len() / 12 + 1);
        for (&point, image) in
            points
                .iter()
                .zip(images(sampler, support, &mut refill, &points, anchor)?)
        {
            let included = image.and_then(|image| curve.include(&field, point, image));
            failures += usize::from(included.is_none());
        }
    };
    drop(refill);
    let count = numerator.len().max(denominator.len());
    let weights = curve
        .weights(&field, count, &denominator)
        .ok_or(Failure::Unlucky)?;
    // Among a million coefficients one may well vanish modulo the prime. With one parameter it is cheap
    // to keep a place for those.
    Ok(widen(support, anchor.len() == 1, |term| {
        let values: Vec<u64> = curve.images[..count]
            .iter()
            .map(|image| image[term])
            .collect();
        weights
            .iter()
            .map(|row| field.inner(row, &values))
            .collect()
    }))
}

/// The coefficients on the support with the next parameter at each of the points. A refill is kept
/// for as long as it succeeds.
fn images<'a>(
    sampler: &mut Sampler,
    support: &'a Support,
    kept: &mut Option<Refill<'a>>,
    points: &[u64],
    anchor: &[u64],
) -> Attempt<Vec<Sample>> {
    let rest = |&point: &u64| [&[point], &anchor[support.parameters + 1..]].concat();
    if support.parameters == 0 {
        return sampler.at(&points.iter().map(rest).collect::<Vec<_>>());
    }
    let mut attempt = |point| {
        let refill = kept
            .take()
            .map_or_else(|| Refill::new(sampler, support), Ok)?;
        let image = refill.at(sampler, &rest(point))?;
        *kept = Some(refill);
        Ok(image)
    };
    let image = |point| match attempt(point) {
        Err(Failure::Unlucky) => Ok(None),
        outcome => outcome.map(Some),
    };
    points.iter().map(image).collect()
}

/// The support and coefficients once each term has become a polynomial in the next parameter.
/// Zeros get no place, except with `keep_gaps` those between two terms.
fn widen(
    support: &Support,
    keep_gaps: bool,
    polynomial: impl Fn(usize) -> Vec<u64>,
) -> (Support, Vec<u64>) {
    let (mut exponents, mut components, mut values) = (Vec::new(), Vec::new(), Vec::new());
    for terms in &support.components {
        let start = values.len();
        for term in terms.clone() {
            let mut coefficients = polynomial(term);
            trim(&mut coefficients);
            let lowest = coefficients.iter().take_while(|&&value| value == 0).count();
            for (degree, value) in coefficients.into_iter().enumerate().skip(lowest).rev() {
                if value != 0 || keep_gaps {
                    exponents.extend(support.monomial(term));
                    exponents.push(degree as u32);
                    values.push(value);
                }
            }
        }
        components.push(start..values.len());
    }
    let wider = Support {
        parameters: support.parameters + 1,
        exponents,
        components,
    };
    (wider, values)
}

/// The images so far, with the polynomial through one combination of their coefficients.
struct Curve {
    combination: Vec<u64>,
    points: Vec<u64>,
    images: Vec<Vec<u64>>,
    interpolant: Vec<u64>,
    /// The polynomial whose roots are the points.
    product: Vec<u64>,
}

impl Curve {
    fn new(combination: Vec<u64>) -> Self {
        Self {
            combination,
            points: Vec::new(),
            images: Vec::new(),
            interpolant: Vec::new(),
            product: vec![1],
        }
    }

    /// One step of Newton's interpolation; `None` if the point is not new.
    fn include(&mut self, field: &Field, point: u64, image: Vec<u64>) -> Option<()> {
        let weight = field.inverse(evaluate(field, &self.product, point))?;
        let predicted = evaluate(field, &self.interpolant, point);
        let error = field.add(field.inner(&image, &self.combination), field.neg(predicted));
        self.interpolant.push(0);
        field.add_multiple(
            &mut self.interpolant,
            &self.product,
            field.mul(error, weight),
        );
        add_root(field, &mut self.product, point);
        self.points.push(point);
        self.images.push(image);
        Some(())
    }

    /// The matrix from the values of a fraction at the first `count` points to the coefficients of
    /// its numerator over the monic multiple of `denominator`.
    fn weights(&self, field: &Field, count: usize, denominator: &[u64]) -> Option<Vec<Vec<u64>>> {
        let points = &self.points[..count];
        let (product, unit) = (
            with_roots(field, points),
            field.inverse(*denominator.last()?)?,
        );
        let mut rows = vec![Vec::with_capacity(count); count];
        for &point in points {
            let scale = field.mul(evaluate(field, denominator, point), unit);
            for (row, weight) in rows.iter_mut().zip(lagrange(field, &product, point)?) {
                row.push(field.mul(weight, scale));
            }
        }
        Some(rows)
    }
}
