//! What the layout finds in a text, as places in it.

use super::grid::Grid;
use crate::base::error::{Error, Span};

/// A matrix or a vector with its entries written out.
pub struct Literal {
    pub span: Span,
    pub grid: Grid,
    /// Why it is no matrix, if it could only be read as a vector.
    pub fault: Option<Error>,
}

/// The literal that begins here. They are sorted.
pub fn literal_at(literals: &[Literal], start: usize) -> Option<&Literal> {
    let found = literals.binary_search_by_key(&start, |it| it.span.start);
    found.ok().map(|index| &literals[index])
}

/// `name = value` or `name(t) = value`.
#[derive(Clone)]
pub struct Defined {
    pub name: String,
    pub arguments: Vec<(String, Span)>,
    pub value: Span,
    /// It stands in a sentence.
    pub is_worded: bool,
    /// All of it, unless it has a colon and so can be no equation.
    pub equation: Option<Span>,
}

/// An initial or boundary value.
#[derive(Clone, Copy)]
pub struct Stated {
    pub span: Span,
    /// The `t = 0` of `y = 2 when t = 0`.
    pub point: Option<Span>,
    /// The `[x, y]` whose values Sage lists without names, as `ics=[0, 1, 2]`.
    pub listed_for: Option<Span>,
}

impl Stated {
    pub fn new(span: Span) -> Self {
        Self {
            span,
            point: None,
            listed_for: None,
        }
    }

    pub fn whole(&self) -> Span {
        Span {
            end: self.point.unwrap_or(self.span).end,
            ..self.span
        }
    }

    pub fn note(&self, text: &str) -> String {
        let text = super::origin::quote(&text[self.span.start..self.whole().end]);
        format!("`{text}` is taken for an initial condition, and left aside except in solving")
    }
}

/// Text that reads as a factor, but may be a word, a unit or a label.
#[derive(Clone)]
pub struct Doubt {
    pub span: Span,
    pub likeness: Likeness,
    /// After a parameter, as in `k Ts`, it is part of the formula. So is a remark that has no fellow.
    pub is_slight: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Likeness {
    Word,
    Unit,
    Label,
    /// A word after a dash.
    Remark,
}

impl Doubt {
    pub fn new(span: Span, likeness: Likeness) -> Self {
        Self {
            span,
            likeness,
            is_slight: false,
        }
    }

    pub fn error(&self, text: &str) -> Error {
        let is_divisor = text[..self.span.start].trim_end().ends_with('/');
        let text = super::origin::quote(&text[self.span.start..self.span.end]);
        let what = match self.likeness {
            Likeness::Word => "a word",
            Likeness::Unit => "a unit",
            Likeness::Label => "a label",
            Likeness::Remark => "a word of a remark",
        };
        // After a sign or a slash, a `*` has no place.
        let other = match self.likeness == Likeness::Remark || is_divisor {
            true => " with its sign; if not, put it in parentheses",
            false => "; if it is a factor, join it to its neighbour with *",
        };
        Error::invalid(format!("`{text}` may be {what}, or part of the formula"))
            .with_fix(format!("if it is {what}, delete it{other}"))
            .at(self.span)
    }
}
