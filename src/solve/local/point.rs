//! The singular points, with their kinds by Fuchs's criterion and their exponents.
//!
//! With w = x − a, or x at infinity, aⱼ·Dʲ takes w^σ to (aⱼ/wʲ)·σ(σ − 1)⋯(σ − j + 1)·w^σ. The terms
//! in which aⱼ/wʲ has the least order in t make the indicial polynomial.

use super::LocalEquation;
use super::place::{Place, from_falling};
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::sorting::sort_by_key;
use crate::poly::factors::separate;
use crate::poly::{Fraction, Gcd, Poly, Polynomial};
use crate::solve::numbers::Numbers;
use crate::solve::univariate::{bezout, coefficients, divide, horner, quotient, variable};
use dashu_ratio::RBig;
use std::cmp::Reverse;

/// The roots of a factor of higher degree are not given a name each.
const MOST_NAMED_EXPONENTS: usize = 6;

#[derive(Clone, Debug, PartialEq)]
pub enum Kind {
    Ordinary,
    /// Regular singular, and every solution is holomorphic, with the right-hand side too.
    Apparent,
    /// Regular singular, with exponents that allow it to be apparent. Whether it is was not decided.
    Undecided,
    Regular,
    /// With its rank s: some solution behaves as exp(c/tˢ), and none has a higher power.
    Irregular(RBig),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Point {
    pub place: Place,
    pub kind: Kind,
    /// The roots of the indicial polynomial, each as often as it is one; numbers first, rising. At
    /// an irregular point they are fewer than the order. Only at [`Place::Roots`] can they hold x.
    pub exponents: Vec<Fraction>,
    /// The coefficients of the monic factor of the indicial polynomial whose roots are not among the
    /// exponents, from the constant one. Empty if all are.
    pub unsolved: Vec<Fraction>,
}

/// The terms of least order at a place.
pub(super) struct Lowest {
    /// The equation takes t^ρ to a multiple of t^(ρ + order), and higher powers.
    pub order: i64,
    /// The coefficient of that power of t in each aⱼ/wʲ, up to the last that is not zero.
    pub weights: Vec<Fraction>,
    /// Zero unless the place is irregular.
    pub rank: RBig,
}

impl Lowest {
    pub fn leading(&self) -> &Fraction {
        &self.weights[self.weights.len() - 1]
    }
}

impl LocalEquation {
    /// Riemann's scheme: the finite singular points of the homogeneous equation, and then infinity,
    /// of whatever kind. Conjugate points are one entry, but for two whose exponents differ.
    pub fn scheme(&self, numbers: &mut Numbers, control: &Control) -> Result<Vec<Point>> {
        const STAGE: &str = "Finding the singular points";
        control.report(STAGE, 0, None)?;
        let (known, rest) = separate(self.leading(), &self.apparent);
        let factors = [rest, known].map(|part| numbers.factors(&part)).concat();
        let mut pending = Vec::from_iter(factors.into_iter().map(|it| Place::of_roots(it.0)));
        let mut points = Vec::new();
        pending.push(Place::Infinity);
        while let Some(place) = pending.pop() {
            control.report(STAGE, points.len(), Some(points.len() + pending.len() + 1))?;
            let lowest = self.lowest(&place, numbers);
            match parts(&place, &lowest, numbers) {
                Some(parts) => pending.extend(parts),
                None => points.push(self.point_from(place, &lowest, numbers, control)?),
            }
        }
        points.reverse();
        points.retain(|it| it.kind != Kind::Ordinary || it.place == Place::Infinity);
        sort_by_key(&mut points, |point| match &point.place {
            Place::Finite(value) => (1, value.as_number().is_none(), value.as_number()),
            Place::Roots(polynomial) => (polynomial.degree(), true, None),
            Place::Infinity => (usize::MAX, true, None),
        });
        Ok(points)
    }

    /// At infinity or a finite place, singular or not.
    pub fn point(&self, place: Place, numbers: &mut Numbers, control: &Control) -> Result<Point> {
        let lowest = self.lowest(&place, numbers);
        self.point_from(place, &lowest, numbers, control)
    }

    fn point_from(
        &self,
        place: Place,
        lowest: &Lowest,
        numbers: &mut Numbers,
        control: &Control,
    ) -> Result<Point> {
        let (exponents, unsolved) = exponents(&place, lowest, numbers);
        let kind = match lowest.rank.is_zero() {
            true => self.regular_kind(&place, lowest, &exponents, numbers, control)?,
            false => Kind::Irregular(lowest.rank.clone()),
        };
        Ok(Point {
            place,
            kind,
            exponents,
            unsolved,
        })
    }

