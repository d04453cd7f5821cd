//! One quick pass over a long text, for what is plainly past a limit. Reading it in earnest takes
//! several passes, and would find a fault near its end only after seconds.
//!
//! It counts generously, since it cannot tell a title from a formula, and skims plain terms; the later
//! stages count exactly.

use super::abridge::is_extreme;
use super::scan::{Bracket, Dialect, Kind, Tokens};
use super::suspects::Suspects;
use crate::base::error::{Result, Span};
use crate::base::limits;
use std::collections::BTreeSet;

/// The largest matrix as one list, with headings and empty cells to spare.
const MOST_ITEMS: usize = 2 * limits::SIZE * limits::SIZE;
/// As in `eq := a = b`, with one to spare.
const SIGNS_PER_STATEMENT: usize = 3;

/// What stands in one bracket.
#[derive(Clone, Copy, Default)]
struct Level {
    items: usize,
    factors: usize,
    /// How many exponents are stacked on the present factor.
    carets: usize,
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
}

/// What may be past a limit, and is worth trying before the whole text is read.
pub struct Findings {
    pub suspects: Vec<Vec<Span>>,
    /// There may be too many parameters, functions, derivatives or brackets, as an abridged copy would show.
    pub needs_parsing: bool,
}

/// Refuses a text that passes a limit on its tokens.
pub fn survey(text: &str) -> Result<Findings> {
    let mut tokens = Tokens::whole(text, Dialect::of(text));
    let (mut survey, mut last) = (Survey::default(), Kind::End);
    let (mut suspects, mut has_extreme) = (Suspects::default(), false);
    while tokens.kind != Kind::End {
        has_extreme |= is_extreme(&tokens, survey.outer.len());
        survey
            .count(&tokens, last)
            .map_err(|error| error.at(tokens.span))?;
        suspects.pass(&tokens, last);
        // A sign within a product does not begin the count of factors anew.
        match std::mem::replace(&mut last, tokens.kind).ends_operand() {
            true => tokens.skim(true),
            false => tokens.advance(),
        }
    }
    let names = survey.names.len() + survey.letters.count_ones() as usize;
    suspects.pass(&tokens, last);
    Ok(Findings {
        suspects: suspects.groups(),
        needs_parsing: has_extreme || names > limits::PARAMETERS.min(limits::FUNCTIONS),
    })
}

impl<'a> Survey<'a> {
    fn count(&mut self, tokens: &Tokens<'a>, last: Kind) -> Result<()> {
        let level = &mut self.level;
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
            level.carets = 0;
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
            Kind::Close(_) => *level = self.outer.pop().unwrap_or_default(),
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
            Kind::Number
                if tokens.text().bytes().take_while(u8::is_ascii_digit).count()
                    > limits::DIGITS =>
            {
                return Err(limits::number_too_large());
            }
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
}
