//! An equation of order 2 as y″ = I·y, which a hyperexponential factor does not change.
//!
//! Uncoupling hides more than a factor: its unknown may be r₀·g + r₁·g′ for a known function g. That
//! adds only *removable* points, where the exponents differ by an integer and there is no logarithm.

use super::behaviour::{Behaviour, Singular};
use super::hyperexponential::hyperexponential;
use super::operator::RationalOperator;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::poly::factors::{content, separate};
use crate::poly::{Fraction, Polynomial};
use crate::solve::local::{LocalEquation, Place};
use crate::solve::numbers::Numbers;
use crate::solve::univariate::{as_integer, coefficients, ratio};

/// Exponents that lie further apart are taken to bring a logarithm.
const WIDEST_GAP: usize = 40;

/// The solutions are y·exp ∫rate.
#[derive(Clone, Debug)]
pub struct NormalForm {
    pub invariant: Fraction,
    pub rate: Fraction,
}

/// A singular point that is not removable.
#[derive(Clone, Debug)]
pub struct Singularity {
    pub place: Place,
    /// Of its two exponents, up to sign. `None` if it is irregular.
    pub difference: Option<Fraction>,
}

/// Takes each y of one normal form to (r₀·y + r₁·y′)·exp ∫rate, which is a y of another.
pub struct Link {
    pub rate: Fraction,
    pub weights: [Fraction; 2],
}

impl NormalForm {
    /// Of z″ + p·z′ + q·z = 0.
    pub fn new(p: &Fraction, q: &Fraction) -> Self {
        let rate = p * &ratio(p.ring(), -1, 2);
        Self {
            invariant: &(&rate.pow(2) - &rate.formal_derivative()) - q,
            rate,
        }
    }

    fn local(&self) -> LocalEquation {
        LocalEquation::homogeneous(&[self.invariant.clone(), Fraction::zero(self.rate.ring())])
    }

    /// Of the exponents at a regular or an ordinary place.
    pub fn difference(&self, place: &Place, numbers: &mut Numbers) -> Option<Fraction> {
        let indicial = coefficients(&self.local().edge(place, 0, numbers)?);
        let [constant, linear, _] = &indicial[..] else {
            return None;
        };
        let four = Fraction::integer(numbers.ring, 4);
        Some(numbers.sqrt(&(&linear.pow(2) - &(constant * &four))))
    }

    /// Infinity comes last. Conjugate points whose exponents differ count as irregular, unless they
    /// are two.
    pub fn singularities(
        &self,
        numbers: &mut Numbers,
        control: &Control,
    ) -> Result<Vec<Singularity>> {
        let (equation, mut found) = (self.local(), Vec::new());
        let mut pending = Place::all(self.invariant.denominator(), numbers);
        pending.reverse();
        while let Some(place) = pending.pop() {
            let difference = self.difference(&place, numbers);
            if let (Place::Roots(pair), None) = (&place, &difference)
                && pair.degree() == 2
            {
                pending.extend(
                    numbers
                        .roots(pair)
                        .into_iter()
                        .map(|it| Place::Finite(it.0)),
                );
                continue;
            }
            let gap = difference.as_ref().and_then(as_integer);
            let gap = gap.and_then(|it| usize::try_from(it).ok());
            if let Some(gap @ 1..=WIDEST_GAP) = gap {
                let middle = place.power(&ratio(numbers.ring, 1, 2));
                let least = &middle - &ratio(numbers.ring, gap, 2);
                if !equation.meets_logarithm(&place, &least, gap, numbers, control)? {
                    continue;
                }
            }
            found.push(Singularity { place, difference });
        }
        Ok(found)
    }

    /// r₁ is made of products of a solution of each form. Where only this one is singular, that gives
    /// its exponent at a small part of the cost.
    fn singular_in_link(&self, other: &Self, numbers: &mut Numbers) -> Singular {
        let [own, theirs] = [self, other].map(|it| it.invariant.denominator());
        let mut singular = Singular {
            places: Place::all(theirs, numbers),
            known: Vec::new(),
        };
        for place in Place::all(&separate(own, theirs).1, numbers) {
            let difference = self
                .difference(&place, numbers)
                .filter(|_| place != Place::Infinity);
            let least =
                difference.map(|it| &(&Fraction::one(it.ring()) - &it) * &ratio(it.ring(), 1, 2));
            singular
                .known
                .extend(least.map(|it| Behaviour::of_power(&place, &it)));
        }
        singular
    }

    /// An invertible link from the other form to this one, whose invariants J and I differ.
    ///
    /// With Δ = I − J it takes 2·r₀′ = Δ·r₁ − r₁″ and Δ·r₀ = r₀″ + 2·J·r₁′ + J′·r₁. These give r₀ in
    /// terms of r₁, and for r₁ an equation of order 4.
    pub fn link_from(
        &self,
        other: &Self,
        numbers: &mut Numbers,
        control: &Control,
    ) -> Result<Option<Link>> {
        let (ring, known) = (numbers.ring, &other.invariant);
        let (zero, half) = (Fraction::zero(ring), ratio(ring, 1, 2));
        let half_gap = &(&self.invariant - known) * &half;
        let Some(scale) = (&half_gap + &half_gap).inverse() else {
            return Ok(None);
        };
        let first = [
            (&half_gap + known).formal_derivative(),
            &half_gap + &(known + known),
            zero.clone(),
            -&half,
        ];
        let first = RationalOperator(first.iter().map(|it| it * &scale).collect());
        let mut equation = first.followed_by(&zero);
        equation.0[0] = &equation.0[0] - &half_gap;
        equation.0[2] = &equation.0[2] + &half;

        let singular = self.singular_in_link(other, numbers);
        let Some(class) = hyperexponential(&equation, singular, 1, numbers, control)?.pop() else {
            return Ok(None);
        };
        let r1 = class.polynomials[0].clone();
        let r0 = first.twisted(&class.rate).apply(&r1);
        let determinant = &(&r0 * &(&r0 + &r1.formal_derivative()))
            - &(&r1 * &(&r0.formal_derivative() + &(known * &r1)));
        if numbers.is_zero(&determinant) {
            return Ok(None);
        }
        numbers.assume(&content(determinant.numerator()));
        Ok(Some(Link {
            rate: class.rate,
            weights: [r0, r1],
        }))
    }
}
