//! The values of a function and of its next derivatives or shifts at a probe's point, for certificates.
//!
//! A generator's derivatives come from its definition, as y′ = u′·y for y = eᵘ, and a shift is a
//! value at the next point. Nothing here calls the operator, so a wrong rule there cannot certify
//! itself. No factorial is divided by, so this holds in every characteristic.

use super::{Call, Elementary, Functions, Meaning, Operator, Step};
use crate::linear::probe::{Element, Probe};
use crate::poly::{Fraction, Poly, Polynomial};

/// f, f′, f″, … at the point, or f, σf, σ²f, ….
pub type Jet = Vec<Element>;

pub struct Jets<'a> {
    probe: &'a Probe,
    functions: &'a Functions,
    /// Pascal's triangle, with a row for each place of a jet.
    binomials: Vec<Vec<Element>>,
    /// For a shift, the point of each place of a jet.
    points: Option<Vec<Probe>>,
    elementary: Vec<Jet>,
}

impl<'a> Jets<'a> {
    /// Up to this order; `None` if a generator has a pole at the point.
    pub fn new(probe: &'a Probe, operator: &'a Operator, order: usize) -> Option<Self> {
        let (field, functions) = (probe.field(), operator.functions());
        let next_row = |row: &Vec<Element>| {
            let inner = row.windows(2).map(|pair| field.add(&pair[0], &pair[1]));
            let one = || [field.constant(1)];
            Some(one().into_iter().chain(inner).chain(one()).collect())
        };
        let rows = std::iter::successors(Some(vec![field.constant(1)]), next_row);
        let points = match operator.step() {
            Some(step) => Some(points(probe, step, order + 1)?),
            None => None,
        };
        let mut jets = Self {
            probe,
            functions,
            binomials: rows.take(order + 1).collect(),
            points,
            elementary: Vec::new(),
        };
        while let Some(call) = functions.calls().get(jets.elementary.len()) {
            let defined = match jets.points {
                Some(_) => vec![jets.terms(call)?],
                None => jets.defined(call)?,
            };
            jets.elementary.extend(defined);
        }
        Some(jets)
    }

    /// The coefficient of y⁽ʲ⁾ in (f·y)⁽ᵏ⁾, from the jet of f; `None` where it is always zero.
    pub fn coefficient(&self, jet: &[Element], k: usize, j: usize) -> Option<Element> {
        match self.points {
            Some(_) => (j == k).then(|| jet[k].clone()),
            None => Some(self.probe.field().mul(&self.binomials[k][j], &jet[k - j])),
        }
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
            return self.of_plain(polynomial);
        }
        let field = self.probe.field();
        let mut sum = vec![field.constant(0); length];
        for (monomial, coefficient) in polynomial.by_monomials() {
            let mut term = self.of_plain(&coefficient);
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

    fn of_plain(&self, polynomial: &Poly) -> Jet {
        match &self.points {
            Some(points) if points.len() > 1 => {
                points.iter().map(|it| it.value(polynomial)).collect()
            }
            _ => self.probe.partials(polynomial, self.binomials.len()),
        }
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
            Meaning::Shifted { function, by } => (by..by + self.binomials.len() as isize)
                .map(|by| self.probe.generator(self.functions.sequence(function, by)))
                .collect(),
        }
    }

    /// Under a shift, the jet of the next generator, which is a constant unless it is a sequence.
    fn terms(&self, call: &Call) -> Option<Jet> {
        let field = self.probe.field();
        let mut term = self.probe.generator(self.elementary.len());
        let advance = |argument: Element| {
            let next = match call.function {
                Elementary::Power => field.mul(&term, &argument),
                Elementary::Gamma => (0..call.rate()).fold(term.clone(), |product, step| {
                    field.mul(&product, &field.add(&argument, &field.constant(step)))
                }),
                _ => term.clone(),
            };
            std::mem::replace(&mut term, next)
        };
        Some(self.of(&call.argument)?.into_iter().map(advance).collect())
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
            Elementary::Power | Elementary::Gamma => unreachable!("sequences need a shift"),
        }
        Some(
            [own, sine]
                .into_iter()
                .filter(|it| !it.is_empty())
                .collect(),
        )
    }

    /// The k-th place in the jet of a product. Places that `right` lacks count as zero.
    fn leibniz(&self, left: &[Element], right: &[Element], k: usize) -> Element {
        let field = self.probe.field();
        let mut sum = field.constant(0);
        for (j, factor) in right.iter().enumerate().take(k + 1) {
            if let Some(coefficient) = self.coefficient(left, k, j) {
                field.add_multiple(&mut sum, &coefficient, factor);
            }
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
        let mut inverse = field.inverse(&bottom[0])?;
        let mut quotient = Jet::new();
        for (k, value) in top.iter().enumerate() {
            if self.points.is_some() && k > 0 {
                inverse = field.inverse(&bottom[k])?;
            }
            let known = self.leibniz(bottom, &quotient, k);
            quotient.push(field.mul(&field.sub(value, &known), &inverse));
        }
        Some(quotient)
    }
}

/// The point and its next images; `None` if q has a pole there.
fn points(probe: &Probe, step: &Step, count: usize) -> Option<Vec<Probe>> {
    let field = probe.field();
    let (ratio, offset) = match step {
        Step::Unit => (field.constant(1), field.constant(1)),
        Step::Scale(ratio) => (probe.fraction(ratio)?, field.constant(0)),
    };
    let next = |x: &Element| Some(field.add(&field.mul(&ratio, x), &offset));
    let values = std::iter::successors(Some(probe.variable().clone()), next);
    Some(values.take(count).map(|x| probe.with_variable(x)).collect())
}
