//! What the routes share while one system is solved, and the functions that need it.

use super::closed::{Atom, Closed, Kernel, Special, Wave};
use super::numbers::Numbers;
use super::taylor::Expander;
use super::univariate::{as_integer, coefficients, exact_power, ratio, variable};
use crate::base::control::Control;
use crate::ore::Elementary;
use crate::poly::{Fraction, Poly, Polynomial, Ring};

/// Letters that the system does not use, nor any of their numbered forms.
#[derive(Clone, Debug)]
pub struct Letters {
    pub constant: String,
    pub root: String,
    /// For a new variable.
    pub time: String,
    /// For a new unknown.
    pub unknown: String,
    /// For coefficients that are still to be found.
    pub undetermined: String,
    /// For a constant that is made to vary.
    pub factor: String,
}

#[derive(Clone)]
pub struct Workspace<'a> {
    pub ring: Ring,
    pub numbers: Numbers,
    pub letters: &'a Letters,
    pub control: &'a Control<'a>,
    /// The point of the first initial value. Integrals start there, and logarithms are real there.
    pub anchor: Option<Closed>,
    /// The same, if all values are given there.
    pub start: Option<Closed>,
    /// Of a recurrence: the least index at which a value is given.
    pub first_index: Option<i64>,
    /// Whether one homogeneous recurrence is all there is, so that its solution may become 0 for good.
    pub may_terminate: bool,
    /// How many integrals and sums have been left standing.
    pub(super) standing: usize,
    /// The arguments of the logarithms that were typed.
    pub(super) typed_bases: Vec<Closed>,
}

impl<'a> Workspace<'a> {
    pub fn new(numbers: Numbers, letters: &'a Letters, control: &'a Control) -> Self {
        Self {
            ring: numbers.ring,
            numbers,
            letters,
            control,
            anchor: None,
            start: None,
            first_index: None,
            may_terminate: false,
            standing: 0,
            typed_bases: Vec::new(),
        }
    }

    pub fn is_zero(&self, closed: &Closed) -> bool {
        closed
            .cleared()
            .terms()
            .all(|(_, it)| self.numbers.is_zero(it))
    }

    /// Whether it is safe to divide by: not zero, and not so by a relation that its form hides.
    pub fn is_invertible(&self, closed: &Closed) -> bool {
        let is_plain =
            closed.terms().len() == 1 && closed.terms().all(|(_, it)| self.numbers.is_plain(it));
        is_plain
            || !(self.is_zero(closed)
                || Expander::new(&self.numbers, 1).closed(closed)[0].is_near_zero())
    }

    pub fn simplified(&self, closed: &Closed) -> Closed {
        closed.map(|_, it| self.numbers.simplified(it))
    }

    /// log(±polynomial), with the sign that was typed, or else the one that makes it real at the anchor.
    pub fn log_of_factor(&mut self, polynomial: &Fraction) -> Closed {
        let [plain, negated] = [polynomial.clone(), -polynomial].map(Closed::from);
        let is_turned = !self.typed_bases.contains(&plain)
            && (self.typed_bases.contains(&negated) || {
                let value = self
                    .anchor
                    .clone()
                    .and_then(|anchor| self.at(&plain, &anchor));
                let value = value.map(|it| Expander::new(&self.numbers, 1).closed(&it)[0].centre);
                value.is_some_and(|it| it.re < 0.0 && it.im == 0.0)
            });
        Closed::atom(
            self.ring,
            Atom::Log(if is_turned { negated } else { plain }),
        )
    }

