//! The `name =`, `name(t) :=` or `"key":` that opens a statement.

use super::brackets::at_top;
use super::lines::glance;
use super::signs::has_derivative;
use crate::base::error::Span;
use crate::read::parse::{arguments, begins_call_derivative, indexed_name};
use crate::read::scan::{Kind, Tokens};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sign {
    Equals,
    DoubleEquals,
    /// `:`, `:=` or an arrow, none of which makes an equation.
    Colon,
}

pub struct Head<'a> {
    pub name: String,
    pub arguments: Vec<(String, Span)>,
    pub sign: Sign,
    pub sign_span: Span,
    pub value: Tokens<'a>,
}

/// In a list of matrices the name is a key, which may stand in quotation marks or before an arrow.
pub fn head(mut tokens: Tokens, is_key: bool) -> Option<Head> {
    let pass_quote = |tokens: &mut Tokens| {
        is_key && (tokens.eat(Kind::Primes(1)) || tokens.eat(Kind::Primes(2)))
    };
    pass_quote(&mut tokens);
    (!begins_call_derivative(&tokens)).then_some(())?;
    let name = indexed_name(&mut tokens).filter(|name| name.order == 0)?;
    pass_quote(&mut tokens);
    let mut found = arguments(&mut tokens).unwrap_or_default();
    let sign = match tokens.kind {
        Kind::Equals if tokens.text().chars().count() > 1 => Sign::DoubleEquals,
        Kind::Equals => Sign::Equals,
        Kind::Colon => Sign::Colon,
        Kind::Arrow if is_key => Sign::Colon,
        _ => return None,
    };
    let mut value = tokens.next();
    // MATLAB's @(t) and Maple's t ->.
    if value.text() == "@" {
        value.advance();
        found = arguments(&mut value)?;
    } else if let Some(variable) = value.name().filter(|_| value.next().kind == Kind::Arrow) {
        (found, value) = (
            vec![(variable.text.into_owned(), value.span)],
            value.next().next(),
        );
    }
    for (name, _) in &mut found {
        name.truncate(name.trim_end_matches('_').len());
    }
    Some(Head {
        name: name.text.into_owned(),
        arguments: found,
        sign,
        sign_span: tokens.span,
        value,
    })
}

pub fn stem(name: &str) -> &str {
    name.trim_end_matches(|it: char| it.is_ascii_digit() || it == '_')
}

/// Whether people call equations so, and hardly a quantity.
pub fn names_equation(name: &str) -> bool {
    const NAMES: &str = "eq eqs eqn eqns equ equation equations ode odes de deq deqn dgl edo pde expr sys system out";
    NAMES
        .split(' ')
        .any(|it| it.eq_ignore_ascii_case(stem(name)))
}

/// Whether the text is in a language whose `=` assigns, and never makes an equation.
pub fn is_assigning(text: &str) -> bool {
    [
        "==",
        ".diff(",
        "syms ",
        "'[",
        "D[",
        "Derivative",
        "unction(",
    ]
    .iter()
    .any(|it| text.contains(it))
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
