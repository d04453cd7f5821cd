//! Polynomials in d/dx, such as `(D - 2)` or `x ∂_x`, and what they act on.

use super::Parser;
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::read::formula::Operation;
use crate::read::origin::quote;
use crate::read::scan::{Kind, operator};

impl Parser<'_> {
    #[inline(never)]
    pub(super) fn operator(&mut self) -> Result<()> {
        let span = self.tokens.span;
        let found = operator::scan(&mut self.tokens.cursor(), self.tokens.dialect);
        let Some(found) = found.filter(|_| self.tokens.dialect.equations) else {
            return Err(super::faults::misplaced_derivative(span));
        };
        if let Some(variable) = &found.variable {
            self.argument(variable, span)?;
        }
        self.tokens.advance();
        self.emit_operator(found.order, span.start)
    }

    pub(super) fn emit_operator(&mut self, order: usize, start: usize) -> Result<()> {
        if self.tokens.dialect.index.is_some() {
            return Err(super::faults::derivative_in_recurrence(
                self.tokens.since(start),
            ));
        }
        self.emit(Operation::Operator, start);
        self.order = 1;
        self.raise_operator(order, start)
    }

    fn raise_operator(&mut self, power: usize, start: usize) -> Result<()> {
        let (order, span) = (
            power.saturating_mul(self.order as usize),
            self.tokens.since(start),
        );
        limits::check_size(order).map_err(|error| error.at(span))?;
        if power == 0 {
            return Err(bad_power(span));
        }
        if power > 1 {
            self.emit(Operation::Iterate(power as u32), start);
        }
        self.order = order as u32;
        Ok(())
    }

    /// Consumes any exponent of the operator just read.
    #[inline(never)]
    pub(super) fn iterate(&mut self, start: usize) -> Result<()> {
        if !matches!(self.tokens.kind, Kind::Caret | Kind::Superscript) {
            return Ok(());
        }
        let span = Span {
            start,
            end: self.tokens.span.end,
        };
        let power = super::leibniz::pass_order(&mut self.tokens).ok_or_else(|| bad_power(span))?;
        self.raise_operator(power, start)
    }

    /// Lets the operator just read act on the next factor, if there is one.
    #[inline(never)]
    pub(super) fn apply(&mut self, start: usize) -> Result<()> {
        let (order, first) = (self.order, self.formula.steps.len());
        let is_glued = self.tokens.gap().is_empty()
            && self.tokens.kind == Kind::Name
            && !self.text[..self.start()].ends_with(')');
        if !self.tokens.eat(Kind::Times) && !self.tokens.kind.begins_operand() {
            return Ok(());
        }
        self.descend()?;
        let operand = self.start();
        let is_number = self.tokens.kind == Kind::Number;
        self.factor()?;
        if is_number && self.tokens.kind.begins_operand() {
            self.factor()?;
            self.emit(Operation::Multiply, operand);
        }
        self.depth -= 1;
        if self.order > 0 {
            self.order += order;
            self.emit(Operation::Compose, start);
            return limits::check_size(self.order as usize)
                .map_err(|error| error.at(self.tokens.since(start)));
        }
        if self.tokens.kind.begins_operand() || (self.tokens.kind == Kind::Times && !is_glued) {
            return Err(self.unclear_reach(start));
        }
        if let [only] = self.formula.steps[first..]
            && let Operation::Symbol(name) = only.operation
            && self.vocabulary.usages[name as usize].name != "t"
        {
            self.vocabulary.mark_differentiated(name as usize);
        }
        self.emit(Operation::Apply(order), start);
        Ok(())
    }

    #[cold]
    fn unclear_reach(&self, start: usize) -> Error {
        let span = Span {
            start,
            end: self.tokens.span.end,
        };
        Error::invalid(format!(
            "it is unclear how far the operator in `{}` acts",
            quote(self.tokens.slice(span))
        ))
        .with_fix(
            "put all that it acts on in brackets, as D(t x), and other factors before it, as t Dx",
        )
        .at(span)
    }
}

fn bad_power(span: Span) -> Error {
    Error::invalid("the power of an operator must be a positive integer").at(span)
}
