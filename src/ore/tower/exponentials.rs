//! exp, cos and sin, whose arguments are kept linearly independent over Q.
//!
//! An angle θ counts as the exponent i·θ, so e^(iθ) and cos θ are one generator's worth, whichever
//! comes first. A logarithm is an exponent too, which is how exp(2·log x) becomes x².

use super::{Tower, span};
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::ore::Elementary;
use crate::poly::{Arithmetic, Fraction, Poly, Polynomial, Ring, Term};
use dashu_ratio::RBig;

/// A function whose exponential, or whose cosine and sine, the tower can write.
#[derive(Clone, Debug)]
pub struct Exponent {
    pub value: Fraction,
    pub kind: Kind,
}

#[derive(Clone, Debug)]
pub enum Kind {
    /// The argument of this generator. The number is its place in the plan's divisors.
    Real(Fraction, usize),
    /// The argument of these two.
    Angle([Fraction; 2], usize),
    /// The logarithm of this.
    Logarithm(Fraction),
    /// The angle with this tangent.
    Arctangent(Fraction),
    HalfTurn,
}

impl Exponent {
    pub fn half_turn(ring: Ring, pi: usize) -> Self {
        let term = Term {
            coefficient: 1.into(),
            degree: 0,
            powers: (0..ring.parameters).map(|it| u32::from(it == pi)).collect(),
        };
        Self {
            value: Poly::from_terms(ring, vec![term]).into(),
            kind: Kind::HalfTurn,
        }
    }

    fn is_angle(&self) -> bool {
        !matches!(self.kind, Kind::Real(..) | Kind::Logarithm(_))
    }
}

/// cos and sin.
type Rotation = [Fraction; 2];

fn compose(
    [a, b]: &Rotation,
    [c, d]: &Rotation,
    arithmetic: &mut dyn Arithmetic,
) -> Result<Rotation> {
    let mut sum = |first: [&Fraction; 2], second: [&Fraction; 2]| {
        let first = arithmetic.multiply(first[0], first[1])?;
        let second = arithmetic.multiply(second[0], second[1])?;
        arithmetic.add(&first, &second)
    };
    Ok([sum([a, c], [&-b, d])?, sum([a, d], [b, c])?])
}

fn repeated(turn: &Rotation, count: i64, arithmetic: &mut dyn Arithmetic) -> Result<Rotation> {
    let ring = turn[0].ring();
    match count {
        ..0 => repeated(&[turn[0].clone(), -&turn[1]], -count, arithmetic),
        0 => Ok([Fraction::one(ring), Fraction::zero(ring)]),
        _ => {
            let half = repeated(turn, count / 2, arithmetic)?;
            let doubled = compose(&half, &half, arithmetic)?;
            match count % 2 {
                0 => Ok(doubled),
                _ => compose(&doubled, turn, arithmetic),
            }
        }
    }
}

impl Tower {
    pub(super) fn exp(
        &mut self,
        argument: &Fraction,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        let mut product = Fraction::one(self.ring);
        for (exponent, weight) in self.decomposed(argument, Elementary::Exp)? {
            let factor = if exponent.is_angle() {
                let [cos, sin] = self.rotation(&exponent, &weight, arithmetic)?;
                &cos + &(&self.imaginary_unit()? * &sin)
            } else {
                self.growth(&exponent, &weight, arithmetic)?
            };
            product = arithmetic.multiply(&product, &factor)?;
        }
        Ok(product)
    }

