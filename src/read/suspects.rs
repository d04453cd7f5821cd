//! The pieces of a long text that are worth reading before the rest, since they may be past a limit.
//!
//! A piece is only a suspect, so the sizes here are rough. Reading it decides.

use super::functions;
use super::scan::{Bracket, Kind, Tokens};
use crate::base::error::Span;
use crate::base::limits;
use crate::base::sorting::sort_by_key;
use std::collections::BTreeMap;

/// In bytes. A longer piece is not worth reading twice.
const LONGEST: usize = 1 << 12;
/// A term below both is far from every limit.
const SMALL: Size = Size {
    degree: limits::EXPONENT as u32 / 8,
    spread: 16,
};

/// Of an expression when it is multiplied out.
#[derive(Clone, Copy, Default)]
struct Size {
    /// In all its names together. A digit counts as a name.
    degree: u32,
    /// The binary logarithm of its number of terms.
    spread: u32,
}

impl Size {
    fn monomial(degree: u32) -> Self {
        Self { degree, spread: 0 }
    }

    fn with(self, other: Self, combine: impl Fn(u32, u32) -> u32) -> Self {
        Self {
            degree: combine(self.degree, other.degree),
            spread: combine(self.spread, other.spread),
        }
    }

    fn pow(self, exponent: u32) -> Self {
        self.with(self, |it, _| it.saturating_mul(exponent))
    }
}

/// What stands in one bracket.
#[derive(Clone, Copy, Default)]
struct Level {
    bracket: Option<Bracket>,
    /// Where the term and the factor begin that are being passed.
    term: Option<usize>,
    factor: usize,
    /// Where the bracket opens, and where the last operand in it ends.
    start: usize,
    end: usize,
    /// Of the term before that factor, of the factor, and of the largest earlier term.
    product: Size,
    last: Size,
    largest: Size,
    signs: u32,
    is_list: bool,
    /// Where the name begins that the bracket after it follows.
    head: Option<usize>,
}

#[derive(Default)]
pub struct Suspects<'a> {
    level: Level,
    outer: Vec<Level>,
    /// The first large term of each order of magnitude.
    terms: BTreeMap<[Option<u32>; 2], Span>,
    /// The first different calls of elementary functions.
    calls: BTreeMap<&'a str, Span>,
}

impl<'a> Suspects<'a> {
    /// Groups of pieces, in the order of the text: each large term alone, and then the calls together.
    pub fn groups(self) -> Vec<Vec<Span>> {
        let [terms, calls] = [
            Vec::from_iter(self.terms.into_values()),
            Vec::from_iter(self.calls.into_values()),
        ]
        .map(|mut spans| {
            sort_by_key(&mut spans, |it| it.end);
            spans
        });
        terms
            .into_iter()
            .map(|it| vec![it])
            .chain([calls])
            .collect()
    }

    /// Takes in a token, which follows one of the kind `last`. The end of the text is one too.
    #[inline]
    pub fn pass(&mut self, tokens: &Tokens<'a>, last: Kind) {
        if last.ends_operand() {
            self.level.end = tokens.behind;
        }
        if tokens.kind.begins_operand() && last != Kind::Caret {
            // Blanks may part the entries of a table.
            let is_braced = matches!(self.level.bracket, Some(Bracket::Curly | Bracket::Grid));
            if tokens.spaced && last.ends_operand() && !is_braced {
                self.end_term();
            }
            let level = &mut self.level;
            level.head = matches!(last, Kind::Name | Kind::Command).then_some(level.factor);
            level.product = level.product.with(level.last, u32::saturating_add);
            level.last = Size::monomial(degree(tokens));
            level.factor = tokens.span.start;
            level.term.get_or_insert(level.factor);
        }
        match tokens.kind {
            Kind::Caret | Kind::Superscript => {
                self.level.last = self.level.last.pow(exponent(tokens));
                self.level.head = None;
            }
            Kind::Open(bracket) => {
                self.outer.push(std::mem::take(&mut self.level));
                (self.level.bracket, self.level.start) = (Some(bracket), tokens.span.start);
            }
            Kind::Close(_) => self.close(tokens),
            Kind::Plus | Kind::Minus if last.ends_operand() => {
                self.end_term();
                self.level.signs += 1;
            }
            Kind::Plus | Kind::Minus | Kind::Times | Kind::Divide | Kind::Primes(_) => {}
            kind if kind.begins_operand() => {}
            _ => {
                self.end_term();
                self.level.is_list = true;
            }
        }
    }

