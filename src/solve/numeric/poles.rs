//! The real poles of some fractions. They are found beforehand, since an integrator may step over one.
//!
//! The zeros of a denominator are the dips of its magnitude that stay dips however closely they are
//! looked at. That needs no change of sign, so it finds poles of even order and those of functions.

use super::evaluate::{Number, Quotient, Sum};
use crate::base::sorting::sort_by_key;
use crate::poly::factors::factored;
use crate::poly::{Fraction, Poly, Polynomial};

/// The cells into which the range is cut, and those into which each dip is cut again.
const CELLS: [usize; 2] = [2000, 16];
/// Beside a zero of order ½ or more, the least value is below this share of a neighbour's.
const DIP: f64 = 0.7;
/// Points closer than this share of the range are the same. A double zero is known no better.
const RESOLUTION: f64 = 1e-7;

/// The values of the symbols at a point.
pub type Symbols<'a> = &'a dyn Fn(f64) -> Vec<Number>;

struct Factor {
    sum: Sum,
    /// The fractions whose denominators it divides.
    fractions: Vec<usize>,
}

pub struct Poles {
    factors: Vec<Factor>,
    /// `None` for a rational function with no parameters, in which nothing can cancel.
    fractions: Vec<Option<Quotient>>,
}

impl Poles {
    pub fn new<'a>(fractions: impl IntoIterator<Item = &'a Fraction>) -> Self {
        let fractions = fractions.into_iter();
        let fractions = Vec::from_iter(fractions.filter(|it| it.denominator().degree() > 0));
        let (mut known, mut factors) = (Vec::<Poly>::new(), Vec::new());
        for (index, fraction) in fractions.iter().enumerate() {
            let found = factored(fraction.denominator(), &[]).into_iter();
            for (factor, _) in found.filter(|it| it.0.degree() > 0) {
                let place = known.iter().position(|it| *it == factor);
                if place.is_none() {
                    factors.push(Factor {
                        sum: Sum::new(&factor),
                        fractions: Vec::new(),
                    });
                    known.push(factor);
                }
                factors[place.unwrap_or(known.len() - 1)]
                    .fractions
                    .push(index);
            }
        }
        let may_cancel = |it: &&Fraction| {
            (it.is_extended() || it.ring().parameters > 0).then(|| Quotient::new(it))
        };
        Self {
            factors,
            fractions: fractions.iter().map(may_cancel).collect(),
        }
    }

    /// In ascending order. Those at the ends of the range are included.
    pub fn within(&self, [from, to]: [f64; 2], symbols: Symbols) -> Vec<f64> {
        let (span, mut poles) = (to - from, Vec::new());
        let margin = 2.0 * span / CELLS[0] as f64;
        for Factor { sum, fractions } in &self.factors {
            let mut zeros = Vec::new();
            let search = Search { sum, symbols, span };
            search.zeros([from - margin, to + margin], CELLS[0], &mut zeros);
            poles.extend(zeros.into_iter().filter(|&zero| {
                let mut fractions = fractions.iter().map(|&it| self.fractions[it].as_ref());
                fractions.any(|it| it.is_none_or(|it| grows(it, zero, span, symbols)))
            }));
        }
        poles.retain(|it| (from - RESOLUTION * span..=to + RESOLUTION * span).contains(it));
        sort_by_key(&mut poles, |it| ((it - from) / span / f64::EPSILON) as i64);
        poles.dedup_by(|next, kept| coincide(*next, *kept, span));
        poles
    }
}

pub fn coincide(first: f64, second: f64, span: f64) -> bool {
    (first - second).abs() <= RESOLUTION * span
}

/// Whether a zero of its denominator is a pole, unlike that of sin(x)/x.
fn grows(fraction: &Quotient, zero: f64, span: f64, symbols: Symbols) -> bool {
    let size = |offset: f64| {
        fraction
            .value(&symbols(zero + offset * span.min(1.0)))
            .norm()
    };
    [-1.0, 1.0].iter().any(|side| {
        let (near, far) = (size(side * 1e-5), size(side * 1e-3));
        !near.is_finite() || near > 2.0 * far
    })
}

struct Search<'a> {
    sum: &'a Sum,
    symbols: Symbols<'a>,
    span: f64,
}

impl Search<'_> {
    /// The magnitude, and the rounding error that it may hold.
    fn at(&self, point: f64) -> (f64, f64) {
        let symbols = (self.symbols)(point);
        let add = |(sum, size): (Number, f64), term: Number| (sum + term, size + term.l1_norm());
        let (sum, size) = self.sum.terms(&symbols).fold(Default::default(), add);
        (sum.norm(), 8.0 * f64::EPSILON * size)
    }

    fn zeros(&self, [from, to]: [f64; 2], cells: usize, zeros: &mut Vec<f64>) {
        let point = |index: usize| from + (to - from) * index as f64 / cells as f64;
        let values = Vec::from_iter((0..=cells).map(|index| self.at(point(index))));
        for index in 1..cells {
            let [(before, _), (least, noise), (after, _)] =
                [0, 1, 2].map(|it| values[index + it - 1]);
            if !(least < before && least <= after && least <= DIP * before.max(after)) {
                continue;
            }
            let (middle, around) = (point(index), [point(index - 1), point(index + 1)]);
            let finest = 64.0 * f64::EPSILON * middle.abs().max(self.span);
            let is_found = around[1] - around[0] <= finest || before.max(after) <= 8.0 * noise;
            match is_found {
                true => zeros.push(if middle.abs() <= finest { 0.0 } else { middle }),
                false => self.zeros(around, CELLS[1], zeros),
            }
        }
    }
}
