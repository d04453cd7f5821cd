//! Operands whose text stands elsewhere: the entries of a literal, and the value of an alias.

use super::after_name::{adjacent, arguments, indexed_name};
use super::{Parser, faults, unexpected};
use crate::base::error::{Error, Result, Span};
use crate::read::formula::Operation;
use crate::read::functions;
use crate::read::scan::{Bracket, Kind, Tokens};
use crate::read::written::{Defined, literal_at};

impl<'a> Parser<'a> {
    /// Parses another stretch of the text as one operand.
    pub(super) fn sum_at(&mut self, span: Span) -> Result<()> {
        let inner = Tokens::new(self.text, span, self.tokens.dialect);
        if inner.kind == Kind::End {
            return Err(faults::empty(span));
        }
        let outer = std::mem::replace(&mut self.tokens, inner);
        self.descend()?;
        self.sum()?;
        if self.tokens.kind != Kind::End {
            return Err(unexpected(&self.tokens));
        }
        (self.tokens, self.depth) = (outer, self.depth - 1);
        Ok(())
    }

    /// Parses the matrix or vector at hand, if there is one.
    #[inline(never)]
    pub(super) fn literal_array(&mut self) -> Result<bool> {
        let start = self.start();
        let Some(literal) = literal_at(self.rules.literals, start) else {
            return Ok(false);
        };
        literal
            .grid
            .check_entries()
            .map_err(|error| error.at(literal.span))?;
        for cell in literal.grid.rows.iter().flatten() {
            match cell.span {
                Some(span) => self.sum_at(span)?,
                None => self.emit(Operation::Integer(0), start),
            }
        }
        (self.tokens, self.order) = (self.tokens.from(literal.span.end), 0);
        // The limit on rows keeps both far below 2¹⁶.
        let [height, width] = [literal.grid.rows.len(), literal.grid.width()].map(|it| it as u16);
        self.emit(Operation::Array(height, width), start);
        Ok(true)
    }

    /// Consumes Mathematica's `.` or Python's `@`.
    #[inline(never)]
    pub(super) fn pass_matrix_product(&mut self) -> bool {
        let is_sign = !self.rules.literals.is_empty() && matches!(self.tokens.text(), "." | "@");
        let is_product = is_sign
            && self.tokens.next().kind.begins_operand()
            && !self.tokens.next().is_named(&["T"])
            && !faults::begins_method(&self.tokens);
        is_product.then(|| self.tokens.advance()).is_some()
    }

    pub(super) fn alias_named(&self, name: &str, span: Span) -> Result<Option<&'a Defined>> {
        let mut all = self.rules.aliases.iter().filter(|it| it.name == name);
        match (all.next(), all.next()) {
            (Some(_), Some(_)) => Err(Error::invalid(format!(
                "{name} is defined twice, and a computation in steps cannot be read"
            ))
            .with_fix("give only the final definition, written out")
            .at(span)),
            (found, _) => Ok(found),
        }
    }

    /// Parses the value of the alias at hand in its place, if there is one.
    #[inline(never)]
    pub(super) fn alias(&mut self) -> Result<bool> {
        let (start, first, mut after) = (self.start(), self.formula.steps.len(), self.tokens);
        let Some(name) = indexed_name(&mut after) else {
            return Ok(false);
        };
        let span = after.since(start);
        let Some(alias) = self.alias_named(&name.text, span)? else {
            return Ok(false);
        };
        if self.inlined.contains(&&*alias.name) {
            return Err(
                Error::invalid(format!("{} is defined in terms of itself", alias.name)).at(span),
            );
        }
        self.vocabulary
            .count_expansion(alias.value.end - alias.value.start, self.text)
            .map_err(|error| error.at(span))?;
        self.inlined.push(&alias.name);
        self.sum_at(alias.value)?;
        self.inlined.pop();
        if let Some(term) = name.term {
            let first = std::mem::replace(&mut self.tokens, after);
            return self.shift(term, first).map(|()| true);
        }
        let mut order = name.order;
        while let Kind::Primes(more) = after.kind {
            (order, after) = (order + usize::from(more), after.next());
        }
        self.tokens = after;
        if order > 0 {
            self.differentiate(order, start, first)?;
        }
        if self.awaits_point(first) {
            return Ok(true);
        }
        self.alias_arguments(alias, start).map(|()| true)
    }

    /// Consumes the `(t)` of `A(t)`. The value is not evaluated anywhere else.
    fn alias_arguments(&mut self, alias: &Defined, start: usize) -> Result<()> {
        let mut after = self.tokens;
        let is_tight = matches!(after.kind, Kind::Open(_))
            && after.gap().trim_end_matches("\\left").is_empty();
        let found = is_tight
            .then(|| arguments(&mut after))
            .flatten()
            .unwrap_or_default();
        let is_same = found
            .iter()
            .map(|it| &it.0)
            .eq(alias.arguments.iter().map(|it| &it.0));
        if is_tight && !alias.arguments.is_empty() && !is_same {
            let cause = format!(
                "{} can only have the arguments that it is defined with",
                alias.name
            );
            return Err(Error::invalid(cause).at(Span {
                start,
                end: self.tokens.span.end,
            }));
        }
        let is_indexed = is_tight
            && found.is_empty()
            && after.kind == Kind::Open(Bracket::Round)
            && adjacent(after).is_none();
        if is_indexed && literal_at(self.rules.literals, alias.value.start).is_some() {
            return Err(functions::matrix_computation().at(after.since(start)));
        }
        self.tokens = after;
        match (&found[..], &alias.arguments[..]) {
            ([(name, span)], _) | (_, [(name, span)]) => self.argument(name, *span),
            _ => Ok(()),
        }
    }
}
