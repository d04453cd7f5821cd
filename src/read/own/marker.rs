//! The comments by which text output and exports are known when they are read back.
//!
//! They are for the program, so the words for people around them are free to change. An output opens
//! with `uncouple: version=1 variable=x`, to which `modulus=7`, `operator=D` and `functions=f,g` are
//! added where they apply. Unknown keys are passed over; a change that older releases would misread
//! raises the version. So a shift has version 2, with `acts=shift`, or `acts=q-shift ratio=q`.

use crate::base::choices::OperatorKind;
use crate::base::error::{Error, Result};
use std::fmt;

const OPENING: &str = "uncouple: version=";
const VERSION: u32 = 2;

/// In an export, the equations run from this comment to the next.
pub const EQUATIONS_MARKER: &str = "uncouple: equations";

pub struct Marker {
    pub variable: String,
    pub modulus: Option<String>,
    pub kind: OperatorKind,
    /// The q of a q-shift.
    pub ratio: Option<String>,
    /// The symbol for the operator, if the equations are written with one.
    pub operator: Option<String>,
    /// The arbitrary functions.
    pub functions: Vec<String>,
}

impl Marker {
    /// `None` if the comment is no marker.
    pub(super) fn parse(comment: &str) -> Result<Option<Self>> {
        let Some(fields) = comment.strip_prefix(OPENING) else {
            return Ok(None);
        };
        let words = || fields.split_whitespace();
        let version = words().next().and_then(|number| number.parse::<u32>().ok());
        if version.is_some_and(|version| version > VERSION) {
            return Err(Error::invalid(
                "this was written by a newer release of Uncouple",
            ));
        }
        let field = |key| {
            words()
                .find_map(|word| word.strip_prefix(key))
                .map(str::to_owned)
        };
        let (Some(_), Some(variable)) = (version, field("variable=")) else {
            let error = Error::invalid("the first line is a damaged marker of Uncouple's output");
            return Err(error.with_fix("copy the output again, or give its equations alone"));
        };
        Ok(Some(Self {
            variable,
            modulus: field("modulus="),
            kind: super::kind(field("acts=").as_deref()),
            ratio: field("ratio="),
            operator: field("operator="),
            functions: Vec::from_iter(
                field("functions=")
                    .iter()
                    .flat_map(|it| it.split(','))
                    .map(str::to_owned),
            ),
        }))
    }
}

impl fmt::Display for Marker {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_shift = self.kind != OperatorKind::Derivative;
        let version = if is_shift { VERSION } else { 1 };
        write!(out, "{OPENING}{version} variable={}", self.variable)?;
        if is_shift {
            write!(out, " acts={}", self.kind.key())?;
        }
        if let Some(ratio) = &self.ratio {
            write!(out, " ratio={ratio}")?;
        }
        if let Some(modulus) = &self.modulus {
            write!(out, " modulus={modulus}")?;
        }
        if let Some(operator) = &self.operator {
            write!(out, " operator={operator}")?;
        }
        if !self.functions.is_empty() {
            write!(out, " functions={}", self.functions.join(","))?;
        }
        Ok(())
    }
}
