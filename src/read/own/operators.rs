//! Equations that were written with a symbol for the operator.

use super::Notation;
use crate::base::choices::OperatorKind;
use crate::base::error::{Error, Result};
use crate::base::limits;
use crate::read::scan::{Dialect, Tokens};

/// From the lists `operators` and `right_sides` of the Sage export.
pub fn sage(lines: &[&str], notation: &Notation) -> Result<String> {
    let items: Vec<_> = lines
        .iter()
        .filter_map(|line| line.strip_prefix("    "))
        .collect();
    let (operators, sides) = items.split_at(items.len() / 2);
    let equation = |(index, (operator, side)): (usize, (&&str, &&str))| {
        let (operator, side) = (operator.trim_end_matches(','), side.trim_end_matches(','));
        let unknown = notation.unknown(&format!("z_{}", index + 1), 0);
        format!("({operator})*{unknown} = {side}\n")
    };
    let equations: String = operators
        .iter()
        .zip(sides)
        .enumerate()
        .map(equation)
        .collect();
    let symbol = format!("{}{}", notation.kind.letter(), notation.variable);
    applied(&equations, &symbol, notation)
}

/// Without the operator's symbol, which could be any name.
pub fn applied(text: &str, operator: &str, notation: &Notation) -> Result<String> {
    if notation.kind != OperatorKind::Derivative {
        let lines = text.lines().map(|line| shifted(line, operator, notation));
        return Ok(lines.collect::<Result<Vec<_>>>()?.join("\n"));
    }
    let (mut out, mut copied) = (String::new(), 0);
    for token in Tokens::whole(text, Dialect::of(text))
        .all()
        .filter(|it| it.text() == operator)
    {
        out.extend([
            &text[copied..token.span.start],
            "∂_{",
            notation.variable,
            "}",
        ]);
        copied = token.span.end;
    }
    Ok(out + &text[copied..])
}

/// L(S)·z is L with z(n + k) for each Sᵏ, plus L(0)·(z − 1).
fn shifted(line: &str, operator: &str, notation: &Notation) -> Result<String> {
    if line.starts_with('#') || !line.contains(operator) {
        return Ok(line.to_owned());
    }
    let unreadable = || {
        Error::invalid("a shift written as an operator is read back from text and from Sage only")
            .with_fix("export the equations in the monic or the cleared form")
    };
    let sides = line.split_once(" = ").filter(|_| !line.contains('\\'));
    let (left, right) = sides.ok_or_else(unreadable)?;
    let applied = left.strip_suffix(&notation.unknown("", 0));
    let Some((polynomial, name)) = applied.ok_or_else(unreadable)?.rsplit_once('*') else {
        return Ok(line.to_owned());
    };
    let (mut terms, mut constant, mut copied) = (String::new(), String::new(), 0);
    let tokens = Tokens::whole(polynomial, Dialect::default()).all();
    for token in tokens.filter(|it| it.text() == operator) {
        let (before, after) = (
            &polynomial[copied..token.span.start],
            &polynomial[token.span.end..],
        );
        let exponent = after.strip_prefix('^').unwrap_or_default();
        let digits = exponent.bytes().take_while(u8::is_ascii_digit).count();
        terms.extend([
            before,
            &notation.unknown(name, exponent[..digits].parse().unwrap_or(1)),
        ]);
        constant.extend([before, "0"]);
        limits::check_bytes(terms.len())?;
        copied = token.span.end + digits + usize::from(digits > 0);
    }
    let (rest, unknown) = (&polynomial[copied..], notation.unknown(name, 0));
    Ok(format!(
        "{terms}{rest} + ({constant}{rest})*({unknown} - 1) = {right}"
    ))
}
