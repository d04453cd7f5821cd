//! Undoes what the LaTeX export does to fit the page.

use crate::base::error::Result;
use crate::base::limits;
use std::collections::BTreeMap;

const BREAKS: [&str; 3] = ["\\allowbreak\n", "\\allowbreak ", "$\\par$"];
/// What stands around `c_{1} = …`, the definition of a coefficient too wide for its equation.
const OPENING: &str = "\\begin{flushleft}\n$\\displaystyle ";
const CLOSING: &str = "$\n\\end{flushleft}";

/// The equations without their breaks, and with each named coefficient in its place. Left as a
/// statement, a definition with an operator or a derivative in it would pass for one more equation.
pub fn unbroken(text: &str) -> Result<String> {
    let text = (BREAKS.iter()).fold(text.to_owned(), |text, mark| text.replace(mark, ""));
    let Some((equations, stem, values)) = definitions(&text) else {
        return Ok(text);
    };
    let (mut whole, mut copied) = (String::new(), 0);
    for (at, name) in numbered(&equations, stem) {
        if let Some(value) = values.get(name) {
            whole.extend([&equations[copied..at], "(", &value.replace('\n', " "), ")"]);
            limits::check_bytes(whole.len())?;
            copied = at + name.len();
        }
    }
    Ok(whole + &equations[copied..])
}

/// The text without its definitions, the `c_{` that their names begin with, and their values.
/// `None` if there are none, or if they have been edited into something else.
fn definitions(text: &str) -> Option<(String, &str, BTreeMap<&str, &str>)> {
    let mut pieces = text.split(OPENING);
    let (mut equations, mut values) = (pieces.next()?.to_owned(), BTreeMap::new());
    for piece in pieces {
        let (definition, rest) = piece.split_once(CLOSING)?;
        let (name, value) = definition.split_once(" = ")?;
        values.insert(name, value).is_none().then_some(())?;
        equations.push_str(rest);
    }
    let first = values.keys().next()?;
    let stem = &first[..first.rfind("_{")? + "_{".len()];
    let is_as_written = |(name, value): (&&str, &&str)| {
        numbered(name, stem).eq([(0, *name)]) && numbered(value, stem).next().is_none()
    };
    (values.iter().all(is_as_written)).then_some((equations, stem, values))
}

/// Each name that is the stem with a number, and where it stands. The end of `\alpha_{1}` is none.
fn numbered<'a>(text: &'a str, stem: &'a str) -> impl Iterator<Item = (usize, &'a str)> {
    text.match_indices(stem).filter_map(move |(at, _)| {
        let rest = text[at + stem.len()..].trim_start_matches(|it: char| it.is_ascii_digit());
        let end = text.len() - rest.strip_prefix('}')?.len();
        let is_whole = !text[..at].ends_with(|it: char| it.is_ascii_alphabetic());
        is_whole.then(|| (at, &text[at..end]))
    })
}
