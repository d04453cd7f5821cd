//! Elementary functions, with or without brackets.
//!
//! An argument without brackets is the factors that stand side by side, up to the variable.

use super::after_name::{LOOKAHEAD, lone_argument};
use super::{Parser, faults};
use crate::base::error::{Error, Result};
use crate::ore::tower::Function;
use crate::read::formula::{Operation, Remark};
use crate::read::origin::quote;
use crate::read::scan::characters::superscript;
use crate::read::scan::{Bracket, Kind, Tokens};
use crate::read::{functions, greek};

/// What stands before a function's argument.
struct Head {
    function: Function,
    /// Of a logarithm.
    base: Option<u32>,
    power: u32,
}

/// The function at this token, and the length of its name.
fn function_at(tokens: &Tokens) -> Option<(Function, usize)> {
    let text = tokens.text();
    match tokens.kind {
        Kind::Command if text == "√" => Some((Function::Sqrt, text.len())),
        Kind::Command => Some((functions::named(text.strip_prefix('\\')?)?, text.len())),
        Kind::Name if text.len() > 1 => {
            let name = tokens.name().filter(|name| name.order == 0)?.text;
            let stem = functions::stem(&name)?;
            let length = match stem.len() == name.len() {
                true => text.len(),
                false => text.find(stem)? + stem.len(),
            };
            Some((functions::named(stem)?, length))
        }
        _ => None,
    }
}

/// Consumes the `10` of `log10(`, `log_10` or `\log_{10}`.
fn pass_base(tokens: &mut Tokens) -> Option<u32> {
    let mut cursor = tokens.cursor();
    let is_lowered = cursor.eat("_");
    let digits = cursor.argument('{', '}').filter(|_| is_lowered);
    let base = digits.unwrap_or_else(|| cursor.eat_while(|it| it.is_ascii_digit()));
    let base = base
        .parse()
        .ok()
        .filter(|_| !tokens.spaced && (is_lowered || cursor.sees(|it| "([".contains(it))))?;
    *tokens = tokens.from(cursor.position);
    Some(base)
}

/// Consumes `^2`, `^{-1}` or `²`.
fn pass_power(tokens: &mut Tokens) -> Option<i32> {
    if tokens.kind == Kind::Superscript {
        let plain: String = tokens.text().chars().filter_map(superscript).collect();
        tokens.advance();
        return plain.parse().ok();
    }
    if !tokens.eat(Kind::Caret) {
        return Some(1);
    }
    let close = match tokens.kind {
        Kind::Open(bracket) => tokens
            .pass(Kind::Open(bracket))
            .map(|()| Kind::Close(bracket)),
        _ => None,
    };
    let sign = if tokens.eat(Kind::Minus) { -1 } else { 1 };
    if close.is_none() {
        tokens.narrow();
    }
    let power = i32::try_from(tokens.count()?).ok()?;
    close
        .is_none_or(|close| tokens.eat(close))
        .then_some(sign * power)
}

fn is_usual_variable(tokens: &Tokens) -> bool {
    tokens.is_named(&["t", "x"])
}

