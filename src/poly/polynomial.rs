//! One polynomial type for all four rings. The ring is matched once an operation.

use super::extended::{Extended, Frame};
use super::integers::IntPoly;
use super::modular::ModPoly;
use super::parametric::{Field, ParametricInt, ParametricMod};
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
    /// With generators. Its ring is that of its plain coefficients.
    Extended(Box<Extended>),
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

/// Evaluates the first body with the representation of a plain polynomial, or else the second.
macro_rules! in_its_ring {
    ($polynomial:expr, |$inner:ident| $body:expr, |$extended:pat_param| $otherwise:expr) => {
        match $polynomial {
            Poly::Int($inner) => $body,
            Poly::Mod($inner) => $body,
            Poly::ParametricInt($inner) => $body,
            Poly::ParametricMod($inner) => $body,
            Poly::Extended($extended) => $otherwise,
        }
    };
}

/// Calls a method on the representations of two polynomials, or else on their formal polynomials.
/// `map` converts each polynomial of the result.
macro_rules! in_their_ring {
    ($left:expr, $method:ident, $right:expr, |$result:ident, $convert:ident| $map:expr) => {
        match Frame::around([$left, $right]) {
            None => in_its_ring!(
                $left,
                |inner| {
                    let ($result, $convert) =
                        (inner.$method(Representation::of($right)), Poly::from);
                    $map
                },
                |_| unreachable!("a polynomial with generators has a frame")
            ),
            Some(frame) => {
                let $result = frame.lift($left).$method(&frame.lift($right));
                let $convert = |formal| frame.settle(formal);
                $map
            }
        }
    };
}

