//! Evaluates formulas to rational functions, or to linear forms in the unknowns, within the limits.

mod budget;
mod linear;
mod product;
mod sum;

use super::formula::{Formula, Instruction, Operation};
use super::origin::quote;
use crate::base::error::{Error, ErrorKind, Result, Span};
use crate::base::limits;
use crate::poly::{Fraction, Poly, Polynomial, Ring};
use crate::reduce::{Arithmetic, LinearForm};
use budget::Budget;
use dashu_base::{Signed, UnsignedAbs};
use dashu_ratio::RBig;
use linear::{Linear, Scalar};
use product::Product;
use std::collections::BTreeMap;

/// What a name of the vocabulary stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Variable,
    Parameter(usize),
    Unknown(usize),
    /// The value with this index.
    Value(usize),
}

pub struct Evaluator<'a> {
    ring: Ring,
    roles: &'a [Role],
    values: Vec<Product>,
    budget: Budget,
    divisors: Vec<Poly>,
}

impl<'a> Evaluator<'a> {
    /// `values` are those of [`Role::Value`]. They hold no unknown, and only the values before them.
    pub fn new(ring: Ring, roles: &'a [Role], values: &[Formula]) -> Result<Self> {
        let mut evaluator = Self {
            ring,
            roles,
            values: Vec::new(),
            budget: Budget::new(),
            divisors: Vec::new(),
        };
        values
            .iter()
            .try_for_each(|value| evaluator.define(value))?;
        Ok(evaluator)
    }

    /// What was divided by, if the ring has parameters. It may repeat.
    pub fn into_divisors(self) -> Vec<Poly> {
        self.divisors
    }

    fn define(&mut self, formula: &Formula) -> Result<()> {
        let value = self
            .run(formula)?
            .constant
            .into_product(self.ring, &mut self.budget);
        let kept = value.and_then(|value| {
            self.budget
                .keep(value.factors.iter().map(|(it, _)| it.words()).sum())?;
            self.values.push(value);
            Ok(())
        });
        kept.map_err(|error| formula.site().locate(error))
    }

    /// The value of a formula without unknowns.
    pub fn scalar(&mut self, formula: &Formula) -> Result<Fraction> {
        Ok(self.form(formula)?.constant)
    }

    pub fn form(&mut self, formula: &Formula) -> Result<LinearForm> {
        let linear = self.run(formula)?;
        let mut expand = |scalar: Scalar| {
            let product = scalar.into_product(self.ring, &mut self.budget);
            let expanded = product.and_then(|product| self.keep(product));
            expanded.map_err(|error| formula.site().locate(error))
        };
        let constant = expand(linear.constant)?;
        let mut coefficients = BTreeMap::new();
        for (slot, coefficient) in linear.unknowns {
            coefficients.insert(slot, expand(coefficient)?);
        }
        coefficients.retain(|_, coefficient| !coefficient.is_zero());
        Ok(LinearForm {
            coefficients,
            constant,
        })
    }

    fn keep(&mut self, product: Product) -> Result<Fraction> {
        let fraction = product.expand(self.ring, &mut self.budget)?;
        self.budget.keep(fraction.words())?;
        Ok(fraction)
    }

    fn inverse(&mut self, divisor: Product) -> Result<Product> {
        /// Denominators recur close together, and a search of all would be quadratic.
        const RECENT: usize = 64;
        if self.ring.parameters > 0 {
            let ring = self.ring;
            let powers = divisor.powers.iter().enumerate().skip(1);
            let parameters = powers
                .filter(|(_, exponent)| **exponent > 0)
                .map(|(index, _)| {
                    Poly::from_terms(
                        ring,
                        vec![product::term(ring, 1.into(), |it| (it == index).into())],
                    )
                });
            let factors = divisor.factors.iter().filter(|(_, exponent)| *exponent > 0);
            for factor in parameters.chain(factors.map(|(it, _)| it.numerator().clone())) {
                self.budget
                    .spend(factor.words() as f64 * budget::MULTIPLYING)?;
                if !self
                    .divisors
                    .iter()
                    .rev()
                    .take(RECENT)
                    .any(|it| *it == factor)
                {
                    self.divisors.push(factor);
                }
            }
        }
        divisor.inverse(self.ring)
    }

    fn run(&mut self, formula: &Formula) -> Result<Linear> {
        self.budget.begin_formula();
        let mut stack = Vec::new();
        let mut operand = Span::default();
        for &step in &formula.steps {
            self.budget.begin_step();
            let value = self
                .step(formula, step, operand, &mut stack)
                .map_err(|error| {
                    let is_placed = error.0.place.is_some();
                    formula.origin.locate(if is_placed {
                        error
                    } else {
                        error.at(step.span())
                    })
                })?;
            stack.push(value);
            operand = step.span();
        }
        Ok(pop(&mut stack))
    }

