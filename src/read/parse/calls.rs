//! The calls that only spell arithmetic, such as SymPy's `Rational(1, 2)`.

use super::Parser;
use crate::base::error::{Error, Result};
use crate::read::formula::Operation;
use crate::read::functions;
use crate::read::scan::{Bracket, Kind};
use std::ops::RangeInclusive;

struct Call {
    /// Joins each argument to those before it.
    operation: Operation,
    arguments: RangeInclusive<usize>,
    bracket: Bracket,
    /// The arguments stand in a list, as in `sum([a, b])`.
    listed: bool,
}

impl Parser<'_> {
    #[inline(never)]
    fn call_at_hand(&self) -> Option<Call> {
        let mut cursor = self.tokens.cursor();
        cursor.position = self.tokens.span.end;
        cursor.sees(|it| it == '(' || it == '[').then_some(())?;
        let open = self.tokens.next();
        let Kind::Open(bracket) = open.kind else {
            return None;
        };
        let (name, inner) = (self.tokens.name()?, open.next());
        let is_literal = || {
            let number = if inner.kind == Kind::Minus {
                inner.next()
            } else {
                inner
            };
            bracket == Bracket::Round && number.kind == Kind::Number
        };
        let listed = name.text == "sum" && inner.kind == Kind::Open(Bracket::Square);
        let (operation, arguments) = match &*name.text {
            "Rational" | "Fraction" => (Operation::Divide, 1..=2),
            "Integer" => (Operation::Add, 1..=1),
            name if functions::simplifies(name) => (Operation::Add, 1..=1),
            "S" if is_literal() && inner.next().kind == Kind::Close(bracket) => {
                (Operation::Add, 1..=1)
            }
            "sym" | "QQ" | "ZZ" | "SR" if is_literal() => (Operation::Add, 1..=1),
            "Add" | "Plus" => (Operation::Add, 1..=usize::MAX),
            "sum" if listed => (Operation::Add, 1..=usize::MAX),
            "Mul" | "Times" => (Operation::Multiply, 1..=usize::MAX),
            "Pow" | "pow" | "Power" => (Operation::Power, 2..=2),
            _ => return None,
        };
        if self.rules.unknowns.iter().any(|it| *it == name.text) {
            return None;
        }
        Some(Call {
            operation,
            arguments,
            bracket,
            listed,
        })
    }

    /// Parses SymPy's `S.Half` or the like, if that is at hand.
    #[inline(never)]
    fn singleton(&mut self) -> bool {
        use Operation::{Divide, Integer, Negate};
        if !self.tokens.text().ends_with('S') || !self.tokens.is_named(&["S"]) {
            return false;
        }
        let (start, dot) = (self.start(), self.tokens.next());
        let steps: &[Operation] = match (dot.kind, dot.next().text()) {
            (Kind::Dot, "Half") => &[Integer(1), Integer(2), Divide],
            (Kind::Dot, "One") => &[Integer(1)],
            (Kind::Dot, "Zero") => &[Integer(0)],
            (Kind::Dot, "NegativeOne") => &[Integer(1), Negate],
            _ => return false,
        };
        self.tokens = dot.next().next();
        steps
            .iter()
            .for_each(|&operation| self.emit(operation, start));
        true
    }

    /// Parses such a call, if one is at hand.
    pub(super) fn call(&mut self) -> Result<bool> {
        let Some(call) = self.call_at_hand() else {
            return Ok(self.singleton());
        };
        let name = self.tokens.span;
        if !self.vocabulary.called.contains(self.tokens.text()) {
            self.vocabulary.called.insert(self.tokens.text().to_owned());
        }
        let decimal_comma = std::mem::take(&mut self.tokens.dialect.decimal_comma);
        self.tokens.advance();
        let open = self.open()?;
        let list = if call.listed {
            Some(self.open()?)
        } else {
            None
        };
        self.sum()?;
        let mut count = 1;
        while self.tokens.eat(Kind::Comma) {
            self.sum()?;
            self.emit(call.operation, name.start);
            count += 1;
        }
        self.tokens.dialect.decimal_comma = decimal_comma;
        if let Some(list) = list {
            self.close(Bracket::Square, list)?;
        }
        self.close(call.bracket, open)?;
        if !call.arguments.contains(&count) {
            return Err(Error::invalid("this call has the wrong number of arguments").at(name));
        }
        Ok(true)
    }
}
