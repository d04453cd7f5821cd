//! The sequences of a recurrence: powers cⁿ, factorials, and arbitrary ones.
//!
//! A base is split into a sign and coprime factors, so 6ⁿ is 2ⁿ·3ⁿ and 4ⁿ is (2ⁿ)². Factorials whose
//! arguments differ by an integer share a generator. Arithmetic takes the generators to be free, which
//! (−1)ⁿ is not, nor a power modulo p. What it derives is true of them wherever no divisor vanishes,
//! and `methods::periodic` checks that.

use super::{Tower, derived, span};
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::ore::{Elementary, Operator, Step};
use crate::poly::coprime::CoprimeBasis;
use crate::poly::{Arithmetic, Fraction, Poly, Polynomial, Ring};
use dashu_int::IBig;
use dashu_ratio::RBig;

/// These are split off each base, so that 6ⁿ and then 2ⁿ do not leave 3ⁿ a quotient.
const SMALL_PRIMES: [u8; 8] = [2, 3, 5, 7, 11, 13, 17, 19];

impl Tower {
    /// Makes the operator a shift. Only constants have been called before.
    pub fn shift_by(&mut self, step: Step) {
        self.step = Some(step);
        self.functions.is_discrete = true;
        self.claims.clear();
    }

    pub fn step(&self) -> Option<&Step> {
        self.step.as_ref()
    }

    pub fn operator(&self) -> Operator {
        Operator::new(self.step.clone(), self.functions.clone())
    }

    /// σ applied so many times, which [`Self::claims_hold`] will check.
    pub fn moved(&mut self, fraction: &Fraction, by: isize) -> Fraction {
        let Some(step) = self.step.as_ref().filter(|_| fraction.degree() > 0) else {
            return fraction.clone();
        };
        (0..by.abs()).fold(fraction.clone(), |current, _| {
            let next = step.moved(&self.functions, &current, by.signum());
            self.claims.push(match by > 0 {
                true => [current, next.clone()],
                false => [next.clone(), current],
            });
            next
        })
    }

    /// An arbitrary sequence, with σ applied so many times.
    pub fn sequence(&self, function: usize, by: isize) -> Fraction {
        let index = self.functions.sequence(function, by);
        self.functions.generator(self.ring, index)
    }

    /// Of an argument that varies, under a shift.
    pub(super) fn discrete(
        &mut self,
        function: Elementary,
        argument: &Fraction,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        if function != Elementary::Exp {
            return Err(self.unshiftable());
        }
        let [rate, start] = self.rate_and_start(argument)?;
        let base = self.elementary(function, &rate, arithmetic)?;
        let first = self.elementary(function, &start, arithmetic)?;
        let power = self.geometric(&base, arithmetic)?;
        arithmetic.multiply(&first, &power)
    }

    /// A power whose exponent varies, under a shift.
    pub(super) fn varying_power(
        &mut self,
        [base, exponent]: [&Fraction; 2],
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        if base.degree() > 0 || base.is_zero() {
            return Err(self.unshiftable());
        }
        let [rate, start] = self.rate_and_start(exponent)?;
        let mut raised = |exponent: &Fraction| match integer(exponent) {
            Some(whole) => arithmetic.power(base, limits::exponent(&whole)?),
            None => {
                self.check_characteristic()?;
                derived::power(base, exponent, self, arithmetic)
            }
        };
        let (ratio, first) = (raised(&rate)?, raised(&start)?);
        let power = self.geometric(&ratio, arithmetic)?;
        arithmetic.multiply(&first, &power)
    }

    /// Γ of a positive integer, or of a·n + b for a positive integer a.
    pub(super) fn gamma(
        &mut self,
        argument: &Fraction,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        let unit = Fraction::one(argument.ring());
        let (anchor, mut value) = match integer(argument) {
            Some(whole) if whole > IBig::ZERO => (unit, Fraction::one(self.ring)),
            Some(_) => return Err(Error::undefined(format!("`{}` is infinite", self.text))),
            None => self.gamma_generator(argument)?,
        };
        let distance = integer(&(argument - &anchor)).expect("the anchor was chosen so");
        let distance = limits::factorial_steps(&distance)?;
        let anchor = self.reduced(&anchor);
        for place in distance.min(0)..distance.max(0) {
            let mut factor = &anchor + &Fraction::integer(self.ring, place);
            if distance < 0 {
                factor = arithmetic.invert(&factor)?;
            }
            value = arithmetic.multiply(&value, &factor)?;
        }
        Ok(value)
    }

