//! Multiplies out a formula with matrices and vectors, which leaves one formula for each entry.
//!
//! A vector is a column, however it is written. Only a row before a column is a row.

use super::formula::{Formula, Instruction, Operation, Vector, Vocabulary};
use super::functions;
use super::grid::counted;
use super::origin::quote;
use crate::base::error::{Error, Result, Span};

type Steps = Vec<Instruction>;

/// Rows and columns; `None` for a scalar.
pub type Size = Option<(usize, usize)>;

struct Value {
    size: Size,
    entries: Vec<Steps>,
    span: Span,
}

impl Value {
    fn scalar(steps: Steps, span: Span) -> Self {
        Self {
            size: None,
            entries: vec![steps],
            span,
        }
    }

    fn length(&self) -> Option<usize> {
        self.size
            .filter(|&(height, width)| height.min(width) == 1)
            .map(|_| self.entries.len())
    }

    fn is_zero(&self) -> bool {
        self.size.is_none()
            && matches!(self.entries[0][..], [only] if only.operation == Operation::Integer(0))
    }

    fn described(&self, text: &str) -> String {
        let kind = match (self.size, self.length()) {
            (_, Some(length)) => format!("a vector of {}", counted(length, "entry", "entries")),
            (Some((height, width)), _) => format!("a {height}×{width} matrix"),
            (None, _) => "a scalar".to_owned(),
        };
        format!(
            "`{}` is {kind}",
            quote(&text[self.span.start..self.span.end])
        )
    }
}

struct Expansion<'a> {
    text: &'a str,
    vocabulary: &'a mut Vocabulary,
}

/// The size of the formula's value, and its entries row after row. Each entry of an equation is one.
pub fn expand(
    formula: &Formula,
    vectors: &[Vector],
    vocabulary: &mut Vocabulary,
) -> Result<(Size, Vec<Formula>)> {
    let mut expansion = Expansion {
        text: &formula.origin.text,
        vocabulary,
    };
    let (mut stack, mut left_lengths): (Vec<Value>, Vec<usize>) = (Vec::new(), Vec::new());
    for (index, &step) in formula.steps.iter().enumerate() {
        let operands = stack.split_off(stack.len() - step.operation.operands());
        if formula.left_length.is_some() && index + 1 == formula.steps.len() {
            left_lengths = operands[0].entries.iter().map(Vec::len).collect();
        }
        let vector = vectors
            .iter()
            .find(|it| step.operation == Operation::Symbol(it.name as u32));
        let value = match vector {
            Some(vector) => Ok(column(vector, step.span())),
            None => expansion.step(step, operands),
        };
        stack.push(value.map_err(|error| formula.origin.site(step.span()).locate(error))?);
    }
    let Value { size, entries, .. } = stack.pop().expect("a formula has a value");
    let entry = |(index, steps): (usize, Steps)| Formula {
        origin: formula.origin.clone(),
        steps,
        large_integers: formula.large_integers.clone(),
        left_length: left_lengths.get(index).or(left_lengths.first()).copied(),
    };
    Ok((size, entries.into_iter().enumerate().map(entry).collect()))
}

fn column(vector: &Vector, span: Span) -> Value {
    let symbol = |&name: &usize| vec![Instruction::new(Operation::Symbol(name as u32), span)];
    Value {
        size: Some((vector.components.len(), 1)),
        entries: vector.components.iter().map(symbol).collect(),
        span,
    }
}

fn joined(mut left: Steps, right: &[Instruction], step: Instruction) -> Steps {
    left.extend(right.iter().chain([&step]));
    left
}