    /// The value of one node, whose last operand has the text `operand`.
    fn step(
        &mut self,
        formula: &Formula,
        step: Instruction,
        operand: Span,
        stack: &mut Vec<Linear>,
    ) -> Result<Linear> {
        let number = |value: RBig| Ok(Product::from(value).into());
        let (ring, minus_one) = (self.ring, || Product::from(RBig::NEG_ONE));
        let text = || quote(&formula.origin.text[step.span().start..step.span().end]);
        let mut last = match step.operation {
            Operation::Integer(value) => return number(value.into()),
            Operation::LargeInteger(index) => {
                return number(formula.large_integers[index as usize].clone().into());
            }
            Operation::Symbol(name) => return self.symbol(self.roles[name as usize]),
            _ => pop(stack),
        };
        let factor = match step.operation {
            Operation::Negate => minus_one(),
            Operation::Scale(exponent) => self.power(RBig::from(10).into(), exponent.into())?,
            Operation::Differentiate(order) => {
                return (0..order).try_fold(last, |it, _| it.derivative(ring, &mut self.budget));
            }
            Operation::Add | Operation::Subtract => {
                if step.operation == Operation::Subtract {
                    last.multiply(minus_one(), ring, &mut self.budget)?;
                }
                let mut sum = pop(stack);
                sum.add(last, ring, &mut self.budget)?;
                return Ok(sum);
            }
            Operation::Power => {
                let exponent = self.coefficient(last, text)?;
                let exponent = integer_exponent(&exponent, text).map_err(|it| it.at(operand))?;
                let base = pop(stack);
                if exponent == 1 {
                    return Ok(base);
                }
                let base = self.coefficient(base, text)?;
                return Ok(self.power(base, exponent)?.into());
            }
            _ => {
                let mut factor = std::mem::replace(&mut last, pop(stack));
                if step.operation == Operation::Multiply && !factor.unknowns.is_empty() {
                    std::mem::swap(&mut last, &mut factor);
                }
                let factor = self.coefficient(factor, text)?;
                match step.operation {
                    Operation::Divide => self.inverse(factor).map_err(|it| it.at(operand))?,
                    _ => factor,
                }
            }
        };
        last.multiply(factor, ring, &mut self.budget)?;
        Ok(last)
    }

    fn symbol(&mut self, role: Role) -> Result<Linear> {
        Ok(match role {
            Role::Variable => Product::indeterminate(0).into(),
            Role::Parameter(index) => Product::indeterminate(index + 1).into(),
            Role::Unknown(index) => Linear::unknown(index),
            Role::Value(index) => {
                let value = &self.values[index];
                self.budget.copy(&value.coefficient)?;
                self.budget.write(value.factors.len() as f64)?;
                value.clone().into()
            }
        })
    }

    /// An operand in which no unknown may occur.
    fn coefficient(&mut self, operand: Linear, text: impl Fn() -> String) -> Result<Product> {
        if !operand.unknowns.is_empty() {
            return Err(Error::invalid(format!(
                "the system is not linear, because of `{}`",
                text()
            ))
            .with_fix("an unknown may only be multiplied by an expression without unknowns"));
        }
        operand.constant.into_product(self.ring, &mut self.budget)
    }

    fn power(&mut self, base: Product, exponent: i64) -> Result<Product> {
        if exponent == 0 && base.coefficient.is_zero() {
            return Err(Error::new(
                ErrorKind::Undefined,
                "zero to the power zero is undefined",
            ));
        }
        let base = if exponent < 0 {
            self.inverse(base)?
        } else {
            base
        };
        base.pow(exponent.unsigned_abs() as usize, &mut self.budget)
    }
}

impl Arithmetic for Evaluator<'_> {
    fn add(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction> {
        sum::add(left, right, &mut self.budget)
    }

    fn multiply(&mut self, left: &Fraction, right: &Fraction) -> Result<Fraction> {
        if left.is_one() || right.is_zero() {
            return Ok(right.clone());
        }
        if right.is_one() || left.is_zero() {
            return Ok(left.clone());
        }
        self.budget.begin_formula();
        self.budget.begin_step();
        let factors = vec![(left.clone(), 1), (right.clone(), 1)];
        self.keep(Product {
            factors,
            ..RBig::ONE.into()
        })
    }

    fn invert(&mut self, divisor: &Fraction) -> Result<Fraction> {
        self.inverse(divisor.clone().into())?
            .expand(self.ring, &mut self.budget)
    }
}

fn pop(stack: &mut Vec<Linear>) -> Linear {
    stack
        .pop()
        .expect("the parser emits operands before their operation")
}

fn integer_exponent(exponent: &Product, text: impl Fn() -> String) -> Result<i64> {
    match exponent.as_number() {
        Some(number) if number.is_int() => match u32::try_from(number.numerator().unsigned_abs()) {
            Ok(size) if size as usize <= limits::EXPONENT => Ok(i64::from(size)
                * if number.numerator().is_negative() {
                    -1
                } else {
                    1
                }),
            _ => Err(limits::exponent_too_large()),
        },
        Some(_) => Err(Error::invalid(format!(
            "`{}` is a root, which is not rational: an exponent must be an integer",
            text()
        ))),
        None => Err(Error::invalid(format!(
            "`{}` is an exponential, which is not rational: an exponent must be an integer",
            text()
        ))
        .with_fix("if the exponent is a parameter, give it an integer value")),
    }
}
