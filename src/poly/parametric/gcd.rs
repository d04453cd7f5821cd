//! Greatest common divisors of polynomials in several variables.
//!
//! The gcd is split in three: a single term; a factor that is primitive in one main variable; and the
//! common content, which has a variable less. One univariate image bounds the degree of the second,
//! and mostly shows it to be 1. Otherwise it, or the smaller cofactor, is interpolated, and proved by
//! exact division. Where interpolation cannot work, a remainder sequence does.

use super::field::Field;
use super::interpolation::recover;
use super::packing::Layout;
use super::polynomial::Sparse;
use super::remainders::primitive_gcd;
use super::scalars::Scalars;
use super::univariate::gcd_and_cofactor;
use crate::base::control::Control;
use crate::base::sorting::sort_by_key;
use crate::kernel::primes::primes;
use crate::poly::{Gcd, Polynomial};
use dashu_base::Gcd as _;
use std::borrow::Cow;
use std::collections::BTreeMap;

/// Tries at interpolation before the remainder sequence takes over.
const ATTEMPTS: usize = 6;

/// Above this degree a variable is avoided as the main one, and not interpolated if terms are few.
const HIGH_DEGREE: u32 = 2000;

/// Denominators often divide one another. Up to so many terms, trying that costs less than an image.
const TRIAL_TERMS: usize = 64;

type Cofactors<S> = (Sparse<S>, Sparse<S>, Sparse<S>);

impl<S: Scalars> Gcd for Sparse<S> {
    fn cofactors(&self, other: &Self) -> Cofactors<S> {
        let one = || Self::one(self.ring());
        let (gcd, left, right) = match (self.is_zero(), other.is_zero()) {
            (true, _) => (other.clone(), self.clone(), one()),
            (_, true) => (self.clone(), one(), other.clone()),
            _ if self.is_one() || other.is_one() => return (one(), self.clone(), other.clone()),
            _ if self == other => (self.clone(), one(), one()),
            _ => {
                let term = common_term(&[self, other]);
                let (left, right) = (over(self, &term), over(other, &term));
                match common_factor(&left, &right) {
                    Some((gcd, left, right)) => (gcd.mul(&term), left, right),
                    None => (term, left.into_owned(), right.into_owned()),
                }
            }
        };
        match gcd.normalizer() {
            Some(unit) => {
                let [left, right] = [left, right].map(|part| over(&part, &unit).into_owned());
                (gcd.mul(&unit), left, right)
            }
            None => (gcd, left, right),
        }
    }
}

/// The quotient by a known factor.
fn over<'a, S: Scalars>(polynomial: &'a Sparse<S>, factor: &Sparse<S>) -> Cow<'a, Sparse<S>> {
    if factor.is_one() {
        return Cow::Borrowed(polynomial);
    }
    Cow::Owned(polynomial.div_exact(factor).expect("a factor divides"))
}

/// The greatest single term that divides all these non-zero polynomials.
fn common_term<S: Scalars>(polynomials: &[&Sparse<S>]) -> Sparse<S> {
    let mut least = polynomials[0].powers(0).to_vec();
    for monomial in polynomials.iter().flat_map(|input| input.monomials()) {
        for (least, &exponent) in least.iter_mut().zip(monomial) {
            *least = exponent.min(*least);
        }
    }
    let values = polynomials.iter().flat_map(|input| &input.coefficients);
    polynomials[0].term(least, S::content(values))
}

