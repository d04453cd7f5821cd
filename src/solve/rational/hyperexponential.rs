//! Solutions whose logarithmic derivative is rational, by Beke's method.
//!
//! Such a solution has one of finitely many behaviours at each singular point. A choice of them
//! leaves a polynomial, and bounds its degree. Most choices make that bound no natural number.

use super::behaviour::{Behaviour, Singular, behaviours};
use super::operator::RationalOperator;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::poly::Fraction;
use crate::solve::numbers::Numbers;
use crate::solve::univariate::{as_integer, coefficients, horner, quotient, variable};
use std::collections::BTreeMap;

/// Choices that are looked at, choices that are tried, and the polynomials of one trial.
const MOST_CHOICES: usize = 10_000;
const MOST_TRIALS: usize = 64;
const HIGHEST_DEGREE: usize = 100;
const MOST_WORDS: usize = 10_000;

/// Independent solutions polynomial·exp ∫rate. Those of different classes are independent too.
#[derive(Clone, Debug)]
pub struct Class {
    pub rate: Fraction,
    /// The degree that the exponents allow.
    pub bound: usize,
    pub polynomials: Vec<Fraction>,
}

/// Stops once it has as many solutions as are `wanted`.
pub fn hyperexponential(
    operator: &RationalOperator,
    singular: Singular,
    wanted: usize,
    numbers: &mut Numbers,
    control: &Control,
) -> Result<Vec<Class>> {
    let mut classes: Vec<Class> = Vec::new();
    if !operator.is_small() {
        return Ok(classes);
    }
    let operator = &operator.primitive();
    let places = behaviours(operator, singular, numbers);
    let count = (places.iter()).fold(1, |count, it| MOST_CHOICES.min(count * it.len()));
    let sum = |choice: usize, part: fn(&Behaviour) -> &Fraction| {
        let (mut rest, mut sum) = (choice, Fraction::zero(operator.ring()));
        for place in &places {
            sum = &sum + part(&place[rest % place.len()]);
            rest /= place.len();
        }
        numbers.simplified(&sum)
    };
    let bounded = (0..count).filter_map(|choice| {
        let bound = usize::try_from(as_integer(&sum(choice, |it| &it.degree))?).ok()?;
        Some((choice, bound))
    });
    for (choice, bound) in bounded.take(MOST_TRIALS) {
        let rate = sum(choice, |it| &it.rate);
        let polynomials = polynomials(&operator.twisted(&rate), bound, numbers, control)?;
        classes.extend((!polynomials.is_empty()).then_some(Class {
            rate,
            bound,
            polynomials,
        }));
        if classes.iter().map(|it| it.polynomials.len()).sum::<usize>() >= wanted {
            break;
        }
    }
    Ok(classes)
}

/// A basis of the polynomial solutions up to this degree. Each power of x is reduced by the lower
/// ones until its image has a new degree, or is zero.
fn polynomials(
    operator: &RationalOperator,
    bound: usize,
    numbers: &Numbers,
    control: &Control,
) -> Result<Vec<Fraction>> {
    let cleared = operator.cleared();
    let (mut found, mut by_degree) = (Vec::new(), BTreeMap::<usize, [Fraction; 2]>::new());
    for power in 0..=bound.min(HIGHEST_DEGREE) {
        control.report("Looking for polynomial solutions", power, None)?;
        let mut polynomial = variable(operator.ring()).pow(power);
        let mut image = tidied(cleared.apply(&polynomial), numbers);
        while let Some([known, its_image]) =
            by_degree.get(&image.degree()).filter(|_| !image.is_zero())
        {
            let [top, bottom] =
                [&image, its_image].map(|it| coefficients(it).swap_remove(it.degree()));
            let factor = quotient(&top, &bottom);
            let factor = numbers.simplified(&factor.expect("an image that is kept is not zero"));
            polynomial = &polynomial - &(&factor * known);
            image = tidied(&image - &(&factor * its_image), numbers);
            if image.words() > MOST_WORDS {
                return Ok(found);
            }
        }
        if image.is_zero() {
            found.push(numbers.simplified(&polynomial).numerator().clone().into());
        } else {
            by_degree.insert(image.degree(), [polynomial, image]);
        }
    }
    Ok(found)
}

/// Without the coefficients that vanish by the relations of named roots.
fn tidied(polynomial: Fraction, numbers: &Numbers) -> Fraction {
    if numbers.is_plain(&polynomial) {
        return polynomial;
    }
    let each = coefficients(&polynomial).into_iter();
    let simplified = Vec::from_iter(each.map(|it| numbers.simplified(&it)));
    horner(&simplified, &variable(numbers.ring))
}
