//! Evaluates formulas to fractions, or to linear forms in the unknowns, within the limits.

mod budget;
mod calculator;
mod conditions;
mod linear;
mod monomials;
mod product;
mod shifts;
mod short;
mod sum;
mod values;

use super::formula::{Formula, Instruction, Operation};
use super::origin::quote;
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::ore::Step;
use crate::ore::tower::{Function, Tower};
use crate::poly::{Arithmetic, Fraction, Poly, Ring};
use crate::reduce::{Calculus, LinearForm};
use budget::SizeBound;
use calculator::Calculator;
use dashu_ratio::RBig;
use linear::{Linear, OPERAND, Scalar};
use monomials::Monomials;
use product::Product;
use shifts::Shifts;
pub use shifts::step;
use short::Short;
pub use values::{GivenValue, Valued};

/// What a name of the vocabulary stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Variable,
    Parameter(usize),
    Unknown(usize),
    /// The arbitrary function with this index.
    Function(usize),
    /// The value with this index.
    Value(usize),
    ImaginaryUnit,
    EulersNumber,
}

pub struct Evaluator<'a> {
    roles: &'a [Role],
    valued: &'a [Valued],
    values: Vec<Product>,
    /// Those at which unknowns have been taken.
    points: Vec<Fraction>,
    /// The operands of the formula in hand: the general ones, and on top of them the monomials.
    stack: Vec<Linear>,
    monomials: Monomials,
    shifts: Shifts<'a>,
    calculator: Calculator,
    pub tower: Tower,
}

impl<'a> Evaluator<'a> {
    pub fn new(ring: Ring, roles: &'a [Role], mut tower: Tower) -> Self {
        let mut calculator = Calculator::new(ring);
        calculator.varying = tower.step().map(|_| Vec::new());
        tower.begin(&mut calculator);
        Self {
            roles,
            valued: &[],
            values: Vec::new(),
            points: Vec::new(),
            stack: Vec::new(),
            monomials: Monomials::default(),
            shifts: Shifts::default(),
            calculator,
            tower,
        }
    }

    pub fn ring(&self) -> Ring {
        self.calculator.ring
    }

    /// What was divided by, as far as it holds parameters or functions. It may repeat.
    pub fn take_divisors(&mut self) -> Vec<Poly> {
        std::mem::take(&mut self.calculator.divisors)
    }

    /// The value of a formula without unknowns.
    pub fn scalar(&mut self, formula: &Formula) -> Result<Fraction> {
        let linear = self.run(formula, &formula.steps)?;
        if !linear.unknowns.is_empty() {
            return Err(formula
                .site()
                .locate(Error::invalid("an unknown cannot stand here")));
        }
        Ok(self.form(linear, formula)?.constant)
    }

    /// The two sides of an equation. An expression is equal to zero.
    pub fn sides(&mut self, formula: &Formula) -> Result<[LinearForm; 2]> {
        let left = self.run(formula, formula.left_side())?;
        let right = match formula.left_length {
            Some(length) => self.run(formula, &formula.steps[length..formula.steps.len() - 1])?,
            None => Product::from(RBig::ZERO).into(),
        };
        Ok([self.form(left, formula)?, self.form(right, formula)?])
    }

    fn form(&mut self, linear: Linear, formula: &Formula) -> Result<LinearForm> {
        check_applied(&linear).map_err(|error| formula.site().locate(error))?;
        let mut expand = |scalar: Scalar| {
            let expanded = self.product(scalar).and_then(|it| self.calculator.keep(it));
            expanded.map_err(|error| formula.site().locate(error))
        };
        let constant = expand(linear.constant)?;
        let terms = linear
            .unknowns
            .into_iter()
            .map(|(slot, it)| Ok((slot, expand(it)?)));
        Ok(LinearForm::new(
            terms.collect::<Result<Vec<_>>>()?,
            constant,
        ))
    }

    fn product(&mut self, scalar: Scalar) -> Result<Product> {
        scalar.into_product(self.calculator.ring, &mut self.calculator.budget)
    }

    fn run(&mut self, formula: &Formula, steps: &[Instruction]) -> Result<Linear> {
        self.calculator.budget.begin_formula();
        self.monomials.clear();
        let mut stack = std::mem::take(&mut self.stack);
        let mut operand = Span::default();
        let shifts = if self.is_shift() {
            Formula::shifts(steps)
        } else {
            Vec::new()
        };
        for (place, &step) in steps.iter().enumerate() {
            self.calculator.budget.begin_step();
            if let Some(&shift) = shifts.get(place) {
                self.enter(formula, &steps[..=place], shift as isize);
            }
            let outcome = match self.step_on_monomials(formula, step.operation, &mut stack) {
                Ok(false) => {
                    self.monomials.spill(0, &mut stack);
                    (self.step(formula, step, operand, &mut stack)).map(|value| stack.push(value))
                }
                done => done.map(drop),
            };
            outcome.map_err(|error| {
                let is_placed = error.0.place.is_some();
                let error = if is_placed {
                    error
                } else {
                    error.at(step.span())
                };
                formula.origin.locate(self.blame_values(error, steps))
            })?;
            operand = step.span();
        }
        self.monomials.spill(0, &mut stack);
        let value = pop(&mut stack);
        self.stack = stack;
        Ok(value)
    }

