//! What only a recurrence has: terms, factorials and binomial coefficients.

use super::Parser;
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::ore::tower::Function;
use crate::read::formula::Operation;
use crate::read::functions::{self, OfSequences};
use crate::read::misplaced;
use crate::read::origin::quote;
use crate::read::scan::index::Index;
use crate::read::scan::terms::{Term, written};
use crate::read::scan::{Bracket, Kind, Tokens};

/// The refusal of the name that begins at `name`, with the argument that begins at the byte `open`.
pub fn misplaced_argument(name: &Tokens, open: usize, index: Index) -> Error {
    let (start, mut cursor) = (name.span.start, name.cursor());
    cursor.position = open;
    let found = written(&mut cursor, name.dialect);
    if found.is_none() {
        cursor
            .argument('(', ')')
            .or_else(|| cursor.argument('[', ']'));
    }
    let (stem, text) = (quote(&cursor.text[start..open]), quote(cursor.since(start)));
    let end = cursor.position;
    misplaced::argument(&stem, &text, found.as_ref().map(|it| &it.argument), index)
        .at(Span { start, end })
}

impl Parser<'_> {
    /// Cuts the bracket off a term at hand, if it is known to be a factor.
    #[inline(never)]
    pub(super) fn split_product(&mut self) {
        if let Some(name) = self.tokens.name()
            && let Some(term) = name.term.filter(|it| it.may_be_product)
            && self.rules.factors.iter().any(|it| *it == name.text)
        {
            self.tokens.shorten(term.start - self.start());
        }
    }

    /// Records the term just read, which began at the token `first`, of the name with this index.
    #[inline(never)]
    pub(super) fn term(&mut self, name: usize, term: Term, first: Tokens) -> Result<()> {
        let is_left_side = self.formula.steps.len() == 1 && self.tokens.kind == Kind::Equals;
        self.vocabulary.usages[name].is_sequence |= is_left_side || !term.may_be_product;
        self.mark_applied(name, first.span.start);
        self.shift(term, first)
    }

    /// Moves the operand just read to the place of the term.
    pub(super) fn shift(&mut self, term: Term, first: Tokens) -> Result<()> {
        let Some(index) = first.dialect.index else {
            return Ok(());
        };
        let shift = (term.shift).ok_or_else(|| misplaced_argument(&first, term.start, index))?;
        limits::check_shift(shift.unsigned_abs() as usize).map_err(|it| it.at(first.span))?;
        self.argument(&index.name(), first.span)?;
        if shift != 0 {
            self.emit(Operation::Shift(shift), first.span.start);
        }
        Ok(())
    }

    /// Consumes the `!` after the operand that begins at `start`.
    pub(super) fn factorial(&mut self, start: usize) -> Result<()> {
        self.tokens.advance();
        if self.tokens.kind == Kind::Factorial {
            let error = Error::invalid("a double factorial cannot be read");
            return Err(error
                .with_fix("write (2n)!! as 2^n n!, and (2n-1)!! as (2n)!/(2^n n!)")
                .at(self.tokens.span));
        }
        self.emit(Operation::Call(Function::Factorial), start);
        Ok(())
    }

    /// Parses `factorial(n)`, `Gamma[n]`, `binomial(2n, n)` or `\binom{2n}{n}`, if one is at hand.
    #[inline(never)]
    pub(super) fn call_of_sequences(&mut self) -> Result<bool> {
        let (start, first) = (self.start(), self.formula.steps.len());
        let Some(function) = functions::of_sequences(self.tokens.text()) else {
            return Ok(false);
        };
        let (open, is_command) = (self.tokens.next(), self.tokens.kind == Kind::Command);
        let bracket = match open.kind {
            Kind::Open(Bracket::Curly) if is_command => Bracket::Curly,
            Kind::Open(it @ (Bracket::Round | Bracket::Square)) if !open.spaced => it,
            _ => return Ok(false),
        };
        self.tokens = open;
        let mut open = self.open()?;
        self.sum()?;
        let OfSequences::Unary(function) = function else {
            let second = self.formula.steps.len();
            if is_command {
                self.close(bracket, open)?;
                (self.tokens.kind == Kind::Open(bracket))
                    .then_some(())
                    .ok_or_else(|| super::faults::missing_operand(&self.tokens))?;
                open = self.open()?;
            } else if !self.tokens.eat(Kind::Comma) {
                let error = Error::invalid("a binomial coefficient takes two arguments");
                return Err(error.at(self.tokens.since(start)));
            }
            self.sum()?;
            self.close(bracket, open)?;
            return self.binomial(start, first, second).map(|()| true);
        };
        self.close(bracket, open)?;
        self.emit(Operation::Call(function), start);
        Ok(true)
    }

    /// a!/(b!·(a − b)!), of the operands that begin at the steps `first` and `second`.
    fn binomial(&mut self, start: usize, first: usize, second: usize) -> Result<()> {
        let operands = self.formula.steps.split_off(first);
        (self.vocabulary.count_expansion(operands.len(), self.text))
            .map_err(|error| error.at(self.tokens.since(start)))?;
        let (top, bottom) = operands.split_at(second - first);
        let call = Operation::Call(Function::Factorial);
        let pieces: [(_, &[Operation]); 3] = [
            (top, &[call]),
            (bottom, &[call, Operation::Divide]),
            (&operands, &[Operation::Subtract, call, Operation::Divide]),
        ];
        for (steps, operations) in pieces {
            self.formula.steps.extend(steps);
            operations.iter().for_each(|&it| self.emit(it, start));
        }
        Ok(())
    }
}
