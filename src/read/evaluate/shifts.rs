//! What a recurrence adds to evaluation. A shift is carried down to the symbols inside it, so nothing is
//! computed at a place that the equation, once moved forward, does not have.

use super::product::Product;
use super::{Evaluator, Role, Valued};
use crate::base::error::{Error, Part, Result};
use crate::base::limits;
use crate::ore::Step;
use crate::ore::tower::{Function, Plan, Tower};
use crate::poly::{Fraction, Ring};
use crate::read::formula::{Formula, Instruction, Operation};
use crate::read::scan::index::{Index, Stride, name_of, quotient};

#[derive(Default)]
pub(super) struct Shifts<'a> {
    /// The sum of those around the step in hand.
    pub here: isize,
    /// Modulo p, the exponent or the argument of that step over Z, since 2ⁿ⁺ᵖ is not 2ⁿ.
    pub unreduced: Option<Fraction>,
    /// What computes it.
    over_rationals: Option<Box<Evaluator<'a>>>,
    /// For each value, what it divides by. That counts wherever the value is used.
    divisors: Vec<Vec<Fraction>>,
    /// The variable at each shift so far.
    variables: Vec<(isize, Fraction)>,
}

impl Shifts<'_> {
    /// Whether the value with this index divides by something that varies.
    pub fn divides(&self, value: usize) -> bool {
        self.divisors.get(value).is_some_and(|it| !it.is_empty())
    }

    /// Of an unknown here. Only an initial value can have it at a negative shift, and is refused for it.
    pub fn order(&self) -> usize {
        self.here.max(0) as usize
    }
}

/// `base` is the role of q, if that is a symbol.
pub fn step(
    index: Index,
    base: Option<Role>,
    ring: Ring,
    roles: &[Role],
    values: &[Valued],
) -> Result<Step> {
    let mut evaluator = Evaluator::new(ring, roles, Tower::new(ring, 0, None, Plan::default()));
    let (name, factor) = match index.stride {
        Stride::Unit => return Ok(Step::Unit),
        Stride::Number(top, bottom) => ("q".to_owned(), Some(quotient(top, bottom).into())),
        Stride::Symbol(letter) => (name_of(letter), evaluator.constant(base, values)?),
    };
    let factor = factor.map(|it| evaluator.calculator.expand(it)).transpose();
    let factor = factor.map_err(|error| error.in_part(Part::Modulus))?;
    let is_usable =
        |it: &Fraction| !it.is_zero() && !it.is_one() && !it.is_extended() && it.degree() == 0;
    factor.filter(is_usable).map(Step::Scale).ok_or_else(|| {
        let modulo = ring.modulus.map(|it| format!(" modulo {}", it.prime()));
        let error = Error::invalid(format!(
            "the factor {name} of a q-shift must be a rational constant other than 0 and 1{}",
            modulo.unwrap_or_default()
        ))
        .with_fix("leave it a parameter, or give it a value such as 2 or 1/3");
        match base {
            Some(Role::Value(index)) => values[index].formula.site().locate(error),
            _ => error.in_part(Part::System),
        }
    })
}