    /// `None` where it is infinite.
    pub fn call(&mut self, function: Elementary, argument: &Closed) -> Option<Closed> {
        let ring = self.ring;
        Some(match function {
            Elementary::Exp => self.exp(argument),
            Elementary::Cos => self.wave(Wave::Cos, argument),
            Elementary::Sin => self.wave(Wave::Sin, argument),
            Elementary::Log => self.log(argument)?,
            Elementary::Atan | Elementary::Sqrt if argument.is_zero() => Closed::default(),
            Elementary::Atan => {
                let divisor = &Closed::one(ring) + &(argument * argument);
                self.is_invertible(&divisor)
                    .then(|| Closed::atom(ring, Atom::Atan(argument.clone())))?
            }
            Elementary::Power => argument.geometric(ring),
            Elementary::Gamma => Closed::gamma(&argument.as_rational(ring)?),
            Elementary::Sqrt => {
                let logarithm = self.log(argument)?;
                self.exp(&logarithm.scaled(&ratio(ring, 1, 2)))
            }
        })
    }

    fn exp(&mut self, exponent: &Closed) -> Closed {
        let (ring, mut roots) = (self.ring, Closed::one(self.ring));
        let rest = exponent.map(|kernel, weight| {
            let base = match kernel.as_atom() {
                Some(Atom::Log(base)) => base.as_rational(ring).filter(|it| it.degree() == 0),
                _ => None,
            };
            if let Some(exact) = base.as_ref().and_then(|it| exact_power(it, weight)) {
                roots = roots.scaled(&exact);
                return Fraction::zero(ring);
            }
            let halves = as_integer(&(weight + weight)).and_then(|it| i16::try_from(it).ok());
            let Some((base, halves)) = base.zip(halves) else {
                return weight.clone();
            };
            let root = if halves % 2 == 0 {
                Fraction::one(ring)
            } else {
                self.numbers.sqrt(&base)
            };
            roots = &roots.scaled(&root) * &Closed::from(base).power(ring, (halves >> 1).into());
            Fraction::zero(ring)
        });
        &roots * &rest.exp(ring)
    }

    fn log(&mut self, argument: &Closed) -> Option<Closed> {
        self.is_invertible(argument).then_some(())?;
        Some(match Vec::from_iter(argument.terms())[..] {
            [(kernel, coefficient)]
                if coefficient.is_one() && kernel.factors.is_empty() && kernel.wave.is_none() =>
            {
                kernel.exponent.clone()
            }
            _ => Closed::atom(self.ring, Atom::Log(argument.clone())),
        })
    }

    /// A multiple of π/12 leaves the angle.
    fn wave(&mut self, wave: Wave, angle: &Closed) -> Closed {
        let ring = self.ring;
        let Some((twelfths, turn)) = self.twelfths_of_pi(angle) else {
            return angle.wave(ring, wave);
        };
        let twelfths = twelfths - if wave == Wave::Sin { 6 } else { 0 };
        let [cos, sin] = [Wave::Cos, Wave::Sin].map(|it| (angle - &turn).wave(ring, it));
        &cos.scaled(&self.cosine(twelfths)) - &sin.scaled(&self.cosine(twelfths - 6))
    }

    fn twelfths_of_pi(&self, angle: &Closed) -> Option<(i64, Closed)> {
        let (pi, rational) = (self.numbers.pi?, angle.coefficient(&Kernel::default())?);
        let mut terms = rational.numerator().terms();
        terms.retain(|it| {
            it.degree == 0
                && it
                    .powers
                    .iter()
                    .enumerate()
                    .all(|(place, &power)| power == u32::from(place == pi))
        });
        let over = |top: Poly| Fraction::new(top, rational.denominator().clone());
        let twelfths = as_integer(&over(Poly::monomial(
            self.ring,
            &terms.first()?.coefficient * 12,
            0,
        )))?;
        Some((
            twelfths % 24,
            over(rational.numerator().with_terms(terms)).into(),
        ))
    }

    fn cosine(&mut self, twelfths: i64) -> Fraction {
        let ring = self.ring;
        let mut root = |sixteenths| self.numbers.sqrt(&ratio(ring, sixteenths, 16));
        match twelfths.rem_euclid(24) {
            0 => root(16),
            1 => &root(6) + &root(2),
            5 => &root(6) - &root(2),
            k @ 2..=4 => root(20 - 4 * k),
            6 => root(0),
            k @ 7..=12 => -&self.cosine(12 - k),
            k => self.cosine(24 - k),
        }
    }