impl Poly {
    /// The polynomial modulo a prime, which over F_p is p itself, with the parameters given values.
    /// Those of any generators follow.
    pub fn image(&self, field: PrimeField, parameters: &[u64]) -> Cow<'_, ModPoly> {
        match self {
            Self::Int(inner) => Cow::Owned(inner.reduced(field)),
            Self::Mod(inner) => Cow::Borrowed(inner),
            Self::ParametricInt(inner) => Cow::Owned(inner.image(field, parameters)),
            Self::ParametricMod(inner) => Cow::Owned(inner.image(field, parameters)),
            Self::Extended(inner) => inner.formal().image(field, parameters),
        }
    }

    /// The image of a plain polynomial with parameters in one variable, with the others as in the point.
    /// Variable 0 is x.
    pub fn on_line(&self, field: PrimeField, point: &[u64], free: usize) -> ModPoly {
        ModPoly::new(
            field,
            match self {
                Self::ParametricInt(inner) => inner.on_line(&Field::Prime(field), point, free),
                Self::ParametricMod(inner) => inner.on_line(&Field::Prime(field), point, free),
                _ => unreachable!("only parameters make a line"),
            },
        )
    }

    /// Those of a plain polynomial that are not zero, the leading one first.
    pub fn coefficients_in_x(&self) -> Box<dyn Iterator<Item = Self> + '_> {
        match self {
            Self::ParametricInt(inner) => Box::new(inner.coefficients_in_x().map(Self::from)),
            Self::ParametricMod(inner) => Box::new(inner.coefficients_in_x().map(Self::from)),
            _ => Box::new(self.constant_coefficients()),
        }
    }

    /// With x and one parameter exchanged, so that what the ring does in x applies to that parameter.
    pub fn exchanged(&self, parameter: usize) -> Self {
        match self {
            Self::ParametricInt(inner) => inner.exchanged(1 + parameter).into(),
            Self::ParametricMod(inner) => inner.exchanged(1 + parameter).into(),
            _ => unreachable!("the polynomial is plain, and its ring has this parameter"),
        }
    }

    /// A plain polynomial in a ring with more parameters, or without the last ones if it lacks them.
    pub(super) fn moved_to(&self, ring: Ring) -> Cow<'_, Self> {
        Cow::Owned(match self {
            _ if self.ring() == ring => return Cow::Borrowed(self),
            Self::ParametricInt(inner) if ring.parameters > 0 => inner.resized(ring).into(),
            Self::ParametricMod(inner) if ring.parameters > 0 => inner.resized(ring).into(),
            _ => {
                let mut terms = self.terms();
                (terms.iter_mut()).for_each(|term| term.powers.resize(ring.parameters, 0));
                Self::from_terms(ring, terms)
            }
        })
    }

    /// The degree in each parameter, and then in each generator up to the last that occurs.
    pub fn parameter_degrees(&self) -> Vec<u32> {
        match self {
            Self::ParametricInt(inner) => inner.degrees().split_off(1),
            Self::ParametricMod(inner) => inner.degrees().split_off(1),
            Self::Extended(inner) => inner.formal().parameter_degrees(),
            _ => Vec::new(),
        }
    }

    /// In x, the parameters and the generators.
    pub(super) fn total_degree(&self) -> usize {
        match self {
            Self::Extended(inner) => inner.formal().total_degree(),
            plain => plain.degree_with(&Vec::from_iter(0..plain.ring().parameters)),
        }
    }

    /// The greatest normal term that divides a non-zero polynomial, and the quotient by it.
    pub(super) fn split_term(&self) -> (Self, Self) {
        let last = match self {
            Self::ParametricInt(inner) => inner.last_term().into(),
            Self::ParametricMod(inner) => inner.last_term().into(),
            _ => self.with_terms(Vec::from_iter(self.terms().pop())),
        };
        let (term, rest, _) = self.cofactors(&last);
        (term, rest)
    }

    /// The total degree of a plain polynomial in x and these parameters.
    pub(super) fn degree_with(&self, parameters: &[usize]) -> usize {
        match self {
            Self::ParametricInt(inner) => inner.degree_with(parameters),
            Self::ParametricMod(inner) => inner.degree_with(parameters),
            _ => self.degree(),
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
        in_its_ring!(self, |inner| inner.ring(), |it| it.ring())
    }

    fn terms(&self) -> Vec<Term> {
        in_its_ring!(self, |inner| inner.terms(), |it| it.formal().terms())
    }

    fn is_zero(&self) -> bool {
        in_its_ring!(self, |inner| inner.is_zero(), |_| false)
    }

    fn is_one(&self) -> bool {
        in_its_ring!(self, |inner| inner.is_one(), |_| false)
    }

    fn degree(&self) -> usize {
        in_its_ring!(self, |inner| inner.degree(), |it| it.degree())
    }

    fn words(&self) -> usize {
        in_its_ring!(self, |inner| inner.words(), |it| it.formal().words())
    }

    fn add(&self, other: &Self) -> Self {
        in_their_ring!(self, add, other, |sum, convert| convert(sum))
    }

    fn sub(&self, other: &Self) -> Self {
        in_their_ring!(self, sub, other, |difference, convert| convert(difference))
    }

    fn mul(&self, other: &Self) -> Self {
        in_their_ring!(self, mul, other, |product, convert| convert(product))
    }

    fn neg(&self) -> Self {
        in_its_ring!(self, |inner| inner.neg().into(), |it| it
            .with(it.formal().neg()))
    }

    fn formal_derivative(&self) -> Self {
        in_its_ring!(self, |inner| inner.formal_derivative().into(), |it| it
            .with(it.formal().formal_derivative()))
    }

    fn div_exact(&self, divisor: &Self) -> Option<Self> {
        in_their_ring!(self, div_exact, divisor, |quotient, convert| quotient
            .map(convert))
    }

    fn normalizer(&self) -> Option<Self> {
        in_its_ring!(self, |inner| inner.normalizer().map(Self::from), |it| it
            .formal()
            .normalizer()
            .map(|unit| it.with(unit)))
    }
}

impl Gcd for Poly {
    fn cofactors(&self, other: &Self) -> (Self, Self, Self) {
        in_their_ring!(self, cofactors, other, |parts, convert| <[_; 3]>::from(
            parts
        )
        .map(convert)
        .into())
    }
}
