//! Products, powers and reciprocals, which keep closed forms in their one form.

use super::{Atom, Closed, Kernel, Wave};
use crate::poly::{Fraction, Gcd, Poly, Polynomial, Ring, Row};
use crate::solve::univariate::ratio;
use dashu_base::DivEuclid;
use std::ops::Mul;

/// A larger whole part stays in the exponent.
const LARGEST_WHOLE_PART: u32 = 1000;

/// An integer that grows by 1 when the constant does, and is the floor of a number.
pub(super) fn whole_part(constant: &Fraction) -> i32 {
    let leading = constant.denominator().terms().swap_remove(0);
    let trimmed = |powers: &[u32]| {
        powers
            .iter()
            .rposition(|&it| it > 0)
            .map(|it| powers[..=it].to_vec())
    };
    let mut terms = constant.numerator().terms().into_iter();
    let whole = terms.find(|it| trimmed(&it.powers) == trimmed(&leading.powers));
    let whole =
        whole.and_then(|it| i32::try_from(it.coefficient.div_euclid(leading.coefficient)).ok());
    whole
        .filter(|it| it.unsigned_abs() <= LARGEST_WHOLE_PART)
        .unwrap_or(0)
}

impl Closed {
    pub fn exp(&self, ring: Ring) -> Self {
        Self::with_exponent(Fraction::one(ring), Kernel::default(), self)
    }

    /// coefficient·kernel·exp(exponent), for a kernel that has no exponent.
    fn with_exponent(coefficient: Fraction, kernel: Kernel, exponent: &Self) -> Self {
        let (ring, mut powers) = (coefficient.ring(), Vec::new());
        let exponent = exponent.map(|kernel, it| match kernel.as_atom() {
            Some(Atom::Log(base)) if it.degree() == 0 => {
                let whole = whole_part(it);
                powers.extend((whole != 0).then(|| base.power(ring, whole)));
                it - &Fraction::integer(ring, whole)
            }
            _ => it.clone(),
        });
        let term = Self::term(coefficient, Kernel { exponent, ..kernel });
        powers.iter().fold(term, |product, it| &product * it)
    }

    /// Itself or its negative, whichever begins with a positive term.
    pub fn without_sign(&self) -> Self {
        match self
            .terms()
            .next()
            .and_then(|(_, it)| it.numerator().normalizer())
        {
            Some(_) => -self,
            None => self.clone(),
        }
    }

    pub fn wave(&self, ring: Ring, wave: Wave) -> Self {
        let angle = self.without_sign();
        let sign = match wave {
            Wave::Cos if self.is_zero() => return Self::one(ring),
            Wave::Sin if self.is_zero() => return Self::default(),
            Wave::Sin if angle != *self => -1,
            _ => 1,
        };
        let kernel = Kernel {
            wave: Some((wave, angle)),
            ..Kernel::default()
        };
        Self::term(Fraction::integer(ring, sign), kernel)
    }

    /// A negative power is of something that is not zero.
    pub fn power(&self, ring: Ring, exponent: i32) -> Self {
        let base = match exponent {
            ..0 => self.inverse().expect("the base is not zero"),
            _ => self.clone(),
        };
        (0..exponent.unsigned_abs()).fold(Self::one(ring), |product, _| &product * &base)
    }

    /// `None` if the divisor has no terms. A sum cancels only from a multiple by a single term.
    pub fn over(&self, divisor: &Self) -> Option<Self> {
        let inverse = divisor.inverse()?;
        if divisor.terms().len() == self.terms().len() {
            let single =
                |(kernel, it): (&Kernel, &Fraction)| Self::term(it.clone(), kernel.without_wave());
            let unit = divisor.terms().map(single).next()?.inverse()?;
            let mut quotients = self.terms().map(|term| &single(term) * &unit);
            if let Some(found) = quotients.find(|it| it * divisor == *self) {
                return Some(found);
            }
        }
        Some(self * &inverse)
    }