    /// An argument that differs from this one by an integer, with its Γ.
    fn gamma_generator(&mut self, argument: &Fraction) -> Result<(Fraction, Fraction)> {
        if argument.degree() == 0 {
            let cause = format!("`{}` is a constant that cannot be worked out", self.text);
            return Err(Error::invalid(cause).with_fix("write it as a parameter"));
        }
        let [rate, start] = self.rate_and_start(argument)?;
        let rate = integer(&rate).filter(|it| *it > IBig::ZERO);
        let rate = limits::factorial_steps(&rate.ok_or_else(|| self.unshiftable())?)?;
        let is_whole = integer(&start).is_some();
        if !is_whole || (self.ring.modulus).is_some_and(|field| field.prime() <= rate as u64) {
            self.check_characteristic()?;
        }
        let is_near = |(known, _): &&(Fraction, Fraction)| integer(&(argument - known)).is_some();
        if let Some(known) = self.gammas.iter().find(is_near) {
            return Ok(known.clone());
        }
        let anchor = match is_whole {
            true => &(argument - &start) + &Fraction::one(argument.ring()),
            false => argument.clone(),
        };
        let generator = self.adjoin(Elementary::Gamma, &self.reduced(&anchor))?;
        self.gammas.push((anchor.clone(), generator.clone()));
        Ok((anchor, generator))
    }

    /// The constants a and b of a·n + b. It is over Z even where the tower is not, as 2ⁿ⁺ᵖ ≠ 2ⁿ.
    fn rate_and_start(&self, linear: &Fraction) -> Result<[Fraction; 2]> {
        if linear.ring().modulus.is_some() {
            self.check_characteristic()?;
        }
        let rate = linear.formal_derivative();
        let start = linear - &(&rate * &Poly::monomial(linear.ring(), 1, 1).into());
        match self.step == Some(Step::Unit) && rate.degree() + start.degree() == 0 {
            true => Ok([rate, start]),
            false => Err(self.unshiftable()),
        }
    }

    /// cⁿ for a constant c that is not zero.
    fn geometric(&mut self, base: &Fraction, arithmetic: &mut dyn Arithmetic) -> Result<Fraction> {
        let own = [base.numerator(), base.denominator()].map(lifted);
        let ring = own[0].ring();
        let primes = SMALL_PRIMES.map(|prime| Poly::monomial(ring, prime, 0));
        let known = self.bases.iter().map(|(base, _)| base);
        let basis = CoprimeBasis::of(known.chain(&own).chain(&primes));
        let [top, bottom] = own.each_ref().map(|part| basis.exponents(part));
        let mut value = Fraction::one(self.ring);
        if own[0].normalizer().is_some() != own[1].normalizer().is_some() {
            value = self.power_generator(&Poly::one(ring).neg())?;
        }
        let vector = |it: &Poly| Vec::from_iter(basis.exponents(it).into_iter().map(RBig::from));
        for ((factor, above), below) in basis.factors().iter().zip(top).zip(bottom) {
            if above == below {
                continue;
            }
            let known = Vec::from_iter(self.bases.iter().map(|(base, _)| vector(base)));
            let weights = span::combination(&known, &vector(factor));
            let powers = match weights.filter(|all| all.iter().all(RBig::is_int)) {
                Some(weights) => {
                    Vec::from_iter((self.bases.iter().map(|it| it.1.clone())).zip(weights))
                }
                None => {
                    let generator = self.power_generator(factor)?;
                    self.bases.push((factor.clone(), generator.clone()));
                    vec![(generator, RBig::ONE)]
                }
            };
            for (generator, weight) in powers {
                let exponent = limits::exponent(&(weight.numerator() * (above - below)))?;
                let power = arithmetic.power(&generator, exponent)?;
                value = arithmetic.multiply(&value, &power)?;
            }
        }
        Ok(value)
    }

    fn power_generator(&mut self, base: &Poly) -> Result<Fraction> {
        let base = self.reduced(&base.clone().into());
        match self.functions.power_of(&base) {
            Some(index) => Ok(self.functions.generator(self.ring, index)),
            None => self.adjoin(Elementary::Power, &base),
        }
    }

    /// A polynomial over Z, in the tower's own ring.
    fn reduced(&self, polynomial: &Fraction) -> Fraction {
        if polynomial.ring() == self.ring {
            return polynomial.clone();
        }
        let mut terms = polynomial.numerator().terms();
        (terms.iter_mut()).for_each(|term| term.powers.resize(self.ring.parameters, 0));
        Poly::from_terms(self.ring, terms).into()
    }

    fn unshiftable(&self) -> Error {
        let allowed = match self.step {
            Some(Step::Unit) => {
                "a recurrence may hold powers such as 2^n, factorials such as (2n+1)!, and arbitrary sequences"
            }
            Some(Step::Scale(_)) => {
                "a q-difference equation may hold rational and arbitrary functions"
            }
            None => "factorials of the variable belong in recurrences",
        };
        Error::invalid(format!("`{}` cannot be used: {allowed}", self.text))
            .with_fix("write it as an arbitrary function of the variable, named f for example")
    }
}

fn integer(fraction: &Fraction) -> Option<IBig> {
    let number = fraction.as_number().filter(RBig::is_int)?;
    Some(number.into_parts().0)
}

/// Over Z, with the residues of least size.
fn lifted(polynomial: &Poly) -> Poly {
    let Some(field) = polynomial.ring().modulus else {
        return polynomial.clone();
    };
    let mut terms = polynomial.terms();
    for term in &mut terms {
        if &term.coefficient * 2 > IBig::from(field.prime()) {
            term.coefficient -= field.prime();
        }
    }
    let integers = Ring {
        modulus: None,
        ..polynomial.ring()
    };
    Poly::from_terms(integers, terms)
}
