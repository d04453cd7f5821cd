//! Models for one irregular point and at most one regular one: Airy's, Bessel's and Kummer's.
//!
//! A Möbius map ξ puts them at infinity and at 0. Let the invariant in ξ be ξⁿ·(c₀ + c₁/ξ + …), and
//! m = n/2 + 1. Then s is a multiple of ξᵐ. The exponents at 0 give Bessel's order or Whittaker's μ,
//! and cₘ gives Whittaker's κ. A link changes both kinds of exponent by integers.

use super::model::{Model, Standard};
use crate::base::error::Result;
use crate::poly::coprime::CoprimeBasis;
use crate::poly::{Fraction, Poly, Polynomial};
use crate::solve::closed::{Atom, Closed};
use crate::solve::integral::integral;
use crate::solve::local::{Place, laurent};
use crate::solve::rational::{NormalForm, Singularity};
use crate::solve::univariate::{as_integer, coefficients, quotient, ratio, substituted, variable};
use crate::solve::workspace::Workspace;

/// Of 2m, and of the integers by which exponents are moved.
const HIGHEST_POWER: i64 = 100;
const MOST_SHIFTS: i64 = 6;

struct Confluence {
    /// √ξ.
    root: Closed,
    /// 2m.
    power: i64,
    leading: Fraction,
    /// cₘ, or zero if m is no integer.
    middle: Fraction,
    /// Of the exponents at ξ = 0.
    difference: Fraction,
    is_removable: bool,
}

pub fn models(
    form: &NormalForm,
    points: &[Singularity],
    workspace: &mut Workspace,
) -> Result<Vec<Model>> {
    let Some(map) = moebius(form, points, workspace) else {
        return Ok(Vec::new());
    };
    // The root of a multiple of the map, which has no constant factor and is real at the anchor.
    let rate = quotient(&map.formal_derivative(), &(&map + &map)).expect("a map is not zero");
    let root = integral(&rate.into(), workspace)?.exp(workspace.ring);
    let found = Confluence::new(form, root, points.len() == 1, workspace);
    Ok(found
        .and_then(|it| it.models(workspace))
        .unwrap_or_default())
}

/// ξ, up to a constant factor. Without a regular point, 0 is where c₁ vanishes.
fn moebius(form: &NormalForm, points: &[Singularity], workspace: &Workspace) -> Option<Fraction> {
    let (irregular, regular): (Vec<_>, Vec<_>) =
        points.iter().partition(|it| it.difference.is_none());
    let (ring, x) = (workspace.ring, variable(workspace.ring));
    let map = match Vec::from_iter(irregular.iter().map(|it| &it.place))[..] {
        [Place::Infinity] => x,
        [Place::Finite(point)] => (&x - point).inverse()?,
        _ => return None,
    };
    match Vec::from_iter(regular.iter().map(|it| &it.place))[..] {
        [Place::Infinity] => Some(map),
        [Place::Finite(point)] => Some(&map - &substituted(&map, point)?),
        [] => {
            let (order, terms) = laurent(
                &Place::Infinity,
                &invariant_in(form, &map)?,
                2,
                &workspace.numbers,
            );
            Some(&map + &quotient(&terms[1], &(&terms[0] * &Fraction::integer(ring, -order)))?)
        }
        _ => None,
    }
}

/// The invariant in the variable ξ = map(x), with x for ξ.
fn invariant_in(form: &NormalForm, map: &Fraction) -> Option<Fraction> {
    let (ring, x) = (map.ring(), variable(map.ring()));
    let pair = |part: &Poly| {
        let mut pair = coefficients(&part.clone().into());
        pair.resize(2, Fraction::zero(ring));
        pair
    };
    let [top, bottom] = [map.numerator(), map.denominator()].map(pair);
    let inverse = quotient(
        &(&(&bottom[0] * &x) - &top[0]),
        &(&top[1] - &(&bottom[1] * &x)),
    );
    let inverse = inverse.filter(|_| map.degree() == 1)?;
    Some(&substituted(&form.invariant, &inverse)? * &inverse.formal_derivative().pow(2))
}

impl Confluence {
    fn new(
        form: &NormalForm,
        root: Closed,
        is_removable: bool,
        workspace: &mut Workspace,
    ) -> Option<Self> {
        let (ring, numbers) = (workspace.ring, &mut workspace.numbers);
        let map = (&root * &root).as_rational(ring)?;
        let invariant = invariant_in(form, &map)?;
        let power = 2 - laurent(&Place::Infinity, &invariant, 0, numbers).0;
        (1..=HIGHEST_POWER).contains(&power).then_some(())?;
        let count = (power as usize).div_ceil(2);
        let (_, terms) = laurent(&Place::Infinity, &invariant, count + 1, numbers);
        terms[1..count]
            .iter()
            .all(|it| numbers.is_zero(it))
            .then_some(())?;
        let zero = Fraction::zero(ring);
        let in_map = NormalForm {
            invariant,
            rate: zero.clone(),
        };
        Some(Self {
            root,
            power,
            leading: terms[0].clone(),
            middle: if power % 2 == 0 {
                terms[count].clone()
            } else {
                zero.clone()
            },
            difference: in_map.difference(&Place::Finite(zero), numbers)?,
            is_removable,
        })
    }

