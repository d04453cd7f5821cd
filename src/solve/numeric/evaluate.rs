//! Fractions in floating point. Real arithmetic is used while it can be: it is faster, and in it an
//! overflow has a reciprocal of 0, where complex arithmetic gives no number.

use crate::ore::{Elementary, Functions};
use crate::poly::{Fraction, Poly, Polynomial};
use num_complex::Complex64;

pub type Number = Complex64;

struct Monomial {
    coefficient: f64,
    /// Places among the symbols, each with its exponent.
    powers: Vec<(usize, i32)>,
}

pub struct Sum(Vec<Monomial>);

impl Sum {
    pub fn new(polynomial: &Poly) -> Self {
        let monomials = polynomial.terms().into_iter().map(|term| {
            let exponents = [term.degree as i32].into_iter();
            let exponents = exponents.chain(term.powers.iter().map(|&it| it as i32));
            Monomial {
                coefficient: term.coefficient.to_f64().value(),
                powers: exponents.enumerate().filter(|it| it.1 > 0).collect(),
            }
        });
        Self(monomials.collect())
    }

    pub fn terms(&self, symbols: &[Number]) -> impl Iterator<Item = Number> {
        let times = |product: Number, &(place, exponent): &(usize, i32)| match symbols[place] {
            base if base.im == 0.0 && product.im == 0.0 => {
                (product.re * base.re.powi(exponent)).into()
            }
            base => product * base.powi(exponent),
        };
        (self.0.iter()).map(move |it| it.powers.iter().fold(it.coefficient.into(), times))
    }
}

pub struct Quotient {
    top: Sum,
    bottom: Sum,
}

impl Quotient {
    pub fn new(fraction: &Fraction) -> Self {
        Self {
            top: Sum::new(fraction.numerator()),
            bottom: Sum::new(fraction.denominator()),
        }
    }

    /// `symbols` are the values of the variable, the parameters and the generators.
    pub fn value(&self, symbols: &[Number]) -> Number {
        let [top, bottom] = [&self.top, &self.bottom].map(|it| it.terms(symbols).sum::<Number>());
        match (top.im, bottom.im) {
            (0.0, 0.0) => (top.re / bottom.re).into(),
            _ => top.fdiv(bottom),
        }
    }
}

/// The elementary generators, each on its principal branch.
pub struct Calls(Vec<(Elementary, Quotient)>);

impl Calls {
    pub fn new(functions: &Functions) -> Self {
        let calls = functions.calls().iter();
        Self(Vec::from_iter(
            calls.map(|it| (it.function, Quotient::new(&it.argument))),
        ))
    }

    pub fn symbols(&self, point: f64, parameters: &[f64]) -> Vec<Number> {
        let mut symbols = Vec::with_capacity(1 + parameters.len() + self.0.len());
        symbols.extend([point].iter().chain(parameters).map(Number::from));
        for (function, argument) in &self.0 {
            let inner = argument.value(&symbols);
            symbols.push(match function {
                Elementary::Exp if inner.im == 0.0 => inner.re.exp().into(),
                Elementary::Atan if inner.im == 0.0 => inner.re.atan().into(),
                _ => function.at(inner),
            });
        }
        symbols
    }
}

/// The largest magnitude, within a factor √2. It is infinite if any value is no number.
pub fn largest(values: impl IntoIterator<Item = Number>) -> f64 {
    let magnitude = |it: Number| match it.is_nan() {
        true => f64::INFINITY,
        false => it.l1_norm(),
    };
    values.into_iter().map(magnitude).fold(0.0, f64::max)
}
