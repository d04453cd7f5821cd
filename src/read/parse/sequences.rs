//! What only a recurrence has: terms, factorials and binomial coefficients.

use super::Parser;
use super::after_name::adjacent;
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::ore::tower::Function;
use crate::read::formula::{Adjacent, Operation};
use crate::read::functions::{self, OfSequences};
use crate::read::misplaced;
use crate::read::origin::quote;
use crate::read::scan::index::{Index, name_of};
use crate::read::scan::terms::{Term, scan_subscript, written};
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

impl<'a> Parser<'a> {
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
        self.shift(term, first)?;
        let mut cursor = first.cursor();
        cursor.position = term.start;
        let letters = written(&mut cursor, first.dialect)
            .filter(|_| term.has_letters)
            .map(|it| it.letters);
        let variable = first.dialect.index.map(|it| it.letter);
        let mut arguments = Vec::from_iter(
            letters
                .into_iter()
                .flatten()
                .filter_map(|it| it.or(variable))
                .map(name_of),
        );
        if let Some(inside) = self.pass_fixed_argument() {
            arguments.extend(variable.filter(|_| arguments.is_empty()).map(name_of));
            arguments.extend(inside.split(',').map(|it| it.split_whitespace().collect()));
        }
        let usage = &mut self.vocabulary.usages[name];
        if usage.applied.is_some() && usage.arguments != arguments {
            let error = Error::invalid(format!(
                "{} has other arguments elsewhere, and all but the index must be the same throughout",
                usage.name
            ));
            return Err(error
                .with_fix("a recurrence in two indices cannot be read; before a factor, write *")
                .at(self.tokens.since(first.span.start)));
        }
        usage.arguments = arguments;
        self.mark_applied(name, first.span.start);
        Ok(())
    }

    /// Consumes the `(x)` of `P_n(x)`, and gives what it holds. A sum is a factor, and so is anything with the index.
    pub(super) fn pass_fixed_argument(&mut self) -> Option<&'a str> {
        let (open, index) = (self.tokens, self.tokens.dialect.index?);
        let is_tight = open.kind == Kind::Open(Bracket::Round)
            && open.gap().trim_end_matches("\\left").is_empty();
        (is_tight && adjacent(open).is_none_or(|it| it == Adjacent::Term)).then_some(())?;
        let mut cursor = open.cursor();
        let inside = cursor.argument('(', ')')?.trim_end_matches("\\right");
        let mut tokens = open
            .within(Span {
                start: open.span.end,
                end: cursor.position,
            })
            .all();
        (!tokens.any(|it| it.is_term() || it.is_named(&[&index.name()]))).then(|| {
            self.tokens = open.from(cursor.position);
            inside
        })
    }

    /// Consumes the subscript after the operand that begins at the byte `start` and the step `first`.
    pub(super) fn subscript_of_vector(&mut self, start: usize, first: usize) -> Result<()> {
        let subscript = self.tokens;
        let names = match &self.formula.steps[first..] {
            [entries @ .., last] if matches!(last.operation, Operation::Array(..)) => {
                entries.iter().map(|it| it.operation.name()).collect()
            }
            _ => None::<Vec<_>>,
        };
        let names = names.ok_or_else(|| super::unexpected(&subscript))?;
        self.tokens.advance();
        for name in names {
            let usage = &mut self.vocabulary.usages[name];
            (usage.plain, usage.is_sequence) = (false, true);
            self.mark_applied(name, start);
        }
        let term = Term {
            start: subscript.span.start,
            shift: scan_subscript(&mut subscript.cursor(), subscript.dialect),
            may_be_product: false,
            has_letters: false,
        };
        self.shift(term, subscript)
    }

    /// Refuses the `Δ` of `Δa_n` or `Δ^2 a_n`, if that is at hand.
    pub(super) fn check_difference(&self) -> Result<()> {
        if !self.tokens.is_named(&["Delta"]) || self.tokens.is_term() {
            return Ok(());
        }
        let mut after = self.tokens.next();
        if after.eat(Kind::Superscript) || after.eat(Kind::Caret) {
            after.count();
        }
        match after.is_term() {
            true => Err(misplaced::difference().at(self.tokens.span)),
            false => Ok(()),
        }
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
