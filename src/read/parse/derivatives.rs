//! Derivatives written with primes, with a raised order, or as a call.

use super::after_name::{LOOKAHEAD, lone_argument};
use super::{Parser, faults, leibniz, unexpected};
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use crate::read::formula::{Operation, Remark};
use crate::read::scan::characters::superscript;
use crate::read::scan::{Bracket, Kind, Tokens};

const ROUND: (Kind, Kind) = (Kind::Open(Bracket::Round), Kind::Close(Bracket::Round));
const SQUARE: (Kind, Kind) = (Kind::Open(Bracket::Square), Kind::Close(Bracket::Square));

/// Whether any spelling of a derivative begins at this token, or is completed by it.
pub fn begins_derivative(tokens: &Tokens) -> bool {
    matches!(
        tokens.kind,
        Kind::Primes(_) | Kind::Operator | Kind::Subscript
    ) || tokens.name().is_some_and(|name| name.order > 0)
        || begins_call_derivative(tokens)
        || leibniz::recognise(tokens).is_some()
}

pub fn begins_call_derivative(tokens: &Tokens) -> bool {
    matches!(tokens.kind, Kind::Name | Kind::Open(_))
        && (is_diff(tokens) || operator(&mut { *tokens }, false).is_some())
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

/// Consumes the `1, 0` of a partial derivative, up to its closing bracket.
fn pass_orders(tokens: &mut Tokens, close: Kind) -> Option<Vec<usize>> {
    let mut orders = vec![tokens.count()?];
    while orders.len() < LOOKAHEAD && tokens.eat(Kind::Comma) {
        orders.push(tokens.count()?);
    }
    tokens.pass(close).map(|()| orders)
}

/// Consumes `D`, `(D@@2)` or `Derivative[2, 0]` before a bracketed unknown, and gives the order in
/// each of its arguments.
fn operator(tokens: &mut Tokens, is_at_point: bool) -> Option<Vec<usize>> {
    let enclosed = tokens.eat(ROUND.0);
    let name = tokens
        .name()
        .filter(|it| it.text == "D" || it.text == "Derivative")?;
    tokens.advance();
    if name.text == "Derivative" {
        tokens.pass(SQUARE.0)?;
        let orders = pass_orders(tokens, SQUARE.1)?;
        return (!enclosed && tokens.kind == SQUARE.0).then_some(orders);
    }
    let mut order = 1;
    if tokens.text() == "@" && tokens.next().text() == "@" {
        *tokens = tokens.next().next();
        order = tokens.count()?;
    }
    (!enclosed || tokens.eat(ROUND.1)).then_some(())?;
    let mut ahead = *tokens;
    (ahead.kind == ROUND.0).then(|| lone_argument(&mut ahead))??;
    (is_at_point || lone_argument(&mut ahead).is_some()).then(|| vec![order])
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
        if self.tokens.dialect.index.is_some() {
            return Err(faults::derivative_in_recurrence(span));
        }
        let operand = &self.formula.steps[first..];
        let mut names = operand.iter().filter_map(|step| step.operation.name());
        // Outside an equation a prime may be a transposition, unless it stands on a function.
        if !self.tokens.dialect.equations
            && !matches!(
                operand.last().map(|it| it.operation),
                Some(Operation::Array(..))
            )
            && !names.any(|name| self.vocabulary.usages[name].is_function())
            && !matches!(self.tokens.kind, Kind::Primes(_))
            && lone_argument(&mut { self.tokens }).is_none()
        {
            return Err(faults::misplaced_derivative(span));
        }
        if let Some(Operation::Array(height, width)) = operand.last().map(|it| it.operation) {
            let is_names = operand
                .iter()
                .rev()
                .skip(1)
                .all(|it| matches!(it.operation, Operation::Symbol(_)));
            let may_transpose = !is_names
                || (height > 1 && width > 1)
                || (height == 1 && self.formula.left_length.is_some());
            if may_transpose && self.text[..span.end].ends_with(['\'', '’']) {
                return Err(faults::transposition(span));
            }
        }
        let mut total = order;
        if let Some(Operation::Differentiate(inner)) = operand.last().map(|it| it.operation) {
            total = total.saturating_add(inner as usize);
            self.formula.steps.pop();
        } else if let [only] = operand
            && let Operation::Symbol(name) = only.operation
        {
            self.vocabulary.mark_differentiated(name as usize);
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
        if !(is_certain || is_applied || self.rules.unknowns.contains(&usage.name)) {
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

    /// Consumes the `^T` after a vector, which is a column wherever one is needed.
    fn pass_transposition(&mut self) -> bool {
        if !matches!(
            self.formula.steps.last().map(|it| it.operation),
            Some(Operation::Array(1, _) | Operation::Array(_, 1))
        ) {
            return false;
        }
        let mut after = self.tokens.next();
        let braced = after.eat(Kind::Open(Bracket::Curly));
        let is_sign = after.is_named(&["T"]) || ["\\top", "\\intercal"].contains(&after.text());
        after.advance();
        (is_sign && (!braced || after.eat(Kind::Close(Bracket::Curly))))
            .then(|| self.tokens = after)
            .is_some()
    }

    fn is_after_derivative(&self) -> bool {
        let last = self.formula.steps.last().map(|step| step.operation);
        matches!(last, Some(Operation::Differentiate(_)))
    }

    /// Parses one thing that follows an operand and binds tighter than `^`, if there is one.
    #[inline(never)]
    pub(super) fn suffix(&mut self, start: usize, first: usize) -> Result<bool> {
        if self.rules.variable.is_some() && self.point(start, first)? {
            return Ok(true);
        }
        match self.tokens.kind {
            Kind::Superscript => self.superscript(start, first)?,
            Kind::Factorial => self.factorial(start)?,
            Kind::Subscript => self.subscript_of_vector(start, first)?,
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
            Kind::Caret => return Ok(self.pass_transposition()),
            // As in (y')[x] and \frac{dy}{dx}(x).
            Kind::Open(_) if !self.tokens.spaced && self.is_after_derivative() => {
                let Some((variable, span)) = lone_argument(&mut self.tokens) else {
                    return Ok(false);
                };
                self.late_argument(&variable, span, start, first)?;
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
        let Some(orders) = operator(&mut after, self.rules.variable.is_some()) else {
            return Ok(false);
        };
        self.tokens = after;
        let bracket = if after.kind == ROUND.0 {
            Bracket::Round
        } else {
            Bracket::Square
        };
        let open = self.open()?;
        let name = self.bare_symbol()?;
        self.close(bracket, open)?;
        let [order] = orders[..] else {
            return self.partial(name, &orders, start, first).map(|()| true);
        };
        if self.rules.variable.is_none()
            && let Some((variable, span)) = lone_argument(&mut self.tokens)
        {
            self.late_argument(&variable, span, start, first)?;
        }
        self.differentiate(order, start, first)?;
        Ok(true)
    }

    /// Parses the rest of `f^(1,0)[x, s]` or `(f^(1,0))[x, s]`, if that is at hand.
    #[inline(never)]
    pub(super) fn raised_partial(
        &mut self,
        name: usize,
        start: usize,
        first: usize,
    ) -> Result<bool> {
        let mut after = self.tokens;
        if !after.eat(Kind::Caret) {
            return Ok(false);
        }
        let braced = after.eat(Kind::Open(Bracket::Curly));
        let orders = after
            .pass(ROUND.0)
            .and_then(|()| pass_orders(&mut after, ROUND.1));
        let Some(orders) =
            orders.filter(|it| it.len() > 1 && (!braced || after.eat(Kind::Close(Bracket::Curly))))
        else {
            return Ok(false);
        };
        let close = (after.kind == ROUND.1).then_some(after);
        self.tokens = close.map_or(after, Tokens::next);
        self.partial(name, &orders, start, first)?;
        if let Some(close) = close {
            self.tokens.stand_behind(close);
        }
        Ok(true)
    }

    /// Consumes the arguments of a partial derivative with these orders.
    fn partial(&mut self, name: usize, orders: &[usize], start: usize, first: usize) -> Result<()> {
        self.vocabulary.mark_differentiated(name);
        let Some(arguments) = self
            .several_arguments(name, start)?
            .filter(|it| it.len() == orders.len())
        else {
            let cause = "this derivative must be followed by one name for each of its orders";
            return Err(Error::invalid(cause).at(self.tokens.since(start)));
        };
        for ((variable, span), &order) in arguments.iter().zip(orders).filter(|it| *it.1 > 0) {
            self.argument(variable, *span)?;
            self.differentiate(order, start, first)?;
        }
        Ok(())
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
