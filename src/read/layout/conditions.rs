//! Initial and boundary values, which state an unknown at one point.

use super::brackets::at_top;
use super::lines::glance;
use super::signs::has_derivative;
use crate::base::error::Span;
use crate::read::scan::{Kind, Tokens};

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

/// Whether the left side of the statement, which ends at `equals`, is `y(0)`, `y'[0]`, `f(0, s)`, `y(L)` or the like.
pub fn is_initial_value(
    statement: Tokens,
    equals: Option<Span>,
    may_be_variable: impl Fn(&str) -> bool,
) -> bool {
    let Some(equals) = equals else {
        return false;
    };
    let left = statement.within(Span {
        end: equals.start,
        ..statement.span
    });
    let text = left.cursor().rest().trim_end();
    let Some((head, point)) = text
        .strip_suffix([')', ']'])
        .and_then(|it| it.rsplit_once(['(', '[']))
    else {
        return false;
    };
    let is_number = |text: &&str| {
        text.contains(char::is_numeric)
            && text
                .chars()
                .all(|it| it.is_numeric() || " -./".contains(it))
    };
    // The 2 of diff(y, x, 2).
    let is_order = point.contains(',') && !head.ends_with(']') && has_derivative(left);
    let is_index = text.ends_with(']')
        && statement.slice(equals) != "=="
        && head.chars().all(char::is_alphanumeric);
    let is_operator = |it: &Tokens| {
        matches!(
            it.kind,
            Kind::Plus | Kind::Minus | Kind::Times | Kind::Divide
        )
    };
    let is_symbolic = || {
        let right = statement.from(equals.end).cursor().rest();
        is_named_point(point)
            && !head
                .trim_end_matches('\'')
                .contains(|it: char| !it.is_alphanumeric() && !"_\\".contains(it))
            && !shows_variable(right, point)
            && !may_be_variable(point)
    };
    (point.split(',').filter(is_number).count() == 1 || is_symbolic())
        && !is_order
        && !is_index
        && !head.is_empty()
        && !head.ends_with('^')
        && !at_top(left, is_operator)
}
