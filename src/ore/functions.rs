//! What each generator stands for, and the derivative or the ratio of terms that follows from it.
//!
//! The elementary generators come first. Then, with no end, come the arbitrary functions, their
//! first derivatives, their second ones, and so on. Arbitrary sequences come as f(n), f(n + 1),
//! f(n − 1), f(n + 2), and so on.

use crate::linear::probe::Probe;
use crate::poly::{Fraction, Gcd, Generator, Generators, Poly, Polynomial, Ring, Row};
use num_complex::Complex64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Elementary {
    Exp,
    Log,
    /// The sine of the same angle is the next generator.
    Cos,
    Sin,
    Atan,
    Sqrt,
    /// The sequence cⁿ, whose argument is the constant c.
    Power,
    /// The sequence Γ(a·n + b), for a positive integer a.
    Gamma,
}

impl Elementary {
    /// The principal value. A sequence is given none.
    pub fn at(self, inner: Complex64) -> Complex64 {
        match self {
            Self::Exp => inner.exp(),
            Self::Log => inner.ln(),
            Self::Cos => inner.cos(),
            Self::Sin => inner.sin(),
            Self::Atan => inner.atan(),
            Self::Sqrt => inner.sqrt(),
            Self::Power | Self::Gamma => f64::NAN.into(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Call {
    pub function: Elementary,
    pub argument: Fraction,
}

impl Call {
    /// The a of Γ(a·n + b).
    pub fn rate(&self) -> u64 {
        let rate = self.argument.formal_derivative().as_number();
        (rate.and_then(|it| u64::try_from(it.numerator()).ok())).expect("the tower has checked it")
    }
}

pub enum Meaning<'a> {
    Elementary(&'a Call),
    Arbitrary {
        function: usize,
        order: usize,
    },
    /// An arbitrary sequence, with σ applied so many times.
    Shifted {
        function: usize,
        by: isize,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Functions {
    calls: Vec<Call>,
    /// The derivative of each, or for a sequence the ratio of its next term to it.
    slopes: Vec<Fraction>,
    generators: Generators,
    /// The generator that is the first arbitrary function.
    first_arbitrary: usize,
    arbitrary: usize,
    /// The operator is a shift.
    pub(super) is_discrete: bool,
    /// Some angle was typed as a multiple of another, so results are best written so too.
    pub has_multiple_angles: bool,
}

impl Functions {
    /// With so many arbitrary functions, and room for so many elementary generators before them.
    pub(super) fn new(arbitrary: usize, room: usize) -> Self {
        Self {
            first_arbitrary: room,
            arbitrary,
            ..Self::default()
        }
    }

    /// The elementary generators.
    pub fn calls(&self) -> &[Call] {
        &self.calls
    }

    pub fn has_arbitrary(&self) -> bool {
        self.arbitrary > 0
    }

    pub fn meaning(&self, generator: usize) -> Meaning<'_> {
        if let Some(call) = self.calls.get(generator) {
            return Meaning::Elementary(call);
        }
        let place = generator - self.first_arbitrary;
        let (function, order) = (place % self.arbitrary, place / self.arbitrary);
        let by = order.div_ceil(2) as isize * if order % 2 == 1 { 1 } else { -1 };
        match self.is_discrete {
            true => Meaning::Shifted { function, by },
            false => Meaning::Arbitrary { function, order },
        }
    }

    /// The generator that is this derivative of an arbitrary function.
    pub fn arbitrary(&self, function: usize, order: usize) -> usize {
        self.first_arbitrary + order * self.arbitrary + function
    }

    /// The generator that is an arbitrary sequence with σ applied so many times.
    pub fn sequence(&self, function: usize, by: isize) -> usize {
        self.arbitrary(function, 2 * by.unsigned_abs() - usize::from(by > 0))
    }

    /// σ(g)/g for an elementary generator g, unless it is a constant.
    pub fn ratio(&self, generator: usize) -> Option<&Fraction> {
        let function = self.calls.get(generator)?.function;
        matches!(function, Elementary::Power | Elementary::Gamma).then(|| &self.slopes[generator])
    }

    /// The generator that is the n-th power of this base.
    pub fn power_of(&self, base: &Fraction) -> Option<usize> {
        let is_power = |call: &Call| call.function == Elementary::Power && call.argument == *base;
        self.calls.iter().position(is_power)
    }

    /// With 1 for each square of (−1)ⁿ, which arithmetic leaves standing.
    pub fn folded(&self, fraction: &Fraction) -> Fraction {
        let ring = fraction.ring();
        let sign = fraction.is_extended().then(|| -&Fraction::one(ring));
        let Some(sign) = sign.and_then(|base| self.power_of(&base)) else {
            return fraction.clone();
        };
        let place = ring.parameters + sign;
        let fold = |polynomial: &Poly| {
            let mut terms = polynomial.terms();
            let powers = terms.iter_mut().filter_map(|it| it.powers.get_mut(place));
            powers.for_each(|power| *power %= 2);
            polynomial.with_terms(terms)
        };
        let (top, bottom) = (fold(fraction.numerator()), fold(fraction.denominator()));
        let sign = self.generator(ring, sign);
        match bottom.div_exact(sign.numerator()) {
            _ if bottom.is_zero() => fraction.clone(),
            Some(rest) => Fraction::new(fold(&top.mul(sign.numerator())), rest),
            None => Fraction::new(top, bottom),
        }
    }

    pub fn generator(&self, ring: Ring, index: usize) -> Fraction {
        Poly::generator(ring, &self.generators, index).into()
    }

    pub fn probe(&self, ring: Ring, random: &mut fastrand::Rng) -> Probe {
        Probe::with_generators(ring, &self.generators, random)
    }

    /// Adds a generator, and with a cosine its sine. A root's argument is a polynomial.
    pub(super) fn adjoin(&mut self, function: Elementary, argument: &Fraction) {
        let (ring, inner) = (argument.ring(), self.derivative(argument));
        let one = Fraction::one(ring);
        let over =
            |divisor: &Fraction| &inner * &divisor.inverse().expect("the tower refuses poles");
        let mut push = |function, square: Option<Poly>| {
            let is_constant = inner.is_zero() && function != Elementary::Power;
            let argument = argument.clone();
            self.calls.push(Call { function, argument });
            let new = Generator {
                is_constant,
                square,
            };
            self.generators = self.generators.iter().cloned().chain([new]).collect();
            self.generator(ring, self.calls.len() - 1)
        };
        let square = (function == Elementary::Sqrt).then(|| argument.numerator().clone());
        let own = push(function, square);
        let slopes = match function {
            Elementary::Exp => vec![&inner * &own],
            Elementary::Log => vec![over(argument)],
            Elementary::Atan => vec![over(&(&one + &argument.pow(2)))],
            Elementary::Sqrt => vec![over(&(&own + &own))],
            Elementary::Power => vec![argument.clone()],
            Elementary::Gamma => {
                let steps = 0..self.calls[self.calls.len() - 1].rate();
                let factors = steps.map(|step| argument + &Fraction::integer(ring, step));
                vec![factors.fold(one, |product, factor| &product * &factor)]
            }
            Elementary::Cos | Elementary::Sin => {
                let square = (&one - &own.pow(2)).numerator().clone();
                let sine = push(Elementary::Sin, Some(square));
                vec![-&(&inner * &sine), &inner * &own]
            }
        };
        self.slopes.extend(slopes);
    }

    fn slope(&self, ring: Ring, generator: usize) -> Fraction {
        match self.meaning(generator) {
            Meaning::Elementary(_) => self.slopes[generator].clone(),
            Meaning::Arbitrary { function, order } => {
                self.generator(ring, self.arbitrary(function, order + 1))
            }
            Meaning::Shifted { .. } => {
                unreachable!("under a shift only constants are differentiated")
            }
        }
    }

    /// The derivatives of at least one polynomial, by the chain rule.
    pub fn derivatives(&self, polynomials: &[&Poly]) -> Row {
        let ring = polynomials[0].ring();
        let all = polynomials.iter().flat_map(|it| it.generators());
        let present = Vec::from_iter(std::collections::BTreeSet::from_iter(all.copied()));
        let slopes = present.iter().map(|&index| self.slope(ring, index));
        let slopes = Row::from_fractions(&Vec::from_iter(slopes.chain([Fraction::one(ring)])));
        let derivative = |polynomial: &&Poly| {
            let mut sum = polynomial.formal_derivative();
            if !slopes.denominator.is_one() {
                sum = sum.mul(&slopes.denominator);
            }
            for (index, slope) in present.iter().zip(&slopes.numerators) {
                if !slope.is_zero() && polynomial.generators().contains(index) {
                    sum = sum.add(&polynomial.partial(ring.parameters + index).mul(slope));
                }
            }
            sum
        };
        Row {
            numerators: polynomials.iter().map(derivative).collect(),
            denominator: slopes.denominator,
        }
    }

    pub fn derivative(&self, fraction: &Fraction) -> Fraction {
        if !fraction.is_extended() {
            return fraction.formal_derivative();
        }
        let (top, bottom) = (fraction.numerator(), fraction.denominator());
        let slopes = self.derivatives(&[top, bottom]);
        let (_, radical, slope) = bottom.cofactors(&slopes.numerators[1]);
        Fraction::new(
            slopes.numerators[0].mul(&radical).sub(&top.mul(&slope)),
            slopes.denominator.mul(bottom).mul(&radical),
        )
    }

    /// The same functions, with a wrong rule for one generator.
    #[cfg(test)]
    pub fn spoiled(&self, generator: usize) -> Self {
        let mut spoiled = self.clone();
        spoiled.slopes[generator] = -&self.slopes[generator];
        spoiled
    }
}