    pub(super) fn cos_and_sin(
        &mut self,
        angle: &Fraction,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Rotation> {
        let mut total = [Fraction::one(self.ring), Fraction::zero(self.ring)];
        for (exponent, weight) in self.decomposed(angle, Elementary::Cos)? {
            let turn = if exponent.is_angle() {
                self.rotation(&exponent, &weight, arithmetic)?
            } else {
                let up = self.growth(&exponent, &weight, arithmetic)?;
                let (down, half) = (arithmetic.invert(&up)?, self.number(1, 2));
                let half_unit = &half * &self.imaginary_unit()?;
                [&(&up + &down) * &half, &(&down - &up) * &half_unit]
            };
            total = compose(&total, &turn, arithmetic)?;
        }
        Ok(total)
    }

    /// The rational combination of what `view` takes from the exponents that equals the target, which
    /// is an exponent or an angle. Without i among the generators, the two kinds cannot meet.
    pub(super) fn among_exponents(
        &self,
        target: &Fraction,
        is_angle: bool,
        view: impl Fn(&Fraction) -> Fraction,
    ) -> Option<Vec<(Exponent, RBig)>> {
        let unit = self
            .known_imaginary_unit()
            .unwrap_or(Fraction::zero(self.ring));
        let unit = if is_angle { -&unit } else { unit };
        let in_kind = |exponent: &Exponent| match exponent.is_angle() == is_angle {
            true => view(&exponent.value),
            false => &view(&exponent.value) * &unit,
        };
        let weights =
            span::of_fractions(&Vec::from_iter(self.exponents.iter().map(in_kind)), target)?;
        let terms = self.exponents.iter().cloned().zip(weights);
        Some(terms.filter(|(_, weight)| !weight.is_zero()).collect())
    }

    /// Records an exponent that is independent of the others.
    pub(super) fn add_exponent(&mut self, exponent: Exponent) {
        let slope = |it: &Fraction| self.functions.derivative(it);
        let relation = self.among_exponents(&slope(&exponent.value), exponent.is_angle(), slope);
        if relation.is_some() && !self.constants.contains(&self.text) {
            self.constants.push(self.text.clone());
        }
        self.exponents.push(exponent);
    }

    /// The argument of `function` in the exponents, to which it is added if it is independent.
    fn decomposed(
        &mut self,
        argument: &Fraction,
        function: Elementary,
    ) -> Result<Vec<(Exponent, RBig)>> {
        let is_angle = function == Elementary::Cos;
        if let Some(terms) = self.among_exponents(argument, is_angle, Fraction::clone) {
            self.has_related |= terms.len() > 1;
            return Ok(terms);
        }
        let is_refinable = |it: &&Exponent| matches!(it.kind, Kind::Real(..) | Kind::Angle(..));
        let place = self.exponents.iter().filter(is_refinable).count();
        let sign = if argument.numerator().normalizer().is_some() {
            -1
        } else {
            1
        };
        let divisor = sign * i64::from(self.plan.divisor(place));
        let value = argument * &self.number(1, divisor);
        let generator = self.adjoin(function, &value)?;
        let kind = if is_angle {
            let sine = self.functions.calls().len() - 1;
            Kind::Angle(
                [generator, self.functions.generator(self.ring, sine)],
                place,
            )
        } else {
            Kind::Real(generator, place)
        };
        let exponent = Exponent { value, kind };
        self.add_exponent(exponent.clone());
        Ok(vec![(exponent, divisor.into())])
    }

    /// The weight of a generator's argument, which must be an integer, or else will be in the next plan.
    fn whole_multiple(&mut self, weight: &RBig, place: usize, limit: usize) -> Result<i64> {
        let refined = weight.denominator() * self.plan.divisor(place);
        let [multiple, refined] =
            [weight.numerator(), &refined.into()].map(|it| limits::multiple(it, limit));
        let (multiple, refined) = (multiple?, refined?);
        if weight.is_int() {
            return Ok(multiple);
        }
        Err(self.refine(place, refined as u32))
    }

    /// exp(weight·exponent).
    fn growth(
        &mut self,
        exponent: &Exponent,
        weight: &RBig,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        match &exponent.kind {
            Kind::Real(generator, place) => {
                let power = self.whole_multiple(weight, *place, limits::EXPONENTIAL_MULTIPLE)?;
                arithmetic.power(generator, power)
            }
            Kind::Logarithm(base) => self.rational_power(base, weight, arithmetic),
            _ => unreachable!("an angle is a rotation"),
        }
    }

    /// cos and sin of weight·exponent.
    fn rotation(
        &mut self,
        exponent: &Exponent,
        weight: &RBig,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Rotation> {
        match &exponent.kind {
            Kind::Angle(turn, place) => {
                let count = self.whole_multiple(weight, *place, limits::ANGLE_MULTIPLE)?;
                self.functions.has_multiple_angles |= count.abs() > 1;
                repeated(turn, count, arithmetic)
            }
            Kind::Arctangent(tangent) if weight.is_int() => {
                let square = &Fraction::one(self.ring) + &arithmetic.power(tangent, 2)?;
                let cos = self.rational_power(
                    &square,
                    &RBig::from_parts((-1).into(), 2u8.into()),
                    arithmetic,
                )?;
                let count = limits::multiple(weight.numerator(), limits::ANGLE_MULTIPLE)?;
                repeated(
                    &[cos.clone(), arithmetic.multiply(&cos, tangent)?],
                    count,
                    arithmetic,
                )
            }
            Kind::HalfTurn => self.part_of_turn(weight, arithmetic),
            _ => Err(self.undecided()),
        }
    }

    /// cos and sin of weight·π, from those of π/2, π/4 and π/6.
    fn part_of_turn(&mut self, weight: &RBig, arithmetic: &mut dyn Arithmetic) -> Result<Rotation> {
        let twelfths = weight * RBig::from(12);
        if !twelfths.is_int() {
            let cause = format!(
                "`{}` needs the cosine of an angle that is no multiple of pi/12",
                self.text
            );
            return Err(Error::invalid(cause).with_fix("write that cosine as a parameter"));
        }
        let mut left = (twelfths.numerator() % 24i64).rem_euclid(24);
        let mut total = [self.number(1, 1), self.number(0, 1)];
        // Each step, in twelfths, is taken until the next ones can make up the rest.
        for (step, multiple, squares) in [(3, 2, [2, 2]), (2, 6, [3, 1]), (6, 24, [0, 4])] {
            while left % multiple != 0 {
                let mut root = |square| {
                    self.rational_power(
                        &self.number(square, 4),
                        &RBig::from_parts(1.into(), 2u8.into()),
                        arithmetic,
                    )
                };
                let turn = [root(squares[0])?, root(squares[1])?];
                (total, left) = (compose(&total, &turn, arithmetic)?, left - step);
            }
        }
        Ok(total)
    }

    pub(super) fn number(&self, top: i64, bottom: i64) -> Fraction {
        let [top, bottom] = [top, bottom].map(|it| Poly::monomial(self.ring, it, 0));
        Fraction::new(top, bottom)
    }
}
