//! Further unknowns u·Y to try, when the first equation of a block has no route.
//!
//! The equation of u·Y is singular where u and δ(u) are dependent, and a route may not see through
//! those points. With M = [[a, b], [c, e]] and a constant u = (p, q), they are the zeros of
//! b·p² + (e − a)·p·q − c·q². So that quadratic form is reduced as Gauss reduces one over Z, and then u
//! is chosen to put a zero where the system is singular anyway.

use super::numbers::Numbers;
use super::univariate::{coefficients, divide, excess, horner, modulo, quotient, variable};
use crate::poly::{Fraction, Matrix, Polynomial, Row, unit_vector};

/// A larger block keeps to its first equation.
const LARGEST_RETRIED: usize = 4;

pub fn candidates(matrix: &Matrix<Fraction>, numbers: &Numbers) -> Vec<Vec<Fraction>> {
    let size = matrix.height();
    let is_rational = !matrix.entries().iter().any(Fraction::is_extended);
    let mut vectors = Vec::new();
    // With functions a larger equation takes long to find, and seldom has a route.
    if size == 2 || (is_rational && size <= LARGEST_RETRIED) {
        vectors.extend((0..size).map(|it| unit_vector(numbers.ring, it, size)));
    }
    if size == 2 && is_rational {
        let pair = Pair::new(matrix).reduced();
        let tilted = pair
            .slopes(numbers)
            .into_iter()
            .map(|it| pair.combined(&it));
        for vector in pair.vectors.clone().into_iter().chain(tilted) {
            vectors.extend((!vectors.contains(&vector)).then_some(vector));
        }
    }
    vectors
}

/// Two unknowns, and the a, b, c and e of their system.
struct Pair {
    vectors: [Vec<Fraction>; 2],
    entries: [Fraction; 4],
}

impl Pair {
    fn new(matrix: &Matrix<Fraction>) -> Self {
        Self {
            vectors: [0, 1].map(|it| unit_vector(matrix[(0, 0)].ring(), it, 2)),
            entries: std::array::from_fn(|place| matrix.entries()[place].clone()),
        }
    }

    /// The second unknown plus a multiple of the first.
    fn combined(&self, multiple: &Fraction) -> Vec<Fraction> {
        let [first, second] = &self.vectors;
        first
            .iter()
            .zip(second)
            .map(|(one, other)| &(one * multiple) + other)
            .collect()
    }

    /// With b of least degree, by changes of unknowns that bring no pole.
    fn reduced(self) -> Self {
        let [a, b, c, e] = &self.entries;
        let Some(ratio) = quotient(&(a - e), &(b + b)) else {
            return self;
        };
        let [multiple, _] = divide(
            &ratio.numerator().clone().into(),
            &ratio.denominator().clone().into(),
        );
        let (first, second) = (self.vectors[0].clone(), self.combined(&multiple));
        let moved = b * &multiple;
        let c = &(c + &multiple.formal_derivative()) + &(&multiple * &(&(a - e) - &moved));
        let (a, b, e) = (a - &moved, b.clone(), e + &moved);
        match !c.is_zero() && excess(&c) < excess(&b) {
            true => Self {
                vectors: [second, first],
                entries: [e, c, b, a],
            }
            .reduced(),
            false => Self {
                vectors: [first, second],
                entries: [a, b, c, e],
            },
        }
    }

    /// The rational p for which the form vanishes at (p, 1), at infinity or at a rational pole.
    fn slopes(&self, numbers: &Numbers) -> Vec<Fraction> {
        let ([a, b, c, e], zero) = (&self.entries, Fraction::zero(numbers.ring));
        let Row {
            numerators,
            denominator,
        } = Row::from_fractions(&[-c, e - a, b.clone()]);
        let form = Vec::from_iter(numerators.into_iter().map(Fraction::from));
        let top = form.iter().map(Fraction::degree).fold(0, usize::max);
        let leading = |it| coefficients(it).get(top).unwrap_or(&zero).clone();
        let poles = numbers
            .factors(&denominator)
            .into_iter()
            .filter(|it| it.0.degree() == 1);
        let at_poles = poles.filter_map(|(pole, _)| {
            Option::from_iter(form.iter().map(|it| modulo(it, &pole.clone().into())))
        });
        let forms = at_poles.chain([Vec::from_iter(form.iter().map(leading))]);
        let polynomials = forms
            .map(|it| horner(&it, &variable(numbers.ring)))
            .filter(|it| !it.is_zero());
        let factors = polynomials.flat_map(|it| numbers.factors(it.numerator()));
        let root = |(factor, _): (_, usize)| match &coefficients(&Fraction::from(factor))[..] {
            [constant, linear] => quotient(&-constant, linear),
            _ => None,
        };
        factors.filter_map(root).collect()
    }
}
