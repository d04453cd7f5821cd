//! The values that names were given.

use super::product::Product;
use super::{Evaluator, Role};
use crate::base::error::{Error, ErrorKind, Result};
use crate::poly::Fraction;
use crate::read::formula::{Formula, Instruction};
use crate::read::origin::listed;
use dashu_ratio::RBig;

/// A name and the formula of its value.
#[derive(Debug)]
pub struct Valued {
    pub name: String,
    pub formula: Formula,
}

/// A number stays rational also modulo a prime, since it may be an exponent.
#[derive(Debug)]
pub enum GivenValue {
    Number(RBig),
    Other(Fraction),
}

impl<'a> Evaluator<'a> {
    /// `values` are those of [`Role::Value`]. They hold no unknown, and only the values before them.
    pub fn define(&mut self, values: &'a [Valued]) -> Result<()> {
        self.valued = values;
        for Valued { formula, .. } in &values[self.values.len()..] {
            let value = self.run(formula, &formula.steps)?.constant;
            let kept = self.product(value).and_then(|value| {
                let words = value.factors.iter().map(|(it, _)| it.words()).sum();
                self.values.push(value);
                self.calculator.budget.keep(words)
            });
            kept.map_err(|error| formula.site().locate(error))?;
            self.file_divisors();
        }
        Ok(())
    }

    pub fn given_values(&mut self) -> Result<Vec<(String, GivenValue)>> {
        let one = |(Valued { name, formula }, value): (&Valued, &Product)| {
            let expanded = match value.as_number() {
                Some(number) => Ok(GivenValue::Number(number.clone())),
                None => self.calculator.expand(value.clone()).map(GivenValue::Other),
            };
            Ok((
                name.clone(),
                expanded.map_err(|error| formula.site().locate(error))?,
            ))
        };
        self.valued.iter().zip(&self.values).map(one).collect()
    }

    /// Adds the values that these steps depend on, if the error is that they are undefined.
    pub(super) fn blame_values(&self, mut error: Error, steps: &[Instruction]) -> Error {
        if error.kind() != ErrorKind::Undefined {
            return error;
        }
        let span = error
            .0
            .place
            .as_ref()
            .and_then(|it| it.span)
            .unwrap_or_default();
        let mut is_blamed = vec![false; self.valued.len()];
        let blame = |step: &Instruction, is_blamed: &mut [bool]| {
            if let Some(Role::Value(index)) = step.operation.name().map(|name| self.roles[name]) {
                is_blamed[index] = true;
            }
        };
        let own = steps
            .iter()
            .filter(|it| (span.start..span.end).contains(&it.span().start));
        own.for_each(|step| blame(step, &mut is_blamed));
        let mut blamed = Vec::new();
        for (index, Valued { name, formula }) in self.valued.iter().enumerate().rev() {
            if is_blamed[index] {
                formula
                    .steps
                    .iter()
                    .for_each(|step| blame(step, &mut is_blamed));
                blamed.insert(0, format!("{name} = {}", formula.site().quoted()));
            }
        }
        if !blamed.is_empty() {
            error.0.cause += &format!(" at {}", listed(&blamed));
            error.0.fix.get_or_insert_with(|| {
                "the system is undefined there, so give another value, or none".to_owned()
            });
        }
        error
    }
}
