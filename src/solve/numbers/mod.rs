//! The constants of a solution: fractions in the parameters and in algebraic generators.
//!
//! Square roots of plain radicands are independent modulo squares, so [`Fraction`] keeps them
//! canonical. Every other generator is free to the arithmetic and carries a relation, which
//! [`Numbers::is_zero`] applies. So a value that passes for zero is zero. Before a division, a
//! floating-point value guards against the relations that are not known.

mod approximate;
mod ball;
mod named;
mod roots;
mod square_root;

pub use approximate::generic_value;
pub use ball::Ball;
pub use named::NamedRoots;
pub use roots::Mode;

use super::univariate::{as_integer, by_powers, divide_coefficients, horner, quotient};
use crate::base::sorting::sort_by_key;
use crate::poly::coprime::CoprimeBasis;
use crate::poly::{Fraction, Generator, Generators, Poly, Polynomial, Ring};
use num_complex::Complex64;

#[derive(Clone, Debug, PartialEq)]
pub enum Meaning {
    SquareRoot(Fraction),
    /// The named root with this number, from 0.
    Root(usize),
    /// Of the named root with this number, whose conjugate is the next.
    RealPart(usize),
    ImaginaryPart(usize),
}

#[derive(Clone, Debug)]
struct Algebraic {
    meaning: Meaning,
    /// The coefficients of a polynomial that it is a root of, in earlier generators. Empty where the
    /// arithmetic knows that itself.
    relation: Vec<Fraction>,
    value: Complex64,
}

#[derive(Clone, Debug)]
pub struct Numbers {
    pub ring: Ring,
    /// The parameter that is π.
    pub pi: Option<usize>,
    generators: Generators,
    algebraics: Vec<Algebraic>,
    named: Vec<NamedRoots>,
    assumed: Vec<Poly>,
    non_integers: Vec<Fraction>,
}

impl Numbers {
    /// The ring is over Z.
    pub fn new(ring: Ring, pi: Option<usize>) -> Self {
        Self {
            ring,
            pi,
            generators: Generators::default(),
            algebraics: Vec::new(),
            named: Vec::new(),
            assumed: Vec::new(),
            non_integers: Vec::new(),
        }
    }

    pub fn meaning(&self, generator: usize) -> &Meaning {
        &self.algebraics[generator].meaning
    }

    pub fn named_roots(&self) -> &[NamedRoots] {
        &self.named
    }

    fn generator(&self, index: usize) -> Fraction {
        Poly::generator(self.ring, &self.generators, index).into()
    }

    fn index_of(&self, meaning: &Meaning) -> Option<usize> {
        self.algebraics.iter().position(|it| it.meaning == *meaning)
    }

    pub fn find(&self, meaning: &Meaning) -> Option<Fraction> {
        self.index_of(meaning).map(|index| self.generator(index))
    }

    fn adjoin(&mut self, meaning: Meaning, relation: Vec<Fraction>, value: Complex64) -> Fraction {
        let square = match &meaning {
            Meaning::SquareRoot(radicand) if relation.is_empty() => {
                Some(radicand.numerator().clone())
            }
            _ => None,
        };
        let is_constant = true;
        let new = Generator {
            is_constant,
            square,
        };
        self.generators = self.generators.iter().cloned().chain([new]).collect();
        self.algebraics.push(Algebraic {
            meaning,
            relation,
            value,
        });
        self.generator(self.algebraics.len() - 1)
    }

    /// The polynomial with each generator that `is_chosen` below the degree of its relation.
    fn remainder(&self, polynomial: &Poly, is_chosen: fn(&Meaning) -> bool) -> Fraction {
        let mut rest = Fraction::from(polynomial.clone());
        for (index, it) in self.algebraics.iter().enumerate().rev() {
            if it.relation.is_empty() || !is_chosen(&it.meaning) {
                continue;
            }
            let mut powers = by_powers(&rest, index);
            if !divide_coefficients(&mut powers, &it.relation).is_empty() {
                rest = horner(&powers, &self.generator(index));
            }
        }
        rest
    }

