//! The ways in which a solution without logarithms and fractional slopes can behave at a place.

use super::operator::RationalOperator;
use crate::poly::{Fraction, Polynomial, least_denominator};
use crate::solve::local::{LocalEquation, Place};
use crate::solve::numbers::Numbers;
use crate::solve::univariate::{as_integer, quotient, ratio, variable};

/// Of a factor whose roots are named, and of the polynomial in an exponential.
const HIGHEST_NAMED_DEGREE: usize = 4;
const STEEPEST_SLOPE: usize = 20;

/// exp ∫rate, times a function that is holomorphic at the place. At infinity the rate is a
/// polynomial, and the other factor grows at most like a power of x.
#[derive(Clone)]
pub struct Behaviour {
    pub rate: Fraction,
    /// That power; or at finite points, minus the sum of the exponents. For a solution that is a
    /// polynomial times all the exp ∫rate, these add up to at least the polynomial's degree.
    pub degree: Fraction,
}

/// Where the solutions of an operator may be singular.
pub struct Singular {
    /// Infinity is among them.
    pub places: Vec<Place>,
    /// Further places, each with the one behaviour that is known to hold there.
    pub known: Vec<Behaviour>,
}

impl Singular {
    /// For a leading coefficient 1. An operator that is too large to search is not factored.
    pub fn of(operator: &RationalOperator, numbers: &Numbers) -> Self {
        let places = operator
            .is_small()
            .then(|| Place::all(&least_denominator(&operator.0), numbers));
        Self {
            places: places.unwrap_or_default(),
            known: Vec::new(),
        }
    }
}

impl Behaviour {
    pub fn of_power(place: &Place, exponent: &Fraction) -> Self {
        let ring = exponent.ring();
        let (base, count) = match place.polynomial() {
            Some(base) => (base.clone(), base.degree()),
            None => (Fraction::one(ring), 1),
        };
        let pole = quotient(&base.formal_derivative(), &base).expect("it is not zero");
        Self {
            rate: exponent * &pole,
            degree: exponent * &Fraction::integer(ring, -(count as i64)),
        }
    }
}

/// For each singular place, behaviours of which no two differ by a whole power.
pub fn behaviours(
    operator: &RationalOperator,
    singular: Singular,
    numbers: &mut Numbers,
) -> Vec<Vec<Behaviour>> {
    let (equation, mut pending) = (operator.local(), singular.places);
    let mut all = Vec::from_iter(singular.known.into_iter().map(|it| vec![it]));
    while let Some(place) = pending.pop() {
        let found = at(operator, &equation, &place, STEEPEST_SLOPE, numbers);
        match &place {
            // A solution may behave differently at the two roots.
            Place::Roots(pair)
                if pair.degree() == 2
                    && (found.len() != 1 || !equation.rank(&place, numbers).is_zero()) =>
            {
                pending.extend(
                    numbers
                        .roots(pair)
                        .into_iter()
                        .map(|it| Place::Finite(it.0)),
                );
            }
            _ if found.is_empty() => return vec![found],
            _ => all.push(found),
        }
    }
    all
}

/// Those with no slope above `steepest`. The equation is the operator's.
fn at(
    operator: &RationalOperator,
    equation: &LocalEquation,
    place: &Place,
    steepest: usize,
    numbers: &mut Numbers,
) -> Vec<Behaviour> {
    let (ring, mut found) = (operator.ring(), powers(equation, place, numbers));
    if let Place::Roots(_) = place {
        return found;
    }
    let rank = usize::try_from(equation.rank(place, numbers).floor()).unwrap_or(0);
    for slope in 1..=rank.min(steepest) {
        let shape = match place.polynomial().and_then(|it| it.inverse()) {
            Some(inverse) => inverse.pow(slope + 1),
            None => variable(ring).pow(slope - 1),
        };
        for root in roots(equation, place, slope, numbers) {
            let rate = &root * &shape;
            let twisted = operator.twisted(&rate);
            if !twisted.is_small() {
                continue;
            }
            for mut rest in at(&twisted, &twisted.local(), place, slope - 1, numbers) {
                rest.rate = &rest.rate + &rate;
                found.push(rest);
            }
        }
    }
    found
}

/// Of exponents that differ by integers, the least stands for all.
fn powers(equation: &LocalEquation, place: &Place, numbers: &mut Numbers) -> Vec<Behaviour> {
    let mut least: Vec<Fraction> = Vec::new();
    for root in roots(equation, place, 0, numbers) {
        let exponent = place.power(&root);
        let gap = |known: &Fraction| as_integer(&numbers.simplified(&(&exponent - known)));
        match least
            .iter()
            .enumerate()
            .find_map(|(index, it)| Some((index, gap(it)?)))
        {
            Some((index, ..0)) => least[index] = exponent,
            Some(_) => {}
            None => least.push(exponent),
        }
    }
    least
        .iter()
        .map(|it| Behaviour::of_power(place, it))
        .collect()
}

/// The distinct roots of an edge. Those of a conjugate pair are written with √−1, so that it can be made real.
fn roots(
    equation: &LocalEquation,
    place: &Place,
    slope: usize,
    numbers: &mut Numbers,
) -> Vec<Fraction> {
    // Each further slope would divide by polynomials in a named root, which swell.
    let highest = if slope <= 1 { HIGHEST_NAMED_DEGREE } else { 2 };
    let factors = equation
        .edge(place, slope, numbers)
        .map(|it| numbers.factors(it.numerator()));
    let mut roots = Vec::new();
    for (factor, _) in factors.into_iter().flatten() {
        if factor.degree() > highest {
            continue;
        }
        for mode in numbers.modes(&[(factor, 1)]) {
            match &mode.frequency {
                Some(frequency) => {
                    let offset = frequency * &numbers.sqrt(&ratio(numbers.ring, -1, 1));
                    roots.extend([&mode.rate + &offset, &mode.rate - &offset]);
                }
                None => roots.push(mode.rate),
            }
        }
    }
    roots
}
