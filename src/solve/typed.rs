//! The system's own fractions, as closed forms.

use super::closed::{Atom, Closed};
use super::workspace::Workspace;
use crate::base::error::Result;
use crate::methods::certificate::withheld;
use crate::ore::{Elementary, Functions, Meaning};
use crate::poly::{Fraction, Poly, Polynomial};

#[derive(Clone)]
pub struct Translator<'a> {
    functions: &'a Functions,
    /// Of the elementary generators.
    values: Vec<Closed>,
}

impl<'a> Translator<'a> {
    pub fn new(functions: &'a Functions, workspace: &mut Workspace) -> Result<Self> {
        let values = Vec::new();
        let mut translator = Self { functions, values };
        for call in functions.calls() {
            let argument = translator.closed(&call.argument);
            // The reader has refused every call that is infinite.
            translator.values.push(
                workspace
                    .call(call.function, &argument)
                    .ok_or_else(withheld)?,
            );
            if matches!(call.function, Elementary::Log | Elementary::Sqrt) {
                workspace.typed_bases.push(argument);
            }
        }
        Ok(translator)
    }

    pub fn closed(&self, fraction: &Fraction) -> Closed {
        if !fraction.is_extended() {
            return fraction.clone().into();
        }
        let (mut top, mut bottom) = (fraction.numerator().clone(), fraction.denominator().clone());
        let (ring, mut divisors) = (fraction.ring(), Vec::new());
        // The canonical form has 1 − cos² below the bar for sin², and sin/(1 − cos²) for 1/sin.
        for (index, call) in self
            .functions
            .calls()
            .iter()
            .enumerate()
            .take(self.values.len())
        {
            let generator = self.functions.generator(ring, index);
            let mut power = 0;
            if let (Elementary::Sin, Some((_, square))) =
                (call.function, generator.numerator().roots().next())
            {
                while let Some(rest) = bottom.div_exact(square) {
                    (bottom, power) = (rest, power - 2);
                }
                if let Some(rest) = top
                    .mul(generator.numerator())
                    .div_exact(square)
                    .filter(|_| power < 0)
                {
                    (top, power) = (rest, power + 1);
                }
            }
            while let Some(rest) = bottom.div_exact(generator.numerator()) {
                (bottom, power) = (rest, power - 1);
            }
            divisors.extend((power < 0).then(|| self.values[index].power(ring, power)));
        }
        let quotient = &self.polynomial(&top) * &self.polynomial(&bottom).power(ring, -1);
        divisors.iter().fold(quotient, |product, it| &product * it)
    }

    fn polynomial(&self, polynomial: &Poly) -> Closed {
        let ring = polynomial.ring();
        let generator = |index: usize| match self.functions.meaning(index) {
            Meaning::Elementary(_) => self.values[index].clone(),
            Meaning::Shifted { function, by } => Closed::atom(
                ring,
                Atom::Term {
                    function,
                    index: by as i64,
                    is_fixed: false,
                },
            ),
            Meaning::Arbitrary { function, order } => Closed::atom(
                ring,
                Atom::Given {
                    function,
                    order,
                    point: None,
                },
            ),
        };
        let terms = polynomial
            .by_monomials()
            .into_iter()
            .map(|(monomial, coefficient)| {
                let powers = monomial.into_iter().enumerate().filter(|it| it.1 > 0);
                powers.fold(
                    Fraction::from(coefficient).into(),
                    |product: Closed, (index, power)| {
                        &product * &generator(index).power(ring, power as i32)
                    },
                )
            });
        terms.sum()
    }
}
