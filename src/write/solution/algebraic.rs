//! Sums of products of algebraic numbers.

use super::Formulas;
use super::coefficient::Parts;
use crate::ore::Elementary;
use crate::poly::{Fraction, Gcd, Monomial, Poly, Polynomial};
use crate::solve::numbers::Meaning;
use crate::write::arrangement::Arrangement;
use crate::write::{Expr, Node};

fn sqrt(radicand: Expr) -> Expr {
    Node::Call(Elementary::Sqrt, Box::new(radicand)).into()
}

impl Formulas<'_> {
    /// The greatest normal factor without algebraic numbers, and the rest, with a sign that all its
    /// terms have in front.
    pub(super) fn split_algebraic(self, polynomial: &Poly) -> (Poly, Expr) {
        let terms = polynomial.by_monomials().into_iter().rev();
        let terms = Vec::from_iter(terms.map(|(monomial, plain)| self.merged(plain, monomial)));
        let zero = Poly::zero(polynomial.ring());
        let common = terms.iter().fold(zero, |common, it| common.gcd(&it.0));
        let is_negative = terms.iter().all(|it| it.0.normalizer().is_some());
        let term = |(plain, powers): (Poly, Expr)| {
            let plain = plain.div_exact(&common).expect("a gcd divides");
            let plain = Fraction::from(if is_negative { plain.neg() } else { plain });
            match powers.is_one() {
                true => Arrangement(self.reading).fraction(&plain, false),
                false => {
                    let Parts { fixed, varying, .. } = self.parts(&plain);
                    Expr::product([fixed, powers, varying])
                }
            }
        };
        let sum = Expr::sum(terms.into_iter().map(term)).with_positive_first();
        (common, if is_negative { sum.negated() } else { sum })
    }

    /// A term with all its roots of positive integers under one sign: √3·√6 is 3·√2.
    fn merged(self, mut plain: Poly, monomial: Monomial) -> (Poly, Expr) {
        let (mut inside, mut place) = (Poly::one(plain.ring()), None);
        let mut factors = Vec::new();
        for (index, power) in monomial.into_iter().enumerate().filter(|it| it.1 > 0) {
            match self.numbers.meaning(index) {
                // The arithmetic leaves no higher power of such a root.
                Meaning::SquareRoot(it) if it.as_number().is_some_and(|it| it > 0.into()) => {
                    let shared = inside.gcd(it.numerator());
                    let rest = inside.mul(it.numerator()).div_exact(&shared.pow(2));
                    (plain, inside) = (plain.mul(&shared), rest.expect("a gcd divides both"));
                    place.get_or_insert(factors.len());
                }
                _ => factors.push(self.generator(index).pow(power as usize)),
            }
        }
        if let Some(place) = place {
            factors.insert(place, sqrt(self.coefficient(&inside.into())));
        }
        (plain, Expr::product(factors))
    }

    pub(super) fn generator(self, index: usize) -> Expr {
        let half = |it: Expr| it.over(Expr::integer(2u8));
        match *self.numbers.meaning(index) {
            Meaning::SquareRoot(ref radicand) if (-radicand).is_one() => self.imaginary_unit(),
            Meaning::SquareRoot(ref radicand) => sqrt(self.argument(self.coefficient(radicand))),
            Meaning::Root(number) => self.root(number),
            Meaning::RealPart(number) if self.is_code => {
                half(Expr::sum([self.root(number), self.root(number + 1)]))
            }
            Meaning::ImaginaryPart(number) if self.is_code => {
                let gap = Expr::sum([self.root(number), self.root(number + 1).negated()]);
                half(sqrt(gap.pow(2).negated()))
            }
            Meaning::RealPart(number) => self.numbered(&["alpha", "p"], number),
            Meaning::ImaginaryPart(number) => self.numbered(&["beta", "q"], number),
        }
    }

    pub fn imaginary_unit(self) -> Expr {
        match self.reading.has_name("i") {
            true => sqrt(Expr::integer(1u8).negated()),
            false => Node::ImaginaryUnit.into(),
        }
    }

    fn numbered(self, letters: &[&str], number: usize) -> Expr {
        Expr::symbol(&format!(
            "{}{}",
            self.reading.fresh_name(letters),
            number + 1
        ))
    }
}
