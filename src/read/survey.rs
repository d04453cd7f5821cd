//! One quick pass over a long text, for what is plainly past a limit. Reading it in earnest takes
//! several passes, and would find a fault near its end only after seconds.

use super::scan::{Dialect, Kind, Tokens};
use crate::base::error::{Error, Result, Span};
use crate::base::limits;
use std::collections::BTreeSet;

/// In bytes. A shorter text is read in a fraction of a second.
const SHORTEST: usize = 1 << 18;
/// An exponent with so many digits may make a power too large.
const HIGH_DIGITS: usize = 3;
/// The most high powers that are collected, and the bytes of each.
const POWERS: usize = 8;
const LONGEST_POWER: usize = 200;

/// What stands in one bracket.
#[derive(Clone, Copy, Default)]
struct Level {
    factors: usize,
    /// Where the base of the present power begins, and how many exponents are stacked on it.
    base: usize,
    carets: usize,
}

/// Refuses a text that passes a limit on its tokens. Gives its first high powers, to be tried alone.
pub fn survey(text: &str) -> Result<Vec<Span>> {
    if text.len() < SHORTEST {
        return Ok(Vec::new());
    }
    let mut tokens = Tokens::whole(text, Dialect::of(text));
    let (mut level, mut outer, mut powers) = (Level::default(), Vec::new(), Vec::<Span>::new());
    let (mut last, mut primes, mut names) = (Kind::End, 0, BTreeSet::new());
    while tokens.kind != Kind::End {
        let (kind, span) = (tokens.kind, tokens.span);
        let mut check = || {
            if kind.begins_operand() && last != Kind::Caret {
                let is_new_line = tokens.newline && last.ends_operand();
                level = Level { factors: if is_new_line { 1 } else { level.factors + 1 }, base: span.start, carets: 0 };
                limits::check_factors(level.factors)?;
            }
            match kind {
                Kind::Open(_) if outer.len() > limits::TEXT_NESTING => return Err(limits::too_deep()),
                Kind::Open(_) => outer.push(std::mem::take(&mut level)),
                Kind::Close(_) => level = outer.pop().unwrap_or_default(),
                Kind::Caret if level.carets > limits::NESTING => return Err(limits::too_deep()),
                Kind::Caret => level.carets += 1,
                Kind::Primes(_) => {
                    primes = if last == kind { primes + 1 } else { 1 };
                    limits::check_size(primes)?;
                }
                Kind::Name if span.end - span.start > 1 && names.insert(tokens.text()) => {
                    limits::check_name(&tokens.name().map(|it| it.text).unwrap_or_default(), names.len() - 1)?;
                }
                Kind::Number if last == Kind::Caret && (level.carets > 1 || span.end - span.start >= HIGH_DIGITS) => {
                    let power = Span { start: level.base, end: span.end };
                    let is_new = || powers.iter().all(|&it| tokens.slice(it) != tokens.slice(power));
                    let is_monomial = tokens.before()[level.base..].len() <= 2 && span.end - span.start < 6;
                    if powers.len() < POWERS && power.end - power.start < LONGEST_POWER && !is_monomial && is_new() {
                        powers.push(power);
                    }
                }
                Kind::Plus | Kind::Minus if !last.ends_operand() => {}
                Kind::Plus | Kind::Minus | Kind::Comma | Kind::Semicolon | Kind::Ampersand | Kind::RowEnd | Kind::Equals | Kind::Bar => level.factors = 0,
                _ => {}
            }
            Ok(())
        };
        check().map_err(|error: Error| error.at(span))?;
        last = kind;
        tokens.advance();
    }
    Ok(powers)
}