    /// Whether a fraction, with x or without, vanishes by the known relations.
    pub fn is_zero(&self, fraction: &Fraction) -> bool {
        if self.is_plain(fraction) || self.ball(fraction.numerator()).is_far_from_zero() {
            return fraction.is_zero();
        }
        let in_roots = self.remainder(fraction.numerator(), |it| !matches!(it, Meaning::Root(_)));
        self.remainder(self.lowered(in_roots.numerator()).numerator(), |_| true)
            .is_zero()
    }

    /// The same value, with no square of a square root, and the powers of named roots lowered if that is shorter.
    pub fn simplified(&self, fraction: &Fraction) -> Fraction {
        if self.is_plain(fraction) {
            return fraction.clone();
        }
        if self.is_zero(fraction) {
            return Fraction::zero(self.ring);
        }
        if let Some(canonical) = self.in_one_root(fraction) {
            return canonical;
        }
        let changed = |fraction: &Fraction, change: &dyn Fn(&Poly) -> Fraction| {
            quotient(
                &change(fraction.numerator()),
                &change(fraction.denominator()),
            )
        };
        let without_squares =
            |it: &Poly| self.remainder(it, |it| matches!(it, Meaning::SquareRoot(_)));
        let plainer = changed(fraction, &without_squares).unwrap_or_else(|| fraction.clone());
        let length = |it: &Fraction| it.numerator().terms().len() + it.denominator().terms().len();
        let shorter = changed(&plainer, &|it| self.lowered(it));
        (shorter.filter(|it| length(it) <= length(&plainer))).unwrap_or(plainer)
    }

    /// Whether the arithmetic knows all relations of its generators.
    pub fn is_plain(&self, fraction: &Fraction) -> bool {
        let parts = [fraction.numerator(), fraction.denominator()];
        let mut present = parts.into_iter().flat_map(Poly::generators);
        present.all(|&index| self.algebraics[index].relation.is_empty())
    }

    /// Whether a polynomial depends on a parameter other than π.
    pub fn is_symbolic(&self, polynomial: &Poly) -> bool {
        let is_free = |(place, power): (usize, &u32)| *power > 0 && Some(place) != self.pi;
        let in_generator = |&index: &usize| match self.meaning(index) {
            Meaning::SquareRoot(it) => {
                self.is_symbolic(it.numerator()) || self.is_symbolic(it.denominator())
            }
            Meaning::Root(root) => self.group_of(*root).approximations.is_empty(),
            Meaning::RealPart(_) | Meaning::ImaginaryPart(_) => false,
        };
        let terms = polynomial.terms();
        let mut powers = terms
            .iter()
            .flat_map(|it| it.powers[..self.ring.parameters].iter().enumerate());
        powers.any(is_free) || polynomial.generators().iter().any(in_generator)
    }

    fn group_of(&self, root: usize) -> &NamedRoots {
        &self.named[self.named.partition_point(|it| it.first <= root) - 1]
    }

    /// Records that the answer holds only where this constant is not zero.
    pub fn assume(&mut self, constant: &Poly) {
        if self.is_symbolic(constant) && !self.assumed.contains(constant) {
            self.assumed.push(constant.clone());
        }
    }

    /// Records that the answer holds only where this constant is no integer, if the parameters can
    /// make it one.
    pub fn assume_no_integer(&mut self, constant: &Fraction) {
        let is_open =
            self.is_symbolic(constant.numerator()) || self.is_symbolic(constant.denominator());
        let is_like = |it: &Fraction| {
            as_integer(&(it - constant))
                .or(as_integer(&(it + constant)))
                .is_some()
        };
        if is_open && !self.non_integers.iter().any(is_like) {
            self.non_integers.push(constant.clone());
        }
    }

    pub fn non_integers(&self) -> &[Fraction] {
        &self.non_integers
    }

    /// Coprime polynomials in the parameters, which are taken to be non-zero.
    pub fn assumptions(&self) -> Vec<Poly> {
        let (plain, mut rest): (Vec<_>, Vec<_>) =
            self.assumed.iter().map(Poly::split_plain).unzip();
        let mut all = CoprimeBasis::of(&plain).factors().to_vec();
        sort_by_key(&mut all, |it| {
            (
                it.terms().len(),
                std::cmp::Reverse(Fraction::from(it.clone())),
            )
        });
        rest = rest.into_iter().map(Poly::normalized).collect();
        for part in rest {
            all.extend((!all.contains(&part)).then_some(part));
        }
        all.retain(|it| self.is_symbolic(it));
        all
    }
}
