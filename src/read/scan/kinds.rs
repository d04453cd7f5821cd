//! The kinds of token, and which one begins at a place.

use super::cursor::Cursor;
use super::{Dialect, characters, latex, names, number, operator, terms};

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
    /// `∂_x`, or `D` where it is the derivative.
    Operator,
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    Superscript,
    /// The `!` of a recurrence.
    Factorial,
    /// The index of a recurrence, lowered after something other than a name.
    Subscript,
    /// Also quotation marks.
    Primes(u16),
    Open(Bracket),
    Close(Bracket),
    Comma,
    Semicolon,
    /// `:` or `:=`.
    Colon,
    Equals,
    /// `≥`, `≠`, `∈` and the like. `<` and `>` are brackets.
    Relation,
    Arrow,
    Dollar,
    Ampersand,
    Bar,
    Dot,
    RowEnd,
    Fraction,
    Over,
    /// Any other LaTeX command, and the sign √.
    Command,
    /// A comment that is never closed, with the rest of the text.
    OpenComment,
    Other,
    End,
}

impl Kind {
    pub fn begins_operand(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Number | Vulgar | Name | Operator | Open(_) | Fraction | Command
        )
    }

    pub fn ends_operand(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Number | Vulgar | Name | Close(_) | Superscript | Factorial | Subscript | Primes(_)
        )
    }

    /// Whether it surely ends the factor before it.
    pub fn parts_factors(self) -> bool {
        use Kind::*;
        matches!(self, Plus | Minus | Times | Divide | Close(_) | End)
    }

    pub fn is_sign(self) -> bool {
        matches!(self, Self::Plus | Self::Minus)
    }
}

pub fn token(cursor: &mut Cursor, dialect: Dialect) -> Kind {
    let mut after = *cursor;
    let Some(first) = after.bump() else {
        return Kind::End;
    };
    if first.is_ascii_digit() || (first == '.' && after.sees(|it| it.is_ascii_digit())) {
        number::scan(cursor, dialect);
        return Kind::Number;
    }
    if matches!(first, 'D' | 'd' | '\\') && operator::scan(cursor, dialect).is_some() {
        return Kind::Operator;
    }
    if first == '\\' && cursor.eat("\\[Rule]") {
        return Kind::Arrow;
    }
    let may_be_name = first.is_alphabetic() || matches!(first, '\\' | '%' | '{' | '[');
    if may_be_name && names::scan(cursor, dialect).is_some() {
        return Kind::Name;
    }
    if first == '\\' {
        return latex::token(cursor);
    }
    if first == '_' && terms::scan_subscript(cursor, dialect).is_some() {
        return Kind::Subscript;
    }
    let start = std::mem::replace(cursor, after).position;
    let grid = |cursor: &mut Cursor| dialect.latex.then(|| cursor.attempt(latex::begin_bare))?;
    match first {
        '(' | '/' if cursor.eat("*") => {
            cursor.position = cursor.text.len();
            Kind::OpenComment
        }
        '+' => Kind::Plus,
        '-' if cursor.eat(">") => Kind::Arrow,
        '-' => Kind::Minus,
        '→' | '⟶' | '\u{f522}' => Kind::Arrow,
        '<' | '>' | '!' if cursor.eat("=") => Kind::Relation,
        '≥' | '≤' | '⩾' | '⩽' | '≠' | '∈' => Kind::Relation,
        // Mathematica's association.
        '<' if cursor.eat("|") => Kind::Open(Bracket::Curly),
        '|' if cursor.eat(">") => Kind::Close(Bracket::Curly),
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
            let is_equation = cursor.eat("=")
                && dialect
                    .index
                    .is_some_and(|it| terms::ends_in_term(&cursor.text[..start], it));
            if first == ':' && !is_equation {
                Kind::Colon
            } else {
                Kind::Equals
            }
        }
        '√' => Kind::Command,
        '!' if dialect.index.is_some() => Kind::Factorial,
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
