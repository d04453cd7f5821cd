//! Where some fractions may fail to be holomorphic, and the part of a polynomial that has no root there.
//!
//! A fraction is singular only where its denominator vanishes or one of its functions is singular,
//! and a function only where its argument or its derivative is. Arbitrary functions are generic.
//!
//! Coprime polynomials that hold functions can still share a root, as x and eˣ − 1 do. With one
//! function of a rational argument, such a root is algebraic and so is the function's value there.
//! By Lindemann's theorem the argument is then 0, or 1 for a logarithm. With more, nothing is claimed,
//! nor with parameters, one of which may be π.

use crate::ore::{Call, Elementary, Functions, Meaning};
use crate::poly::factors::separate;
use crate::poly::{Fraction, Gcd, Poly, Polynomial};
use std::collections::BTreeSet;

pub struct Poles<'a> {
    functions: &'a Functions,
    denominators: Vec<Poly>,
    /// The generators whose singularities are among them.
    seen: BTreeSet<usize>,
}

impl<'a> Poles<'a> {
    pub fn new(functions: &'a Functions) -> Self {
        Self {
            functions,
            denominators: Vec::new(),
            seen: BTreeSet::new(),
        }
    }

    pub fn include(&mut self, fraction: &Fraction) {
        let (top, bottom) = (fraction.numerator(), fraction.denominator());
        // Entries that share a denominator mostly stand side by side.
        if bottom.degree() > 0 && self.denominators.last() != Some(bottom) {
            self.denominators.push(bottom.clone());
        }
        for &index in top.generators().iter().chain(bottom.generators()) {
            if let (true, Some(call)) = (self.seen.insert(index), self.call(index)) {
                let generator = self.functions.generator(top.ring(), index);
                self.include(&call.argument);
                self.include(&self.functions.derivative(&generator));
            }
        }
    }

    /// A normal factor of a normal polynomial, none of whose roots is a pole. Without elementary
    /// functions it is the greatest.
    pub fn part_clear_of(&self, polynomial: &Poly) -> Poly {
        let one = Poly::one(polynomial.ring());
        let (mut plain, mut extended) = (one.clone(), one.clone());
        for denominator in &self.denominators {
            let (without, with) = parts(denominator);
            (plain, extended) = (plain.lcm(&without), extended.lcm(&with));
        }
        let (without, with) = parts(polynomial);
        let (without, with) = (separate(&without, &plain).1, separate(&with, &extended).1);
        let poles = plain.mul(&extended);
        if !self.varies(&poles) && (poles.degree() == 0 || !self.varies(&with)) {
            return without.mul(&with);
        }
        let involved =
            BTreeSet::from_iter([&poles, &with].into_iter().flat_map(|it| self.calls(it)));
        let is_decidable = involved.len() == 1 && polynomial.ring().parameters == 0;
        let only = involved.first().filter(|_| is_decidable);
        let only = only.and_then(|&index| Some((index, self.call(index)?)));
        let Some((index, call)) = only.filter(|(_, call)| !call.argument.is_extended()) else {
            // A factor without functions is still clear of poles that have none.
            return if self.varies(&poles) { one } else { without };
        };
        let (special, is_one) = match call.function {
            Elementary::Log => (&call.argument - &one.clone().into(), false),
            function => (call.argument.clone(), function != Elementary::Atan),
        };
        let at_special = |it: &Poly| {
            let mut terms = it.terms();
            terms.retain_mut(|term| {
                let power = term.powers.get_mut(it.ring().parameters + index);
                power.map_or(0, std::mem::take) == 0 || is_one
            });
            it.with_terms(terms)
        };
        let shared = special.numerator().gcd(&at_special(&poles));
        let with_is_clear = shared.gcd(&at_special(&with)).degree() == 0;
        separate(&without, &shared)
            .1
            .mul(if with_is_clear { &with } else { &one })
    }

    fn call(&self, generator: usize) -> Option<&'a Call> {
        match self.functions.meaning(generator) {
            Meaning::Elementary(call) => Some(call),
            Meaning::Arbitrary { .. } | Meaning::Shifted { .. } => None,
        }
    }

    /// The elementary generators that bear on the roots. An exponential that is a mere factor does not.
    fn calls(&self, polynomial: &Poly) -> Vec<usize> {
        let terms = polynomial.terms();
        let matters = |&index: &usize| {
            let place = polynomial.ring().parameters + index;
            let is_factor = terms
                .iter()
                .all(|it| it.powers[place] == terms[0].powers[place]);
            (self.call(index)).is_some_and(|it| it.function != Elementary::Exp || !is_factor)
        };
        polynomial
            .generators()
            .iter()
            .copied()
            .filter(matters)
            .collect()
    }

    /// Whether one of those is no constant.
    fn varies(&self, polynomial: &Poly) -> bool {
        let mut calls = self.calls(polynomial).into_iter();
        calls.any(|index| self.call(index).is_some_and(|it| it.argument.degree() > 0))
    }
}

/// The factor without generators and the rest, of a normal polynomial.
fn parts(polynomial: &Poly) -> (Poly, Poly) {
    match polynomial.is_extended() {
        true => polynomial.split_plain(),
        false => (polynomial.clone(), Poly::one(polynomial.ring())),
    }
}
