//! The functions that can be typed, in terms of those that generators stand for.

use super::Tower;

use crate::base::error::Result;
use crate::ore::Elementary;
use crate::poly::{Arithmetic, Fraction};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Exp,
    Log,
    Sqrt,
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Csc,
    Sinh,
    Cosh,
    Tanh,
    Coth,
    Sech,
    Csch,
    Asin,
    Atan,
    Asinh,
    Acosh,
    Atanh,
    Gamma,
    Factorial,
}

impl Function {
    pub(super) fn value(
        self,
        argument: &Fraction,
        tower: &mut Tower,
        arithmetic: &mut dyn Arithmetic,
    ) -> Result<Fraction> {
        use Elementary::{Atan, Cos, Exp, Log, Sin, Sqrt};
        match self {
            Self::Gamma => return tower.gamma(argument, arithmetic),
            Self::Factorial => {
                return tower.gamma(&(argument + &Fraction::one(argument.ring())), arithmetic);
            }
            _ => tower.check_characteristic()?,
        }
        let (one, half) = (tower.number(1, 1), tower.number(1, 2));
        let square = match self {
            Self::Asin | Self::Asinh | Self::Acosh => arithmetic.power(argument, 2)?,
            _ => one.clone(),
        };
        let mut call =
            |function, argument: &Fraction| tower.elementary(function, argument, arithmetic);
        let [top, bottom] = match self {
            Self::Exp => return call(Exp, argument),
            Self::Log => return call(Log, argument),
            Self::Sqrt => return call(Sqrt, argument),
            Self::Sin => return call(Sin, argument),
            Self::Cos => return call(Cos, argument),
            Self::Atan => return call(Atan, argument),
            Self::Asinh | Self::Acosh => {
                let shift = if self == Self::Asinh { one } else { -&one };
                let root = call(Sqrt, &(&square + &shift))?;
                return call(Log, &(argument + &root));
            }
            Self::Gamma | Self::Factorial => unreachable!("they have been answered"),
            Self::Tan => [call(Sin, argument)?, call(Cos, argument)?],
            Self::Cot => [call(Cos, argument)?, call(Sin, argument)?],
            Self::Sec => [one, call(Cos, argument)?],
            Self::Csc => [one, call(Sin, argument)?],
            Self::Asin => [argument.clone(), call(Sqrt, &(&one - &square))?],
            Self::Atanh => [&one + argument, &one - argument],
            Self::Sinh | Self::Cosh | Self::Tanh | Self::Coth | Self::Sech | Self::Csch => {
                let (up, down) = (call(Exp, argument)?, call(Exp, &-argument)?);
                let (sinh, cosh) = (&(&up - &down) * &half, &(&up + &down) * &half);
                match self {
                    Self::Sinh => [sinh, one],
                    Self::Cosh => [cosh, one],
                    Self::Tanh => [sinh, cosh],
                    Self::Coth => [cosh, sinh],
                    Self::Sech => [one, cosh],
                    _ => [one, sinh],
                }
            }
        };
        let inverse = arithmetic.invert(&bottom)?;
        let quotient = arithmetic.multiply(&top, &inverse)?;
        match self {
            Self::Asin => tower.elementary(Atan, &quotient, arithmetic),
            Self::Atanh => Ok(&tower.elementary(Log, &quotient, arithmetic)? * &half),
            _ => Ok(quotient),
        }
    }
}

/// Halves are square roots, and any other power is exp(exponent·log base).
pub(super) fn power(
    base: &Fraction,
    exponent: &Fraction,
    tower: &mut Tower,
    arithmetic: &mut dyn Arithmetic,
) -> Result<Fraction> {
    let is_exponential = |index: &usize| {
        tower
            .functions
            .calls()
            .get(*index)
            .is_some_and(|it| it.function == Elementary::Exp)
    };
    let parts = [base.numerator(), base.denominator()];
    let has_exponential = parts
        .iter()
        .flat_map(|it| it.generators())
        .any(is_exponential);
    if let Some(number) = exponent
        .as_number()
        .filter(|it| !has_exponential || *it.denominator() <= 2u8.into())
    {
        return tower.rational_power(base, &number, arithmetic);
    }
    let logarithm = tower.elementary(Elementary::Log, base, arithmetic)?;
    let product = arithmetic.multiply(exponent, &logarithm)?;
    tower.elementary(Elementary::Exp, &product, arithmetic)
}
