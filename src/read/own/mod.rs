//! Recognises this program's own output. In every format it stands for its uncoupled equations.

mod json;
mod latex;
mod marker;
mod operators;
mod printed;

pub use marker::{EQUATIONS_MARKER, Marker};

use super::scan::{Bracket, Dialect, Kind, Tokens};
use crate::base::choices::OperatorKind;
use crate::base::error::Result;
use crate::base::limits;

pub struct Restored {
    /// The equations alone; `None` if the text reads as it stands.
    pub text: Option<String>,
    pub variable: Option<String>,
    pub modulus: Option<String>,
    /// The arbitrary functions.
    pub functions: Vec<String>,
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
    if let Some(restored) = printed::restore(text)? {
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
        && key.is_some_and(|(_, rest)| {
            let value = rest.trim_start().strip_prefix(':').map(str::trim_start);
            // Matrices keyed by their variables are no result.
            value.is_some_and(|it| !it.starts_with('[') || text.contains("\"blocks\""))
        });
    is_object
        .then(|| json::restore(open.cursor().rest()))
        .transpose()
}

/// Outputs that name no operator are of the derivative.
fn kind(key: Option<&str>) -> OperatorKind {
    let mut shifts = [OperatorKind::Shift, OperatorKind::QShift].into_iter();
    let named = shifts.find(|it| Some(it.key()) == key);
    named.unwrap_or(OperatorKind::Derivative)
}

/// How to write an unknown with the operator applied to it.
struct Notation<'a> {
    kind: OperatorKind,
    variable: &'a str,
    ratio: Option<&'a str>,
}

impl Notation<'_> {
    fn unknown(&self, name: &str, order: usize) -> String {
        let (variable, order) = (self.variable, order.min(limits::SIZE + 1));
        match (self.kind, order) {
            (OperatorKind::Derivative, _) => name.to_owned() + &"'".repeat(order),
            (_, 0) => format!("{name}({variable})"),
            (OperatorKind::Shift, _) => format!("{name}({variable}+{order})"),
            (OperatorKind::QShift, _) => {
                format!("{name}(({})^{order}*{variable})", self.ratio.unwrap_or("q"))
            }
        }
    }
}