    /// Each term's index, order and first coefficient, from the last term down. Those whose order is
    /// higher than that of the last are left out.
    pub(super) fn firsts(&self, place: &Place, numbers: &Numbers) -> Vec<(usize, i64, Fraction)> {
        let mut firsts: Vec<(usize, i64, Fraction)> = Vec::new();
        for (index, coefficient) in self.coefficients.iter().enumerate().rev() {
            let most = firsts.first().map_or(i64::MAX, |it| it.1);
            let orders = place.start(coefficient, index)..=most;
            let mut terms = orders.zip(place.expansion(coefficient));
            let first = terms.find(|(_, it)| !numbers.is_zero(it));
            firsts.extend(first.map(|(order, it)| (index, order, it)));
        }
        firsts
    }

    pub(super) fn lowest(&self, place: &Place, numbers: &Numbers) -> Lowest {
        let firsts = self.firsts(place, numbers);
        let order = firsts.iter().map(|it| it.1).fold(i64::MAX, i64::min);
        let slope = |(index, order, _): &(usize, i64, Fraction)| {
            RBig::from_parts((firsts[0].1 - order).into(), (self.order() - index).into())
        };
        let rank = firsts[1..].iter().map(slope).fold(RBig::ZERO, RBig::max);
        let mut weights = Vec::new();
        for (index, _, weight) in firsts.into_iter().rev().filter(|it| it.1 == order) {
            weights.resize(index, Fraction::zero(self.ring()));
            weights.push(weight);
        }
        Lowest {
            order,
            weights,
            rank,
        }
    }
}

/// Places that are better looked at one by one than together.
fn parts(place: &Place, lowest: &Lowest, numbers: &mut Numbers) -> Option<Vec<Place>> {
    let Place::Roots(modulus) = place else {
        return None;
    };
    // Square roots among the coefficients can tell conjugate points apart.
    let (weight, whole) = (lowest.leading(), Fraction::from(modulus.clone()));
    let common = match weight.numerator().has_root() || modulus.has_root() {
        true => bezout(weight, &whole)[0].clone(),
        false => weight.numerator().gcd(modulus).into(),
    };
    if common.degree() > 0 {
        let [rest, _] = divide(&whole, &common);
        return Some(
            [common, rest]
                .map(|it| Place::of_roots(it.numerator().clone()))
                .into(),
        );
    }
    let varies = |it: &Fraction| quotient(it, weight).is_some_and(|it| it.degree() > 0);
    let has_roots = |it: &Fraction| it.numerator().has_root();
    let differ = lowest.weights.iter().any(|it| varies(it) || has_roots(it));
    (modulus.degree() == 2 && differ).then(|| {
        let roots = numbers.roots(modulus).into_iter();
        roots.map(|(root, _)| Place::Finite(root)).collect()
    })
}

/// See [`Point::exponents`] and [`Point::unsolved`].
pub(super) fn exponents(
    place: &Place,
    lowest: &Lowest,
    numbers: &mut Numbers,
) -> (Vec<Fraction>, Vec<Fraction>) {
    let (ring, x) = (numbers.ring, variable(numbers.ring));
    // Each falling factorial is a multiple of the first that occurs.
    let first = lowest.weights.iter().take_while(|it| it.is_zero()).count();
    let mut roots = Vec::from_iter((0..first).map(|root| Fraction::integer(ring, root)));
    let scaled = |it| quotient(it, lowest.leading()).expect("a leading weight is not zero");
    let weights = Vec::from_iter(lowest.weights[first..].iter().map(scaled));
    let mut rest = from_falling(&weights, first);
    if let [constant, _] = &rest[..] {
        roots.push(-constant);
        rest.clear();
    } else if rest.iter().all(|it| it.degree() == 0) {
        let mut unsolved = Poly::one(ring);
        for (factor, multiplicity) in numbers.factors(horner(&rest, &x).numerator()) {
            if factor.degree() > MOST_NAMED_EXPONENTS {
                unsolved = unsolved.mul(&factor.pow(multiplicity));
                continue;
            }
            for (root, count) in numbers.roots(&factor) {
                roots.extend(vec![root; count * multiplicity]);
            }
        }
        let in_exponent = horner(&coefficients(&unsolved.into()), &place.power(&x));
        rest = coefficients(&in_exponent);
        let scale = rest[rest.len() - 1].inverse().expect("it leads");
        rest = Vec::from_iter(rest.iter().map(|it| it * &scale).filter(|_| rest.len() > 1));
    }
    roots.iter_mut().for_each(|it| *it = place.power(it));
    sort_by_key(&mut roots, |it| {
        let (number, is_negative) = (it.as_number(), it.numerator().normalizer().is_some());
        let form = (!it.is_extended()).then(|| Reverse(it.clone()));
        (
            number.is_none(),
            number,
            is_negative && form.is_some(),
            form,
        )
    });
    (roots, rest)
}
