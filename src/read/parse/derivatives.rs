//! Derivatives written with primes, with a raised order, or as a call:
//!
//! ```text
//! y''   y^(4)   y^{(4)}   y(x).diff(x, 2)   D(y)(x)   (D@@2)(y)(x)   Derivative[2][y][x]
//! diff(y(x), x, x)   diff(y(x), x$2)   diff(y, x, 2)   Derivative(y(x), (x, 2))   D[y[x], {x, 2}]
//! ```

use super::symbols::lone_argument;
use super::{Parser, faults, leibniz, unexpected};
use crate::base::error::{Result, Span};
use crate::base::limits;
use crate::read::formula::{Operation, Remark};
use crate::read::scan::characters::superscript;
use crate::read::scan::{Bracket, Kind, Tokens};

const ROUND: (Kind, Kind) = (Kind::Open(Bracket::Round), Kind::Close(Bracket::Round));
const SQUARE: (Kind, Kind) = (Kind::Open(Bracket::Square), Kind::Close(Bracket::Square));

/// Whether any spelling of a derivative begins at this token, or is completed by it.
pub fn begins_derivative(tokens: &Tokens) -> bool {
    matches!(tokens.kind, Kind::Primes(_))
        || tokens.name().is_some_and(|name| name.dots > 0)
        || begins_call_derivative(tokens)
        || leibniz::recognise(tokens).is_some()
}

pub fn begins_call_derivative(tokens: &Tokens) -> bool {
    is_diff(tokens) || operator(&mut { *tokens }).is_some()
}

fn is_diff(tokens: &Tokens) -> bool {
    match tokens.name().as_ref().map(|name| &*name.text) {
        Some("diff" | "Diff" | "Derivative" | "derivative") => tokens.next().kind == ROUND.0,
        Some("D") => {
            tokens.next().kind == SQUARE.0
                && tokens.next().next().next().kind != SQUARE.1
                && tokens.next().next().kind != Kind::Number
        }
        _ => false,
    }
}

/// Consumes `D`, `(D@@2)` or `Derivative[2]` before a bracketed unknown, and gives the order.
fn operator(tokens: &mut Tokens) -> Option<usize> {
    let enclosed = tokens.eat(ROUND.0);
    let name = tokens
        .name()
        .filter(|it| it.text == "D" || it.text == "Derivative")?;
    tokens.advance();
    if name.text == "Derivative" {
        tokens.pass(SQUARE.0)?;
        let order = tokens.count()?;
        return (!enclosed && tokens.eat(SQUARE.1) && tokens.kind == SQUARE.0).then_some(order);
    }
    let mut order = 1;
    if tokens.text() == "@" && tokens.next().text() == "@" {
        *tokens = tokens.next().next();
        order = tokens.count()?;
    }
    (!enclosed || tokens.eat(ROUND.1)).then_some(())?;
    let mut ahead = *tokens;
    (ahead.kind == ROUND.0).then(|| lone_argument(&mut ahead))??;
    lone_argument(&mut ahead).map(|_| order)
}

/// Consumes `^(4)`, `^{(4)}` or `⁽⁴⁾`. Gives the order, and whether the spelling cannot be a power.
fn raised_order(tokens: &mut Tokens) -> Option<(usize, bool)> {
    if tokens.kind == Kind::Superscript {
        let plain: String = tokens.text().chars().filter_map(superscript).collect();
        let order: u32 = plain.strip_prefix('(')?.strip_suffix(')')?.parse().ok()?;
        tokens.advance();
        return Some((order as usize, true));
    }
    (tokens.text() == "^").then(|| tokens.pass(Kind::Caret))??;
    let braced = tokens.eat(Kind::Open(Bracket::Curly));
    tokens.pass(ROUND.0)?;
    let order = tokens.count()?;
    tokens.pass(ROUND.1)?;
    (!braced || tokens.eat(Kind::Close(Bracket::Curly))).then_some((order, braced))
}

