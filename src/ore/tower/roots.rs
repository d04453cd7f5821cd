//! Square roots, whose radicands are kept independent modulo squares.

use super::Tower;
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::ore::Elementary;
use crate::poly::coprime::{CoprimeBasis, odd, parity_combination};
use crate::poly::{Arithmetic, Fraction, Poly, Polynomial};
use dashu_ratio::RBig;

/// A radicand that is a square at so many points is taken for a square, and refused.
const WITNESSES: usize = 48;

impl Tower {
    /// Each root with its square. A sine is one too.
    pub(super) fn roots(&self) -> Vec<(Fraction, Poly)> {
        let root = |index| {
            let root = self.functions.generator(self.ring, index);
            let square = root.numerator().roots().next()?.1.clone();
            Some((root, square))
        };
        (0..self.functions.calls().len()).filter_map(root).collect()
    }

    pub(super) fn known_imaginary_unit(&self) -> Option<Fraction> {
        let mut roots = self.roots().into_iter();
        roots.find_map(|(root, square)| square.neg().is_one().then_some(root))
    }

    pub(super) fn imaginary_unit(&mut self) -> Result<Fraction> {
        match self.known_imaginary_unit() {
            Some(unit) => Ok(unit),
            None => self.new_root(Poly::one(self.ring).neg()),
        }
    }

    pub(super) fn rational_power(
        &mut self,
        base: &Fraction,
        exponent: &RBig,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        let base = match u8::try_from(exponent.denominator()) {
            Ok(1) => base.clone(),
            Ok(2) => self.elementary(Elementary::Sqrt, base, arithmetic)?,
            degree => {
                let name = match degree {
                    Ok(3) => "a cube root".to_owned(),
                    _ => "a root of higher degree".to_owned(),
                };
                let cause = format!(
                    "`{}` is {name}, and only square roots can be used",
                    self.text
                );
                return Err(
                    Error::invalid(cause).with_fix("write the exponent as a parameter, as in x^a")
                );
            }
        };
        arithmetic.power(&base, limits::exponent(exponent.numerator())?)
    }

    /// Of something that is not zero.
    pub(super) fn sqrt(
        &mut self,
        argument: &Fraction,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        let (known, own) = (self.roots(), [argument.numerator(), argument.denominator()]);
        let basis = CoprimeBasis::of(known.iter().map(|(_, square)| square).chain(own));
        let [top, bottom] = own.map(|part| basis.exponents(part));
        let mut exponents: Vec<i64> = top
            .iter()
            .zip(bottom)
            .map(|(it, below)| it - below)
            .collect();
        let sets = known
            .iter()
            .map(|(_, square)| odd(&basis.exponents(square)));
        let factors = match parity_combination(&Vec::from_iter(sets), odd(&exponents)) {
            Some(parts) => {
                self.has_related |= parts.len() > 1;
                Vec::from_iter(parts.into_iter().map(|index| known[index].clone()))
            }
            None => {
                let factors = odd(&exponents).into_iter().map(|it| &basis.factors()[it]);
                let mut kernel = factors.fold(Poly::one(self.ring), |product, it| product.mul(it));
                // A negative number brings in i, but 1 − x keeps its sign.
                if own[0].normalizer().is_some()
                    && Fraction::from(kernel.clone()).as_number().is_none()
                {
                    kernel = kernel.neg();
                }
                vec![(self.new_root(kernel.clone())?, kernel)]
            }
        };

        let mut value = Fraction::one(self.ring);
        for (root, square) in &factors {
            value = arithmetic.multiply(&value, root)?;
            exponents
                .iter_mut()
                .zip(basis.exponents(square))
                .for_each(|(it, taken)| *it -= taken);
        }
        let mut outside = Fraction::one(self.ring);
        for (factor, exponent) in basis.factors().iter().zip(exponents) {
            let power = arithmetic.power(&factor.clone().into(), exponent / 2)?;
            outside = arithmetic.multiply(&outside, &power)?;
        }
        value = arithmetic.multiply(&value, &outside)?;
        let is_turned = arithmetic.power(&value, 2)? != *argument;
        if is_turned {
            value = &value * &self.imaginary_unit()?;
        }
        let is_as_typed = factors.len() == 1 && !is_turned && outside.as_number().is_some();
        if !is_as_typed && argument.as_number().is_none() {
            self.branching.get_or_insert(self.text.clone());
        }
        let is_root = arithmetic.power(&value, 2)? == *argument;
        let mut signs = [-&value, value].into_iter().rev();
        let principal =
            signs.find(|it| is_as_typed || self.reference.agrees(Elementary::Sqrt, argument, it));
        principal
            .filter(|_| is_root)
            .ok_or_else(|| self.undecided())
    }

    /// A point where the radicand has no root, though all the others have, proves it independent.
    fn new_root(&mut self, square: Poly) -> Result<Fraction> {
        let mut random = fastrand::Rng::with_seed(0);
        let mut probes = (0..WITNESSES).map(|_| self.functions.probe(self.ring, &mut random));
        if probes.all(|probe| probe.square_root(&square).is_some()) {
            return Err(self.undecided());
        }
        self.adjoin(Elementary::Sqrt, &square.into())
    }
}