    fn models(&self, workspace: &mut Workspace) -> Option<Vec<Model>> {
        let ring = workspace.ring;
        let map = &self.root * &self.root;
        if self.is_removable && self.power == 3 {
            let (standard, argument) = (Standard::Airy, &cube_root(&self.leading) * &map);
            return Some(vec![Model { standard, argument }]);
        }
        let at_anchor = workspace
            .anchor
            .clone()
            .and_then(|it| workspace.at(&map, &it));
        // Y and K are infinite at 0, and so cannot take initial values there.
        let must_be_finite = self.is_removable && at_anchor.is_some_and(|it| it.is_zero());
        let numbers = &mut workspace.numbers;
        let oscillates = numbers.looks_negative(&self.leading);
        let (per_power, unit) = (
            ratio(ring, 1, self.power),
            self.root.power(ring, self.power as i32),
        );
        let shifts =
            Vec::from_iter((0..self.power.min(MOST_SHIFTS)).map(|it| Fraction::integer(ring, it)));
        let start = if self.is_removable {
            Fraction::one(ring)
        } else {
            self.difference.clone()
        };
        let mut differences = Vec::from_iter(shifts.iter().map(|it| it + &start));
        differences.insert(0, self.difference.clone());
        differences.dedup();

        let mut models = Vec::new();
        // The square of the difference of the powers of ξ at infinity, which is 2m·κ.
        let square = quotient(&self.middle.pow(2), &self.leading)?;
        let is_balanced = as_integer(&square).is_some_and(|it| it >= 0 && it.isqrt().pow(2) == it);
        if is_balanced {
            let size = if oscillates {
                -&self.leading
            } else {
                self.leading.clone()
            };
            let argument = unit.scaled(&(&numbers.sqrt(&size) * &ratio(ring, 2, self.power)));
            for order in differences.iter().map(|it| it * &per_power) {
                let (standard, argument) = match as_integer(&(&order + &order)) {
                    Some(halves) if halves % 2 != 0 => {
                        (Standard::Elementary { oscillates }, argument.clone())
                    }
                    _ if must_be_finite => {
                        let c = &Fraction::one(ring) - &order;
                        (
                            Standard::Limit { c },
                            (&unit * &unit).scaled(&(&self.leading * &per_power.pow(2))),
                        )
                    }
                    _ => (Standard::Bessel { order, oscillates }, argument.clone()),
                };
                models.extend(
                    standard
                        .checked()
                        .map(|standard| Model { standard, argument }),
                );
            }
            // With an integer c, Kummer's functions would leave an integral standing.
            let c = &self.difference * &ratio(ring, 2, self.power);
            if self.middle.is_zero() || as_integer(&c).is_some() {
                return Some(models);
            }
        }
        let root = numbers.sqrt(&self.leading);
        let (apart, scale) = (
            quotient(&-&self.middle, &root)?,
            &root * &ratio(ring, 4, self.power),
        );
        for (difference, shift) in differences
            .iter()
            .flat_map(|it| shifts.iter().map(move |shift| (it, shift)))
        {
            for (growth, exponent) in [(1, -1), (1, 1), (-1, -1), (-1, 1)] {
                let kappa = &(&apart + shift) * &ratio(ring, growth, self.power);
                let mu = difference * &ratio(ring, exponent, self.power);
                let half_c = &mu + &ratio(ring, 1, 2);
                let kummer = Standard::Kummer {
                    a: &half_c - &kappa,
                    c: &half_c + &half_c,
                };
                let argument = unit.scaled(&(&scale * &Fraction::integer(ring, growth)));
                models.extend(
                    kummer
                        .checked()
                        .map(|standard| Model { standard, argument }),
                );
            }
        }
        Some(models)
    }
}

/// The real one, for positive parameters.
fn cube_root(constant: &Fraction) -> Closed {
    let ring = constant.ring();
    let third = |base: Fraction, power: i64| {
        Closed::atom(ring, Atom::Log(base.into())).scaled(&ratio(ring, power, 3))
    };
    if constant.is_extended() {
        return third(constant.clone(), 1).exp(ring);
    }
    let [top, bottom] = [constant.numerator(), constant.denominator()];
    let basis = CoprimeBasis::of([top, bottom]);
    let powers = basis
        .exponents(top)
        .into_iter()
        .zip(basis.exponents(bottom));
    let parts = basis.factors().iter().zip(powers);
    let logarithm: Closed = parts
        .map(|(it, (above, below))| third(it.clone().into(), above - below))
        .sum();
    let sign = if top.normalizer().is_some() { -1 } else { 1 };
    logarithm.exp(ring).scaled(&Fraction::integer(ring, sign))
}
