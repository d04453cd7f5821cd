//! The factors that hold functions, and that some choice of those or of the parameters makes zero.

use crate::ore::{Elementary, Functions, Meaning};
use crate::poly::{Fraction, Gcd, Poly, Polynomial};
use std::borrow::Cow;

pub struct FunctionFactors<'a> {
    functions: &'a Functions,
    pub factors: Vec<Poly>,
}

impl<'a> FunctionFactors<'a> {
    pub fn new(functions: &'a Functions) -> Self {
        Self {
            functions,
            factors: Vec::new(),
        }
    }

    /// Keeps such factors of a non-zero polynomial, and returns its greatest plain one.
    pub fn take_from<'b>(&mut self, polynomial: &'b Poly) -> Cow<'b, Poly> {
        if !polynomial.is_extended() {
            return Cow::Borrowed(polynomial);
        }
        let (mut plain, mut rest) = polynomial.split_plain();
        for (index, call) in self.functions.calls().iter().enumerate().rev() {
            let generator = self.generator(polynomial, index);
            let square = generator.roots().next().map(|(_, square)| square.clone());
            // A denominator holds a sine as 1 − cos².
            let sine = square.iter().filter(|_| call.function == Elementary::Sin);
            let mut occurs = false;
            for factor in sine.chain([&generator]) {
                while let Some(quotient) = rest.div_exact(factor) {
                    (rest, occurs) = (quotient, true);
                }
            }
            match (call.function, square) {
                (Elementary::Sqrt, Some(square)) if occurs => {
                    plain = plain.mul(&self.take_from(&square))
                }
                (Elementary::Exp | Elementary::Gamma, _) => {}
                (Elementary::Power, _) if occurs => {
                    plain = plain.mul(&self.take_from(call.argument.numerator()))
                }
                _ if occurs => self.keep(generator),
                _ => {}
            }
        }
        for index in rest.generators().to_vec() {
            let generator = self.generator(polynomial, index);
            if rest.div_exact(&generator).is_some() {
                self.keep(generator);
            }
        }
        self.keep(rest);
        Cow::Owned(plain)
    }

    fn generator(&self, beside: &Poly, index: usize) -> Poly {
        self.functions
            .generator(beside.ring(), index)
            .numerator()
            .clone()
    }

    fn keep(&mut self, mut factor: Poly) {
        for known in &self.factors {
            while let Some(quotient) = factor.div_exact(known) {
                factor = quotient;
            }
        }
        if factor.is_extended() && self.can_be_chosen(&factor) {
            let slope = factor.partial(factor.ring().parameters + factor.generators()[0]);
            // The repeated part may be a factor without that generator, which must not be lost.
            let (repeated, simple, _) = factor.cofactors(&slope);
            // Modulo p, a p-th power has no simple part.
            if slope.is_zero() {
                return self.factors.push(repeated);
            }
            self.factors.push(simple.normalized());
            self.keep(repeated);
        }
    }

    /// Whether it holds a parameter or an arbitrary function, at any depth.
    fn can_be_chosen(&self, polynomial: &Poly) -> bool {
        let in_fraction = |it: &Fraction| {
            self.can_be_chosen(it.numerator()) || self.can_be_chosen(it.denominator())
        };
        let in_generator = |&index: &usize| match self.functions.meaning(index) {
            Meaning::Elementary(call) => in_fraction(&call.argument),
            Meaning::Arbitrary { .. } | Meaning::Shifted { .. } => true,
        };
        let degrees = polynomial.parameter_degrees();
        degrees
            .iter()
            .take(polynomial.ring().parameters)
            .any(|&it| it > 0)
            || polynomial.generators().iter().any(in_generator)
    }
}
