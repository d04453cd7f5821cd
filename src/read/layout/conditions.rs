//! Initial and boundary values, which state an unknown at one point.

use super::brackets::{COMMAS, Cuts, at_top, unwrapped};
use super::lines::glance;
use super::signs::has_derivative;
use crate::base::error::Span;
use crate::read::functions;
use crate::read::parse::without_side;
use crate::read::scan::{Kind, Tokens};

/// In bytes. A longer left side is an equation's.
const LONGEST: usize = 2_000;

/// How like a value a statement is.
pub enum Resemblance {
    Sure,
    /// It is one if the text with this span has an unknown that the other equations determine.
    Possible(Span),
    None,
}

/// Whether people call the end of an interval so, as `L`, `t_0` or `pi/2`.
fn is_named_point(point: &str) -> bool {
    const POINTS: &str = "a b h l H L R T pi Pi π inf infty infinity Infinity oo ∞";
    let is_point = |name: &str| {
        POINTS.split(' ').any(|it| it == name)
            || name.strip_prefix(['t', 'x']).is_some_and(|index| {
                let index = index.trim_matches(['_', '{', '}']);
                ["0", "1", "i", "f"].contains(&index)
            })
    };
    let pieces = point.split([' ', '/', '*', '-', '\\']);
    let mut names = pieces
        .map(|it| it.trim_start_matches(char::is_numeric))
        .filter(|it| !it.is_empty())
        .peekable();
    names.peek().is_some() && names.all(is_point)
}

/// Whether the text has the name as an argument, or differentiates by it.
pub fn shows_variable(text: &str, name: &str) -> bool {
    let (text, name) = (glance(text).replace(' ', ""), name.trim());
    text.match_indices(name).any(|(at, _)| {
        let (before, after) = (&text[..at], &text[at + name.len()..]);
        before.ends_with(['d', '∂', '_'])
            || before.ends_with("{d}")
            || before.ends_with("partial")
            || (before.ends_with(['(', '[', ',', '{']) && after.starts_with([')', ']', ',', '$']))
    })
}

/// As `dy(0)/dx` and `\frac{dy(0)}{dx}`.
fn is_quotient_at_number(left: &str) -> bool {
    let left = glance(left);
    let above = left.split_once(")/d").or(left.split_once(")}{d"));
    let point = above.and_then(|it| it.0.rsplit_once('('));
    point.is_some_and(|it| it.1.parse::<f64>().is_ok()) && !left.contains(['+', '-'])
}

/// A term that ends in a bracket, as `2y'(0)` does.
struct Term<'a> {
    head: Span,
    point: &'a str,
    is_round: bool,
    is_spaced: bool,
}

impl<'a> Term<'a> {
    fn of(term: Tokens<'a>, may_index: bool) -> Option<Self> {
        let text = term.cursor().rest().trim_end();
        let (inner, mut depth) = (text.strip_suffix([')', ']'])?, 1);
        let (open, _) = inner.char_indices().rfind(|&(_, it)| {
            depth += i32::from(")]".contains(it)) - i32::from("([".contains(it));
            depth == 0
        })?;
        let (head, point) = (
            &inner[..open],
            without_side(inner[open + 1..].trim_end_matches("\\right")),
        );
        let (is_round, bare) = (
            text.ends_with(')'),
            head.trim_end_matches("\\left").trim_end(),
        );
        // The 2 of diff(y, x, 2).
        let is_order = point.contains(',') && !head.ends_with(']') && has_derivative(term);
        let is_index = !is_round && may_index && head.chars().all(char::is_alphanumeric);
        let is_call = (bare.rsplit(|it: char| !it.is_alphabetic()).next())
            .is_some_and(functions::is_elementary);
        let is_operand = bare.is_empty() || bare.ends_with(['^', '*', '/']);
        (!is_order && !is_index && !is_call && !is_operand).then(|| Self {
            head: Span {
                end: term.span.start + open,
                ..term.span
            },
            point,
            is_round,
            is_spaced: head.ends_with(' '),
        })
    }

    /// As in `y(0)`, `f(0, s)` or `y(t = a)`.
    fn is_at_number(&self) -> bool {
        let is_number = |text: &&str| {
            text.contains(char::is_numeric)
                && (text.chars()).all(|it| it.is_numeric() || " -./".contains(it))
        };
        self.point.split(',').filter(is_number).count() == 1
            || (self.point.split_once('=')).is_some_and(|it| it.0.trim().chars().count() == 1)
    }

    /// A sum in the bracket is a factor, and t and x are variables.
    fn may_be_at_point(&self) -> bool {
        let mut words = self
            .point
            .split(|it: char| !it.is_alphanumeric() && it != '_');
        !self.is_spaced
            && !self.point.trim_start_matches('-').contains(['+', '-', ','])
            && !words.any(|it| ["t", "x"].contains(&it.trim_start_matches(char::is_numeric)))
    }
}

/// Judges the statement by its left side, which ends at `equals`. `is_variable` tells whether the
/// equations before it use a name so, if there are any.
pub fn resemblance(
    statement: Tokens,
    equals: Span,
    is_variable: impl Fn(&str) -> Option<bool>,
) -> Resemblance {
    let left = statement.within(Span {
        end: equals.start,
        ..statement.span
    });
    let text = left.cursor().rest();
    if text.contains("|_") || text.contains("vert_") || is_quotient_at_number(text) {
        return Resemblance::Sure;
    }
    let vector = unwrapped(left);
    let pieces = match vector {
        _ if text.len() > LONGEST => return Resemblance::None,
        Some(inside) => COMMAS.apply(inside),
        None => Cuts::at(&[Kind::Plus, Kind::Minus]).apply(left),
    };
    let pieces = pieces.unwrap_or_default();
    let named = (pieces.iter().map(|&it| left.within(it)))
        .filter(|it| it.all().any(|it| it.kind == Kind::Name));
    let terms = named.map(|it| Term::of(it, statement.slice(equals) != "=="));
    let terms = terms.collect::<Option<Vec<_>>>().unwrap_or_default();
    let Some(first) = terms.first() else {
        return Resemblance::None;
    };
    let is_lone = pieces.len() == 1
        && vector.is_none()
        && !at_top(left, |it| matches!(it.kind, Kind::Times | Kind::Divide));
    let is_at_named_point = || {
        let name = left.slice(first.head).trim_end_matches('\'');
        is_named_point(first.point)
            && name
                .chars()
                .all(|it| it.is_alphanumeric() || "_\\".contains(it))
            && !shows_variable(statement.from(equals.end).cursor().rest(), first.point)
            && is_variable(first.point) == Some(false)
    };
    let differentiates = has_derivative(left);
    let is_plain = |it: &Term| it.is_at_number() && it.is_round && !it.is_spaced;
    let is_possible = |it: &Term| {
        it.is_at_number()
            || (it.may_be_at_point() && !is_variable(it.point).unwrap_or(differentiates))
    };
    match () {
        () if is_lone && (first.is_at_number() || is_at_named_point()) => Resemblance::Sure,
        () if !differentiates && terms.iter().all(is_plain) => Resemblance::Sure,
        () if terms.iter().all(is_possible) => Resemblance::Possible(first.head),
        () => Resemblance::None,
    }
}
