//! Cuts text into tokens, on demand and without failing: what fits no rule is [`Kind::Other`].

mod blanks;
pub mod characters;
pub mod cursor;
mod kinds;
mod latex;
mod letters;
mod names;
pub mod number;
pub mod operator;
mod subscripts;

use crate::base::error::Span;
pub use blanks::first_comment;
use cursor::Cursor;
pub use kinds::{Bracket, Kind};
use kinds::{common_token, token};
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

    pub fn name(&self) -> Option<Name<'a>> {
        if self.kind == Kind::Name && self.span.end == self.span.start + 1 {
            return Some(Name::plain(self.text()));
        }
        let mut cursor = Cursor {
            text: &self.cursor.text[..self.span.end],
            ..self.cursor()
        };
        (self.kind == Kind::Name).then(|| names::scan(&mut cursor, self.dialect))?
    }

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
        self.cursor.position = self.span.end;
    }

    pub fn advance(&mut self) {
        self.behind = self.span.end;
        let rest = self.cursor.rest().as_bytes();
        let blanks = usize::from(rest.first() == Some(&b' '));
        if let Some((kind, length)) = common_token(&rest[blanks..]) {
            let start = self.cursor.position + blanks;
            self.cursor.position = start + length;
            (self.kind, self.span) = (
                kind,
                Span {
                    start,
                    end: start + length,
                },
            );
            (self.spaced, self.newline) = (blanks > 0, false);
            return;
        }
        let gap = blanks::skip(&mut self.cursor, self.dialect);
        let start = self.cursor.position;
        self.kind = token(&mut self.cursor, self.dialect);
        self.span = Span {
            start,
            end: self.cursor.position,
        };
        (self.spaced, self.newline) = (gap.spaced, gap.newline);
    }
}
