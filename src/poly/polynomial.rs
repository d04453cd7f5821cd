//! One polynomial type for all four rings. The ring is matched once an operation.

use super::integers::IntPoly;
use super::modular::ModPoly;
use super::parametric::{ParametricInt, ParametricMod};
use super::{Gcd, Polynomial, Ring, Term};
use crate::kernel::PrimeField;
use std::borrow::Cow;

/// The operands of one operation belong to one ring, as all the values of a system do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Poly {
    Int(IntPoly),
    Mod(ModPoly),
    ParametricInt(ParametricInt),
    ParametricMod(ParametricMod),
}

/// The type that a [`Poly`] of one ring holds.
pub trait Representation: Gcd + Into<Poly> {
    /// The polynomial must be of this ring.
    fn of(polynomial: &Poly) -> &Self;
}

macro_rules! representations {
    ($($variant:ident: $type:ty),*) => {$(
        impl From<$type> for Poly {
            fn from(polynomial: $type) -> Self {
                Self::$variant(polynomial)
            }
        }

        impl Representation for $type {
            fn of(polynomial: &Poly) -> &Self {
                match polynomial {
                    Poly::$variant(inner) => inner,
                    _ => unreachable!("polynomials of two rings are never combined"),
                }
            }
        }
    )*};
}

representations!(Int: IntPoly, Mod: ModPoly, ParametricInt: ParametricInt, ParametricMod: ParametricMod);

/// Evaluates the body with the representation of the polynomial.
macro_rules! in_its_ring {
    ($polynomial:expr, |$inner:ident| $body:expr) => {
        match $polynomial {
            Poly::Int($inner) => $body,
            Poly::Mod($inner) => $body,
            Poly::ParametricInt($inner) => $body,
            Poly::ParametricMod($inner) => $body,
        }
    };
}

impl Poly {
    /// The polynomial modulo a prime, which over F_p is p itself, with the parameters given values.
    pub fn image(&self, field: PrimeField, parameters: &[u64]) -> Cow<'_, ModPoly> {
        match self {
            Self::Int(inner) => Cow::Owned(inner.reduced(field)),
            Self::Mod(inner) => Cow::Borrowed(inner),
            Self::ParametricInt(inner) => Cow::Owned(inner.image(field, parameters)),
            Self::ParametricMod(inner) => Cow::Owned(inner.image(field, parameters)),
        }
    }
}

impl Polynomial for Poly {
    fn from_terms(ring: Ring, terms: Vec<Term>) -> Self {
        match (ring.modulus, ring.parameters) {
            (None, 0) => IntPoly::from_terms(ring, terms).into(),
            (Some(_), 0) => ModPoly::from_terms(ring, terms).into(),
            (None, _) => ParametricInt::from_terms(ring, terms).into(),
            (Some(_), _) => ParametricMod::from_terms(ring, terms).into(),
        }
    }

    fn ring(&self) -> Ring {
        in_its_ring!(self, |inner| inner.ring())
    }

    fn terms(&self) -> Vec<Term> {
        in_its_ring!(self, |inner| inner.terms())
    }

    fn is_zero(&self) -> bool {
        in_its_ring!(self, |inner| inner.is_zero())
    }

    fn is_one(&self) -> bool {
        in_its_ring!(self, |inner| inner.is_one())
    }

    fn degree(&self) -> usize {
        in_its_ring!(self, |inner| inner.degree())
    }

    fn words(&self) -> usize {
        in_its_ring!(self, |inner| inner.words())
    }

    fn add(&self, other: &Self) -> Self {
        in_its_ring!(self, |inner| inner.add(Representation::of(other)).into())
    }

    fn sub(&self, other: &Self) -> Self {
        in_its_ring!(self, |inner| inner.sub(Representation::of(other)).into())
    }

    fn mul(&self, other: &Self) -> Self {
        in_its_ring!(self, |inner| inner.mul(Representation::of(other)).into())
    }

    fn neg(&self) -> Self {
        in_its_ring!(self, |inner| inner.neg().into())
    }

    fn formal_derivative(&self) -> Self {
        in_its_ring!(self, |inner| inner.formal_derivative().into())
    }

    fn div_exact(&self, divisor: &Self) -> Option<Self> {
        in_its_ring!(self, |inner| inner
            .div_exact(Representation::of(divisor))
            .map(Self::from))
    }

    fn normalizer(&self) -> Option<Self> {
        in_its_ring!(self, |inner| inner.normalizer().map(Self::from))
    }
}

impl Gcd for Poly {
    fn cofactors(&self, other: &Self) -> (Self, Self, Self) {
        in_its_ring!(self, |inner| {
            let (gcd, mine, theirs) = inner.cofactors(Representation::of(other));
            (gcd.into(), mine.into(), theirs.into())
        })
    }
}
