//! Cuts text into tokens, on demand and without failing: what fits no rule is [`Kind::Other`].

mod blanks;
pub mod characters;
mod common;
pub mod cursor;
pub mod index;
mod kinds;
mod latex;
mod letters;
mod names;
pub mod number;
pub mod operator;
mod subscripts;
pub mod terms;
#[cfg(test)]
mod tests;

use crate::base::error::Span;
pub use blanks::first_comment;
use cursor::Cursor;
use index::Index;
pub use kinds::{Bracket, Kind};
use letters::greek_command;
pub use names::{Name, is_letter_name, loose, mixed_word, without_dots};

/// Facts about the whole text that change how its characters are scanned.
#[derive(Clone, Copy, Default)]
pub struct Dialect<'a> {
    /// Letters side by side multiply, and `$` and `~` are blanks.
    pub latex: bool,
    /// `0,5` is a number, since no comma can separate entries here.
    pub decimal_comma: bool,
    /// `&` and `\\` only align equations.
    pub equations: bool,
    /// No prime, dot or call shows a derivative, so `D` and `xdot` do.
    pub spelt_derivatives: bool,
    /// `[A]` is a name, as in `d[A]/dt`.
    pub concentrations: bool,
    /// That of a recurrence, in which a name and its index are one token.
    pub index: Option<Index>,
    pub words: Option<&'a Words>,
}

/// The words that are not cut where their letters suggest.
#[derive(Default)]
pub struct Words {
    /// Such as `xy`, whose first letter is a factor of its own; sorted.
    pub glued: Vec<String>,
    /// Such as `θq`, which is one name.
    pub joined: Vec<String>,
}

impl Dialect<'_> {
    /// Without its words, for equations or for entries.
    pub fn plain(self, equations: bool) -> Dialect<'static> {
        Dialect {
            latex: self.latex,
            decimal_comma: self.decimal_comma,
            equations,
            spelt_derivatives: self.spelt_derivatives,
            concentrations: self.concentrations,
            index: self.index,
            words: None,
        }
    }

    /// A text is LaTeX if it has a command outside its comments.
    pub fn of(text: &str) -> Self {
        let mut cursor = Cursor { text, position: 0 };
        let mut latex = false;
        while !latex && cursor.position < text.len() && cursor.rest().contains('\\') {
            let backslash = cursor.position + cursor.rest().find('\\').unwrap_or(0);
            while cursor.position < backslash {
                if cursor.sees(|it| "(/#%".contains(it))
                    && cursor.attempt(blanks::comment).is_some()
                {
                    continue;
                }
                // A comment that is never closed. Going on would rescan it from each `(*` inside it.
                if cursor.eat("(*") || cursor.eat("/*") {
                    return Self::default();
                }
                cursor.bump();
            }
            if cursor.position == backslash {
                latex = cursor.command().is_some_and(|name| name.len() > 1);
                cursor.position = backslash + 1;
            }
        }
        Self {
            latex,
            concentrations: names::has_concentrations(text),
            ..Self::default()
        }
    }
}