    /// Takes the step and tells so, if its value is a monomial or adds one to a sum.
    #[inline]
    fn step_on_monomials(
        &mut self,
        formula: &Formula,
        operation: Operation,
        stack: &mut Vec<Linear>,
    ) -> Result<bool> {
        let monomials = &mut self.monomials;
        let number = match operation {
            Operation::Shift(_) => return Ok(true),
            Operation::Integer(value) => Some(value.into()),
            Operation::LargeInteger(index) => {
                Short::integer(&formula.large_integers[index as usize])
            }
            Operation::Symbol(name) => match self.roles[name as usize] {
                Role::Value(index) if self.shifts.divides(index) => None,
                Role::Value(index) => self.values[index].as_number().and_then(Short::of),
                role => {
                    match role {
                        Role::Variable if self.shifts.here == 0 => monomials.push_indeterminate(0),
                        Role::Parameter(index) => monomials.push_indeterminate(index + 1),
                        Role::Unknown(index) => {
                            monomials.push(Short::ONE, Some((index, self.shifts.order())))
                        }
                        _ => return Ok(false),
                    }
                    return Ok(true);
                }
            },
            Operation::Power if self.shifts.unreduced.is_some() => return Ok(false),
            _ => return monomials.operate(operation, stack, &mut self.calculator),
        };
        Ok(number.map(|it| monomials.push(it, None)).is_some())
    }

    /// The value of one node, whose last operand has the text `operand`.
    #[inline(never)]
    fn step(
        &mut self,
        formula: &Formula,
        step: Instruction,
        operand: Span,
        stack: &mut Vec<Linear>,
    ) -> Result<Linear> {
        let number = |value: RBig| Ok(Product::from(value).into());
        let (ring, minus_one) = (self.ring(), || Product::from(RBig::NEG_ONE));
        let text = &|| quote(&formula.origin.text[step.span().start..step.span().end]);
        let mut last = match step.operation {
            Operation::Integer(value) => return number(value.into()),
            Operation::LargeInteger(index) => {
                return number(formula.large_integers[index as usize].clone().into());
            }
            Operation::Symbol(name) => return self.symbol(self.roles[name as usize], text),
            Operation::Operator => return Ok(Linear::unknown((OPERAND, 1))),
            _ => pop(stack),
        };
        let factor = match step.operation {
            Operation::Negate => minus_one(),
            Operation::Scale(exponent) => self
                .calculator
                .raise(RBig::from(10).into(), exponent.into())?,
            Operation::Differentiate(order) => {
                return (0..order).try_fold(last, |it, _| it.derivative(self));
            }
            Operation::Apply(_) => return self.apply(pop(stack), last, text),
            Operation::At => return self.at(pop(stack), last, operand, text),
            Operation::Compose => {
                let inner = last.into_operator(self)?;
                return self.apply(pop(stack), inner, text);
            }
            Operation::Iterate(power) => {
                let first = last.clone().into_operator(self)?;
                return (1..power)
                    .try_fold(first, |inner, _| self.apply(last.clone(), inner, text));
            }
            Operation::Array(..) => {
                return Err(Error::invalid("a matrix or a list cannot stand here"));
            }
            Operation::Call(function) => return self.call(function, last, text),
            Operation::Add | Operation::Subtract => {
                let budget = &mut self.calculator.budget;
                if step.operation == Operation::Subtract {
                    last.multiply(minus_one(), ring, budget)?;
                }
                let mut sum = pop(stack);
                sum.add(last, ring, budget)?;
                return Ok(sum);
            }
            Operation::Power => return self.power(pop(stack), last, operand, text),
            Operation::Raise(name) => {
                return match self.roles[name as usize] {
                    Role::EulersNumber => self.call(Function::Exp, last, text),
                    role => {
                        let base = self.symbol(role, text)?;
                        self.power(base, last, operand, text)
                    }
                };
            }
            _ => {
                let mut factor = std::mem::replace(&mut last, pop(stack));
                if step.operation == Operation::Multiply && !factor.unknowns.is_empty() {
                    std::mem::swap(&mut last, &mut factor);
                }
                let factor = self.coefficient(factor, text)?;
                match step.operation {
                    Operation::Divide => self
                        .calculator
                        .inverse(factor)
                        .map_err(|it| it.at(operand))?,
                    _ => factor,
                }
            }
        };
        last.multiply(factor, ring, &mut self.calculator.budget)?;
        Ok(last)
    }

