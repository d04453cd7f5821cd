//! A result as text for a person, as JSON, or in the syntax of another program.

mod json;
mod text;

use super::{Solution, export};
use crate::notation::Syntax;
use std::io::{self, Write};

/// An output format.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The equations, with `#` comments around them. The wording may change between releases.
    #[default]
    Text,
    /// One JSON object. Later releases only add keys.
    Json,
    /// A fragment of LaTeX, which needs the package amsmath.
    Latex,
    /// Code for Maple.
    Maple,
    /// Code for Mathematica.
    Mathematica,
    /// Code for SageMath with ore_algebra.
    Sage,
    /// Code for SymPy.
    Sympy,
}

impl Solution {
    /// The result in a format, ending with a line break.
    pub fn render(&self, format: Format) -> String {
        let mut bytes = Vec::new();
        self.write(format, &mut bytes)
            .expect("writing to memory cannot fail");
        String::from_utf8(bytes).expect("every format is UTF-8")
    }

    /// As [`render`](Self::render), without holding all of a large text or JSON result in memory.
    pub fn write(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        let syntax = match format {
            Format::Text => return text::write(self, out),
            Format::Json => return json::write(self, out),
            Format::Latex => Syntax::Latex,
            Format::Maple => Syntax::Maple,
            Format::Mathematica => Syntax::Mathematica,
            Format::Sage => Syntax::Sage,
            Format::Sympy => Syntax::Sympy,
        };
        out.write_all(export::render(self, syntax).as_bytes())
    }
}
