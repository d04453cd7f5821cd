//! The point at which branches are chosen.
//!
//! √(x²) is x or −x, and log x² is 2·log x or is off by 2πi. Floating point only chooses between
//! such exact candidates, which lie far apart, as the principal branches have it at this point.

use crate::ore::{Call, Elementary};
use crate::poly::{Fraction, Poly, Polynomial, Ring};
use num_complex::Complex64;

/// The values of the variable, in the order that they are tried for real roots and logarithms.
pub const POINTS: [f64; 5] = [0.43, 1.37, 7.3, 107.0, -0.43];
const TOLERANCE: f64 = 1e-6;
/// More values than this are not listed in a note.
const MOST_LISTED: usize = 8;

#[derive(Clone, Debug)]
pub struct Reference {
    /// Of the variable, the parameters and the elementary generators.
    values: Vec<Complex64>,
    is_real: bool,
}

/// A different value in 0.5..0.9 for each index, with no simple relation among them.
fn spread(index: usize) -> f64 {
    (500 + (61 + 173 * index + 29 * index * index) % 397) as f64 / 1000.0
}

impl Reference {
    pub fn new(ring: Ring, pi: Option<usize>, point: usize) -> Self {
        let parameter = |index| match Some(index) == pi {
            true => std::f64::consts::PI,
            false => spread(index),
        };
        let values = [POINTS[point]]
            .into_iter()
            .chain((0..ring.parameters).map(parameter));
        Self {
            values: values.map(Complex64::from).collect(),
            is_real: true,
        }
    }

    /// Whether every root and logarithm of something that varies is real here.
    pub fn is_real(&self) -> bool {
        self.is_real
    }

    pub fn described(&self, names: &[&str]) -> String {
        let pairs = names.iter().zip(&self.values).take(MOST_LISTED);
        Vec::from_iter(
            pairs.map(|(name, value)| format!("{name} = {}", (value.re * 1e3).round() / 1e3)),
        )
        .join(", ")
    }

    pub fn adjoin(&mut self, calls: &[Call]) {
        for call in calls {
            let value = self.principal(call.function, &call.argument);
            self.values.push(value);
        }
    }

    pub fn principal(&mut self, function: Elementary, argument: &Fraction) -> Complex64 {
        let mut inner = self.value(argument);
        // On a cut, the sign of a rounding error must not choose the side.
        if inner.im.abs() <= TOLERANCE * inner.re.abs() {
            inner.im = 0.0;
        }
        let has_cut = matches!(function, Elementary::Log | Elementary::Sqrt);
        self.is_real &= !(has_cut && argument.degree() > 0 && inner.im == 0.0 && inner.re < 0.0);
        function.at(inner)
    }

    /// Whether the candidate is the function's principal value. Overflow makes it false.
    pub fn agrees(
        &mut self,
        function: Elementary,
        argument: &Fraction,
        candidate: &Fraction,
    ) -> bool {
        let principal = self.principal(function, argument);
        let scale = match function {
            Elementary::Sqrt => principal.norm(),
            _ => 1.0,
        };
        (self.value(candidate) - principal).norm() < TOLERANCE * scale
    }

    fn value(&self, fraction: &Fraction) -> Complex64 {
        self.of_polynomial(fraction.numerator())
            .fdiv(self.of_polynomial(fraction.denominator()))
    }

    fn of_polynomial(&self, polynomial: &Poly) -> Complex64 {
        let symbol = |index: usize| {
            self.values
                .get(index)
                .copied()
                .unwrap_or(spread(index).into())
        };
        let terms = polynomial.terms().into_iter().map(|term| {
            let powers = [term.degree as u32]
                .into_iter()
                .chain(term.powers)
                .enumerate();
            let factors = powers.map(|(index, power)| symbol(index).powu(power));
            factors.product::<Complex64>() * term.coefficient.to_f64().value()
        });
        terms.sum()
    }
}