    fn symbol(&mut self, role: Role, text: Text) -> Result<Linear> {
        let number = |value: i8| Linear::from(Product::from(RBig::from(value)));
        Ok(match role {
            Role::Variable => self.moved(Product::indeterminate(0))?.into(),
            Role::Parameter(index) => Product::indeterminate(index + 1).into(),
            Role::Unknown(index) => Linear::unknown((index, self.shifts.order())),
            Role::Function(index) if self.is_shift() => {
                Product::from(self.tower.sequence(index, self.shifts.here)).into()
            }
            Role::Function(index) => Product::from(self.tower.arbitrary(index)).into(),
            Role::ImaginaryUnit => self.call(Function::Sqrt, number(-1), text)?,
            Role::EulersNumber => self.call(Function::Exp, number(1), text)?,
            Role::Value(index) => {
                let (value, budget) = (&self.values[index], &mut self.calculator.budget);
                budget.copy(&value.coefficient)?;
                budget.write(value.factors.len() as f64)?;
                let value = value.clone();
                self.recall_divisors(index)?;
                self.moved(value)?.into()
            }
        })
    }

    fn apply(&mut self, operator: Linear, operand: Linear, text: Text) -> Result<Linear> {
        if operator
            .unknowns
            .keys()
            .any(|&(unknown, _)| unknown != OPERAND)
        {
            return Err(not_linear(&text()));
        }
        operator.apply(operand, self)
    }

    /// Refuses to apply the operator to a fraction, if that would be past the limits.
    fn approve_application(&mut self, fraction: &Fraction) -> Result<()> {
        let mut bound = SizeBound::one(self.ring());
        bound.include(fraction.numerator(), 1);
        bound.include(fraction.denominator(), 2);
        bound.include_slopes(fraction, self.tower.functions());
        let what = if self.is_shift() {
            "this shift"
        } else {
            "this derivative"
        };
        if self.tower.step() == Some(&Step::Unit) {
            bound.include_binomials();
        }
        bound.approve(what, limits::TOTAL_WORDS, &mut self.calculator.budget)
    }

    /// An operand in which no unknown may occur.
    fn coefficient(&mut self, operand: Linear, text: Text) -> Result<Product> {
        check_applied(&operand)?;
        if !operand.unknowns.is_empty() {
            return Err(not_linear(&text()));
        }
        self.product(operand.constant)
    }

    fn call(&mut self, function: Function, argument: Linear, text: Text) -> Result<Linear> {
        let argument = self.coefficient(argument, text)?;
        let argument = match self.shifts.unreduced.take() {
            Some(unreduced) => unreduced,
            None => self.calculator.expand(argument)?,
        };
        let value = self
            .tower
            .call(function, &argument, text(), &mut self.calculator)?;
        Ok(Product::from(value).into())
    }

    /// `place` is that of the exponent.
    fn power(&mut self, base: Linear, exponent: Linear, place: Span, text: Text) -> Result<Linear> {
        let exponent = self.coefficient(exponent, text)?;
        let unreduced = self.shifts.unreduced.take().filter(|it| it.degree() > 0);
        let Some(whole) = exponent
            .as_number()
            .filter(|number| number.is_int() && unreduced.is_none())
        else {
            let base = self.coefficient(base, text)?;
            let [base, exponent] = [base, exponent].map(|it| self.calculator.expand(it));
            let exponent = unreduced.map_or(exponent, Ok);
            let value = self
                .tower
                .power([&base?, &exponent?], text(), &mut self.calculator)?;
            return Ok(Product::from(value).into());
        };
        let exponent = limits::exponent(whole.numerator()).map_err(|error| error.at(place))?;
        if exponent == 1 {
            return Ok(base);
        }
        let base = self.coefficient(base, text)?;
        Ok(self.calculator.raise(base, exponent)?.into())
    }
}

/// Gives the text of the node in hand, for a message.
type Text<'a> = &'a dyn Fn() -> String;

impl Calculus for Evaluator<'_> {
    fn arithmetic(&mut self) -> &mut dyn Arithmetic {
        &mut self.calculator
    }

    fn is_shift(&self) -> bool {
        self.tower.step().is_some()
    }

    fn apply(&mut self, fraction: &Fraction) -> Result<Fraction> {
        self.approve_application(fraction)?;
        Ok(self.tower.apply(fraction))
    }
}

fn check_applied(linear: &Linear) -> Result<()> {
    match linear
        .unknowns
        .keys()
        .any(|&(unknown, _)| unknown == OPERAND)
    {
        true => Err(Error::invalid("an operator here acts on nothing")
            .with_fix("put an unknown after each operator, as in (D + 1) y")),
        false => Ok(()),
    }
}

pub fn not_linear(text: &str) -> Error {
    Error::invalid(format!("the system is not linear, because of `{text}`"))
        .with_fix("an unknown may only be multiplied by an expression without unknowns")
}

fn pop(stack: &mut Vec<Linear>) -> Linear {
    stack
        .pop()
        .expect("the parser emits operands before their operation")
}