impl Expansion<'_> {
    fn step(&mut self, step: Instruction, mut operands: Vec<Value>) -> Result<Value> {
        use Operation::*;
        let (operation, span) = (step.operation, step.span());
        let array = operands.iter().position(|it| it.size.is_some());
        if let Array(height, width) = operation {
            if let Some(block) = array {
                return Err(self
                    .misfit("a matrix of blocks cannot be read", [&operands[block]])
                    .with_fix("write every entry out"));
            }
            let entries = operands.into_iter().flat_map(|it| it.entries).collect();
            return Ok(Value {
                size: Some((height.into(), width.into())),
                entries,
                span,
            });
        }
        if array.is_none() {
            let mut all = operands.into_iter().flat_map(|it| it.entries);
            let first = all.next().unwrap_or_default();
            return Ok(Value::scalar(
                joined(first, &all.next().unwrap_or_default(), step),
                span,
            ));
        }
        if let [left, right] = &operands[..] {
            self.pay(left, right)?;
        }
        let (size, entries) = match (operation, &mut operands[..]) {
            (Negate | Differentiate(_) | Shift(_), [only]) => {
                self.mark(only, operation);
                (
                    only.size,
                    only.entries
                        .drain(..)
                        .map(|it| joined(it, &[], step))
                        .collect(),
                )
            }
            (Multiply, [left, right]) if left.size.is_some() && right.size.is_some() => {
                self.product(left, right, step)?
            }
            (Add | Subtract, [left, right])
                if left.size.is_some()
                    && (left.size == right.size
                        || left.length().is_some() && left.length() == right.length()) =>
            {
                let sums = left
                    .entries
                    .drain(..)
                    .zip(&right.entries)
                    .map(|(it, other)| joined(it, other, step));
                (left.size, sums.collect())
            }
            (_, [left, right])
                if right.size.is_none()
                    && (matches!(operation, Multiply | Divide | At)
                        || matches!(operation, Add | Subtract) && right.is_zero()) =>
            {
                (
                    left.size,
                    left.entries
                        .drain(..)
                        .map(|it| joined(it, &right.entries[0], step))
                        .collect(),
                )
            }
            (_, [left, right])
                if left.size.is_none()
                    && (matches!(operation, Multiply | Apply(_))
                        || matches!(operation, Add | Subtract) && left.is_zero()) =>
            {
                self.mark(right, operation);
                (
                    right.size,
                    right
                        .entries
                        .iter()
                        .map(|it| joined(left.entries[0].clone(), it, step))
                        .collect(),
                )
            }
            (Add | Subtract, _) => {
                let fix = "give both the same size, and write out any vector or matrix that has only a name";
                return Err(self.misfit("the sizes do not fit", &operands).with_fix(fix));
            }
            _ => return Err(functions::matrix_computation()),
        };
        Ok(Value {
            size,
            entries,
            span,
        })
    }

    /// Counts the copies that an operation on these two makes, before it makes them.
    fn pay(&mut self, left: &Value, right: &Value) -> Result<()> {
        let steps = |it: &Value| it.entries.iter().map(Vec::len).sum::<usize>();
        let copies = |few: &Value, many: &Value| {
            steps(few).saturating_mul(many.entries.len() / few.entries.len() - 1)
        };
        let added = if left.entries.len() < right.entries.len() {
            copies(left, right)
        } else {
            copies(right, left)
        };
        self.vocabulary.count_expansion(added, self.text)
    }

    fn mark(&mut self, operand: &Value, operation: Operation) {
        let is_derivative = matches!(operation, Operation::Differentiate(_) | Operation::Apply(_));
        for steps in operand.entries.iter().filter(|_| is_derivative) {
            if let [only] = steps[..]
                && let Operation::Symbol(name) = only.operation
            {
                self.vocabulary.mark_differentiated(name as usize);
            }
        }
    }

    fn product(
        &self,
        left: &Value,
        right: &Value,
        step: Instruction,
    ) -> Result<(Size, Vec<Steps>)> {
        let misfit = |cause| self.misfit(cause, [left, right]);
        let (Some((height, width)), Some(length)) = (left.size, right.length()) else {
            return Err(misfit("only a vector can follow a matrix in a product")
                .with_fix("write the product out"));
        };
        if width == 1 && length > 1 && right.size == Some((1, length)) {
            return Err(
                misfit("a column times a row cannot be read").with_fix("write the product out")
            );
        }
        if width != length {
            return Err(misfit("the sizes do not fit"));
        }
        let add = Instruction::new(Operation::Add, step.span());
        let row = |row: &[Steps]| {
            let terms = row
                .iter()
                .zip(&right.entries)
                .map(|(it, other)| joined(it.clone(), other, step));
            terms
                .reduce(|sum, term| joined(sum, &term, add))
                .unwrap_or_default()
        };
        let is_scalar = height == 1 && width > 1;
        Ok((
            (!is_scalar).then_some((height, 1)),
            left.entries.chunks(width).map(row).collect(),
        ))
    }

    fn misfit<'v>(&self, cause: &str, operands: impl IntoIterator<Item = &'v Value>) -> Error {
        let sizes = Vec::from_iter(operands.into_iter().map(|it| it.described(self.text)));
        Error::invalid(format!("{cause}: {}", sizes.join(", and ")))
    }
}