/// A gcd and the cofactors of polynomials that share no single term; `None` if they are coprime.
fn common_factor<S: Scalars>(left: &Sparse<S>, right: &Sparse<S>) -> Option<Cofactors<S>> {
    if left.count() == 1 || right.count() == 1 {
        return None;
    }
    let degrees: Vec<(u32, u32)> = left.degrees().into_iter().zip(right.degrees()).collect();
    if left.count().min(right.count()) <= TRIAL_TERMS {
        let one = || Sparse::one(left.ring());
        if degrees.iter().all(|(first, second)| first >= second)
            && let Some(quotient) = left.div_exact(right)
        {
            return Some((right.clone(), quotient, one()));
        }
        if degrees.iter().all(|(first, second)| first <= second)
            && let Some(quotient) = right.div_exact(left)
        {
            return Some((left.clone(), one(), quotient));
        }
    }
    let one_sided = |&(first, second): &(u32, u32)| (first == 0) != (second == 0);
    if let Some(variable) = degrees.iter().position(one_sided) {
        return common_content(left, right, variable);
    }
    let present: Vec<usize> = (0..degrees.len())
        .filter(|&index| degrees[index].0 > 0)
        .collect();
    let cost = |&variable: &usize| {
        degrees[variable]
            .0
            .max(degrees[variable].1)
            .max(HIGH_DEGREE)
    };
    let main = present.iter().copied().min_by_key(cost)?;
    if present.len() == 1 {
        return univariate(left, right, main);
    }
    let primitive = if main == 0 {
        primitive_factor(left, right)
    } else {
        let exchanged = primitive_factor(&left.exchanged(main), &right.exchanged(main));
        exchanged.map(|parts| {
            <[_; 3]>::from(parts)
                .map(|part| part.exchanged(main))
                .into()
        })
    };
    let Some((gcd, left, right)) = primitive else {
        return common_content(left, right, main);
    };
    Some(match common_content(&left, &right, main) {
        Some((content, left, right)) => (gcd.mul(&content), left, right),
        None => (gcd, left, right),
    })
}

/// The same for polynomials in one variable, taken as polynomials in its largest common power.
fn univariate<S: Scalars>(
    left: &Sparse<S>,
    right: &Sparse<S>,
    main: usize,
) -> Option<Cofactors<S>> {
    let exponents = left.exponents.iter().chain(&right.exponents);
    let stride = exponents
        .filter(|&&exponent| exponent > 0)
        .copied()
        .reduce(u32::gcd)?;
    let mut degrees = vec![0; left.variables];
    degrees[main] = left.powers(0)[main].max(right.powers(0)[main]) / stride;
    let layout = Layout { degrees };
    let flatten = |input: &Sparse<S>| {
        let mut input = Cow::Borrowed(input);
        if stride > 1 {
            input
                .to_mut()
                .exponents
                .iter_mut()
                .for_each(|exponent| *exponent /= stride);
        }
        layout.flatten(&input)
    };
    let unflatten = |dense| {
        let mut part = layout.unflatten(dense, left);
        part.exponents
            .iter_mut()
            .for_each(|exponent| *exponent *= stride);
        part
    };
    let (gcd, first, second) = flatten(left).cofactors(&flatten(right));
    (!gcd.is_one()).then(|| (unflatten(gcd), unflatten(first), unflatten(second)))
}

/// The greatest common factor that is free of the variable, with the cofactors; `None` if it is 1.
fn common_content<S: Scalars>(
    left: &Sparse<S>,
    right: &Sparse<S>,
    variable: usize,
) -> Option<Cofactors<S>> {
    let (content, mut parts) = split_content(&[left, right], variable)?;
    let second = parts.pop()?;
    Some((content, parts.pop()?, second))
}

/// The gcd of the coefficients in one variable and the quotients by it, for polynomials that share no
/// single term; `None` if it is 1.
///
/// The smallest coefficients come first, and the rest are only looked at if a division fails.
fn split_content<S: Scalars>(
    polynomials: &[&Sparse<S>],
    variable: usize,
) -> Option<(Sparse<S>, Vec<Sparse<S>>)> {
    let mut sizes = BTreeMap::new();
    for (index, polynomial) in polynomials.iter().enumerate() {
        for monomial in polynomial.monomials() {
            *sizes.entry((index, monomial[variable])).or_insert(0_usize) += 1;
        }
    }
    let mut order: Vec<_> = sizes.into_iter().collect();
    sort_by_key(&mut order, |&(_, size)| size);
    let divide = |content: &Sparse<S>| -> Option<Vec<_>> {
        polynomials
            .iter()
            .map(|input| input.div_exact(content))
            .collect()
    };
    let (mut content, mut unchanged) = (polynomials[0].blank(0), 0);
    for ((index, exponent), _) in order {
        let gcd = content.gcd(&polynomials[index].coefficient(variable, exponent));
        if gcd.count() == 1 {
            return None;
        }
        let gcd = over(&gcd, &common_term(&[&gcd])).into_owned();
        unchanged = if gcd == content { unchanged + 1 } else { 0 };
        content = gcd;
        if unchanged == 2
            && let Some(parts) = divide(&content)
        {
            return Some((content, parts));
        }
    }
    divide(&content).map(|parts| (content, parts))
}

