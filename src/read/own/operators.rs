//! Equations that were written with an operator, as equations in derivatives again.

use super::derivative;
use crate::base::limits;
use crate::read::scan::{Bracket, Dialect, Kind, Tokens};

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
    applied(&equations, &format!("D{variable}"))
}

/// Turns each line `(a·D^2 + b)·z = c` into `a·z'' + b·z = c`.
pub fn applied(text: &str, operator: &str) -> String {
    let dialect = Dialect::of(text);
    let line =
        |line: &str| multiplied_out(line, operator, dialect).unwrap_or_else(|| line.to_owned());
    text.lines().map(line).collect::<Vec<_>>().join("\n")
}

fn multiplied_out(line: &str, operator: &str, dialect: Dialect) -> Option<String> {
    let (left, right) = line.split_once(" = ").filter(|_| !line.starts_with('#'))?;
    let (product, unknown) = left
        .rsplit_once(['*', ','])
        .filter(|it| it.1.len() <= limits::NAME_LENGTH)?;
    let product = product
        .trim_start_matches(['&', ' '])
        .trim_end_matches('\\');
    let mut tokens = Tokens::whole(product, dialect);
    let top = usize::from(product.ends_with(')') && tokens.kind == Kind::Open(Bracket::Round));
    let (mut out, mut depth, mut order) = (String::new(), 0usize, 0);
    loop {
        let ends_term =
            depth == top && (tokens.kind.is_sign() || matches!(tokens.kind, Kind::Close(_)));
        if (ends_term || (top == 0 && tokens.kind == Kind::End))
            && !out.is_empty()
            && !out.ends_with('(')
        {
            out += &format!("*{}", derivative(unknown, std::mem::take(&mut order)));
        }
        match tokens.kind {
            Kind::End => return Some(format!("{out} = {right}")),
            _ if out.len() > limits::BYTES => return None,
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth = depth.checked_sub(1)?,
            _ => {}
        }
        if tokens.text() != operator {
            out.extend([if tokens.spaced { " " } else { "" }, tokens.text()]);
            tokens.advance();
            continue;
        }
        out += if out.is_empty() || out.ends_with(['(', '+', '-', '*']) {
            "1"
        } else {
            "*1"
        };
        tokens.advance();
        order = 1;
        if tokens.eat(Kind::Caret) {
            let braced = tokens.eat(Kind::Open(Bracket::Curly));
            order = tokens.count()?;
            let _closed = braced && tokens.eat(Kind::Close(Bracket::Curly));
        }
    }
}