/// A stretch of text, standing at one of its tokens. Copy it to look ahead.
#[derive(Clone, Copy)]
pub struct Tokens<'a> {
    cursor: Cursor<'a>,
    pub dialect: Dialect<'a>,
    pub kind: Kind,
    pub span: Span,
    /// Whether a blank, or a line break, comes before the token.
    pub spaced: bool,
    pub newline: bool,
    /// Where the token before it ends.
    pub behind: usize,
    /// The token is a name that is spelt as it stands.
    is_plain_name: bool,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, span: Span, dialect: Dialect<'a>) -> Self {
        let (start, text) = (span.start, &text[..span.end]);
        let mut tokens = Self {
            cursor: Cursor {
                text,
                position: start,
            },
            dialect,
            kind: Kind::End,
            span: Span { start, end: start },
            spaced: false,
            newline: false,
            behind: start,
            is_plain_name: false,
        };
        tokens.advance();
        tokens
    }

    pub fn whole(text: &'a str, dialect: Dialect<'a>) -> Self {
        Self::new(
            text,
            Span {
                start: 0,
                end: text.len(),
            },
            dialect,
        )
    }

    /// The tokens of a part of this stretch.
    pub fn within(&self, span: Span) -> Self {
        Self::new(self.cursor.text, span, self.dialect)
    }

    /// The tokens from `start` to the end of this stretch.
    pub fn from(&self, start: usize) -> Self {
        self.within(Span {
            start,
            end: self.cursor.text.len(),
        })
    }

    /// A cursor at the start of the token.
    pub fn cursor(&self) -> Cursor<'a> {
        Cursor {
            position: self.span.start,
            ..self.cursor
        }
    }

    pub fn slice(&self, span: Span) -> &'a str {
        &self.cursor.text[span.start..span.end]
    }

    /// All the text before the token.
    pub fn before(&self) -> &'a str {
        &self.cursor.text[..self.span.start]
    }

    /// What stands between the token and the one before it.
    pub fn gap(&self) -> &'a str {
        &self.cursor.text[self.behind..self.span.start]
    }

    /// The token and those after it.
    pub fn all(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |it| Some(it.next()))
            .take_while(|it| it.kind != Kind::End)
    }

    pub fn text(&self) -> &'a str {
        self.slice(self.span)
    }

    /// From `start` to the end of the token before this one.
    pub fn since(&self, start: usize) -> Span {
        Span {
            start,
            end: self.behind.max(start),
        }
    }

    #[inline]
    pub fn name(&self) -> Option<Name<'a>> {
        match self.kind {
            Kind::Name if self.is_plain_name || self.span.end == self.span.start + 1 => {
                Some(Name::plain(self.text()))
            }
            Kind::Name => self.spelt_name(),
            _ => None,
        }
    }

    fn spelt_name(&self) -> Option<Name<'a>> {
        let mut cursor = Cursor {
            text: &self.cursor.text[..self.span.end],
            ..self.cursor()
        };
        names::scan(&mut cursor, self.dialect)
    }

    #[inline]
    pub fn is_term(&self) -> bool {
        self.dialect.index.is_some() && self.name().is_some_and(|it| it.term.is_some())
    }

    #[inline]
    pub fn is_named(&self, names: &[&str]) -> bool {
        self.name().is_some_and(|name| names.contains(&&*name.text))
    }

    pub fn next(mut self) -> Self {
        self.advance();
        self
    }

    pub fn eat(&mut self, kind: Kind) -> bool {
        let found = self.kind == kind;
        if found {
            self.advance();
        }
        found
    }

    /// As [`Self::eat`], for chains of `?`.
    pub fn pass(&mut self, kind: Kind) -> Option<()> {
        self.eat(kind).then_some(())
    }

    /// Consumes a small integer.
    pub fn count(&mut self) -> Option<usize> {
        let count = (self.kind == Kind::Number).then(|| self.text().parse::<u32>().ok())??;
        self.advance();
        Some(count as usize)
    }

    /// Cuts the token down to its first character, as TeX does with the arguments of `\frac12`.
    pub fn narrow(&mut self) {
        let mut first = self.cursor();
        if first.bump().is_some_and(|it| it.is_ascii_alphanumeric()) {
            self.shorten(first.position - self.span.start);
        }
    }

    /// Puts back a token that was passed over out of turn, to be followed by the one at hand.
    pub fn stand_behind(&mut self, passed: Self) {
        let end = self.behind;
        *self = passed;
        self.shorten(end - passed.span.start);
    }

    /// Cuts the token down to its first bytes.
    pub fn shorten(&mut self, length: usize) {
        self.span.end = self.span.start + length;
        (self.cursor.position, self.is_plain_name) = (self.span.end, false);
    }

    /// As [`Self::advance`], but from a sign it goes on to the last of the plain terms after it.
    /// Those hold no word, bracket, separator, derivative or high power, and no product unless
    /// they `may_multiply`.
    #[inline]
    pub fn skim(&mut self, may_multiply: bool) {
        if self.kind.is_sign() {
            let rest = &self.cursor.text.as_bytes()[self.cursor.position..];
            self.cursor.position += common::last_plain_term(rest, may_multiply);
            self.span.end = self.cursor.position;
        }
        self.advance();
    }

    /// As [`Self::advance`], but from a sign it goes on to the last sign of the arithmetic after it.
    /// That has no separator, no bracket but pairs of parentheses, and no blank unless it `may_be_spaced`.
    #[inline]
    pub fn leap(&mut self, may_be_spaced: bool) {
        if self.kind.is_sign() {
            let rest = &self.cursor.text.as_bytes()[self.cursor.position..];
            if let Some(sign) = common::last_sign(rest, may_be_spaced) {
                self.cursor.position += rest[..sign].trim_ascii_end().len();
                self.span.end = self.cursor.position;
            }
        }
        self.advance();
    }

    pub fn advance(&mut self) {
        if !self.advance_if(|_, _, _| true) {
            self.advance_by_all_rules();
        }
    }

    /// Goes to the next token if it is a common one and passes the test, which is given its kind,
    /// whether it is spaced, and the text after it.
    #[inline(always)]
    pub fn advance_if(&mut self, test: impl Fn(Kind, bool, &[u8]) -> bool) -> bool {
        let (bytes, position) = (self.cursor.text.as_bytes(), self.cursor.position);
        let (mut start, mut newline) = (position, false);
        while let Some(blank @ (b' ' | b'\n')) = bytes.get(start) {
            (start, newline) = (start + 1, newline || *blank == b'\n');
        }
        let Some((kind, length)) = common::token(&bytes[start..], &self.dialect) else {
            return false;
        };
        let (end, spaced) = (start + length, start > position);
        if !test(kind, spaced, &bytes[end..]) {
            return false;
        }
        (self.behind, self.cursor.position) = (self.span.end, end);
        (self.kind, self.span) = (kind, Span { start, end });
        (self.spaced, self.newline) = (spaced, newline);
        self.is_plain_name = kind == Kind::Name && bytes[start].is_ascii();
        true
    }

    #[inline(never)]
    fn advance_by_all_rules(&mut self) {
        self.behind = self.span.end;
        let gap = blanks::skip(&mut self.cursor, self.dialect);
        let start = self.cursor.position;
        self.kind = kinds::token(&mut self.cursor, self.dialect);
        self.span = Span {
            start,
            end: self.cursor.position,
        };
        (self.spaced, self.newline, self.is_plain_name) = (gap.spaced, gap.newline, false);
    }
}
