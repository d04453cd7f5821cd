//! log and atan, which are new unless their derivatives combine those of the others.

use super::exponentials::{Exponent, Kind};
use super::{Tower, span};
use crate::base::error::{Error, Result};
use crate::ore::Elementary;
use crate::poly::coprime::CoprimeBasis;
use crate::poly::{Fraction, Poly, Polynomial};
use dashu_ratio::RBig;

/// A quotient, which need not be in lowest terms, and its logarithm.
struct KnownLogarithm {
    top: Poly,
    /// The top occurs to this power.
    power: i64,
    bottom: Poly,
    logarithm: Fraction,
}

impl Tower {
    /// `slope` is that of the logarithm.
    pub(super) fn log(&mut self, argument: &Fraction, slope: &Fraction) -> Result<Fraction> {
        let Some(value) = self.in_known_logarithms(argument) else {
            self.check_new(slope, false, argument.numerator().has_root())?;
            let value = self.adjoin(Elementary::Log, argument)?;
            let kind = Kind::Logarithm(argument.clone());
            self.add_exponent(Exponent {
                value: value.clone(),
                kind,
            });
            return Ok(value);
        };
        if self.reference.agrees(Elementary::Log, argument, &value) {
            let mut logarithms = value.numerator().generators().iter();
            let varies = |index: &usize| {
                self.functions.calls().get(*index).is_some_and(|call| {
                    call.function == Elementary::Log && call.argument.as_number().is_none()
                })
            };
            if logarithms.any(varies) {
                self.branching.get_or_insert(self.text.clone());
            }
            self.has_related = true;
            return Ok(value);
        }
        if !self.plan.is_point_settled {
            return Err(self.replan(self.at_next_point()));
        }
        let cause = format!(
            "`{}` is not real where the rest is, so it depends on a branch of the logarithm",
            self.text
        );
        Err(Error::invalid(cause).with_fix("give every logarithm, and every power whose exponent is no integer, a positive argument"))
    }

    pub(super) fn atan(&mut self, tangent: &Fraction, slope: &Fraction) -> Result<Fraction> {
        if tangent.is_zero() {
            return Ok(tangent.clone());
        }
        if tangent.numerator().normalizer().is_some() {
            return Ok(-&self.atan(&-tangent, &-slope)?);
        }
        let is_same =
            |it: &&Exponent| matches!(&it.kind, Kind::Arctangent(known) if known == tangent);
        if let Some(known) = self.exponents.iter().find(is_same) {
            return Ok(known.value.clone());
        }
        self.check_new(slope, true, true)?;
        let value = self.adjoin(Elementary::Atan, tangent)?;
        let kind = Kind::Arctangent(tangent.clone());
        self.add_exponent(Exponent {
            value: value.clone(),
            kind,
        });
        Ok(value)
    }

    /// Refuses a function that differs from a combination of the others by a constant, unless all of
    /// them are logarithms of plain products: then factors have shown that constant to be a new one.
    fn check_new(&self, slope: &Fraction, is_angle: bool, is_opaque: bool) -> Result<()> {
        let is_plain = |(exponent, _): &(Exponent, RBig)| match &exponent.kind {
            Kind::Logarithm(argument) => !argument.numerator().has_root(),
            kind => matches!(kind, Kind::Real(..)),
        };
        match self.among_exponents(slope, is_angle, |it| self.functions.derivative(it)) {
            Some(terms) if !slope.is_zero() && (is_opaque || !terms.iter().all(is_plain)) => {
                Err(self.undecided())
            }
            _ => Ok(()),
        }
    }

    /// The logarithm up to a multiple of πi, if the argument is a product of rational powers of
    /// things whose logarithms are known.
    fn in_known_logarithms(&self, argument: &Fraction) -> Option<Fraction> {
        let known = self.known_logarithms();
        let own = [argument.numerator(), argument.denominator()];
        let basis = CoprimeBasis::of(known.iter().flat_map(|it| [&it.top, &it.bottom]).chain(own));
        let vector = |top: &Poly, power: i64, bottom: &Poly| {
            let pairs = basis
                .exponents(top)
                .into_iter()
                .zip(basis.exponents(bottom));
            Vec::from_iter(pairs.map(|(above, below)| RBig::from(power * above - below)))
        };
        let vectors = known.iter().map(|it| vector(&it.top, it.power, &it.bottom));
        let weights = span::combination(&Vec::from_iter(vectors), &vector(own[0], 1, own[1]))?;
        let terms = known.iter().zip(weights).map(|(known, weight)| {
            let (top, bottom) = weight.into_parts();
            let [top, bottom] = [top, bottom.into()].map(|it| Poly::monomial(self.ring, it, 0));
            &Fraction::from_coprime(top, bottom) * &known.logarithm
        });
        Some(terms.fold(Fraction::zero(self.ring), |sum, term| &sum + &term))
    }

    /// Of each root's square over its radicand, each exponential and each logarithm's argument.
    fn known_logarithms(&self) -> Vec<KnownLogarithm> {
        let roots = self
            .roots()
            .into_iter()
            .map(|(root, square)| KnownLogarithm {
                top: root.numerator().clone(),
                power: 2,
                bottom: square,
                logarithm: Fraction::zero(self.ring),
            });
        let others = self
            .exponents
            .iter()
            .filter_map(|exponent| match &exponent.kind {
                Kind::Real(power, _) | Kind::Logarithm(power) => Some(KnownLogarithm {
                    top: power.numerator().clone(),
                    power: 1,
                    bottom: power.denominator().clone(),
                    logarithm: exponent.value.clone(),
                }),
                _ => None,
            });
        roots.chain(others).collect()
    }
}
