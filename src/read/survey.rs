//! One quick pass over a long text, for what is plainly past a limit. Reading it in earnest takes
//! several passes, and would find a fault near its end only after seconds.
//!
//! It counts generously, since it cannot tell a title from a formula, and skims plain terms; the later
//! stages count exactly.

use super::abridge::is_extreme;
use super::functions;
use super::scan::{Bracket, Dialect, Kind, Tokens};
use crate::base::error::{Result, Span};
use crate::base::limits;
use crate::base::sorting::sort_by_key;
use std::collections::{BTreeMap, BTreeSet};

/// In bytes. A shorter text is read in a fraction of a second.
const SHORTEST: usize = 1 << 18;
/// An exponent with so many digits may make a power too large.
const HIGH_DIGITS: usize = 3;
/// The most high powers that are collected.
const POWERS: usize = 8;
/// In bytes, of a power or a call that is collected.
const LONGEST: usize = 200;
/// The largest matrix as one list, with headings and empty cells to spare.
const MOST_ITEMS: usize = 2 * limits::SIZE * limits::SIZE;
/// As in `eq := a = b`, with one to spare.
const SIGNS_PER_STATEMENT: usize = 3;

/// What stands in one bracket.
#[derive(Clone, Copy, Default)]
struct Level {
    items: usize,
    factors: usize,
    /// Where the base of the present power begins, and how many exponents are stacked on it.
    base: usize,
    carets: usize,
    /// Where the power or the name begins that the bracket after it completes.
    head: Option<usize>,
    /// In a LaTeX matrix, the rows and the columns before the present ones.
    passed: Option<[usize; 2]>,
}

#[derive(Default)]
struct Survey<'a> {
    level: Level,
    outer: Vec<Level>,
    primes: usize,
    /// Outside all brackets.
    signs: usize,
    matrices: usize,
    names: BTreeSet<&'a str>,
    /// The names of one ASCII letter, a bit for each.
    letters: u128,
    powers: Vec<Span>,
    calls: BTreeMap<&'a str, Span>,
}

/// What may be past a limit, and is worth trying before the whole text is read.
#[derive(Default)]
pub struct Suspects {
    /// The first high powers.
    pub powers: Vec<Span>,
    /// The first different calls of elementary functions, in their order.
    pub calls: Vec<Span>,
    /// There may be too many parameters, functions, derivatives or brackets, as an abridged copy would show.
    pub needs_parsing: bool,
}

/// Refuses a text that passes a limit on its tokens.
pub fn survey(text: &str) -> Result<Suspects> {
    if text.len() < SHORTEST {
        return Ok(Suspects::default());
    }
    let mut tokens = Tokens::whole(text, Dialect::of(text));
    let (mut survey, mut last) = (Survey::default(), Kind::End);
    let mut has_extreme = false;
    while tokens.kind != Kind::End {
        has_extreme |= is_extreme(&tokens, survey.outer.len());
        survey
            .count(&tokens, last)
            .map_err(|error| error.at(tokens.span))?;
        // A sign within a product does not begin the count of factors anew.
        match std::mem::replace(&mut last, tokens.kind).ends_operand() {
            true => tokens.skim(true),
            false => tokens.advance(),
        }
    }
    let names = survey.names.len() + survey.letters.count_ones() as usize;
    let mut calls = Vec::from_iter(survey.calls.into_values());
    sort_by_key(&mut calls, |it| it.start);
    Ok(Suspects {
        powers: survey.powers,
        calls,
        needs_parsing: has_extreme || names > limits::PARAMETERS.min(limits::FUNCTIONS),
    })
}

