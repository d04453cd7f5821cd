//! The signs for d/dx that stand as a factor: `∂_x` and `\partial_{x}` anywhere, and `D`, `D_t` and
//! the `D2` of `D2y` where nothing else shows a derivative.

use super::cursor::Cursor;
use super::{Dialect, subscripts};
use crate::read::greek;

pub struct Operator {
    pub order: usize,
    pub variable: Option<String>,
}

pub fn scan(cursor: &mut Cursor, dialect: Dialect) -> Option<Operator> {
    // As in TeX, a subscript without braces is one letter: `∂_xf` is a derivative of f.
    let tight = Dialect {
        latex: true,
        ..dialect
    };
    let in_variable = |ahead: &mut Cursor| {
        let variable =
            subscripts::scan(ahead, tight).filter(|it| it.starts_with(char::is_alphabetic))?;
        Some(Operator {
            order: 1,
            variable: Some(variable),
        })
    };
    cursor.attempt(|ahead| {
        let rest = ahead.rest();
        if (rest.starts_with('∂') && ahead.eat("d"))
            || ahead.eat("\\partial")
            || ahead.eat("\\[PartialD]")
        {
            return in_variable(ahead);
        }
        let word = { *ahead }.eat_while(|it| it.is_ascii_alphabetic());
        let is_short = word.len() <= 3 || word.strip_prefix('D').is_some_and(greek::is_spelled);
        (dialect.spelt_derivatives && is_short).then_some(())?;
        (ahead.eat("D") || ahead.eat("\\mathrm{D}")).then_some(())?;
        if let Some(operator) = ahead.attempt(in_variable) {
            let is_usual = |it: &String| ["t", "x", "z", "s", "r"].contains(&it.as_str());
            return operator
                .variable
                .as_ref()
                .is_some_and(is_usual)
                .then_some(operator);
        }
        let order = match ahead.eat_while(|it| it.is_ascii_digit()) {
            "" => (!ahead.sees(|it| it == '_')).then_some(1),
            digits => digits
                .parse()
                .ok()
                .filter(|_| ahead.sees(char::is_alphabetic)),
        };
        Some(Operator {
            order: order?,
            variable: None,
        })
    })
}
