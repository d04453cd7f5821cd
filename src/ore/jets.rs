//! The values of a function and of its next derivatives at a probe's point, for certificates.
//!
//! A generator's derivatives come from its definition, as y′ = u′·y for y = eᵘ. Nothing here calls
//! the operator, so a wrong rule there cannot certify itself. No factorial is divided by, so this
//! holds in every characteristic.

use super::{Call, Elementary, Functions, Meaning};
use crate::linear::probe::{Element, Probe};
use crate::poly::{Fraction, Poly, Polynomial};

/// f, f′, f″, … at the point.
pub type Jet = Vec<Element>;

pub struct Jets<'a> {
    probe: &'a Probe,
    functions: &'a Functions,
    /// Pascal's triangle, with a row for each place of a jet.
    binomials: Vec<Vec<Element>>,
    elementary: Vec<Jet>,
}

impl<'a> Jets<'a> {
    /// For derivatives up to this order; `None` if a generator has a pole at the point.
    pub fn new(probe: &'a Probe, functions: &'a Functions, order: usize) -> Option<Self> {
        let field = probe.field();
        let next_row = |row: &Vec<Element>| {
            let inner = row.windows(2).map(|pair| field.add(&pair[0], &pair[1]));
            let one = || [field.constant(1)];
            Some(one().into_iter().chain(inner).chain(one()).collect())
        };
        let rows = std::iter::successors(Some(vec![field.constant(1)]), next_row);
        let mut jets = Self {
            probe,
            functions,
            binomials: rows.take(order + 1).collect(),
            elementary: Vec::new(),
        };
        while let Some(call) = functions.calls().get(jets.elementary.len()) {
            let defined = jets.defined(call)?;
            jets.elementary.extend(defined);
        }
        Some(jets)
    }

    /// n over k.
    pub fn binomial(&self, n: usize, k: usize) -> &Element {
        &self.binomials[n][k]
    }

    /// `None` at a pole.
    pub fn of(&self, fraction: &Fraction) -> Option<Jet> {
        let top = self.of_polynomial(fraction.numerator());
        match fraction.denominator().is_one() {
            true => Some(top),
            false => self.quotient(&top, &self.of_polynomial(fraction.denominator())),
        }
    }

    fn of_polynomial(&self, polynomial: &Poly) -> Jet {
        let length = self.binomials.len();
        if length == 1 || !polynomial.is_extended() {
            return self.probe.partials(polynomial, length);
        }
        let field = self.probe.field();
        let mut sum = vec![field.constant(0); length];
        for (monomial, coefficient) in polynomial.by_monomials() {
            let mut term = self.probe.partials(&coefficient, length);
            for (index, &power) in monomial.iter().enumerate().filter(|it| *it.1 > 0) {
                term = self.product(&term, &self.power(&self.generator(index), power));
            }
            sum = sum
                .iter()
                .zip(&term)
                .map(|(a, b)| field.add(a, b))
                .collect();
        }
        sum
    }

    fn generator(&self, index: usize) -> Jet {
        match self.functions.meaning(index) {
            Meaning::Elementary(_) => self.elementary[index].clone(),
            Meaning::Arbitrary { function, order } => (order..order + self.binomials.len())
                .map(|order| {
                    self.probe
                        .generator(self.functions.arbitrary(function, order))
                })
                .collect(),
        }
    }

    /// The jet of the next generator, and with a cosine that of its sine.
    fn defined(&self, call: &Call) -> Option<Vec<Jet>> {
        let (field, index) = (self.probe.field(), self.elementary.len());
        let argument = self.of(&call.argument)?;
        let slope = &argument[1..];
        let mut own = vec![self.probe.generator(index)];
        let mut sine = Vec::new();
        match call.function {
            Elementary::Exp => {
                (0..slope.len()).for_each(|k| own.push(self.leibniz(slope, &own, k)))
            }
            Elementary::Log => own.extend(self.quotient(slope, &argument)?),
            Elementary::Atan => {
                let mut divisor = self.product(&argument, &argument);
                divisor[0] = field.add(&divisor[0], &field.constant(1));
                own.extend(self.quotient(slope, &divisor)?);
            }
            Elementary::Sqrt => {
                let doubled: Jet = argument.iter().map(|it| field.add(it, it)).collect();
                let rate = self.quotient(slope, &doubled)?;
                (0..rate.len()).for_each(|k| own.push(self.leibniz(&rate, &own, k)));
            }
            Elementary::Cos | Elementary::Sin => {
                sine.push(self.probe.generator(index + 1));
                for k in 0..slope.len() {
                    own.push(field.sub(&field.constant(0), &self.leibniz(slope, &sine, k)));
                    sine.push(self.leibniz(slope, &own, k));
                }
            }
        }
        Some(
            [own, sine]
                .into_iter()
                .filter(|it| !it.is_empty())
                .collect(),
        )
    }

    /// The k-th derivative of a product. Places that `right` lacks count as zero.
    fn leibniz(&self, left: &[Element], right: &[Element], k: usize) -> Element {
        let field = self.probe.field();
        let mut sum = field.constant(0);
        for (j, factor) in right.iter().enumerate().take(k + 1) {
            field.add_multiple(
                &mut sum,
                &field.mul(self.binomial(k, j), factor),
                &left[k - j],
            );
        }
        sum
    }

    fn product(&self, left: &[Element], right: &[Element]) -> Jet {
        (0..left.len())
            .map(|k| self.leibniz(left, right, k))
            .collect()
    }

    fn power(&self, base: &Jet, exponent: u32) -> Jet {
        if exponent == 1 {
            return base.clone();
        }
        let half = self.power(base, exponent / 2);
        let square = self.product(&half, &half);
        match exponent % 2 {
            0 => square,
            _ => self.product(&square, base),
        }
    }

    fn quotient(&self, top: &[Element], bottom: &[Element]) -> Option<Jet> {
        let field = self.probe.field();
        let inverse = field.inverse(&bottom[0])?;
        let mut quotient = Jet::new();
        for (k, value) in top.iter().enumerate() {
            let known = self.leibniz(bottom, &quotient, k);
            quotient.push(field.mul(&field.sub(value, &known), &inverse));
        }
        Some(quotient)
    }
}