impl<'a> Survey<'a> {
    fn count(&mut self, tokens: &Tokens<'a>, last: Kind) -> Result<()> {
        let level = &mut self.level;
        level.head = matches!(last, Kind::Caret | Kind::Name | Kind::Command).then_some(level.base);
        if let Some([rows, columns]) = &mut level.passed {
            match (last, tokens.kind) {
                // An array of equations is no matrix.
                (_, Kind::Equals) => (*rows, *columns) = (0, 0),
                (_, Kind::RowEnd | Kind::Close(_)) => {}
                (Kind::RowEnd, _) => (*rows, *columns) = (*rows + 1, 0),
                (Kind::Ampersand, _) => *columns += 1,
                _ => {}
            }
            limits::check_size(1 + (*rows).max(*columns))?;
        }
        if tokens.kind.begins_operand() && last != Kind::Caret {
            let is_new_line = tokens.newline && last.ends_operand();
            level.factors = if is_new_line { 1 } else { level.factors + 1 };
            (level.base, level.carets) = (tokens.span.start, 0);
            limits::check_factors(level.factors)?;
        }
        match tokens.kind {
            Kind::Open(_) if self.outer.len() > limits::TEXT_NESTING => {
                return Err(limits::too_deep());
            }
            Kind::Open(bracket) => {
                let is_list =
                    matches!(bracket, Bracket::Square | Bracket::Curly) && !tokens.dialect.latex;
                self.matrices +=
                    usize::from(is_list && last == tokens.kind && self.outer.len() == 1);
                self.outer.push(std::mem::take(level));
                level.passed = (bracket == Bracket::Grid).then_some([0, 0]);
                limits::check_matrices(self.matrices)?;
            }
            Kind::Close(_) => {
                *level = self.outer.pop().unwrap_or_default();
                if let Some(start) = level.head.filter(|it| tokens.span.end - it < LONGEST) {
                    self.completed(tokens, start);
                }
            }
            Kind::Caret if level.carets > limits::NESTING => return Err(limits::too_deep()),
            Kind::Caret => level.carets += 1,
            Kind::Primes(_) => {
                self.primes = if last == tokens.kind {
                    self.primes + 1
                } else {
                    1
                };
                limits::check_size(self.primes)?;
            }
            Kind::Name if tokens.text().len() == 1 => {
                self.letters |= 1 << tokens.text().as_bytes()[0]
            }
            Kind::Name if self.names.insert(tokens.text()) => {
                let name = tokens.name().map(|it| it.text).unwrap_or_default();
                limits::check_name(&name, self.names.len() - 1)?;
            }
            Kind::Number => self.number(tokens, last)?,
            Kind::Plus | Kind::Minus if last.ends_operand() => level.factors = 0,
            Kind::Equals => {
                level.factors = 0;
                self.signs += usize::from(self.outer.is_empty());
                limits::check_statements(self.signs / SIGNS_PER_STATEMENT)?;
            }
            Kind::Comma | Kind::Semicolon | Kind::Ampersand | Kind::RowEnd | Kind::Bar => {
                (level.factors, level.items) = (0, level.items + 1);
                if level.items > MOST_ITEMS {
                    limits::check_size(level.items)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Collects the call or the high power from `start` to this closing bracket.
    fn completed(&mut self, tokens: &Tokens<'a>, start: usize) {
        let span = Span {
            start,
            ..tokens.span
        };
        let text = tokens.slice(span);
        let head = text.trim_start_matches('\\').split(['(', '[', '{']).next();
        let head = head.unwrap_or_default().trim_end_matches("\\left");
        let before = tokens.before();
        let before_digits = before.trim_end_matches(|it: char| it.is_ascii_digit());
        if self.level.carets > 0 && before.len() - before_digits.len() >= HIGH_DIGITS {
            self.collect_power(tokens, start);
        } else if head.len() > 1
            && self.calls.len() <= limits::CALLS
            && !self.calls.contains_key(text)
            && functions::named(head).is_some()
        {
            self.calls.insert(text, span);
        }
    }

    fn number(&mut self, tokens: &Tokens, last: Kind) -> Result<()> {
        let digits = tokens.text().bytes().take_while(u8::is_ascii_digit).count();
        if digits > limits::DIGITS {
            return Err(limits::number_too_large());
        }
        let is_small = |digits| digits <= limits::EXPONENT.ilog10() as usize;
        let Level { base, carets, .. } = self.level;
        let is_high = match last {
            Kind::Caret if carets > 1 => true,
            Kind::Caret if tokens.span.start - base <= "x^".len() => !is_small(digits),
            Kind::Caret => digits >= HIGH_DIGITS,
            _ => {
                let ten =
                    (digits < tokens.text().len()).then(|| tokens.text().split_once(['e', 'E']));
                ten.flatten().is_some_and(|it| !is_small(it.1.len()))
            }
        };
        if is_high {
            self.collect_power(tokens, base);
        }
        Ok(())
    }

    fn collect_power(&mut self, last: &Tokens, start: usize) {
        let power = Span { start, ..last.span };
        let text = last.slice(power);
        if self.powers.len() < POWERS
            && text.len() < LONGEST
            && self.powers.iter().all(|&it| last.slice(it) != text)
        {
            self.powers.push(power);
        }
    }
}