impl Evaluator<'_> {
    /// The value of a name that is made of numbers and parameters alone.
    fn constant(&mut self, role: Option<Role>, values: &[Valued]) -> Result<Option<Product>> {
        let last = match role {
            Some(Role::Parameter(index)) => return Ok(Some(Product::indeterminate(index + 1))),
            Some(Role::Value(index)) => index,
            _ => return Ok(None),
        };
        // The others may hold sequences, which have no meaning before the shift is known.
        let mut is_needed = Vec::from_iter((0..=last).map(|it| it == last));
        for index in (0..=last).rev() {
            if !is_needed[index] {
                continue;
            }
            for (name, _) in values[index].formula.symbols() {
                match self.roles[name] {
                    Role::Value(other) => is_needed[other] = true,
                    Role::Parameter(_) => {}
                    _ => return Ok(None),
                }
            }
        }
        for (Valued { formula, .. }, is_needed) in values.iter().zip(is_needed) {
            let value = match is_needed {
                true => self.run(formula, &formula.steps)?.constant,
                false => Default::default(),
            };
            let value = self.product(value)?;
            self.values.push(value);
        }
        Ok(self.values.pop())
    }

    /// Prepares for the last of these steps, which stands at this shift.
    pub(super) fn enter(&mut self, formula: &Formula, steps: &[Instruction], shift: isize) {
        (self.shifts.here, self.shifts.unreduced) = (shift, None);
        let Some((last, earlier)) = steps.split_last().filter(|_| self.ring().modulus.is_some())
        else {
            return;
        };
        if matches!(
            last.operation,
            Operation::Power
                | Operation::Raise(_)
                | Operation::Call(Function::Factorial | Function::Gamma)
        ) {
            let mut awaited = 1;
            let start = earlier.iter().rposition(|it| {
                awaited = awaited + it.operation.operands() - 1;
                awaited == 0
            });
            let operand = &earlier[start.unwrap_or(0)..];
            if operand.len() > 1
                || last.operation != Operation::Power
                || operand[0].operation.name().is_some()
            {
                self.shifts.unreduced = self.over_rationals(formula, operand, shift);
            }
        }
    }

    /// `None` unless the operand is a rational function there. The tower then judges its residue.
    fn over_rationals(
        &mut self,
        formula: &Formula,
        operand: &[Instruction],
        shift: isize,
    ) -> Option<Fraction> {
        let ring = Ring {
            modulus: None,
            ..self.ring()
        };
        let (roles, valued) = (self.roles, &self.valued[..self.values.len()]);
        let other = self.shifts.over_rationals.get_or_insert_with(|| {
            let mut tower = Tower::new(ring, limits::FUNCTIONS, None, Plan::default());
            tower.shift_by(Step::Unit);
            Box::new(Evaluator::new(ring, roles, tower))
        });
        other.define(valued).ok()?;
        let moved = Instruction::new(Operation::Shift(shift as i32), operand[0].span());
        let value = other.run(formula, &[operand, &[moved]].concat()).ok()?;
        let value = other.coefficient(value, &String::new).ok()?;
        other
            .calculator
            .expand(value)
            .ok()
            .filter(|it| !it.is_extended())
    }

    /// The product at the place of the step in hand.
    pub(super) fn moved(&mut self, product: Product) -> Result<Product> {
        let shift = self.shifts.here;
        if shift == 0 || product.as_number().is_some() {
            return Ok(product);
        }
        let is_variable =
            product.powers == [1] && product.factors.is_empty() && product.coefficient.is_one();
        if let Some((_, known)) = self
            .shifts
            .variables
            .iter()
            .find(|it| is_variable && it.0 == shift)
        {
            return Ok(known.clone().into());
        }
        let mut fraction = self.calculator.expand(product)?;
        for _ in 0..shift.abs() {
            self.approve_application(&fraction)?;
            fraction = self.tower.moved(&fraction, shift.signum());
        }
        if is_variable {
            self.shifts.variables.push((shift, fraction.clone()));
        }
        Ok(fraction.into())
    }

    /// Files what the value just defined divides by.
    pub(super) fn file_divisors(&mut self) {
        let own = self.calculator.varying.as_mut().map(std::mem::take);
        self.shifts.divisors.extend(own);
    }

    pub(super) fn recall_divisors(&mut self, value: usize) -> Result<()> {
        for divisor in self.shifts.divisors.get(value).cloned().unwrap_or_default() {
            let moved = self.moved(divisor.into())?;
            let moved = self.calculator.expand(moved)?;
            self.calculator.note_varying(moved);
        }
        Ok(())
    }

    /// What a recurrence has divided by, as far as it holds the variable.
    pub fn take_varying_divisors(&mut self) -> Vec<Fraction> {
        self.calculator.varying.take().unwrap_or_default()
    }
}