    /// With `point` in place of x; `None` at a pole. An integral or an arbitrary function takes only
    /// a constant point.
    pub fn at(&mut self, closed: &Closed, point: &Closed) -> Option<Closed> {
        let terms = closed
            .terms()
            .map(|(kernel, it)| self.term_at(it, kernel, point));
        Some(Option::<Vec<_>>::from_iter(terms)?.into_iter().sum())
    }

    /// Whether it plainly grows more slowly than 1/(x − point) there.
    pub fn is_integrable_at(&mut self, closed: &Closed, point: &Closed) -> bool {
        let distance = &Closed::from(variable(self.ring)) - point;
        self.at(closed, point).is_some()
            || self
                .at(&(closed * &distance), point)
                .is_some_and(|it| it.is_zero())
    }

    fn term_at(
        &mut self,
        coefficient: &Fraction,
        kernel: &Kernel,
        point: &Closed,
    ) -> Option<Closed> {
        let mut value = self.fraction_at(coefficient, point)?;
        // The exponent of a power is at least 0 and below 1, so one whose base vanishes does too.
        for (logarithm, weight) in kernel.exponent.terms() {
            if let (Some(Atom::Log(base)), Some(_)) = (logarithm.as_atom(), weight.as_number())
                && self.at(base, point)?.is_zero()
            {
                return Some(Closed::default());
            }
        }
        if !kernel.exponent.is_zero() {
            let exponent = self.at(&kernel.exponent, point)?;
            value = &value * &self.exp(&exponent);
        }
        if let Some((wave, angle)) = &kernel.wave {
            let angle = self.at(angle, point)?;
            value = &value * &self.wave(*wave, &angle);
        }
        for (atom, &power) in &kernel.factors {
            let base = self
                .atom_at(atom, point)
                .filter(|it| power > 0 || self.is_invertible(it))?;
            value = &value * &base.power(self.ring, power);
        }
        Some(value)
    }

    fn fraction_at(&self, fraction: &Fraction, point: &Closed) -> Option<Closed> {
        if fraction.degree() == 0 {
            return Some(fraction.clone().into());
        }
        let [top, bottom] = [fraction.numerator(), fraction.denominator()].map(|part| {
            let descending = coefficients(&part.clone().into()).into_iter().rev();
            descending.fold(Closed::default(), |sum, it| &(&sum * point) + &it.into())
        });
        top.over(&bottom).filter(|_| self.is_invertible(&bottom))
    }

    fn atom_at(&mut self, atom: &Atom, point: &Closed) -> Option<Closed> {
        let inner = match atom.inner().filter(|_| !atom.is_constant()) {
            Some(inner) if matches!(atom, Atom::Integral { .. }) => {
                self.is_integrable_at(inner, point).then(Closed::default)?
            }
            Some(inner) => self.at(inner, point)?,
            None => Closed::default(),
        };
        let end = Some(point.clone()).filter(Closed::is_constant);
        let moved = match atom.clone() {
            Atom::Sum(sum) => return Some(if sum.is_constant() { sum } else { inner }),
            atom if atom.is_constant() => atom,
            Atom::Log(_) => return self.log(&inner),
            Atom::Atan(_) => return self.call(Elementary::Atan, &inner),
            Atom::Given {
                function, order, ..
            } => Atom::Given {
                function,
                order,
                point: Some(end?),
            },
            Atom::Integral { from, .. } if from.as_ref()? == point => {
                return Some(Closed::default());
            }
            Atom::Integral {
                integrand, from, ..
            } => Atom::Integral {
                integrand,
                from,
                to: Some(end?),
            },
            Atom::Special(special) => {
                return Special {
                    argument: inner,
                    ..special
                }
                .value(self.ring);
            }
            atom @ Atom::Constant(_) => atom,
            Atom::Gamma(_) | Atom::Term { .. } | Atom::Summation { .. } => return None,
        };
        Some(Closed::atom(self.ring, moved))
    }
}
