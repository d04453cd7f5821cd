//! What each of the polynomial rings provides.
//!
//! The field K(x) is the field of fractions of Z\[x\] or F_p\[x\], with any symbolic parameters
//! as further variables. Working over Z keeps rational numbers out of the inner loops.

use crate::kernel::PrimeField;
use dashu_int::IBig;
use std::fmt::Debug;

/// Which ring a polynomial lives in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ring {
    /// `None` for integer coefficients.
    pub modulus: Option<PrimeField>,
    /// The number of variables beside x.
    pub parameters: usize,
}

/// One term of a polynomial, in a form common to all rings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    /// In 0..p over F_p when it comes from [`Polynomial::terms`].
    pub coefficient: IBig,
    /// The exponent of x.
    pub degree: usize,
    /// The exponent of each parameter; as long as [`Ring::parameters`]. Those of any generators follow.
    pub powers: Vec<u32>,
}

/// A polynomial in x and the parameters. Equal polynomials have equal representations.
pub trait Polynomial: Clone + PartialEq + Debug + Send + Sync + 'static {
    fn ring(&self) -> Ring;

    /// The sum of the terms, which may come in any order and repeat.
    fn from_terms(ring: Ring, terms: Vec<Term>) -> Self;

    /// The non-zero terms, greatest first: by degree in x, then by each parameter in turn.
    fn terms(&self) -> Vec<Term>;

    fn is_zero(&self) -> bool;
    fn is_one(&self) -> bool;

    /// The degree in x; 0 for zero. A generator that is no constant counts as x does.
    fn degree(&self) -> usize;

    /// About how many 64-bit words the coefficients take. The same on every platform.
    fn words(&self) -> usize;

    fn add(&self, other: &Self) -> Self;
    fn sub(&self, other: &Self) -> Self;
    fn mul(&self, other: &Self) -> Self;
    fn neg(&self) -> Self;

    /// ∂/∂x, with every other variable held fixed. A system's own derivative is its `ore::Operator`.
    fn formal_derivative(&self) -> Self;

    /// The quotient, if `divisor` is not zero and divides `self`.
    fn div_exact(&self, divisor: &Self) -> Option<Self>;

    /// The unit whose product with `self` is *normal*: its greatest term is positive over Z and
    /// has coefficient 1 over F_p. `None` when `self` is normal already, or zero.
    fn normalizer(&self) -> Option<Self>;

    fn monomial(ring: Ring, coefficient: impl Into<IBig>, degree: usize) -> Self {
        let term = Term {
            coefficient: coefficient.into(),
            degree,
            powers: vec![0; ring.parameters],
        };
        Self::from_terms(ring, vec![term])
    }

    fn zero(ring: Ring) -> Self {
        Self::from_terms(ring, Vec::new())
    }

    fn one(ring: Ring) -> Self {
        Self::monomial(ring, 1, 0)
    }

    fn normalized(self) -> Self {
        match self.normalizer() {
            Some(unit) => self.mul(&unit),
            None => self,
        }
    }

    fn pow(&self, exponent: usize) -> Self {
        match exponent {
            0 => Self::one(self.ring()),
            1 => self.clone(),
            _ => {
                let half = self.pow(exponent / 2);
                let square = half.mul(&half);
                if exponent % 2 == 1 {
                    square.mul(self)
                } else {
                    square
                }
            }
        }
    }
}

/// Greatest common divisors. They are found from modular images, hence apart from [`Polynomial`].
pub trait Gcd: Polynomial {
    /// `(g, self / g, other / g)` with g the normal gcd, integer content included.
    /// At least one of the two is not zero.
    fn cofactors(&self, other: &Self) -> (Self, Self, Self);

    fn gcd(&self, other: &Self) -> Self {
        self.cofactors(other).0
    }

    /// The normal least common multiple of two non-zero polynomials.
    fn lcm(&self, other: &Self) -> Self {
        if other.is_one() || self == other {
            return self.clone().normalized();
        }
        self.mul(&self.cofactors(other).2).normalized()
    }
}
