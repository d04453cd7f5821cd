//! Polynomials that also hold *generators*: further variables, which stand for functions and roots.
//!
//! Canonical form: some generator occurs, no square root occurs to a power above 1, and the last
//! variable of the formal polynomial is one that occurs. What loses its generators is a plain
//! [`Poly`] again, so a rational matrix keeps its fast ring beside any right-hand side.
//!
//! Gcds and exact quotients are those of the formal polynomials. They are the true ones whenever
//! one operand has no root, and a [`Fraction`](super::Fraction) keeps roots out of its denominator.

use super::{Gcd, Poly, Polynomial, Ring, Term};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

/// What arithmetic knows of a generator.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Generator {
    /// Then it does not count towards a degree.
    pub is_constant: bool,
    /// If it is a square root. This holds no later root, and is no square in the other generators.
    pub square: Option<Poly>,
}

/// The generators of one system, or the first of them. Any beyond the list is free, and no constant.
pub type Generators = Arc<[Generator]>;

/// The exponent of each generator, without trailing zeros.
pub type Monomial = Vec<u32>;

#[derive(Clone, Debug)]
pub struct Extended {
    /// The generators are its last parameters.
    formal: Poly,
    frame: Frame,
    degree: usize,
    /// The generators that occur, in increasing order.
    present: Vec<usize>,
}

impl PartialEq for Extended {
    fn eq(&self, other: &Self) -> bool {
        self.formal == other.formal
    }
}

impl Eq for Extended {}

impl Extended {
    pub(super) fn formal(&self) -> &Poly {
        &self.formal
    }

    pub(super) fn ring(&self) -> Ring {
        self.frame.ring
    }

    pub(super) fn degree(&self) -> usize {
        self.degree
    }

    /// The result of an operation on the formal polynomial.
    pub(super) fn with(&self, formal: Poly) -> Poly {
        self.frame.settle(formal)
    }
}

/// A ring with room for the generators of some polynomials, in which they are mere variables.
#[derive(Clone, Debug)]
pub struct Frame {
    ring: Ring,
    width: usize,
    generators: Generators,
}

impl Frame {
    /// `None` if no generator occurs.
    pub fn around<'a>(polynomials: impl IntoIterator<Item = &'a Poly>) -> Option<Self> {
        let frames = polynomials.into_iter().filter_map(Poly::frame).cloned();
        frames.reduce(|mut joint, frame| {
            joint.width = joint.width.max(frame.width);
            if frame.generators.len() > joint.generators.len() {
                joint.generators = frame.generators;
            }
            joint
        })
    }

    fn formal_ring(&self) -> Ring {
        Ring {
            parameters: self.ring.parameters + self.width,
            ..self.ring
        }
    }

    pub fn lift<'a>(&self, polynomial: &'a Poly) -> Cow<'a, Poly> {
        let formal = match polynomial {
            Poly::Extended(inner) => &inner.formal,
            plain => plain,
        };
        formal.moved_to(self.formal_ring())
    }

    /// What a formal polynomial stands for.
    pub fn settle(&self, mut formal: Poly) -> Poly {
        let first = self.ring.parameters;
        let mut degrees = formal.parameter_degrees().split_off(first);
        for (index, generator) in self.generators.iter().enumerate().take(self.width).rev() {
            if let Some(square) = generator.square.as_ref().filter(|_| degrees[index] > 1) {
                // An arbitrary function under the root is a later generator.
                if let Some(wider) = square.frame().filter(|it| it.width > self.width) {
                    let frame = Self {
                        width: wider.width,
                        ..self.clone()
                    };
                    return frame.settle(frame.lift(&formal).into_owned());
                }
                formal = with_square(&formal, first + index, &self.lift(square));
                degrees = formal.parameter_degrees().split_off(first);
            }
        }
        let present: Vec<usize> = (0..self.width).filter(|&it| degrees[it] > 0).collect();
        let frame = Self {
            width: present.last().map_or(0, |last| last + 1),
            ..self.clone()
        };
        if frame.width < self.width {
            formal = formal.moved_to(frame.formal_ring()).into_owned();
        }
        if present.is_empty() {
            return formal;
        }
        let counted = present.iter().filter(|&&index| !self.is_constant(index));
        Poly::Extended(Box::new(Extended {
            degree: formal.degree_with(&Vec::from_iter(counted.map(|index| first + index))),
            formal,
            frame,
            present,
        }))
    }

    /// Of monomials in the generators, each with its plain coefficient.
    pub(super) fn sum_of<'a>(&self, parts: impl Iterator<Item = (&'a Monomial, &'a Poly)>) -> Poly {
        let (ring, mut terms) = (self.formal_ring(), Vec::new());
        for (monomial, coefficient) in parts {
            terms.extend(coefficient.terms().into_iter().map(|mut term| {
                term.powers.extend(monomial);
                term.powers.resize(ring.parameters, 0);
                term
            }));
        }
        self.settle(Poly::from_terms(ring, terms))
    }

    pub fn has_roots(&self) -> bool {
        let mut known = self.generators.iter().take(self.width);
        known.any(|generator| generator.square.is_some())
    }

    fn is_constant(&self, index: usize) -> bool {
        self.generators.get(index).is_some_and(|it| it.is_constant)
    }
}