    /// `None` if it has no terms.
    pub fn inverse(&self) -> Option<Self> {
        let (first, coefficient) = self.terms().next()?;
        let ring = coefficient.ring();
        let mut common = first.without_wave();
        for kernel in self.0.keys() {
            common
                .factors
                .retain(|atom, power| kernel.factors.get(atom) == Some(power));
            if kernel.exponent != common.exponent {
                common.exponent = Self::default();
            }
            common.base.take_if(|it| Some(&*it) != kernel.base.as_ref());
        }
        let Row {
            numerators,
            denominator,
        } = Row::from_fractions(&Vec::from_iter(self.0.values().cloned()));
        let mut content = numerators
            .iter()
            .fold(Poly::zero(ring), |common, it| common.gcd(it));
        if numerators[numerators.len() - 1].normalizer().is_some() {
            content = content.neg();
        }
        let scale = Fraction::new(denominator, content);
        let without_common = |(kernel, it): (&Kernel, &Fraction)| {
            let mut kernel = kernel.clone();
            kernel
                .factors
                .retain(|atom, _| !common.factors.contains_key(atom));
            kernel.exponent = &kernel.exponent - &common.exponent;
            kernel.base.take_if(|_| common.base.is_some());
            Self::term(it * &scale, kernel)
        };
        let rest: Self = self.terms().map(without_common).sum();
        let mut inverse = Self::with_exponent(scale, Kernel::default(), &-&common.exponent);
        if let Some(base) = &common.base {
            inverse = &inverse * &base.inverse()?.geometric(ring);
        }
        for (atom, power) in common.factors {
            inverse = &inverse * &Self::raised(ring, atom, -power);
        }

        Some(match rest.as_rational(ring) {
            Some(rational) => inverse.scaled(&rational.inverse()?),
            None => &inverse * &Self::raised(ring, Atom::Sum(rest), -1),
        })
    }

    pub(super) fn raised(ring: Ring, atom: Atom, power: i32) -> Self {
        match atom {
            _ if power == 0 => Self::one(ring),
            Atom::Sum(sum) if power > 0 => sum.power(ring, power),
            atom => {
                let kernel = Kernel {
                    factors: [(atom, power)].into(),
                    ..Kernel::default()
                };
                Self::term(Fraction::one(ring), kernel)
            }
        }
    }

    /// A multiple that divides by no sum. It has no terms if the closed form cancels to zero.
    pub fn cleared(&self) -> Self {
        let divisors = self
            .terms()
            .flat_map(|(kernel, it)| kernel.factors.iter().map(move |factor| (factor, it)));
        let deepest = divisors
            .filter(|it| matches!(it.0.0, Atom::Sum(_)))
            .min_by_key(|it| it.0.1);
        let Some(((divisor, &least), coefficient)) = deepest else {
            return self.clone();
        };
        let multiplied = self
            .grouped(|atom| atom == divisor)
            .into_iter()
            .map(|(key, rest)| {
                let power = key.factors.get(divisor).unwrap_or(&0) - least;
                &rest * &Self::raised(coefficient.ring(), divisor.clone(), power)
            });
        multiplied.sum::<Self>().cleared()
    }
}

/// A product of two waves, as a sum.
fn beat(ring: Ring, (first, a): &(Wave, Closed), (second, b): &(Wave, Closed)) -> Closed {
    let [sum, difference] = [a + b, a - b];
    let doubled = match (first, second) {
        (Wave::Cos, Wave::Cos) => &difference.wave(ring, Wave::Cos) + &sum.wave(ring, Wave::Cos),
        (Wave::Sin, Wave::Sin) => &difference.wave(ring, Wave::Cos) - &sum.wave(ring, Wave::Cos),
        (Wave::Sin, Wave::Cos) => &sum.wave(ring, Wave::Sin) + &difference.wave(ring, Wave::Sin),
        (Wave::Cos, Wave::Sin) => &sum.wave(ring, Wave::Sin) - &difference.wave(ring, Wave::Sin),
    };
    doubled.scaled(&ratio(ring, 1, 2))
}

fn product(coefficient: Fraction, left: &Kernel, right: &Kernel) -> Closed {
    let (ring, mut kernel) = (coefficient.ring(), left.clone());
    for (atom, power) in &right.factors {
        *kernel.factors.entry(atom.clone()).or_default() += power;
    }
    kernel.factors.retain(|_, power| *power != 0);
    kernel.base = match (&left.base, &right.base) {
        (Some(first), Some(second)) => Some(first * second).filter(|it| *it != Closed::one(ring)),
        (first, second) => first.as_ref().or(second.as_ref()).cloned(),
    };
    let beaten = match (&left.wave, &right.wave) {
        (Some(first), Some(second)) => Some(beat(ring, first, second)),
        _ => None,
    };
    kernel.wave = kernel
        .wave
        .or_else(|| right.wave.clone())
        .filter(|_| beaten.is_none());
    let term = match (left.exponent.is_zero(), right.exponent.is_zero()) {
        (false, false) => {
            Closed::with_exponent(coefficient, kernel, &(&left.exponent + &right.exponent))
        }
        (true, false) => {
            let exponent = right.exponent.clone();
            Closed::term(coefficient, Kernel { exponent, ..kernel })
        }
        (_, true) => Closed::term(coefficient, kernel),
    };
    match beaten {
        Some(waves) => &term * &waves,
        None => term,
    }
}

impl Mul for &Closed {
    type Output = Closed;

    fn mul(self, other: Self) -> Closed {
        let with_all = |(left, first): (&Kernel, &Fraction)| {
            Vec::from_iter(
                other
                    .terms()
                    .map(|(right, second)| product(first * second, left, right)),
            )
        };
        self.terms().flat_map(with_all).sum()
    }
}
