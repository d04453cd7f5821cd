//! A basis of series solutions at a place, and a particular one.
//!
//! Each series of the basis starts with t^ρ·logˡ(w), where l is below the multiplicity of ρ, and
//! holds no term with which another one starts. The particular series holds none of those either.

use super::approximation::{laurent, significant};
use super::recurrence::{Logarithms, Recurrence};
use super::{LocalEquation, Place, Point, certificate};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::sorting::sort_by_key;
use crate::methods::certificate::withheld;
use crate::poly::coprime::CoprimeBasis;
use crate::poly::{Fraction, Poly, Polynomial};
use crate::solve::closed::Closed;
use crate::solve::numbers::Numbers;
use crate::solve::univariate::{as_integer, ratio};
use dashu_int::IBig;

/// t^exponent·Σ termsₙₗ·tⁿ·logˡ(w), where w is x − a, or x at infinity.
#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub exponent: Fraction,
    /// No list ends with a zero.
    pub terms: Vec<Vec<Fraction>>,
    /// The power of the logarithm in the first term that is left out.
    pub next_logarithms: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expansion {
    pub point: Point,
    /// One for each of the point's exponents. At an irregular point they are formal.
    pub basis: Vec<Series>,
    /// `None` without a right-hand side, or where that has no such series.
    pub particular: Option<Series>,
    /// What the parameters are taken not to make an integer, and not to make zero.
    pub non_integers: Vec<Fraction>,
    pub nonzero: Vec<Poly>,
}

impl LocalEquation {
    /// The first `count` ≥ 1 terms at infinity or a finite place. Every series is certified.
    pub fn series(
        &self,
        place: Place,
        count: usize,
        numbers: &mut Numbers,
        control: &Control,
    ) -> Result<Expansion> {
        let point = self.point(place, numbers, control)?;
        let (place, numbers, ring) = (&point.place, &*numbers, self.ring());
        let lowest = self.lowest(place, numbers);
        let recurrence = Recurrence::new(self, place, &lowest, count + 1, numbers);
        let certified = |check: &certificate::Check, exponent: Fraction, terms: Vec<Logarithms>| {
            let mut terms = Vec::from_iter(terms.into_iter().map(without_factorials));
            if !check.holds(&exponent, &terms) {
                return Err(withheld());
            }
            let next_logarithms = terms.pop().map_or(0, |it| it.len().saturating_sub(1));
            Ok(Series {
                exponent,
                terms,
                next_logarithms,
            })
        };
        let check =
            |rhs| certificate::Check::new(&self.coefficients, rhs, place, count + 1, numbers);

        let (mut basis, zero) = (Vec::new(), Fraction::zero(ring));
        let homogeneous = check(zero.clone());
        for (index, exponent) in point.exponents.iter().enumerate() {
            let power = point.exponents[..index]
                .iter()
                .filter(|it| *it == exponent)
                .count();
            let mut first = vec![zero.clone(); power];
            first.push(Fraction::integer(ring, factorial(power)));
            let terms = recurrence.continued(exponent, vec![first], &[], control)?;
            basis.push(certified(&homogeneous, exponent.clone(), terms)?);
        }
        sort_by_key(&mut basis, |it| it.terms.iter().map(Vec::len).max());

        let (mut particular, mut divisors) = (None, vec![lowest.leading().clone()]);
        if let Some(rhs) = self.rhs_for(place, count, numbers) {
            let (order, forcing) = laurent(place, &rhs, count + 1, numbers);
            divisors.extend(significant(place, rhs.denominator(), 1, numbers).1);
            let exponent = Fraction::integer(ring, order - lowest.order);
            let terms = recurrence.continued(&exponent, Vec::new(), &forcing, control)?;
            particular = Some(certified(&check(rhs), exponent, terms)?);
        }
        let starts = basis.iter().chain(&particular).map(|it| &it.exponent);
        Ok(Expansion {
            non_integers: non_integers(starts, &point.exponents, numbers),
            nonzero: nonzero(&divisors, place, numbers),
            point,
            basis,
            particular,
        })
    }

    /// A right-hand side that is not zero, and is exact for `count` terms after its first.
    fn rhs_for(&self, place: &Place, count: usize, numbers: &Numbers) -> Option<Fraction> {
        if self.rhs.as_ref().is_none_or(Closed::is_zero) {
            return None;
        }
        let mut order = count as i64;
        loop {
            let rhs = self.rhs_near(place, order, numbers)?;
            let first = match numbers.is_zero(&rhs) {
                true => 2 * order,
                false => laurent(place, &rhs, 0, numbers).0,
            };
            if first + count as i64 <= order {
                return Some(rhs);
            }
            order = first + count as i64;
        }
    }
}

fn factorial(number: usize) -> IBig {
    (1..=number).map(IBig::from).product()
}

fn without_factorials(term: Logarithms) -> Vec<Fraction> {
    let scaled = |(power, it): (usize, &Fraction)| it * &ratio(it.ring(), 1, factorial(power));
    term.iter().enumerate().map(scaled).collect()
}

/// The differences of exponents that depend on the parameters, up to sign and to an added integer.
fn non_integers<'a>(
    starts: impl Iterator<Item = &'a Fraction>,
    exponents: &[Fraction],
    numbers: &Numbers,
) -> Vec<Fraction> {
    let mut found: Vec<Fraction> = Vec::new();
    for gap in starts.flat_map(|start| exponents.iter().map(move |it| start - it)) {
        let mut terms = gap.numerator().terms();
        terms.retain(|term| term.powers.iter().all(|&power| power == 0));
        let number = Fraction::new(gap.numerator().with_terms(terms), gap.denominator().clone());
        let gap = as_integer(&number).map_or(gap.clone(), |_| &gap - &number);
        let is_known = |it: &Fraction| {
            [it + &gap, it - &gap]
                .iter()
                .any(|it| as_integer(it).is_some())
        };
        let parts = [gap.numerator(), gap.denominator()];
        if parts.iter().any(|it| numbers.is_symbolic(it)) && !found.iter().any(is_known) {
            found.push(gap.numerator().normalizer().map_or(gap.clone(), |_| -&gap));
        }
    }
    found
}

/// The parts of the constants that were divided by, as far as they depend on the parameters.
fn nonzero(divisors: &[Fraction], place: &Place, numbers: &Numbers) -> Vec<Poly> {
    let mut all = Vec::from_iter(divisors.iter().map(Fraction::numerator));
    if let Place::Finite(point) = place {
        all.push(point.denominator());
    }
    let (plain, rest): (Vec<_>, Vec<_>) = all.into_iter().map(Poly::split_plain).unzip();
    let mut factors = CoprimeBasis::of(&plain).factors().to_vec();
    factors.extend(rest.into_iter().map(Poly::normalized));
    factors.retain(|it| numbers.is_symbolic(it));
    factors
}