/// With `square` for each second power of a parameter.
fn with_square(formal: &Poly, parameter: usize, square: &Poly) -> Poly {
    let mut by_power = BTreeMap::<u32, Vec<Term>>::new();
    for mut term in formal.terms() {
        let power = term.powers[parameter];
        term.powers[parameter] = power % 2;
        by_power.entry(power / 2).or_default().push(term);
    }
    let ring = formal.ring();
    by_power
        .into_iter()
        .fold(Poly::zero(ring), |sum, (power, terms)| {
            sum.add(&Poly::from_terms(ring, terms).mul(&square.pow(power as usize)))
        })
}

impl Poly {
    pub fn generator(ring: Ring, generators: &Generators, index: usize) -> Self {
        let frame = Frame {
            ring,
            width: index + 1,
            generators: Arc::clone(generators),
        };
        let mut powers = vec![0; ring.parameters + index];
        powers.push(1);
        let term = Term {
            coefficient: 1.into(),
            degree: 0,
            powers,
        };
        frame.settle(Self::from_terms(frame.formal_ring(), vec![term]))
    }

    fn frame(&self) -> Option<&Frame> {
        match self {
            Self::Extended(inner) => Some(&inner.frame),
            _ => None,
        }
    }

    /// Those that occur, in increasing order.
    pub fn generators(&self) -> &[usize] {
        match self {
            Self::Extended(inner) => &inner.present,
            _ => &[],
        }
    }

    pub fn is_extended(&self) -> bool {
        self.frame().is_some()
    }

    /// The square roots that occur, each with its square.
    pub fn roots(&self) -> impl DoubleEndedIterator<Item = (usize, &Self)> {
        let square = |index: usize| self.frame()?.generators.get(index)?.square.as_ref();
        let present = self.generators().iter();
        present.filter_map(move |&index| Some((index, square(index)?)))
    }

    pub fn has_root(&self) -> bool {
        self.roots().next().is_some()
    }

    /// The sum of terms that are laid out as its own are.
    pub fn with_terms(&self, terms: Vec<Term>) -> Self {
        match self.frame() {
            Some(frame) => frame.settle(Self::from_terms(frame.formal_ring(), terms)),
            None => Self::from_terms(self.ring(), terms),
        }
    }

    /// The formal derivative by the parameter or generator with this place in [`Term::powers`].
    pub fn partial(&self, place: usize) -> Self {
        let lowered = |mut term: Term| {
            let power = term.powers.get_mut(place).filter(|power| **power > 0)?;
            term.coefficient *= *power;
            *power -= 1;
            Some(term)
        };
        self.with_terms(self.terms().into_iter().filter_map(lowered).collect())
    }

    /// The plain coefficient of each monomial in the generators, the greatest monomial first.
    pub fn by_monomials(&self) -> Vec<(Monomial, Self)> {
        let ring = self.ring();
        let mut groups = BTreeMap::<Monomial, Vec<Term>>::new();
        for mut term in self.terms() {
            let mut monomial = term.powers.split_off(ring.parameters);
            while monomial.pop_if(|power| *power == 0).is_some() {}
            groups.entry(monomial).or_default().push(term);
        }
        let coefficient = |(monomial, terms)| (monomial, Self::from_terms(ring, terms));
        groups.into_iter().rev().map(coefficient).collect()
    }

    /// The greatest normal factor without generators, and the rest, of a non-zero polynomial.
    pub fn split_plain(&self) -> (Self, Self) {
        let coefficients = self.by_monomials().into_iter();
        let plain = coefficients.fold(Self::zero(self.ring()), |common, (_, it)| common.gcd(&it));
        let rest = self.div_exact(&plain).expect("a gcd divides");
        (plain, rest)
    }

    /// The coefficients, as a polynomial in x and in the generators that are not constant.
    pub fn constant_coefficients(&self) -> impl Iterator<Item = Self> {
        let first = self.ring().parameters;
        let varies = |index: &&usize| self.frame().is_some_and(|it| !it.is_constant(**index));
        let varying: Vec<usize> = self.generators().iter().filter(varies).copied().collect();
        let mut groups = BTreeMap::<(usize, Vec<u32>), Vec<Term>>::new();
        for mut term in self.terms() {
            let degree = std::mem::take(&mut term.degree);
            let take = |index: &usize| std::mem::take(&mut term.powers[first + index]);
            let powers = varying.iter().map(take).collect();
            groups.entry((degree, powers)).or_default().push(term);
        }
        groups.into_values().rev().map(|it| self.with_terms(it))
    }

    /// What multiplies it into a polynomial without its last root; `None` if it has no root.
    pub fn conjugate(&self) -> Option<Self> {
        let (index, _) = self.roots().next_back()?;
        let root = Self::generator(self.ring(), &self.frame()?.generators, index);
        let odd = self.partial(self.ring().parameters + index);
        let (_, even, odd) = self.sub(&odd.mul(&root)).cofactors(&odd);
        Some(even.sub(&odd.mul(&root)))
    }
}
