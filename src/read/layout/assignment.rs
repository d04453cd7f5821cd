//! The `name =`, `name(t) :=` or `"key":` that opens a statement.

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
    let span = tokens.span;
    let name = indexed_name(&mut tokens).filter(|name| name.order == 0)?;
    pass_quote(&mut tokens);
    let mut found = arguments(&mut tokens).unwrap_or_default();
    let index = name.term.and(tokens.dialect.index);
    found.splice(..0, index.map(|it| (it.name(), span)));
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
    let stem = stem(name);
    stem.len() > 1 && NAMES.split(' ').any(|it| it.eq_ignore_ascii_case(stem))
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
        "rsolve(",
    ]
    .iter()
    .any(|it| text.contains(it))
}
