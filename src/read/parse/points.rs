//! Unknowns at a point: `y(0)`, `y'[L]`, `y(t = 0)`, `y|_{t=0}` and `y(t).subs(t, 0)`.

use super::after_name::{LOOKAHEAD, adjacent, indexed_name};
use super::{Parser, Rules, parse_by, unexpected};
use crate::base::error::{Error, Result, Span};
use crate::read::formula::{Adjacent, Formula, Operation, Vocabulary};
use crate::read::origin::{Origin, listed};
use crate::read::scan::{Bracket, Kind, Name, loose};
use crate::read::written::Stated;

const INFINITY: [&str; 7] = [
    "∞",
    "\\infty",
    "\\[Infinity]",
    "oo",
    "inf",
    "Inf",
    "Infinity",
];

/// The `0` of `0^+`. Where a value can be given, the solution is the same on both sides.
pub fn without_side(point: &str) -> &str {
    let sides = ["^{+}", "^{-}", "^+", "^-", "+", "-", "⁺", "⁻"];
    let bare = sides.iter().find_map(|it| point.strip_suffix(it));
    bare.unwrap_or(point)
}

/// The sequence and the point in a name such as `a_0`, `a_minus1`, `a_N` or `a0`.
pub fn split_point<'a, 'n>(name: &'n str, sequences: &'a [String]) -> Option<(&'a str, &'n str)> {
    let split = |sequence: &'a String| {
        let rest = name.strip_prefix(sequence.as_str())?;
        let point = rest
            .strip_prefix('_')
            .or((!sequence.ends_with(char::is_numeric)).then_some(rest))?;
        let is_number = point.trim_start_matches("minus").parse::<u32>().is_ok();
        (is_number || rest == "_N").then_some((sequence.as_str(), point))
    };
    sequences
        .iter()
        .all(|it| loose(it) != loose(name))
        .then(|| {
            sequences
                .iter()
                .filter_map(split)
                .min_by_key(|it| it.1.len())
        })?
}

/// The difference of two sides of a value.
pub fn parse_condition(
    origin: &Origin,
    stated: Stated,
    sides: [Span; 2],
    rules: Rules,
    vocabulary: &mut Vocabulary,
) -> Result<Formula> {
    parse_by(origin, stated.whole(), rules, vocabulary, |parser| {
        let (start, whole) = (stated.span.start, parser.tokens);
        if let Some(found) = whole
            .all()
            .find(|it| INFINITY.contains(&it.text()) || it.is_named(&["infinity"]))
        {
            let error = Error::invalid("a value at infinity, or an infinite one, cannot be used");
            return Err(error
                .with_fix("give a finite value at a finite point")
                .at(found.span));
        }
        sides.into_iter().try_for_each(|it| parser.sum_at(it))?;
        parser.tokens = whole.from(stated.span.end);
        parser.emit(Operation::Subtract, start);
        if let Some(point) = stated.point {
            parser.tokens = whole.within(point);
            parser.pass_variable(Kind::Equals)?;
            parser.sum()?;
            parser.emit(Operation::At, start);
        }
        match parser.tokens.kind {
            Kind::End => Ok(()),
            _ => Err(unexpected(&parser.tokens)),
        }
    })
}

impl<'a> Parser<'a> {
    fn is_unknown(&self, index: usize) -> bool {
        (self.rules.unknowns).contains(&self.vocabulary.usages[index].name)
    }

