//! Division with remainder, through the quotient of the reversed polynomials as power series.

use super::multiply::multiply;
use super::{ModPoly, Spectrum, Transform};
use crate::kernel::PrimeField;
use crate::poly::Polynomial;

/// While the quotient or the divisor is this short, solving term by term beats Newton's iteration.
const NEWTON_CUTOFF: usize = 32;

fn first(values: &[u64], count: usize) -> &[u64] {
    &values[..count.min(values.len())]
}

/// The leading `count` coefficients, highest first.
fn reversed(values: &[u64], count: usize) -> Vec<u64> {
    values.iter().rev().take(count).copied().collect()
}

/// dividend/divisor modulo x^`length`, for a divisor with a constant term.
fn series_quotient(
    field: PrimeField,
    dividend: &[u64],
    divisor: &[u64],
    length: usize,
) -> Vec<u64> {
    let (dividend, divisor) = (first(dividend, length), first(divisor, length));
    if divisor.len() <= NEWTON_CUTOFF {
        let inverse = field.inverse(divisor[0]);
        let mut quotient: Vec<u64> = Vec::with_capacity(length);
        for degree in 0..length {
            let pairs = divisor[1..].iter().zip(quotient.iter().rev());
            let known = field.dot(pairs.map(|(&left, &right)| (left, right)));
            let wanted = dividend.get(degree).copied().unwrap_or(0);
            quotient.push(field.mul(field.sub(wanted, known), inverse));
        }
        return quotient;
    }
    // Karp and Markstein: an inverse to half the precision gives both halves of the quotient.
    let half = length.div_ceil(2);
    let inverse = series_quotient(field, &[1], divisor, half);
    let mut quotient = multiply(field, first(dividend, half), &inverse);
    quotient.truncate(half);
    let reached = multiply(field, &quotient, divisor);
    let term = |values: &[u64], degree: usize| values.get(degree).copied().unwrap_or(0);
    let missing =
        (half..length).map(|degree| field.sub(term(dividend, degree), term(&reached, degree)));
    quotient.extend(&multiply(field, &missing.collect::<Vec<_>>(), &inverse)[..length - half]);
    quotient
}

impl ModPoly {
    /// The quotient by a non-zero divisor.
    pub fn quotient(&self, divisor: &Self) -> Self {
        let length = self.words().saturating_sub(divisor.degree());
        if length == 0 {
            return Self::new(self.field(), Vec::new());
        }
        let [dividend, divisor] = [self, divisor].map(|part| reversed(part.coefficients(), length));
        let mut quotient = series_quotient(self.field(), &dividend, &divisor, length);
        quotient.reverse();
        Self::new(self.field(), quotient)
    }

    /// Quotient and remainder by a non-zero divisor.
    pub fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, low) = (self.quotient(divisor), 0..divisor.degree());
        let removed = quotient.slice(low.clone()).mul(&divisor.slice(low.clone()));
        (quotient, self.slice(low.clone()).sub(&removed.slice(low)))
    }
}

/// A polynomial of degree m prepared for many reductions of polynomials of degree below 2m.
pub struct Modulus<'a> {
    polynomial: &'a ModPoly,
    transformed: Option<Transformed>,
}

struct Transformed {
    /// For products of degree below 2m, with ⌊x^(2m) / modulus⌋.
    long: (Transform, Spectrum),
    /// For products known but for their m low terms, with the modulus.
    short: (Transform, Spectrum),
}

impl<'a> Modulus<'a> {
    pub fn new(polynomial: &'a ModPoly) -> Self {
        /// Below this degree, products do without transforms.
        const TRANSFORM_CUTOFF: usize = 128;
        let (field, degree) = (polynomial.field(), polynomial.degree());
        let worthwhile = degree >= TRANSFORM_CUTOFF && Transform::allows(2 * degree, degree + 1);
        let transformed = worthwhile.then(|| {
            let reciprocal = ModPoly::constant(field, 1)
                .shifted(2 * degree)
                .quotient(polynomial);
            let [long, short] =
                [2 * degree, degree].map(|length| Transform::new(field, length, degree + 1));
            Transformed {
                long: (long, long.forward(reciprocal.coefficients())),
                short: (short, short.forward(polynomial.coefficients())),
            }
        });
        Self {
            polynomial,
            transformed,
        }
    }

    pub fn remainder(&self, value: &ModPoly) -> ModPoly {
        let (field, degree) = (self.polynomial.field(), self.polynomial.degree());
        let suitable = (degree + NEWTON_CUTOFF..=2 * degree).contains(&value.words());
        let Some(Transformed { long, short }) = self.transformed.as_ref().filter(|_| suitable)
        else {
            return value.div_rem(self.polynomial).1;
        };
        let quotient = long
            .0
            .product(&value.coefficients()[degree..], &long.1, degree..2 * degree);
        let mut remainder = short.0.product(&quotient, &short.1, 0..degree);
        let wrap = short.0.length();
        for (index, term) in remainder.iter_mut().enumerate() {
            let wrapped = field.add(value.coefficient(index), value.coefficient(index + wrap));
            *term = field.sub(wrapped, *term);
        }
        ModPoly::new(field, remainder)
    }
}
