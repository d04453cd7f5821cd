//! Recognises this program's own output. In every format it stands for its uncoupled equations.

use crate::error::{Error, Result};
use crate::job::export::EQUATIONS;
use crate::notation::limits;
use crate::notation::scan::{Bracket, Dialect, Kind, Tokens};
use serde::Deserialize;

pub struct Restored {
    /// The equations alone; `None` if the text reads as it stands.
    pub text: Option<String>,
    pub variable: Option<String>,
    pub modulus: Option<String>,
}

/// `None` for any other text.
pub fn restore(text: &str) -> Result<Option<Restored>> {
    limits::check_bytes(text.len())?;
    let text = text.trim_start_matches('\u{feff}').trim_start();
    let text = text
        .strip_prefix("```")
        .and_then(|fenced| fenced.split_once('\n'))
        .map_or(text, |it| it.1);
    let text = text.trim_end().trim_end_matches('`');
    if let Some(restored) = printed(text) {
        return Ok(Some(restored));
    }
    let open = Tokens::whole(text, Dialect::default());
    let key = open
        .next()
        .cursor()
        .rest()
        .strip_prefix('"')
        .and_then(|rest| rest.split_once('"'));
    let is_object = open.kind == Kind::Open(Bracket::Curly)
        && key.is_some_and(|(_, rest)| rest.trim_start().starts_with(':'));
    is_object.then(|| json(open.cursor().rest())).transpose()
}

#[derive(Deserialize)]
struct Report {
    version: Option<f64>,
    variable: Option<String>,
    modulus: Option<serde_json::Value>,
    blocks: Vec<Block>,
}

#[derive(Deserialize)]
struct Block {
    name: Option<String>,
    coefficients: Vec<String>,
    rhs: Option<String>,
}

fn json(text: &str) -> Result<Restored> {
    let report: Report = serde_json::from_str(text).map_err(|error| {
        Error::invalid(format!("this JSON is not a result of Uncouple: {error}"))
            .with_fix("give a matrix as a list of rows, with nothing around it")
    })?;
    if report.version.is_some_and(|version| version > 1.0) {
        return Err(Error::invalid(
            "this JSON was written by a newer release of Uncouple",
        ));
    }
    limits::check_size(
        report
            .blocks
            .iter()
            .map(|block| block.coefficients.len().max(1))
            .sum(),
    )?;
    let mut equations = String::new();
    for (
        index,
        Block {
            name,
            coefficients,
            rhs,
        },
    ) in report.blocks.into_iter().enumerate()
    {
        let name = name
            .filter(|it| it.len() <= limits::NAME_LENGTH)
            .unwrap_or(format!("z{}", index + 1));
        equations += &format!(
            "{} = ({})",
            derivative(&name, coefficients.len()),
            rhs.as_deref().unwrap_or("0")
        );
        for (order, coefficient) in coefficients.iter().enumerate() {
            equations += &format!(" + ({coefficient})*{}", derivative(&name, order));
        }
        equations.push('\n');
    }
    let modulus = report
        .modulus
        .map(|it| it.as_str().map_or_else(|| it.to_string(), str::to_owned));
    Ok(Restored {
        text: Some(equations),
        variable: report.variable,
        modulus,
    })
}

fn derivative(name: &str, order: usize) -> String {
    name.to_owned() + &"'".repeat(order.min(limits::SIZE + 1))
}

/// The text format or an export, known by the comment in its first line.
fn printed(text: &str) -> Option<Restored> {
    let mark = ["# ", "% ", "(* "]
        .into_iter()
        .find(|mark| text.starts_with(mark))?;
    let heading = text[mark.len()..].lines().next()?.strip_prefix("Method ")?;
    let (field, rest) = heading
        .split_once(", over ")?
        .1
        .split_once(", in the variable ")?;
    let variable = rest.split_once(". The result is certified.")?.0;

    let is_comment = |line: &&str| line.starts_with(mark);
    let mut lines = text
        .lines()
        .skip_while(|line| !(is_comment(line) && line[mark.len()..].starts_with(EQUATIONS)));
    let section = lines.next().map(|_| {
        lines
            .take_while(|line| !is_comment(line))
            .collect::<Vec<_>>()
    });
    let operator = |before: &str, after: &str| {
        let lead = &text[..text.find(after)?];
        Some(&lead[lead.rfind(before)? + before.len()..])
    };
    let equations = match section {
        Some(lines) if lines.first() == Some(&"operators = [") => Some(sage(&lines, variable)),
        Some(lines) => {
            let joined = lines
                .join("\n")
                .replace("\\allowbreak\n", "")
                .replace("\\allowbreak ", "")
                .replace("$\\par$", "");
            Some(
                operator("The operator $", "$ is $d/d").map_or(joined.clone(), |name| {
                    applied(&joined.replace("\\\\\n&", ""), name)
                }),
            )
        }
        None => operator(", with ", " = d/d").map(|name| applied(text, name)),
    };
    Some(Restored {
        text: equations,
        variable: Some(variable.to_owned()),
        modulus: field.strip_prefix("F_").map(str::to_owned),
    })
}

fn sage(lines: &[&str], variable: &str) -> String {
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
fn applied(text: &str, operator: &str) -> String {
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
    let product = product.trim_end_matches('\\');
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
