//! Splits polynomials in the parameters into small coprime factors.
//!
//! A polynomial is split along its content and its repeated factors in each parameter, along the
//! factors already known, and into its linear factors. What is left may still be reducible.

use super::linear::linear_factor_guesses;
use super::{DENSE_DEGREE, has_parameter};
use crate::base::sorting::sort_by_key;
use crate::poly::factors::content;
use crate::poly::{Gcd, Poly, Polynomial, Term};

/// Normal, square-free and pairwise coprime polynomials that are free of x and not constant.
pub struct Basis {
    factors: Vec<Poly>,
    random: fastrand::Rng,
}

impl Basis {
    pub fn new(random: fastrand::Rng) -> Self {
        Self {
            factors: Vec::new(),
            random,
        }
    }

    pub fn factors(&self) -> &[Poly] {
        &self.factors
    }

    /// Takes in the factors of a non-zero polynomial that are free of x.
    pub fn include_content(&mut self, polynomial: &Poly) {
        // They divide every coefficient in x, and the first one or two mostly share nothing new.
        let mut coefficients = polynomial.coefficients_in_x();
        let mut unknown = self.without_known(coefficients.next().expect("it is not zero"));
        while has_parameter(&unknown)
            && let Some(next) = coefficients.next()
        {
            unknown = unknown.gcd(&next);
        }
        self.include(unknown);
    }

    fn without_known(&self, mut polynomial: Poly) -> Poly {
        for factor in &self.factors {
            while let Some(quotient) = polynomial.div_exact(factor) {
                polynomial = quotient;
            }
        }
        polynomial
    }

    fn include(&mut self, polynomial: Poly) {
        let mut pending = vec![polynomial];
        while let Some(part) = pending.pop() {
            if !has_parameter(&part) {
                continue;
            }
            if let Some(pieces) = self.split(&part) {
                pending.extend(pieces);
                continue;
            }
            let mut known = self.factors.iter();
            match known.position(|factor| !factor.gcd(&part).is_one()) {
                Some(index) => {
                    let (common, first, second) = self.factors.swap_remove(index).cofactors(&part);
                    pending.extend([common, first, second]);
                }
                None => self.factors.push(part.normalized()),
            }
        }
    }

    /// Smaller polynomials with the same non-constant factors, if some are found.
    fn split(&mut self, part: &Poly) -> Option<Vec<Poly>> {
        let degrees = part.parameter_degrees();
        let present = || (0..degrees.len()).filter(|&parameter| degrees[parameter] > 0);
        let mut separable = None;
        for parameter in present() {
            let main = part.exchanged(parameter);
            let lowest = main.terms().last()?.degree;
            let x = |degree| Poly::monomial(part.ring(), 1, degree);
            let slope = main.formal_derivative();
            let pieces = if lowest > 0 && main.clone().normalized() != x(1) {
                [x(1), main.div_exact(&x(lowest))?]
            } else if let content = content(&main)
                && !content.is_one()
            {
                [main.div_exact(&content)?, content]
            } else if slope.is_zero() {
                continue;
            } else if let (repeated, radical, _) = main.cofactors(&slope)
                && !repeated.is_one()
            {
                // In characteristic zero the repeated part has no factor of its own.
                let repeated = if part.ring().modulus.is_some() {
                    repeated
                } else {
                    x(0)
                };
                [radical, repeated]
            } else {
                separable.get_or_insert((parameter, main));
                continue;
            };
            return Some(
                pieces
                    .iter()
                    .map(|piece| piece.exchanged(parameter))
                    .collect(),
            );
        }
        let Some((parameter, main)) = separable else {
            return Some(vec![characteristic_root(part)?]);
        };
        if !(2..=DENSE_DEGREE).contains(&degrees[parameter]) {
            return None;
        }
        let (mut rest, mut pieces) = (main.clone(), Vec::new());
        for guess in linear_factor_guesses(&main, &mut self.random) {
            if let Some(quotient) = rest.div_exact(&guess) {
                pieces.push(guess.exchanged(parameter));
                rest = quotient;
            }
        }
        (!pieces.is_empty()).then(|| [pieces, vec![rest.exchanged(parameter)]].concat())
    }

    /// By total degree, then by the number of terms, the parameters involved and the coefficients.
    pub fn into_sorted(mut self) -> Vec<Poly> {
        sort_by_key(&mut self.factors, |factor| {
            let terms = factor.terms();
            let total = |term: &Term| {
                term.powers
                    .iter()
                    .map(|&power| u64::from(power))
                    .sum::<u64>()
            };
            let size = (terms.iter().map(total).max(), terms.len());
            let (powers, coefficients): (Vec<_>, Vec<_>) = terms
                .into_iter()
                .map(|term| (term.powers, term.coefficient))
                .unzip();
            (size, std::cmp::Reverse(powers), coefficients)
        });
        self.factors
    }
}

/// The p-th root of a polynomial over F_p all of whose derivatives vanish.
fn characteristic_root(polynomial: &Poly) -> Option<Poly> {
    let prime = u32::try_from(polynomial.ring().modulus?.prime()).ok()?;
    let mut terms = polynomial.terms();
    for power in terms.iter_mut().flat_map(|term| &mut term.powers) {
        *power /= prime;
    }
    Some(Poly::from_terms(polynomial.ring(), terms))
}
