//! Rational numbers in two machine words.

use dashu_base::Gcd;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

/// It need not be in lowest terms. An operation gives `None` if its result is undefined or too long.
#[derive(Clone, Copy)]
pub struct Short {
    /// Never `i64::MIN`, so that it can be negated.
    top: i64,
    /// Positive.
    bottom: i64,
}

impl From<u32> for Short {
    fn from(integer: u32) -> Self {
        Self {
            top: integer.into(),
            bottom: 1,
        }
    }
}

impl Default for Short {
    fn default() -> Self {
        0.into()
    }
}

impl Short {
    pub const ONE: Self = Self { top: 1, bottom: 1 };

    fn new(top: i64, bottom: i64) -> Option<Self> {
        (top != i64::MIN).then_some(Self { top, bottom })
    }

    pub fn integer(integer: &UBig) -> Option<Self> {
        Self::new(integer.try_into().ok()?, 1)
    }

    pub fn of(number: &RBig) -> Option<Self> {
        let bottom = number.denominator().try_into().ok()?;
        Self::new(number.numerator().try_into().ok()?, bottom)
    }

    pub fn exact(self) -> RBig {
        match self.bottom {
            1 => IBig::from(self.top).into(),
            bottom => RBig::from_parts(self.top.into(), bottom.unsigned_abs().into()),
        }
    }

    pub fn is_zero(self) -> bool {
        self.top == 0
    }

    /// Only if it is written as one.
    pub fn as_integer(self) -> Option<i64> {
        (self.bottom == 1).then_some(self.top)
    }

    pub fn negated(self) -> Self {
        Self {
            top: -self.top,
            ..self
        }
    }

    pub fn inverse(self) -> Option<Self> {
        (!self.is_zero()).then(|| Self {
            top: self.bottom * self.top.signum(),
            bottom: self.top.abs(),
        })
    }

    pub fn times(self, other: Self) -> Option<Self> {
        let bottom = self.bottom.checked_mul(other.bottom)?;
        Self::new(self.top.checked_mul(other.top)?, bottom)
    }

    pub fn pow(self, exponent: i64) -> Option<Self> {
        let base = if exponent < 0 { self.inverse()? } else { self };
        let raised = |part: i64| part.checked_pow(exponent.unsigned_abs().try_into().ok()?);
        Self::new(raised(base.top)?, raised(base.bottom)?)
    }

    #[inline]
    pub fn plus(self, other: Self) -> Option<Self> {
        if self.bottom == other.bottom {
            return Self::new(self.top.checked_add(other.top)?, self.bottom);
        }
        let common = self.bottom.unsigned_abs().gcd(other.bottom.unsigned_abs()) as i64;
        let (mine, theirs) = (other.bottom / common, self.bottom / common);
        let top = (self.top.checked_mul(mine)?).checked_add(other.top.checked_mul(theirs)?)?;
        Self::new(top, self.bottom.checked_mul(mine)?)
    }
}
