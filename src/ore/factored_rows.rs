//! The δ of `rows` entry by entry, on factored denominators.
//!
//! The columns of a large sparse system have little of their denominators in common, so one
//! denominator for a whole row, as in `rows`, would mostly have to be cancelled again.

use super::{LinearSystem, Operator};
use crate::base::sorting::sort_by_key;
use crate::base::words::Words;
use crate::poly::{Denominators, Factored, Fraction, Poly, Polynomial};
use std::collections::BTreeMap;

/// The entries that are not zero, by column.
pub type FactoredRow = BTreeMap<usize, Factored>;

pub struct FactoredRows<'a> {
    system: &'a LinearSystem,
    denominators: Denominators,
    /// The rows of M that were needed.
    matrix: BTreeMap<usize, FactoredRow>,
    /// −f′/f for the factors f that were needed.
    slopes: BTreeMap<usize, Factored>,
}

impl<'a> FactoredRows<'a> {
    pub fn new(system: &'a LinearSystem) -> Self {
        Self {
            system,
            denominators: Denominators::new(system.ring),
            matrix: BTreeMap::new(),
            slopes: BTreeMap::new(),
        }
    }

    pub fn stage(&self) -> &'static str {
        Words::of(self.system.operator.kind()).stage
    }

    pub fn factored(&mut self, row: &[Fraction]) -> FactoredRow {
        let mut present = Vec::from_iter((0..row.len()).filter(|&it| !row[it].is_zero()));
        sort_by_key(&mut present, |&it| row[it].denominator().words());
        let mut factored = FactoredRow::new();
        for column in present {
            factored.insert(column, self.denominators.factored(&row[column]));
        }
        factored
    }

    pub fn fractions(&mut self, row: &FactoredRow) -> Vec<Fraction> {
        let mut fractions = vec![Fraction::zero(self.system.ring); self.system.size()];
        for (&column, entry) in row {
            fractions[column] = self.denominators.fraction(entry);
        }
        fractions
    }

    /// δ of the last row, plus Σ weightsᵢ·rowsᵢ, where that is known to be zero on the `cleared` columns.
    pub fn derivative(
        &mut self,
        rows: &[FactoredRow],
        weights: &[Fraction],
        cleared: &[usize],
    ) -> FactoredRow {
        let (last, operator) = (&rows[rows.len() - 1], &self.system.operator);
        let (last, differentiated) = match operator {
            Operator::Derivative(_) => (last, Some(last)),
            Operator::Shift(..) => {
                let moved =
                    Vec::from_iter(self.fractions(last).iter().map(|it| operator.apply(it)));
                (&self.factored(&moved), None)
            }
        };
        for &row in last.keys() {
            if !self.matrix.contains_key(&row) {
                let factored = self.factored(self.system.matrix.row(row));
                self.matrix.insert(row, factored);
            }
        }
        let (weights, mut derived) = (self.factored(weights), FactoredRow::new());
        for column in (0..self.system.size()).filter(|it| !cleared.contains(it)) {
            let own = differentiated.and_then(|row| row.get(&column));
            let slopes = own.map(|entry| self.product_rule(entry));
            let by_matrix = last.iter().map(|(row, factor)| (factor, &self.matrix[row]));
            let by_rows = weights.iter().map(|(&row, factor)| (factor, &rows[row]));
            let pairs = by_matrix
                .chain(by_rows)
                .filter_map(|(factor, row)| Some([factor, row.get(&column)?]));
            let pairs =
                Vec::from_iter(pairs.chain(slopes.iter().flatten().map(<[_; 2]>::each_ref)));
            if !pairs.is_empty()
                && let sum = self.denominators.sum(&pairs)
                && !sum.numerator.is_zero()
            {
                derived.insert(column, self.denominators.reduced(sum));
            }
        }
        derived
    }

    /// Pairs whose products add up to the derivative: (N/D)′ = (1/D)·N′ + (N/D)·(−D′/D).
    fn product_rule(&mut self, value: &Factored) -> [[Factored; 2]; 2] {
        let (operator, ring) = (&self.system.operator, self.system.ring);
        let slope = |it: &Poly| operator.apply(&it.clone().into());
        let falling =
            |it: &Poly| -&(&slope(it) * &Fraction::from_coprime(Poly::one(ring), it.clone()));
        let denominators = &mut self.denominators;
        let mut rates = vec![denominators.factored(&falling(&value.term))];
        for (index, &power) in value.powers.iter().enumerate().filter(|it| *it.1 > 0) {
            let found = || {
                let rate = falling(denominators.factor(index));
                denominators.factored(&rate)
            };
            let rate = self.slopes.entry(index).or_insert_with(found);
            if !rate.numerator.is_zero() {
                let numerator = rate.numerator.mul(&Poly::monomial(ring, power, 0));
                rates.push(Factored {
                    numerator,
                    ..rate.clone()
                });
            }
        }
        let one = denominators.factored(&Fraction::one(ring));
        let rate = denominators.sum(&Vec::from_iter(rates.iter().map(|rate| [rate, &one])));
        let reciprocal = Factored {
            numerator: one.numerator,
            term: value.term.clone(),
            powers: value.powers.clone(),
        };
        [
            [reciprocal, denominators.factored(&slope(&value.numerator))],
            [value.clone(), rate],
        ]
    }
}
