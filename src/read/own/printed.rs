//! The text format and the exports, as equations again.

use super::operators::{applied, sage};
use super::{EQUATIONS_MARKER, Marker, Notation, Restored, latex};
use crate::base::error::Result;

/// What opens a comment line: in text and most scripts, in LaTeX, and in Mathematica.
const COMMENT_SIGNS: [&str; 3] = ["# ", "% ", "(* "];

/// `None` unless the first line shows the text to be an output.
pub fn restore(text: &str) -> Result<Option<Restored>> {
    let Some(sign) = COMMENT_SIGNS
        .into_iter()
        .find(|sign| text.starts_with(sign))
    else {
        return Ok(None);
    };
    let first_comment = text[sign.len()..]
        .split(['\n', '\r'])
        .next()
        .unwrap_or_default();
    let (marker, equations_comment) = match Marker::parse(first_comment)? {
        Some(marker) => (Some(marker), EQUATIONS_MARKER),
        None => (unmarked(first_comment, text), "The equations."),
    };
    let Some(Marker {
        variable,
        modulus,
        kind,
        ratio,
        operator,
        functions,
    }) = marker
    else {
        return Ok(None);
    };
    let notation = &Notation {
        kind,
        variable: &variable,
        ratio: ratio.as_deref(),
    };
    let text = &text.replace("\r\n", "\n").replace('\r', "\n");
    let text = match section(text, sign, equations_comment) {
        Some(lines) if lines.first() == Some(&"operators = [") => Some(sage(&lines, notation)?),
        Some(lines) => {
            let joined = latex::unbroken(&lines.join("\n"))?;
            Some(match operator {
                Some(operator) => applied(&joined, &operator, notation)?,
                None => joined,
            })
        }
        // In the text format, all but the equations is a comment.
        None => operator
            .map(|operator| applied(text, &operator, notation))
            .transpose()?,
    };
    Ok(Some(Restored {
        text,
        variable: Some(variable),
        modulus,
        functions,
    }))
}

/// The lines from the comment that starts with `title` to the next comment.
fn section<'a>(text: &'a str, sign: &str, title: &str) -> Option<Vec<&'a str>> {
    let mut lines = text.lines().map(str::trim_end);
    lines.find(|line| {
        line.strip_prefix(sign)
            .is_some_and(|comment| comment.starts_with(title))
    })?;
    Some(lines.take_while(|line| !line.starts_with(sign)).collect())
}

/// The marker's facts, from the sentences of an output that has none. People hold such files, so
/// these sentences stay as they are whatever is written now; `tests/cases/unmarked` has samples.
fn unmarked(first_comment: &str, text: &str) -> Option<Marker> {
    let (_, rest) = first_comment
        .strip_prefix("Method ")?
        .split_once(", over ")?;
    let (field, rest) = rest.split_once(", in the variable ")?;
    let (variable, _) = rest.split_once(". The result is certified.")?;
    let between = |before: &str, after: &str| {
        let (_, inside) = text.split_once(after)?.0.rsplit_once(before)?;
        Some(inside.to_owned())
    };
    let in_latex = || between("The operator $", "$ is $d/d");
    Some(Marker {
        variable: variable.to_owned(),
        modulus: field.strip_prefix("F_").map(str::to_owned),
        functions: Vec::new(),
        kind: super::kind(None),
        ratio: None,
        operator: match text.contains("The equations.") {
            true => in_latex(),
            false => between(", with ", " = d/d"),
        },
    })
}