/// A non-zero polynomial without its factors that are free of x.
pub fn primitive_part<S: Scalars>(polynomial: &Sparse<S>) -> Sparse<S> {
    let mut term = common_term(&[polynomial]);
    term.exponents[0] = 0;
    let stripped = over(polynomial, &term);
    let parts = split_content(&[&*stripped], 0).and_then(|(_, mut parts)| parts.pop());
    parts.unwrap_or_else(|| stripped.into_owned())
}

/// A common factor of the greatest degree in x, with the cofactors; `None` if that degree is 0.
fn primitive_factor<S: Scalars>(left: &Sparse<S>, right: &Sparse<S>) -> Option<Cofactors<S>> {
    if (left.degree(), left.count()) > (right.degree(), right.count()) {
        return primitive_factor(right, left).map(|(gcd, second, first)| (gcd, first, second));
    }
    let divide_by = |gcd: Sparse<S>| {
        let (first, second) = (left.div_exact(&gcd)?, right.div_exact(&gcd)?);
        Some((gcd, first, second))
    };
    for (attempt, prime) in primes().enumerate().take(ATTEMPTS) {
        let control = Control::silent(attempt as u64);
        let field = left
            .scalars
            .modulus()
            .map_or(Field::Prime(prime), Field::roomy);
        let point = field.random(left.variables - 1, &mut control.reseeded(1).random());
        let [first, second] = [left, right].map(|input| input.specialized(&field, &point));
        let Some([gcd, cofactor]) = gcd_and_cofactor(&field, first, second) else {
            continue;
        };
        if gcd.len() == 1 {
            return None;
        }
        if is_lacunary(left) {
            break;
        }
        // No image has a smaller gcd than the true one, so a common factor of this degree is greatest.
        let guess = if cofactor.len() == 1 {
            Some(primitive_part(left))
        } else if cofactor.len() < gcd.len() {
            let multiple =
                interpolate(left, right, 1, attempt).and_then(|part| left.div_exact(&part));
            multiple.map(|multiple| primitive_part(&multiple))
        } else {
            interpolate(left, right, 0, attempt)
        };
        let proved = guess
            .filter(|guess| guess.degree() + 1 == gcd.len())
            .and_then(divide_by);
        if proved.is_some() {
            return proved;
        }
    }
    primitive_gcd(right, left).and_then(divide_by)
}

/// Whether the degree in a parameter is too high, for the few terms, to take a point for each power.
pub fn is_lacunary<S: Scalars>(polynomial: &Sparse<S>) -> bool {
    let limit = polynomial.count().max(HIGH_DEGREE as usize);
    let mut degrees = polynomial.degrees().into_iter().skip(1);
    degrees.any(|degree| degree as usize > limit)
}

/// A guess at the primitive part of the gcd (`part` 0) or of the cofactor of `left` (`part` 1).
fn interpolate<S: Scalars>(
    left: &Sparse<S>,
    right: &Sparse<S>,
    part: usize,
    attempt: usize,
) -> Option<Sparse<S>> {
    let oracle = |field: &Field, mut images: Vec<Vec<u64>>| {
        let second = images.pop()?;
        let parts = gcd_and_cofactor(field, images.pop()?, second)?;
        Some(Vec::from_iter(parts.into_iter().nth(part)))
    };
    let (control, primes) = (Control::silent(attempt as u64), primes().skip(attempt));
    recover(&[left, right], &oracle, primes, Field::roomy, &control)
        .ok()??
        .pop()
}
