//! Equations that were written with a symbol for d/dx.

use crate::read::scan::{Dialect, Tokens};

/// From the lists `operators` and `right_sides` of the Sage export.
pub fn sage(lines: &[&str], variable: &str) -> String {
    let items: Vec<_> = lines
        .iter()
        .filter_map(|line| line.strip_prefix("    "))
        .collect();
    let (operators, sides) = items.split_at(items.len() / 2);
    let equation = |(index, (operator, side)): (usize, (&&str, &&str))| {
        let (operator, side) = (operator.trim_end_matches(','), side.trim_end_matches(','));
        format!("({operator})*z_{} = {side}\n", index + 1)
    };
    let equations: String = operators
        .iter()
        .zip(sides)
        .enumerate()
        .map(equation)
        .collect();
    applied(&equations, &format!("D{variable}"), variable)
}

/// Writes ∂ in place of the operator's symbol, which could be any name.
pub fn applied(text: &str, operator: &str, variable: &str) -> String {
    let (mut out, mut copied) = (String::new(), 0);
    for token in Tokens::whole(text, Dialect::of(text))
        .all()
        .filter(|it| it.text() == operator)
    {
        out.extend([&text[copied..token.span.start], "∂_{", variable, "}"]);
        copied = token.span.end;
    }
    out + &text[copied..]
}
