//! Arranges a fraction as a person would write it.
//!
//! A polynomial is collected in the variable: (a+b+1)·x − c. A fraction has its sign and constant in
//! front and its denominator factored. What is too long for anyone to read stays expanded.

mod angles;
mod functions;
mod sequences;

use super::{Expr, Node};
use crate::poly::factors::factored;
use crate::poly::{Fraction, Poly, Polynomial, Term};
use crate::read::Reading;
use dashu_base::{Gcd as _, UnsignedAbs};
use dashu_int::{IBig, UBig};

/// A longer polynomial is not collected, nor searched for factors of a numerator.
const MOST_TERMS: usize = 100;

type Factors = Vec<(Poly, usize)>;

#[derive(Clone, Copy)]
pub struct Arrangement<'a>(pub &'a Reading);

impl Arrangement<'_> {
    pub fn fraction(self, fraction: &Fraction, pulls_factors_out: bool) -> Expr {
        if fraction.is_extended() {
            return self.with_functions(fraction);
        }
        let (top, bottom) = (fraction.numerator(), fraction.denominator());
        let terms = top.terms();
        let top = if pulls_factors_out && (2..=MOST_TERMS).contains(&terms.len()) {
            self.with_small_factors_out(top)
        } else if bottom.is_one() {
            self.collected(&terms)
        } else {
            self.with_common_part_out(terms)
        };
        top.over(self.factored(bottom))
    }

    /// A normal polynomial, as a product of the factors that are cheap to see.
    pub fn factored(self, polynomial: &Poly) -> Expr {
        match polynomial.is_extended() {
            true => self.factored_with_functions(polynomial),
            false => self.product(factored(polynomial, self.0.poles())),
        }
    }

    fn product(self, factors: Factors) -> Expr {
        let power = |(factor, multiplicity): (Poly, usize)| {
            self.with_common_part_out(factor.terms()).pow(multiplicity)
        };
        Expr::product(factors.into_iter().map(power))
    }

    /// The sign, the content and the power of x always come out. The rest is split only if that
    /// adds at most one term, so x² + 3x + 2 is split and x³ − 1 is not.
    fn with_small_factors_out(self, polynomial: &Poly) -> Expr {
        let normal = polynomial.clone().normalized();
        let unit = polynomial
            .div_exact(&normal)
            .expect("they differ by a unit");
        let (plain, sums): (Factors, Factors) = factored(&normal, self.0.poles())
            .into_iter()
            .partition(|(factor, _)| factor.degree() == 0 || factor.terms().len() == 1);
        let multiply =
            |whole: Poly, (factor, power): &(Poly, usize)| whole.mul(&factor.pow(*power));
        let rest = sums.iter().fold(unit.clone(), multiply);
        let split_terms: usize = sums.iter().map(|(factor, _)| factor.terms().len()).sum();
        let is_split = sums.iter().map(|(_, power)| power).sum::<usize>() > 1
            && split_terms <= rest.terms().len() + 1;
        if is_split || sums.is_empty() {
            return self.product([vec![(unit, 1)], plain, sums].concat());
        }
        // Modulo a prime the unit is any residue, and is best left inside the sum.
        self.product([plain, vec![(rest, 1)]].concat())
    }

    /// ±c·(…), where c is what the terms have in common, apart from a power of x.
    fn with_common_part_out(self, mut terms: Vec<Term>) -> Expr {
        if terms.len() < 2 {
            return self.collected(&terms);
        }
        let divisor = terms
            .iter()
            .fold(UBig::ZERO, |common, term| match common.is_one() {
                true => common,
                false => common.gcd((&term.coefficient).unsigned_abs()),
            });
        let least_power = |parameter| {
            terms
                .iter()
                .map(|it| it.powers[parameter])
                .fold(u32::MAX, u32::min)
        };
        let common = Term {
            coefficient: IBig::from_parts(terms[0].coefficient.sign(), divisor),
            degree: 0,
            powers: (0..terms[0].powers.len()).map(least_power).collect(),
        };
        for term in &mut terms {
            term.coefficient /= &common.coefficient;
            let powers = term.powers.iter_mut().zip(&common.powers);
            powers.for_each(|(power, taken)| *power -= taken);
        }
        self.collected(&[common]).times(self.collected(&terms))
    }

    /// A sum with one term for each positive power of x.
    fn collected(self, terms: &[Term]) -> Expr {
        let symbols = &self.0.symbols;
        let groups = || terms.chunk_by(|term, next| term.degree == next.degree && term.degree > 0);
        if terms.len() > MOST_TERMS || groups().count() == terms.len() {
            return Expr::from_polynomial(terms, symbols);
        }
        let summand = |group: &[Term]| {
            let lowered = group.iter().map(|term| Term {
                degree: 0,
                ..term.clone()
            });
            let power = Expr::symbol(&symbols.variable).pow(group[0].degree);
            self.with_common_part_out(lowered.collect()).times(power)
        };
        let mut summands: Vec<_> = groups().map(summand).collect();
        match summands.len() {
            1 => summands.remove(0),
            _ => Node::Sum(summands).into(),
        }
    }
}
