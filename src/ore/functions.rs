//! What each generator stands for, and the derivation that follows from it.
//!
//! The elementary generators come first. Then, with no end, come the arbitrary functions, their
//! first derivatives, their second ones, and so on.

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
}

impl Elementary {
    /// The principal value.
    pub fn at(self, inner: Complex64) -> Complex64 {
        match self {
            Self::Exp => inner.exp(),
            Self::Log => inner.ln(),
            Self::Cos => inner.cos(),
            Self::Sin => inner.sin(),
            Self::Atan => inner.atan(),
            Self::Sqrt => inner.sqrt(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Call {
    pub function: Elementary,
    pub argument: Fraction,
}

pub enum Meaning<'a> {
    Elementary(&'a Call),
    Arbitrary { function: usize, order: usize },
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Functions {
    calls: Vec<Call>,
    slopes: Vec<Fraction>,
    generators: Generators,
    /// The generator that is the first arbitrary function.
    first_arbitrary: usize,
    arbitrary: usize,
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
        self.calls.get(generator).map_or_else(
            || Meaning::Arbitrary {
                function: (generator - self.first_arbitrary) % self.arbitrary,
                order: (generator - self.first_arbitrary) / self.arbitrary,
            },
            Meaning::Elementary,
        )
    }

    /// The generator that is this derivative of an arbitrary function.
    pub fn arbitrary(&self, function: usize, order: usize) -> usize {
        self.first_arbitrary + order * self.arbitrary + function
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
            let is_constant = inner.is_zero();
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
