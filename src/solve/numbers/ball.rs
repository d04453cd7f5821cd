//! Complex floating-point numbers that carry an estimate of their rounding error.

use num_complex::Complex64;
use std::ops::{Add, Mul, Neg, Sub};

/// Well above the rounding of one operation, since the radius is only a first-order estimate.
const ROUNDING: f64 = 64.0 * f64::EPSILON;

#[derive(Clone, Copy, Debug, Default)]
pub struct Ball {
    pub centre: Complex64,
    radius: f64,
}

impl Ball {
    fn new(mut centre: Complex64, inherited: f64) -> Self {
        let radius = inherited + ROUNDING * centre.l1_norm() + f64::MIN_POSITIVE;
        // On a cut, the sign of a rounding error must not choose the side.
        if centre.im.abs() <= ROUNDING * centre.re.abs() {
            centre.im = 0.0;
        }
        Self { centre, radius }
    }

    /// The value of a function, given that of its derivative.
    pub fn through(self, value: Complex64, slope: Complex64) -> Self {
        Self::new(value, self.radius * slope.l1_norm())
    }

    pub fn inverse(self) -> Self {
        let value = self.centre.finv();
        let radius = match self.is_near_zero() {
            true => f64::INFINITY,
            false => 2.0 * self.radius * value.l1_norm() * value.l1_norm(),
        };
        Self::new(value, radius)
    }

    /// This and the next are both false after an overflow.
    pub fn is_near_zero(self) -> bool {
        self.centre.l1_norm() <= 2.0 * self.radius && self.radius.is_finite()
    }

    pub fn is_far_from_zero(self) -> bool {
        self.centre.l1_norm() > 1e3 * self.radius
    }
}

impl<T: Into<Complex64>> From<T> for Ball {
    fn from(value: T) -> Self {
        Self::new(value.into(), 0.0)
    }
}

impl Add for Ball {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.centre + other.centre, self.radius + other.radius)
    }
}

impl Neg for Ball {
    type Output = Self;

    fn neg(self) -> Self {
        Self::new(-self.centre, self.radius)
    }
}

impl Sub for Ball {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Ball {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let spread = self.radius * (other.centre.l1_norm() + other.radius)
            + other.radius * self.centre.l1_norm();
        Self::new(self.centre * other.centre, spread)
    }
}

impl std::iter::Sum for Ball {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::default(), Add::add)
    }
}
