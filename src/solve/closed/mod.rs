//! Closed forms: sums of a rational coefficient times a [`Kernel`].
//!
//! Exponentials merge, products of waves become sums, and the whole part of a power goes into the
//! coefficient. So equal forms are equal functions, and the functions that the routes meet have one
//! form. Nothing else is simplified.

mod derivative;
mod product;
mod shift;
mod special;

pub use shift::{moved, rising, slope_and_offset};
pub use special::{Family, Special};

use crate::poly::{Fraction, Ring};
use std::collections::BTreeMap;
use std::ops::{Add, Neg, Sub};

/// No coefficient is zero. Coefficients are fractions in x and the constants of a
/// [`Numbers`](super::numbers::Numbers).
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Closed(BTreeMap<Kernel, Fraction>);

/// factors·exp(exponent)·wave·baseˣ. The power bᵃ is exp(a·log b), with the whole part of a taken out.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Kernel {
    /// No power is 0, and those of an [`Atom::Sum`] are negative.
    pub factors: BTreeMap<Atom, i32>,
    pub exponent: Closed,
    /// The angle is not zero, and its first term is positive.
    pub wave: Option<(Wave, Closed)>,
    /// Of a sequence: a constant other than 0 and 1.
    pub base: Option<Closed>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Wave {
    Cos,
    Sin,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Atom {
    /// A constant of integration, numbered from 0.
    Constant(usize),
    Log(Closed),
    Atan(Closed),
    /// A derivative of an arbitrary function, at x or at a point.
    Given {
        function: usize,
        order: usize,
        point: Option<Closed>,
    },
    /// It has an upper bound only with a lower one. Without, it runs up to x.
    Integral {
        integrand: Closed,
        from: Option<Closed>,
        to: Option<Closed>,
    },
    Special(Special),
    /// Γ(a·x + b), with an integer a.
    Gamma(Fraction),
    /// Of an arbitrary sequence: at x + index, or at the index itself if it is fixed.
    Term {
        function: usize,
        index: i64,
        is_fixed: bool,
    },
    /// The sum of the summand's values at from, …, x − 1.
    Summation {
        summand: Closed,
        from: i64,
    },
    /// A divisor that is no single invertible term.
    Sum(Closed),
}

impl Atom {
    pub fn is_constant(&self) -> bool {
        match self {
            Self::Constant(_) => true,
            Self::Log(inner) | Self::Atan(inner) | Self::Sum(inner) => inner.is_constant(),
            Self::Given { point: end, .. } | Self::Integral { to: end, .. } => end.is_some(),
            Self::Special(special) => special.argument.is_constant(),
            Self::Gamma(argument) => argument.degree() == 0,
            Self::Term { is_fixed, .. } => *is_fixed,
            Self::Summation { .. } => false,
        }
    }

    /// As a closed form.
    pub fn base(&self, ring: Ring) -> Closed {
        match self {
            Self::Sum(sum) => sum.clone(),
            _ => Closed::atom(ring, self.clone()),
        }
    }

    /// The closed form that it is a function of.
    pub fn inner(&self) -> Option<&Closed> {
        match self {
            Self::Constant(_) | Self::Given { .. } | Self::Gamma(_) | Self::Term { .. } => None,
            Self::Summation { summand, .. } => Some(summand),
            Self::Log(inner) | Self::Atan(inner) | Self::Sum(inner) => Some(inner),
            Self::Integral { integrand, .. } => Some(integrand),
            Self::Special(special) => Some(&special.argument),
        }
    }
}

impl Kernel {
    pub fn is_one(&self) -> bool {
        self.factors.is_empty() && self.has_factors_alone()
    }

    fn has_factors_alone(&self) -> bool {
        self.exponent.is_zero() && self.wave.is_none() && self.base.is_none()
    }

    pub fn is_constant(&self) -> bool {
        self.factors.keys().all(Atom::is_constant)
            && self.base.is_none()
            && self.exponent.is_constant()
            && self.wave.iter().all(|(_, angle)| angle.is_constant())
    }

    /// Whether it divides by a sum.
    pub fn has_sum(&self) -> bool {
        self.factors.keys().any(|it| matches!(it, Atom::Sum(_)))
    }

    pub fn without_wave(&self) -> Self {
        Self {
            wave: None,
            ..self.clone()
        }
    }

    pub fn wave_alone(&self) -> Self {
        Self {
            wave: self.wave.clone(),
            ..Self::default()
        }
    }

    /// The kernel with a cosine and with a sine, if it has either.
    pub fn with_both_waves(&self) -> Vec<Self> {
        let with = |wave| Self {
            wave: self.wave.clone().map(|(_, angle)| (wave, angle)),
            ..self.clone()
        };
        let mut both = vec![with(Wave::Cos), with(Wave::Sin)];
        both.dedup();
        both
    }

    /// The closed forms that it is made of.
    fn parts(&self) -> impl Iterator<Item = &Closed> {
        let inners = self.factors.keys().filter_map(Atom::inner);
        inners
            .chain([&self.exponent])
            .chain(&self.base)
            .chain(self.wave.iter().map(|(_, angle)| angle))
    }

    /// The atom that it is, if it is one.
    pub fn as_atom(&self) -> Option<&Atom> {
        let (atom, power) = self.factors.first_key_value()?;
        let is_alone = self.factors.len() == 1 && self.has_factors_alone();
        (is_alone && *power == 1).then_some(atom)
    }
}

impl Closed {
    pub fn one(ring: Ring) -> Self {
        Fraction::one(ring).into()
    }

    /// The kernel is one of another closed form, or a part of one.
    pub fn term(coefficient: Fraction, kernel: Kernel) -> Self {
        let mut sum = Self::default();
        sum.add_term(coefficient, kernel);
        sum
    }

    /// Not for [`Atom::Sum`], which only [`Self::inverse`] makes.
    pub fn atom(ring: Ring, atom: Atom) -> Self {
        let kernel = Kernel {
            factors: [(atom, 1)].into(),
            ..Kernel::default()
        };
        Self::term(Fraction::one(ring), kernel)
    }

    /// The term of an arbitrary sequence with this index.
    pub fn fixed_term(ring: Ring, function: usize, index: i64) -> Self {
        let term = Atom::Term {
            function,
            index,
            is_fixed: true,
        };
        Self::atom(ring, term)
    }

    pub fn terms(
        &self,
    ) -> impl DoubleEndedIterator<Item = (&Kernel, &Fraction)> + ExactSizeIterator {
        self.0.iter()
    }

    pub fn coefficient(&self, kernel: &Kernel) -> Option<&Fraction> {
        self.0.get(kernel)
    }

    /// Whether it has no terms. See also [`Self::cleared`].
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_constant(&self) -> bool {
        self.terms()
            .all(|(kernel, it)| it.degree() == 0 && kernel.is_constant())
    }

    /// The fraction that it is, if it is one.
    pub fn as_rational(&self, ring: Ring) -> Option<Fraction> {
        let rational = self.coefficient(&Kernel::default());
        (self.0.len() == usize::from(rational.is_some()))
            .then(|| rational.cloned().unwrap_or_else(|| Fraction::zero(ring)))
    }

    /// Whether `test` holds of an atom, however deep.
    pub fn has(&self, test: &dyn Fn(&Atom) -> bool) -> bool {
        (self.0.keys())
            .any(|it| it.factors.keys().any(test) || it.parts().any(|part| part.has(test)))
    }

    /// Every term, however deep.
    pub fn visit(&self, visitor: &mut dyn FnMut(&Kernel, &Fraction)) {
        for (kernel, coefficient) in self.terms() {
            visitor(kernel, coefficient);
            kernel.parts().for_each(|it| it.visit(visitor));
        }
    }

    /// About how many 64-bit words it takes.
    pub fn words(&self) -> usize {
        let mut words = 0;
        self.visit(&mut |_, it| words += it.words());
        words
    }

    /// With each coefficient replaced. A term whose new coefficient is zero is dropped.
    pub fn map(&self, mut change: impl FnMut(&Kernel, &Fraction) -> Fraction) -> Self {
        let terms = self
            .terms()
            .map(|(kernel, it)| (kernel.clone(), change(kernel, it)));
        Self(terms.filter(|(_, it)| !it.is_zero()).collect())
    }

    pub fn filter(&self, keep: impl Fn(&Kernel) -> bool) -> Self {
        let kept = self.terms().filter(|(kernel, _)| keep(kernel));
        Self(
            kept.map(|(kernel, it)| (kernel.clone(), it.clone()))
                .collect(),
        )
    }

    pub fn scaled(&self, factor: &Fraction) -> Self {
        self.map(|_, it| it * factor)
    }

    /// The sum of key·value. `take` removes the key from a kernel, as factors.
    pub fn grouped(&self, take: impl Fn(&Atom) -> bool) -> BTreeMap<Kernel, Self> {
        let mut groups = BTreeMap::<Kernel, Self>::new();
        for (kernel, coefficient) in self.terms() {
            let (mut key, mut rest) = (Kernel::default(), kernel.clone());
            key.factors
                .extend(rest.factors.extract_if(.., |atom, _| take(atom)));
            groups
                .entry(key)
                .or_default()
                .add_term(coefficient.clone(), rest);
        }
        groups
    }

    /// The coefficient of each of so many constants of integration, then what holds none.
    pub fn by_constants(&self, count: usize) -> Vec<Self> {
        let mut parts = vec![Self::default(); count + 1];
        for (key, part) in self.grouped(|atom| matches!(atom, Atom::Constant(_))) {
            match key.as_atom() {
                Some(&Atom::Constant(number)) => parts[number] = part,
                _ => parts[count] = part,
            }
        }
        parts
    }

    fn add_term(&mut self, coefficient: Fraction, kernel: Kernel) {
        let sum = match self.0.remove(&kernel) {
            Some(known) => &known + &coefficient,
            None => coefficient,
        };
        if !sum.is_zero() {
            self.0.insert(kernel, sum);
        }
    }
}

impl From<Fraction> for Closed {
    fn from(fraction: Fraction) -> Self {
        Self::term(fraction, Kernel::default())
    }
}

impl std::iter::Sum for Closed {
    fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
        let mut sum = Self::default();
        for (kernel, coefficient) in parts.flat_map(|it| it.0) {
            sum.add_term(coefficient, kernel);
        }
        sum
    }
}

impl Add for &Closed {
    type Output = Closed;

    fn add(self, other: Self) -> Closed {
        [self.clone(), other.clone()].into_iter().sum()
    }
}

impl Sub for &Closed {
    type Output = Closed;

    fn sub(self, other: Self) -> Closed {
        [self.clone(), -other].into_iter().sum()
    }
}

impl Neg for &Closed {
    type Output = Closed;

    fn neg(self) -> Closed {
        self.map(|_, it| -it)
    }
}
