//! Arithmetic with roots that have a name in place of a formula.

use super::{Meaning, Numbers};
use crate::poly::{Fraction, Poly, Polynomial};
use crate::solve::univariate::{
    by_powers, coefficients, divide_coefficients, horner, linear_parts, modulo, quotient, variable,
};
use num_complex::Complex64;
use std::ops::Range;

/// The roots of one polynomial.
#[derive(Clone, Debug)]
pub struct NamedRoots {
    pub polynomial: Poly,
    /// Its coefficients, with 1 as the last.
    pub(super) monic: Vec<Fraction>,
    /// The number of the first.
    pub first: usize,
    /// One for each root, unless the polynomial has parameters.
    pub approximations: Vec<Complex64>,
}

impl NamedRoots {
    pub fn numbers(&self) -> Range<usize> {
        self.first..self.first + self.polynomial.degree()
    }

    /// The sums of the powers 0 to n − 1 of the roots, by Newton's identities.
    fn power_sums(&self) -> Vec<Fraction> {
        let (degree, ring) = (self.polynomial.degree(), self.polynomial.ring());
        let mut sums = vec![Fraction::integer(ring, degree)];
        for power in 1..degree {
            let own = &self.monic[degree - power] * &Fraction::integer(ring, power);
            let earlier = (1..power).map(|it| &self.monic[degree - it] * &sums[power - it]);
            sums.push(-&earlier.fold(own, |sum, it| &sum + &it));
        }
        sums
    }
}

impl Numbers {
    fn generators_of(&self, roots: &NamedRoots) -> Vec<usize> {
        let is_own =
            |it: &Meaning| matches!(it, Meaning::Root(number) if roots.numbers().contains(number));
        Vec::from_iter((0..self.algebraics.len()).filter(|&index| is_own(self.meaning(index))))
    }

    /// With each root below the degree of its polynomial, and with none of them where they occur only
    /// in sums of their powers.
    pub(super) fn lowered(&self, polynomial: &Poly) -> Fraction {
        let mut rest = Fraction::from(polynomial.clone());
        for roots in self.named.iter().rev() {
            let own = self.generators_of(roots);
            let has_any = |it: &Fraction| {
                own.iter()
                    .any(|index| it.numerator().generators().contains(index))
            };
            if !has_any(&rest) {
                continue;
            }
            for &index in &own {
                let mut powers = by_powers(&rest, index);
                if !divide_coefficients(&mut powers, &roots.monic).is_empty() {
                    rest = horner(&powers, &self.generator(index));
                }
            }
            let mut traced = rest.clone();
            let weights = by_powers(&rest, own[0]).into_iter().zip(roots.power_sums());
            for (power, (weight, sum)) in weights.enumerate().skip(1) {
                let nought = own
                    .iter()
                    .fold(sum, |gap, &it| &gap - &self.generator(it).pow(power));
                traced = &traced + &(&weight * &nought);
            }
            if !has_any(&traced) {
                rest = traced;
            }
        }
        rest
    }

    /// The fraction as a polynomial in its only root, if that is a number and x is not below the bar.
    pub(super) fn in_one_root(&self, fraction: &Fraction) -> Option<Fraction> {
        let bottom = Fraction::from(fraction.denominator().clone());
        let mut present = [fraction.numerator(), bottom.numerator()]
            .into_iter()
            .flat_map(Poly::generators)
            .copied();
        let index = present.next()?;
        let Meaning::Root(number) = *self.meaning(index) else {
            return None;
        };
        let (roots, x) = (self.group_of(number), variable(self.ring));
        if present.any(|it| it != index) || roots.approximations.is_empty() || bottom.degree() > 0 {
            return None;
        }
        let inverse = modulo(
            &horner(&by_powers(&bottom, index), &x).inverse()?,
            &horner(&roots.monic, &x),
        )?;
        let whole = &horner(&coefficients(&inverse), &self.generator(index))
            * &fraction.numerator().clone().into();
        quotient(
            &self.lowered(whole.numerator()),
            &whole.denominator().clone().into(),
        )
    }

    /// The real and the imaginary part, if it holds a named root of a conjugate pair. All else in it
    /// counts as real.
    pub fn complex_parts(&mut self, fraction: &Fraction) -> Option<[Fraction; 2]> {
        let mut written = fraction.clone();
        for number in self
            .named
            .iter()
            .flat_map(NamedRoots::numbers)
            .collect::<Vec<_>>()
        {
            let parts = [Meaning::RealPart(number), Meaning::ImaginaryPart(number)]
                .map(|it| self.find(&it));
            let [Some(real), Some(imaginary)] = parts else {
                continue;
            };
            let offset = &imaginary * &self.sqrt(&Fraction::integer(self.ring, -1));
            for (root, value) in [(number, &real + &offset), (number + 1, &real - &offset)] {
                written = horner(
                    &by_powers(&written, self.index_of(&Meaning::Root(root))?),
                    &value,
                );
            }
        }
        let unit = self.index_of(&Meaning::SquareRoot(Fraction::integer(self.ring, -1)))?;
        (written != *fraction).then(|| linear_parts(&written, unit))
    }
}