    /// Consumes the name of an unknown in a value, where `y[0]` has no index and `y_1` is `y1`.
    #[inline(never)]
    pub(super) fn pass_unknown(&mut self) -> Option<Name<'a>> {
        self.rules.variable.filter(|_| !self.tokens.is_term())?;
        let mut after = self.tokens;
        let indexed = (indexed_name(&mut after)?, after);
        let bare = (self.tokens.name()?, self.tokens.next());
        let (unknown, order, after) = [indexed, bare].into_iter().find_map(|(name, after)| {
            let has_point = matches!(after.kind, Kind::Open(_) | Kind::Primes(_) | Kind::Bar);
            let is_free = has_point && self.vocabulary.get(&name.text).is_none();
            let is_meant =
                |it: &&String| **it == name.text || (is_free && loose(it) == loose(&name.text));
            Some((
                self.rules.unknowns.iter().find(is_meant)?,
                name.order,
                after,
            ))
        })?;
        self.tokens = after;
        Some(Name {
            text: unknown.into(),
            order,
            term: None,
        })
    }

    /// Parses the `a_0` of a value. Beside `a(0)`, as in `a(0) = a_0`, that is a parameter.
    #[inline(never)]
    pub(super) fn lowered_point(&mut self) -> Result<bool> {
        let (start, mut after) = (self.start(), self.tokens);
        let is_value = self.rules.variable.is_some() && self.tokens.dialect.index.is_some();
        let is_first = || {
            self.formula
                .steps
                .iter()
                .all(|it| it.operation.name().is_none())
        };
        let is_alike = self.has_lowered_points
            && !self
                .tokens
                .text()
                .chars()
                .all(|it| it.is_ascii_alphanumeric());
        let name = (is_value && (is_alike || is_first()))
            .then(|| indexed_name(&mut after))
            .flatten();
        let Some((unknown, point)) = name
            .as_ref()
            .and_then(|it| split_point(&it.text, self.rules.unknowns))
        else {
            return Ok(false);
        };
        let is_lowered = after.behind == self.tokens.span.end;
        let has_arguments = self
            .vocabulary
            .get(unknown)
            .is_some_and(|it| !it.arguments.is_empty());
        if !is_lowered || (matches!(after.kind, Kind::Open(_)) && !after.spaced && !has_arguments) {
            return Ok(false);
        }
        (self.tokens, self.has_lowered_points) = (after, true);
        if has_arguments && let Some(inside) = self.pass_fixed_argument() {
            let own = self
                .vocabulary
                .get(unknown)
                .map(|it| it.arguments[1..].join(","));
            if own != Some(inside.split_whitespace().collect()) {
                let cause = format!(
                    "{unknown} has other arguments in the equations, and only the index can be fixed"
                );
                return Err(Error::invalid(cause).at(self.tokens.since(start)));
            }
        }
        let (span, unknown) = (
            after.since(start),
            self.intern(unknown, after.since(start))?,
        );
        let (digits, sign) = point
            .strip_prefix("minus")
            .map_or((point, None), |it| (it, Some(Operation::Negate)));
        let point = match digits.parse() {
            Ok(number) => Operation::Integer(number),
            Err(_) => Operation::Symbol(self.intern(digits, span)? as u32),
        };
        let steps = [
            Some(Operation::Symbol(unknown as u32)),
            Some(point),
            sign,
            Some(Operation::At),
        ];
        steps
            .into_iter()
            .flatten()
            .for_each(|it| self.emit(it, start));
        Ok(true)
    }

    /// Whether the symbol just read is an unknown. Refuses any other that stands as one.
    #[inline(never)]
    pub(super) fn is_sampled(&self, index: usize, start: usize, first: usize) -> Result<bool> {
        let is_applied = matches!(
            self.tokens.kind,
            Kind::Open(Bracket::Round | Bracket::Square)
        ) && self.tokens.gap().trim_end_matches("\\left").is_empty()
            && adjacent(self.tokens).is_none_or(|it| it == Adjacent::Term);
        let is_unknown = self.is_unknown(index);
        if is_unknown || !(is_applied || self.formula.steps.len() > first + 1) {
            return Ok(is_unknown);
        }
        let name = &self.vocabulary.usages[index].name;
        let error = Error::invalid(format!("{name} is not an unknown of the system"));
        let fix = format!(
            "give values of {} only; write a constant without a prime or a dot, and put * between factors",
            listed(self.rules.unknowns)
        );
        Err(error.with_fix(fix).at(self.tokens.since(start)))
    }

    /// Whether the operand that begins at the step `first` has an unknown, and no point yet.
    pub(super) fn awaits_point(&self, first: usize) -> bool {
        let operations = || {
            self.formula.steps[first..]
                .iter()
                .rev()
                .take(LOOKAHEAD)
                .map(|it| it.operation)
        };
        self.rules.variable.is_some()
            && operations().all(|it| it != Operation::At)
            && operations()
                .filter_map(Operation::name)
                .any(|it| self.is_unknown(it))
    }

    /// Consumes the `t =` or `t,` before a point, if that is at hand.
    fn pass_variable(&mut self, sign: Kind) -> Result<()> {
        let variable = self.rules.variable.unwrap_or_default();
        let Some(name) = self
            .tokens
            .name()
            .filter(|_| self.tokens.next().kind == sign)
        else {
            return Ok(());
        };
        if name.text != variable {
            let cause = format!(
                "this gives a point of {}, but the variable is {variable}",
                name.text
            );
            let fix = "name the variable (--var on the command line), or give the point alone";
            return Err(Error::invalid(cause).with_fix(fix).at(self.tokens.span));
        }
        self.tokens = self.tokens.next().next();
        Ok(())
    }

    fn sided_sum(&mut self) -> Result<()> {
        let (start, rest) = (self.start(), self.tokens.cursor().rest());
        let inside = &rest[..rest.find([')', '(', ',']).unwrap_or(0)];
        let end = start + without_side(inside).len();
        if end == start + inside.len() || !rest[inside.len()..].starts_with(')') {
            return self.sum();
        }
        self.tokens = self.tokens.from(start + inside.len());
        self.sum_at(Span { start, end })
    }

    /// Parses the point after the operand that begins at the byte `start` and the step `first`, if there is one.
    #[inline(never)]
    pub(super) fn point(&mut self, start: usize, first: usize) -> Result<bool> {
        let (second, is_call) = (self.tokens.next(), self.tokens.kind == Kind::Dot);
        let open = match self.tokens.kind {
            Kind::Open(Bracket::Round | Bracket::Square) => self.tokens,
            Kind::Bar if second.text() == "_" => second.next(),
            Kind::Dot if second.is_named(&["subs"]) => second.next(),
            _ => return Ok(false),
        };
        let (Kind::Open(bracket), true) = (open.kind, self.awaits_point(first)) else {
            return Ok(false);
        };
        let variable = self.rules.variable.unwrap_or_default();
        let name = self.formula.steps[first]
            .operation
            .name()
            .filter(|_| !is_call && open.span == self.tokens.span);
        let mut arguments = name.map_or(Vec::new(), |it| {
            self.vocabulary.usages[it].arguments.clone()
        });
        arguments.extend(arguments.is_empty().then(|| variable.to_owned()));
        self.tokens = open;
        let (open, mut has_point) = (self.open()?, false);
        // Of a function of several variables, only the argument that is the variable can be fixed.
        for (index, argument) in arguments.iter().enumerate() {
            let is_parted = index == 0 || self.tokens.eat(Kind::Comma);
            let is_named = self.tokens.is_named(&[argument])
                && !is_call
                && matches!(self.tokens.next().kind, Kind::Comma | Kind::Close(_));
            if !is_parted || (!is_named && argument != variable) {
                let cause = format!(
                    "this must be the argument {argument}, since only {variable} can be fixed"
                );
                return Err(Error::invalid(cause).at(self.tokens.span));
            } else if is_named {
                self.tokens.advance();
            } else {
                self.pass_variable(if is_call { Kind::Comma } else { Kind::Equals })?;
                self.sided_sum()?;
                has_point = true;
            }
        }
        self.close(bracket, open)?;
        if has_point {
            self.emit(Operation::At, start);
        }
        Ok(true)
    }
}
