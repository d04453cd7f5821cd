//! Cuts text into tokens, on demand and without failing: what fits no rule is [`Kind::Other`].

mod blanks;
pub mod characters;
pub mod cursor;
mod latex;
mod names;
pub mod number;

use crate::error::Span;
use cursor::Cursor;
pub use names::Name;
use names::greek_command;

/// The few things that cannot be told from the characters at hand.
#[derive(Clone, Copy, Default)]
pub struct Dialect<'a> {
    /// Letters side by side multiply, and `$` and `~` are blanks.
    pub latex: bool,
    /// `0,5` is a number, since no comma can separate entries here.
    pub decimal_comma: bool,
    /// `&` and `\\` only align equations.
    pub equations: bool,
    /// Words such as `xy` whose first letter is a factor of its own; sorted.
    pub glued: &'a [String],
}

impl Dialect<'_> {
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
                // An unclosed comment would be scanned again from each `(*` inside it.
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
            ..Self::default()
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
    /// Maple's `<` and `>`.
    Angle,
    /// A LaTeX matrix environment.
    Grid,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    /// A character such as ½.
    Vulgar,
    Name,
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    Superscript,
    /// Also quotation marks.
    Primes(u16),
    Open(Bracket),
    Close(Bracket),
    Comma,
    Semicolon,
    /// `:` or `:=`.
    Colon,
    Equals,
    Dollar,
    Ampersand,
    Bar,
    Dot,
    RowEnd,
    Fraction,
    Over,
    /// A LaTeX command with no meaning here.
    Command,
    /// A comment that is never closed, with the rest of the text.
    OpenComment,
    Other,
    End,
}

impl Kind {
    pub fn begins_operand(self) -> bool {
        use Kind::*;
        matches!(self, Number | Vulgar | Name | Open(_) | Fraction | Command)
    }

    pub fn ends_operand(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Number | Vulgar | Name | Close(_) | Superscript | Primes(_)
        )
    }

    pub fn is_sign(self) -> bool {
        matches!(self, Self::Plus | Self::Minus)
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

    /// Passes a small integer.
    pub fn count(&mut self) -> Option<usize> {
        let count = (self.kind == Kind::Number).then(|| self.text().parse::<u32>().ok())??;
        self.advance();
        Some(count as usize)
    }

    /// Cuts the token down to its first character, as TeX does with the arguments of `\frac12`.
    pub fn narrow(&mut self) {
        let mut first = self.cursor();
        if first.bump().is_some_and(|it| it.is_ascii_alphanumeric()) {
            (self.cursor, self.span.end) = (first, first.position);
        }
    }

    pub fn advance(&mut self) {
        self.behind = self.span.end;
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

fn token(cursor: &mut Cursor, dialect: Dialect) -> Kind {
    let mut after = *cursor;
    let Some(first) = after.bump() else {
        return Kind::End;
    };
    if first.is_ascii_digit() || (first == '.' && after.sees(|it| it.is_ascii_digit())) {
        number::scan(cursor, dialect);
        return Kind::Number;
    }
    let may_be_name = first.is_alphabetic() || matches!(first, '\\' | '%' | '{');
    if may_be_name && names::scan(cursor, dialect).is_some() {
        return Kind::Name;
    }
    if first == '\\' {
        return latex::token(cursor);
    }
    *cursor = after;
    let grid = |cursor: &mut Cursor| dialect.latex.then(|| cursor.attempt(latex::begin))?;
    match first {
        '(' | '/' if cursor.eat("*") => {
            cursor.position = cursor.text.len();
            Kind::OpenComment
        }
        '+' => Kind::Plus,
        '-' => Kind::Minus,
        '*' if cursor.eat("*") => Kind::Caret,
        '*' => Kind::Times,
        '/' => Kind::Divide,
        '^' => cursor
            .attempt(latex::raised_primes)
            .map_or(Kind::Caret, |it| {
                Kind::Primes(it.try_into().unwrap_or(u16::MAX))
            }),
        '.' if cursor.eat("*") => Kind::Times,
        '.' if cursor.eat("/") => Kind::Divide,
        '.' if cursor.eat("^") => Kind::Caret,
        '.' => Kind::Dot,
        '\'' => Kind::Primes(1),
        '"' => Kind::Primes(2),
        '‴' => Kind::Primes(3),
        '⁗' => Kind::Primes(4),
        '(' => grid(cursor).unwrap_or(Kind::Open(Bracket::Round)),
        '[' => grid(cursor).unwrap_or(Kind::Open(Bracket::Square)),
        '{' => Kind::Open(Bracket::Curly),
        '<' => Kind::Open(Bracket::Angle),
        ')' => Kind::Close(Bracket::Round),
        ']' => Kind::Close(Bracket::Square),
        '}' => Kind::Close(Bracket::Curly),
        '>' => Kind::Close(Bracket::Angle),
        ',' => Kind::Comma,
        '&' if !dialect.latex && cursor.eat("&") => Kind::Comma,
        '&' => Kind::Ampersand,
        ';' => Kind::Semicolon,
        ':' | '=' => {
            cursor.eat("=");
            if first == ':' {
                Kind::Colon
            } else {
                Kind::Equals
            }
        }
        '$' => Kind::Dollar,
        '|' => Kind::Bar,
        _ if characters::vulgar_fraction(first).is_some() => Kind::Vulgar,
        _ if characters::superscript(first).is_some() => {
            cursor.eat_while(|it| characters::superscript(it).is_some());
            Kind::Superscript
        }
        _ => Kind::Other,
    }
}