impl Parser<'_> {
    /// Differentiates the operand that begins at the byte `start` and the step `first`.
    pub(super) fn differentiate(&mut self, order: usize, start: usize, first: usize) -> Result<()> {
        let span = self.tokens.since(start);
        let operand = &self.formula.steps[first..];
        let mut names = operand.iter().filter_map(|step| step.operation.name());
        // Outside an equation a prime may be a transposition, unless it stands on a function.
        if !self.tokens.dialect.equations
            && !names.any(|name| self.vocabulary.usages[name].is_function())
            && !matches!(self.tokens.kind, Kind::Primes(_))
            && lone_argument(&mut { self.tokens }).is_none()
        {
            return Err(faults::misplaced_derivative(span));
        }
        let mut total = order;
        if let Some(Operation::Differentiate(inner)) = operand.last().map(|it| it.operation) {
            total = total.saturating_add(inner as usize);
            self.formula.steps.pop();
        } else if let [only] = operand
            && let Operation::Symbol(name) = only.operation
            && self.vocabulary.usages[name as usize]
                .differentiated
                .is_none()
        {
            let usages = &mut self.vocabulary.usages;
            let earlier = usages
                .iter()
                .filter(|it| it.differentiated.is_some())
                .count();
            usages[name as usize].differentiated = Some(earlier);
        }
        limits::check_size(total).map_err(|error| error.at(span))?;
        self.emit(Operation::Differentiate(total as u32), start);
        Ok(())
    }

    /// Consumes the primes or the raised order after the name with this index.
    pub(super) fn orders(&mut self, name: usize, start: usize, first: usize) -> Result<()> {
        if !self.tokens.dialect.equations {
            return Ok(());
        }
        while let Kind::Primes(order) = self.tokens.kind {
            self.tokens.advance();
            self.differentiate(order.into(), start, first)?;
        }
        let mut after = self.tokens;
        let Some((order, is_certain)) = raised_order(&mut after) else {
            return Ok(());
        };
        let usage = &mut self.vocabulary.usages[name];
        let is_applied = lone_argument(&mut { after }).is_some();
        if !(is_certain || is_applied || self.unknowns.contains(&usage.name)) {
            usage.raised |= after.kind.is_sign() || matches!(after.kind, Kind::Equals | Kind::End);
            return Ok(());
        }
        self.tokens = after;
        if !is_certain && !is_applied && order < 4 {
            self.remark(
                Remark::RaisedOrder,
                start,
                "is read as a derivative, not as a power",
            );
        }
        self.differentiate(order, start, first)
    }

    fn is_after_derivative(&self) -> bool {
        let last = self.formula.steps.last().map(|step| step.operation);
        matches!(last, Some(Operation::Differentiate(_)))
    }

    /// Parses one thing that follows an operand and binds tighter than `^`, if there is one.
    #[inline(never)]
    pub(super) fn suffix(&mut self, start: usize, first: usize) -> Result<bool> {
        match self.tokens.kind {
            Kind::Superscript => self.superscript(start, first)?,
            Kind::Primes(order) => {
                self.tokens.advance();
                self.differentiate(order.into(), start, first)?;
            }
            Kind::Dot if is_diff(&self.tokens.next()) => {
                self.tokens = self.tokens.next().next();
                let open = self.open()?;
                let order = self.differentials(Bracket::Round, open)?;
                self.differentiate(order, start, first)?;
            }
            // As in (y')[x] and \frac{dy}{dx}(x).
            Kind::Open(_) if !self.tokens.spaced && self.is_after_derivative() => {
                let Some((variable, span)) = lone_argument(&mut self.tokens) else {
                    return Ok(false);
                };
                self.late_argument(&variable.text, span, start, first)?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Parses a derivative written as a call, if one is at hand.
    pub(super) fn call_derivative(&mut self) -> Result<bool> {
        let (start, first) = (self.start(), self.formula.steps.len());
        let Some(bracket) = self.pass_diff() else {
            return self.operator_derivative();
        };
        let open = self.open()?;
        self.sum()?;
        self.tokens.eat(Kind::Comma);
        let order = self.differentials(bracket, open)?;
        self.differentiate(order, start, first)?;
        Ok(true)
    }

    #[inline(never)]
    fn pass_diff(&mut self) -> Option<Bracket> {
        is_diff(&self.tokens).then(|| self.tokens.advance())?;
        Some(if self.tokens.kind == ROUND.0 {
            Bracket::Round
        } else {
            Bracket::Square
        })
    }

    #[inline(never)]
    pub(super) fn operator_derivative(&mut self) -> Result<bool> {
        let (start, first) = (self.start(), self.formula.steps.len());
        let mut after = self.tokens;
        let Some(order) = operator(&mut after) else {
            return Ok(false);
        };
        self.tokens = after;
        let bracket = if after.kind == ROUND.0 {
            Bracket::Round
        } else {
            Bracket::Square
        };
        let open = self.open()?;
        self.bare_symbol()?;
        self.close(bracket, open)?;
        if let Some((variable, span)) = lone_argument(&mut self.tokens) {
            self.late_argument(&variable.text, span, start, first)?;
        }
        self.differentiate(order, start, first)?;
        Ok(true)
    }

    /// Consumes the `x, x`, `x$2`, `x, 2` or `{x, 2}` that end a call, and gives the order.
    #[inline(never)]
    fn differentials(&mut self, bracket: Bracket, open: Span) -> Result<usize> {
        let (mut order, mut pending, mut inner) = (0usize, false, None);
        let is_empty = self.tokens.kind == Kind::Close(bracket);
        loop {
            if let Some(count) = self.tokens.count() {
                order = (order - usize::from(pending)).saturating_add(count);
                pending = false;
                continue;
            }
            match (self.tokens.kind, self.tokens.name()) {
                (_, Some(name)) => {
                    self.argument(&name.text, self.tokens.span)?;
                    (order, pending) = (order.saturating_add(1), true);
                }
                (Kind::Comma | Kind::Dollar, _) => {}
                (Kind::Open(list), _) if inner.is_none() => inner = Some(list),
                (Kind::Close(list), _) if inner == Some(list) => inner = None,
                (Kind::Close(_) | Kind::End, _) => break,
                _ => return Err(unexpected(&self.tokens)),
            }
            self.tokens.advance();
        }
        self.close(bracket, open)?;
        Ok(if is_empty { 1 } else { order })
    }
}
