//! The operands that are monomials with short coefficients, as nearly all in a long text are.
//!
//! They are computed in machine words, and nothing is allocated for one. An operation whose result
//! is anything else is left to the general rules, with its operands as they were. None costs as much
//! as its step earns, so they are not paid for.

use super::budget::Budget;
use super::calculator::Calculator;
use super::linear::{Linear, Scalar};
use super::product::{Powers, Product, checked};
use super::short::Short;
use crate::base::error::Result;
use crate::base::limits;
use crate::poly::Ring;
use crate::read::formula::Operation;
use crate::reduce::Slot;

struct Monomial {
    coefficient: Short,
    unknown: Option<Slot>,
    /// Where its powers begin in [`Monomials::powers`].
    first: usize,
}

/// The top of the stack of operands.
#[derive(Default)]
pub struct Monomials {
    operands: Vec<Monomial>,
    /// Those of each operand in turn: an indeterminate that it has only once, and the exponent.
    powers: Vec<(usize, i32)>,
    /// Of the operand that was taken off last.
    taken: Powers,
}

impl Monomials {
    pub fn clear(&mut self) {
        self.operands.clear();
        self.powers.clear();
    }

    #[inline]
    pub fn push(&mut self, coefficient: Short, unknown: Option<Slot>) {
        self.operands.push(Monomial {
            coefficient,
            unknown,
            first: self.powers.len(),
        });
    }

    /// x for the index 0, and else a parameter.
    #[inline]
    pub fn push_indeterminate(&mut self, index: usize) {
        self.push(Short::ONE, None);
        self.powers.push((index, 1));
    }

    /// Moves all but the last `kept` to the stack of general operands below.
    pub fn spill(&mut self, kept: usize, stack: &mut Vec<Linear>) {
        let count = self.operands.len().saturating_sub(kept);
        for (index, operand) in self.operands[..count].iter().enumerate() {
            let next = self.operands.get(index + 1);
            let end = next.map_or(self.powers.len(), |it| it.first);
            let mut powers = Powers::new();
            spread(&self.powers[operand.first..end], &mut powers);
            let product = Product {
                powers,
                ..operand.coefficient.exact().into()
            };
            stack.push(match operand.unknown {
                Some(slot) => Linear::multiple(slot, product),
                None => product.into(),
            });
        }
        self.operands.drain(..count);
        if self.operands.is_empty() {
            self.powers.clear();
        }
    }

    /// Carries the operation out and tells so, if it is one on monomials.
    #[inline]
    pub fn operate(
        &mut self,
        operation: Operation,
        stack: &mut Vec<Linear>,
        calculator: &mut Calculator,
    ) -> Result<bool> {
        let Some((last, earlier)) = self.operands.split_last_mut() else {
            return Ok(false);
        };
        match operation {
            Operation::Add | Operation::Subtract => {
                if operation == Operation::Subtract {
                    last.coefficient = last.coefficient.negated();
                }
                self.add(stack, calculator.ring, &mut calculator.budget)?;
            }
            Operation::Negate => last.coefficient = last.coefficient.negated(),
            Operation::Scale(exponent) => {
                let scale = Short::from(10).pow(exponent.into());
                let Some(scaled) = scale.and_then(|it| last.coefficient.times(it)) else {
                    return Ok(false);
                };
                last.coefficient = scaled;
            }
            Operation::Differentiate(more) => match &mut last.unknown {
                Some((_, order))
                    if last.first == self.powers.len() && !last.coefficient.is_zero() =>
                {
                    *order += more as usize
                }
                _ => return Ok(false),
            },
            _ if earlier.is_empty() => return Ok(false),
            Operation::Multiply => return self.multiply(false, calculator),
            Operation::Divide => return self.multiply(true, calculator),
            Operation::Power => return self.raise(calculator),
            _ => return Ok(false),
        }
        Ok(true)
    }

    #[inline]
    fn add(&mut self, stack: &mut Vec<Linear>, ring: Ring, budget: &mut Budget) -> Result<()> {
        if self.operands.len() > 1 {
            self.spill(1, stack);
        }
        let (Some(sum), [term]) = (stack.last_mut(), &self.operands[..]) else {
            unreachable!("the parser emits operands before their operation");
        };
        spread(&self.powers[term.first..], &mut self.taken);
        let total: &mut Scalar = match term.unknown {
            Some(slot) => sum.unknowns.entry(slot).or_default(),
            None => &mut sum.constant,
        };
        total.gather(term.coefficient, &self.taken, ring, budget)?;
        self.clear();
        Ok(())
    }

    #[inline]
    fn multiply(&mut self, divides: bool, calculator: &Calculator) -> Result<bool> {
        let [.., left, right] = &mut self.operands[..] else {
            return Ok(false);
        };
        let is_linear = right.unknown.is_none() || (left.unknown.is_none() && !divides);
        let factor = match divides {
            true if !may_divide(&self.powers[right.first..], calculator) => None,
            true => right.coefficient.inverse(),
            false => Some(right.coefficient),
        };
        let product = factor.and_then(|it| left.coefficient.times(it));
        let Some(product) = product.filter(|_| is_linear) else {
            return Ok(false);
        };
        left.coefficient = product;
        if right.unknown.is_some() {
            left.unknown = right.unknown;
        }
        let mut end = right.first;
        for place in right.first..self.powers.len() {
            let (index, exponent) = self.powers[place];
            let exponent = if divides { -exponent } else { exponent };
            let own = &mut self.powers[left.first..right.first];
            match own.iter_mut().find(|it| it.0 == index) {
                Some((_, own)) => *own = checked(i64::from(*own + exponent))?,
                None => (self.powers[end], end) = ((index, exponent), end + 1),
            }
        }
        self.powers.truncate(end);
        self.operands.pop();
        Ok(true)
    }

    fn raise(&mut self, calculator: &Calculator) -> Result<bool> {
        let [.., base, exponent] = &mut self.operands[..] else {
            return Ok(false);
        };
        let is_plain = base.unknown.or(exponent.unknown).is_none();
        let is_number = exponent.first == self.powers.len();
        let powers = &mut self.powers[base.first..];
        let exponent = exponent.coefficient.as_integer().filter(|&it| {
            (1..=limits::EXPONENT as u64).contains(&it.unsigned_abs())
                && is_plain
                && is_number
                && (it > 0 || may_divide(powers, calculator))
        });
        let Some((exponent, power)) = exponent.and_then(|it| Some((it, base.coefficient.pow(it)?)))
        else {
            return Ok(false);
        };
        base.coefficient = power;
        for (_, own) in powers {
            *own = checked(i64::from(*own) * exponent)?;
        }
        self.operands.pop();
        Ok(true)
    }
}

/// The first division by a parameter has to be recorded, and in a recurrence any by the variable.
fn may_divide(powers: &[(usize, i32)], calculator: &Calculator) -> bool {
    (powers.iter()).all(|&(index, _)| calculator.may_divide_by(index))
}

#[inline]
fn spread(sparse: &[(usize, i32)], dense: &mut Powers) {
    dense.clear();
    for &(index, exponent) in sparse.iter().filter(|it| it.1 != 0) {
        while dense.len() <= index {
            dense.push(0);
        }
        dense[index] = exponent;
    }
}