/// Whether the exponent at this token holds what is likely the variable: t, x, or the `letter` that
/// its base begins with. The exponent of `Re^2x` ends at the 2, but not that of `te^2t`.
fn is_varying_exponent(mut tokens: Tokens, letter: &str) -> bool {
    while tokens.kind.is_sign() {
        tokens.advance();
    }
    if tokens.kind == Kind::Number {
        let next = tokens.next();
        return !next.spaced && next.is_named(&[letter]);
    }
    let mut depth = 0usize;
    for _ in 0..LOOKAHEAD {
        match tokens.kind {
            Kind::Name if tokens.text().ends_with(['t', 'x']) || tokens.is_named(&[letter]) => {
                return true;
            }
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth == 0 {
            break;
        }
        tokens.advance();
    }
    false
}

impl Parser<'_> {
    /// Parses such a function, if one is at hand.
    pub(super) fn elementary(&mut self) -> Result<bool> {
        let start = self.start();
        let Some(Head {
            function,
            base,
            power,
        }) = self.pass_head()?
        else {
            return Ok(false);
        };
        self.descend()?;
        let outer = std::mem::replace(&mut self.is_in_argument, function != Function::Sqrt);
        match self.tokens.kind {
            Kind::Open(bracket @ (Bracket::Round | Bracket::Square | Bracket::Curly)) => {
                self.group(bracket)?
            }
            _ if function == Function::Sqrt => self.radicand()?,
            _ => self.bare_argument(start)?,
        }
        (self.is_in_argument, self.depth) = (outer, self.depth - 1);
        self.emit(Operation::Call(function), start);
        let by_base = base.map(|base| {
            [
                Operation::Integer(base),
                Operation::Call(function),
                Operation::Divide,
            ]
        });
        let raised = (power != 1).then_some([Operation::Integer(power), Operation::Power]);
        for operation in by_base
            .into_iter()
            .flatten()
            .chain(raised.into_iter().flatten())
        {
            self.emit(operation, start);
        }
        Ok(true)
    }

    #[inline(never)]
    fn pass_head(&mut self) -> Result<Option<Head>> {
        let Some((function, length)) = function_at(&self.tokens) else {
            return Ok(None);
        };
        let (start, is_command) = (self.start(), self.tokens.kind == Kind::Command);
        self.tokens.shorten(length);
        self.tokens.advance();
        let fault = |tokens: &Tokens, error: fn(&str) -> Error| {
            error(&quote(tokens.slice(tokens.since(start)))).at(tokens.since(start))
        };
        if function == Function::Sqrt && is_command && self.tokens.eat(Kind::Open(Bracket::Square))
        {
            let degree = self.tokens.count();
            if !(self.tokens.eat(Kind::Close(Bracket::Square)) && degree == Some(2)) {
                return Err(fault(&self.tokens, functions::higher_root));
            }
        }
        let base = (function == Function::Log)
            .then(|| pass_base(&mut self.tokens))
            .flatten();
        let (function, power) = match (function, pass_power(&mut self.tokens)) {
            (_, Some(power @ 0..)) => (function, power as u32),
            (Function::Sin, Some(-1)) => (Function::Asin, 1),
            (Function::Tan, Some(-1)) => (Function::Atan, 1),
            (Function::Sinh, Some(-1)) => (Function::Asinh, 1),
            (Function::Cosh, Some(-1)) => (Function::Acosh, 1),
            (Function::Tanh, Some(-1)) => (Function::Atanh, 1),
            _ => return Err(fault(&self.tokens, functions::refusal)),
        };
        Ok(Some(Head {
            function,
            base,
            power,
        }))
    }

    /// The `2` of `√2` or `\sqrt2`.
    fn radicand(&mut self) -> Result<()> {
        match self.tokens.kind {
            Kind::Name => self.plain_symbol(),
            _ => self.primary(),
        }
    }

    fn bare_argument(&mut self, function: usize) -> Result<()> {
        let start = self.start();
        self.vocabulary.has_bare_argument = true;
        if !self.tokens.kind.begins_operand() {
            return Err(faults::no_argument(&self.tokens, function));
        }
        let mut is_complete;
        loop {
            self.split_factor()?;
            let is_first = self.start() == start;
            is_complete = is_usual_variable(&self.tokens) || function_at(&self.tokens).is_some();
            self.power()?;
            if !is_first {
                self.emit(Operation::Multiply, start);
            }
            if is_complete || !self.continues_argument() {
                break;
            }
        }
        let is_unclear = match self.tokens.kind {
            Kind::Divide => !self.tokens.spaced || !is_complete,
            Kind::Times => !is_complete,
            _ => false,
        };
        match is_unclear {
            true => Err(faults::unclear_argument(&self.tokens, function)),
            false => Ok(()),
        }
    }

    #[inline(never)]
    fn continues_argument(&self) -> bool {
        let (tokens, mut after) = (&self.tokens, self.tokens.next());
        let Some(name) = tokens.name() else {
            return tokens.kind == Kind::Fraction && !super::begins_derivative(tokens);
        };
        let is_unknown = self.rules.unknowns.iter().any(|it| *it == name.text)
            || super::begins_derivative(tokens)
            || matches!(after.kind, Kind::Primes(_))
            || lone_argument(&mut after).is_some();
        !is_unknown && !tokens.newline && function_at(tokens).is_none()
    }

    /// Cuts the first factor off a word that can only be a product: `tsin(t)`, `te^t`, or `wt` in an
    /// argument. Where the text writes its products with stars, such a word is refused.
    #[inline(never)]
    pub(super) fn split_factor(&mut self) -> Result<()> {
        let word = self.tokens.text();
        if self.tokens.kind != Kind::Name
            || self.formula.origin.is_own
            || self.tokens.is_term()
            || word.len() < 2
            || !word.is_ascii()
            || word.starts_with(['\\', '%', '{', '['])
        {
            return Ok(());
        }
        let after = self.tokens.next();
        let is_ending = |rest: &str| match rest {
            "t" | "x" => self.is_in_argument,
            "e" => after.kind == Kind::Caret && is_varying_exponent(after.next(), &word[..1]),
            _ => {
                rest.len() > 2
                    && functions::named(rest).is_some()
                    && !rest.starts_with('a')
                    && matches!(after.kind, Kind::Open(_))
            }
        };
        let is_factors = |head: &str| {
            greek::is_spelled(head)
                || (!head.ends_with('_')
                    && head.chars().filter(char::is_ascii_alphabetic).count() <= 2)
        };
        let is_known = greek::is_spelled(word)
            || function_at(&self.tokens).is_some()
            || functions::stem(word).is_some_and(|it| !it.starts_with('A'));
        let Some(cut) = (1..word.len())
            .find(|&cut| !is_known && is_ending(&word[cut..]) && is_factors(&word[..cut]))
        else {
            return Ok(());
        };
        if self.formula.origin.has_stars {
            return Err(faults::glued(word, cut).at(self.tokens.span));
        }
        let note = || format!("`{word}` is read as a product");
        self.vocabulary.remark(Remark::GluedFactor, note);
        let first = match greek::is_spelled(&word[..cut]) {
            true => cut,
            false => 1 + word[1..cut].find(char::is_alphabetic).unwrap_or(cut - 1),
        };
        self.tokens.shorten(first);
        Ok(())
    }
}
