//! The map δ on rows with (u·Y)′ = δ(u)·Y, carried out on polynomials. It is u·M + u′ for the
//! derivative, and σ(u)·M for a shift.
//!
//! With M = A/q, a row w/D and D'/D = s/r in lowest terms, δ(w/D) = (w·A/q + w' − w·s/r)/D. So each
//! step multiplies the denominator by lcm(q, r), which is q when u is polynomial. With functions,
//! r also takes the denominators of their derivatives. For a shift, δ(w/D) = σ(w)·A/(σ(D)·q).

use super::{LinearSystem, Operator};
use crate::base::choices::Construction;
use crate::base::control::Control;
use crate::base::error::Result;
use crate::base::limits::check_words;
use crate::base::words::Words;
use crate::linear::multiplier::{Multiplier, multiplier};
use crate::poly::{Fraction, Gcd, Matrix, Poly, Polynomial, Row};

/// δ.
pub struct RowOperator {
    operator: Operator,
    /// q.
    denominator: Poly,
    /// w ↦ w·A.
    multiplier: Multiplier,
}

/// The rows u, δ(u), δ²(u), …, as far as they have been built.
pub struct Iterates<'a> {
    delta: &'a RowOperator,
    /// All but the last.
    pub earlier: Vec<Row>,
    pub last: Row,
    words: usize,
}

impl<'a> Iterates<'a> {
    pub fn new(delta: &'a RowOperator, vector: &[Fraction]) -> Self {
        Self::from_row(delta, Row::from_fractions(vector))
    }

    pub fn from_row(delta: &'a RowOperator, last: Row) -> Self {
        Self {
            delta,
            earlier: Vec::new(),
            last,
            words: 0,
        }
    }

    /// Builds one more row.
    pub fn advance(&mut self, control: &Control) -> Result<()> {
        control.report(
            Words::of(self.delta.operator.kind()).stage,
            self.earlier.len(),
            Some(self.last.numerators.len()),
        )?;
        let derived = self.delta.apply(&self.last);
        self.words += derived.numerators.iter().map(Poly::words).sum::<usize>();
        self.earlier
            .push(std::mem::replace(&mut self.last, derived));
        check_words(self.words)
    }
}

impl RowOperator {
    pub fn new(system: &LinearSystem, construction: Construction) -> Self {
        let entries = Row::from_fractions(system.matrix.entries());
        Self::cleared(
            system.operator.clone(),
            entries,
            system.size(),
            construction,
        )
    }

    /// From the entries of M over one denominator.
    pub fn cleared(
        operator: Operator,
        entries: Row,
        size: usize,
        construction: Construction,
    ) -> Self {
        let mut numerators = entries.numerators.into_iter();
        let cleared = Matrix::from_fn(size, size, |_, _| numerators.next().expect("M is square"));
        Self {
            operator,
            denominator: entries.denominator,
            multiplier: multiplier(cleared, construction),
        }
    }

    fn apply(&self, row: &Row) -> Row {
        let parts = Vec::from_iter(row.numerators.iter().chain([&row.denominator]));
        match &self.operator {
            Operator::Derivative(functions) => self.derived(row, functions.derivatives(&parts)),
            Operator::Shift(step, functions) => self.shifted(step.images(functions, &parts, 1)),
        }
    }

    /// From the images of w and D.
    fn shifted(&self, Row { mut numerators, .. }: Row) -> Row {
        let denominator = numerators.pop().expect("D comes last");
        let (one, whole) = (
            Poly::one(denominator.ring()),
            denominator.mul(&self.denominator),
        );
        cancel((self.multiplier)(&numerators), &one, &whole)
    }

    /// From the row and the derivatives of w and D.
    fn derived(&self, row: &Row, derivatives: Row) -> Row {
        let (entries, last) = derivatives.numerators.split_at(row.numerators.len());
        let (_, poles, slope) = row.denominator.cofactors(&last[0]);
        let all_poles = poles.mul(&derivatives.denominator);
        let (_, system_only, row_only) = self.denominator.cofactors(&all_poles);
        let growth = self.denominator.mul(&row_only);
        let (weight, slope) = (poles.mul(&system_only), slope.mul(&system_only));
        let products = (self.multiplier)(&row.numerators);
        let derived = |((product, derivative), entry): ((Poly, &Poly), &Poly)| {
            if growth.is_one() && slope.is_zero() {
                return product.add(derivative);
            }
            product
                .mul(&row_only)
                .add(&derivative.mul(&weight))
                .sub(&entry.mul(&slope))
        };
        let terms = products.into_iter().zip(entries).zip(&row.numerators);
        let numerators = terms.map(derived).collect();
        cancel(numerators, &row.denominator, &growth)
    }
}

/// The row `numerators / (denominator·growth)`, without the part of `growth` that it does not need.
/// In a sparse system that is most of it.
fn cancel(mut numerators: Vec<Poly>, denominator: &Poly, growth: &Poly) -> Row {
    let mut common = growth.clone();
    for numerator in &numerators {
        if common.is_one() {
            return Row {
                numerators,
                denominator: denominator.mul(growth),
            };
        }
        common = common.gcd(numerator);
    }
    let divided = |multiple: &Poly| multiple.div_exact(&common).expect("a gcd divides");
    numerators = numerators.iter().map(divided).collect();
    Row {
        numerators,
        denominator: denominator.mul(&divided(growth)),
    }
}
