//! Frobenius's recurrence, with logarithms.
//!
//! The equation is Σ t^(order + i)·Qᵢ(θ), with θ = w·d/dw. On w^σ·Σ cₗ·logˡ(w)/l!, θ acts as σ + S,
//! where S moves each cₗ down by one. So Q₀(σₙ + S)·cₙ = fₙ − Σ Qᵢ(σₙ₋ᵢ + S)·cₙ₋ᵢ. Where σₙ is a
//! root of Q₀ of multiplicity μ, the first μ entries of cₙ are free, and are taken to be 0.

use super::LocalEquation;
use super::place::{Place, from_falling, taylor};
use super::point::Lowest;
use crate::base::control::Control;
use crate::base::error::{Error, Result};
use crate::poly::Fraction;
use crate::solve::numbers::Numbers;
use crate::solve::univariate::quotient;

/// In one term of a series. Nobody reads more, and with parameters the next gcds would take seconds.
const MOST_WORDS: usize = 2_000;

/// The cₗ of one power, with no zero at the end.
pub type Logarithms = Vec<Fraction>;

pub struct Recurrence<'a> {
    place: &'a Place,
    numbers: &'a Numbers,
    /// The coefficients of each Qᵢ. There are as many as a series gets terms.
    rows: Vec<Vec<Fraction>>,
}

impl<'a> Recurrence<'a> {
    /// For so many terms. At [`Place::Roots`], the exponents must not depend on the root, and the
    /// series are those in a constant multiple of t, which spares inverting a residue.
    pub fn new(
        equation: &LocalEquation,
        place: &'a Place,
        lowest: &Lowest,
        count: usize,
        numbers: &'a Numbers,
    ) -> Self {
        let zero = Fraction::zero(numbers.ring);
        let mut rows = vec![vec![zero; equation.order() + 1]; count];
        for (index, coefficient) in equation.coefficients.iter().enumerate() {
            let places = place.start(coefficient, index) - lowest.order..count as i64;
            for (row, weight) in places.zip(place.expansion(coefficient)) {
                if let Ok(row) = usize::try_from(row) {
                    rows[row][index] = weight;
                }
            }
        }
        if let Place::Roots(_) = place {
            let scaled = |it| quotient(it, lowest.leading()).expect("a leading weight is not zero");
            rows[0] = lowest.weights.iter().map(scaled).collect();
            let mut scale = Fraction::one(numbers.ring);
            for row in rows.iter_mut().skip(2) {
                scale = place.reduced(&scale * lowest.leading());
                row.iter_mut()
                    .for_each(|it| *it = place.reduced(&*it * &scale));
            }
        }
        for row in &mut rows {
            while row.pop_if(|it| it.is_zero()).is_some() {}
            *row = from_falling(row, 0);
        }
        Self {
            place,
            numbers,
            rows,
        }
    }

    pub fn shorten(&mut self, count: usize) {
        self.rows.truncate(count);
    }

    pub fn meets_logarithm(&self, exponent: &Fraction, control: &Control) -> Result<bool> {
        let first = vec![vec![Fraction::one(self.numbers.ring)]];
        let terms = self.continued(exponent, first, &[], control)?;
        Ok(terms.iter().any(|term| term.len() > 1))
    }

    /// Continues the `terms` of a series with this exponent. `forcing` holds the fₙ, if there are any.
    pub fn continued(
        &self,
        exponent: &Fraction,
        mut terms: Vec<Logarithms>,
        forcing: &[Fraction],
        control: &Control,
    ) -> Result<Vec<Logarithms>> {
        let (ring, count) = (self.numbers.ring, self.rows.len());
        let power = |index: usize| {
            self.place
                .power(&(exponent + &Fraction::integer(ring, index)))
        };
        let powers = Vec::from_iter((0..count).map(power));
        for index in terms.len()..count {
            control.report("Expanding a series", index, Some(count))?;
            let mut right = Vec::from_iter(forcing.get(index).cloned());
            for (earlier, term) in terms.iter().enumerate().filter(|it| !it.1.is_empty()) {
                right.resize(right.len().max(term.len()), Fraction::zero(ring));
                let weights = taylor(self.rows[index - earlier].clone(), &powers[earlier]);
                for (shift, weight) in (0..term.len()).zip(weights) {
                    for (sum, it) in right.iter_mut().zip(&term[shift..]) {
                        *sum = &*sum - &(&weight * it);
                    }
                }
            }
            let term = self.divided(right, &powers[index]);
            if term.iter().map(Fraction::words).sum::<usize>() > MOST_WORDS {
                let cause = format!("term {} of a series is too long to write out", index + 1);
                return Err(Error::too_large(cause));
            }
            terms.push(term);
        }
        Ok(terms)
    }

    /// The c with Q₀(`power` + S)·c = `right`.
    fn divided(&self, right: Logarithms, power: &Fraction) -> Logarithms {
        let tidy = |it: Fraction| self.numbers.simplified(&self.place.reduced(it));
        let mut term = Vec::from_iter(right.into_iter().map(tidy));
        while term.pop_if(|it| it.is_zero()).is_some() {}
        if term.is_empty() {
            return term;
        }
        let mut weights = taylor(self.rows[0].clone(), power).map(tidy).enumerate();
        let (multiplicity, first) = (weights.find(|it| !it.1.is_zero())).expect("Q₀ is not zero");
        let scale = first.inverse().expect("it is not zero");
        let later = Vec::from_iter(weights.take(term.len() - 1).map(|it| it.1));
        for index in (0..term.len()).rev() {
            let known = later.iter().zip(&term[index + 1..]);
            let rest = known.fold(term[index].clone(), |sum, (weight, it)| {
                &sum - &(weight * it)
            });
            term[index] = tidy(&rest * &scale);
        }
        [vec![Fraction::zero(self.numbers.ring); multiplicity], term].concat()
    }
}