    #[inline]
    fn end_term(&mut self) {
        let level = &mut self.level;
        let (size, end) = (
            level.product.with(level.last, u32::saturating_add),
            level.end,
        );
        level.largest = level.largest.with(size, u32::max);
        (level.product, level.last) = Default::default();
        let start = level
            .term
            .take()
            .filter(|&it| it < end && end - it < LONGEST);
        if let Some(start) =
            start.filter(|_| size.degree >= SMALL.degree || size.spread >= SMALL.spread)
        {
            let magnitude = [size.degree, size.spread].map(u32::checked_ilog2);
            self.terms.entry(magnitude).or_insert(Span { start, end });
        }
    }

    fn close(&mut self, tokens: &Tokens<'a>) {
        let Level { bracket, signs, .. } = self.level;
        // A product in parentheses is multiplied out only with what is around it, which may be 0.
        if bracket == Some(Bracket::Round) && signs == 0 && !self.level.is_list {
            self.level.term = None;
        }
        self.end_term();
        let inner = std::mem::replace(&mut self.level, self.outer.pop().unwrap_or_default());
        let level = &mut self.level;
        let is_list = inner.is_list || (bracket == Some(Bracket::Square) && level.head.is_none());
        // The factors on either side of such a bracket are pieces of their own.
        if is_list || tokens.span.end - inner.start >= LONGEST {
            level.is_list |= is_list;
            return self.end_term();
        }
        let terms = Size {
            degree: 0,
            spread: (signs + 1).next_power_of_two().ilog2(),
        };
        let sum = inner.largest.with(terms, u32::saturating_add);
        level.last = level.last.with(sum, u32::saturating_add);
        if let Some(start) = level.head.filter(|it| tokens.span.end - it < LONGEST) {
            self.collect_call(tokens, start);
        }
    }

    /// From `start` to this closing bracket.
    fn collect_call(&mut self, tokens: &Tokens<'a>, start: usize) {
        let span = Span {
            start,
            ..tokens.span
        };
        let text = tokens.slice(span);
        let head = text.trim_start_matches('\\').split(['(', '[', '{']).next();
        let head = head.unwrap_or_default().trim_end_matches("\\left");
        if head.len() > 1
            && self.calls.len() <= limits::CALLS
            && !self.calls.contains_key(text)
            && functions::named(head).is_some()
        {
            self.calls.insert(text, span);
        }
    }
}

/// Of a name or a number.
#[inline]
fn degree(tokens: &Tokens) -> u32 {
    match tokens.kind {
        Kind::Number if tokens.text().len() > 3 => match tokens.text().split_once(['e', 'E']) {
            Some((_, power)) => leading_exponent(power),
            None => tokens.text().len() as u32,
        },
        Kind::Open(_) => 0,
        _ => 1,
    }
}

/// That which a caret brings, or that raised digits may be.
fn exponent(tokens: &Tokens) -> u32 {
    match tokens.kind {
        Kind::Caret => leading_exponent(&tokens.cursor().rest()[tokens.text().len()..]),
        _ => 10u32.saturating_pow(tokens.text().chars().count() as u32 - 1),
    }
}

/// The integer at the beginning, or else 1. It is the greatest of all if it is past the limit or raised again.
fn leading_exponent(text: &str) -> u32 {
    const OPENING: usize = 4;
    let is_opening = |it: &u8| b"({-+ ".contains(it);
    let text = &text[text.bytes().take(OPENING).take_while(is_opening).count()..];
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    match digits.parse() {
        _ if digits.is_empty() => 1,
        Ok(it) if it as usize <= limits::EXPONENT && !rest.starts_with('^') => it,
        _ => u32::MAX,
    }
}
