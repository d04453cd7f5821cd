//! A result as one [`Document`], and a printer for each format.
//!
//! The document decides what is said: the equations in their form, the way back, and the words for
//! each step. A printer decides only how that is spelt. The page's printer is `answer::typeset`.

mod arrangement;
pub mod document;
mod expr;
mod json;
mod latex;
mod print;
mod script;
pub mod solution;
#[cfg(test)]
mod tests;
mod text;
mod value;

pub use expr::{Expr, Node};
pub use latex::derivation;
pub use print::{Syntax, typeset_length};
pub use value::{Naming, Value};

use crate::base::choices::Format;
use crate::run::{Certified, Presentation};
use document::Document;
use std::io::{self, Write};

/// Text and JSON go out piece by piece, so a large result is never all text at once.
pub fn write(
    result: &Certified,
    presentation: Presentation,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    let document = || Document::new(result, presentation);
    let whole = match format {
        Format::Text => {
            let lists_pivots = presentation.steps && !result.working.steps.is_empty();
            // A lone z clashes with no name that the pivots use.
            let could_clash = lists_pivots && result.uncoupling().equations.len() > 1;
            let presentation = Presentation {
                beside_pivots: presentation.beside_pivots || could_clash,
                ..presentation
            };
            return text::write(&Document::new(result, presentation), out);
        }
        Format::Json => return json::write(result, presentation, out),
        Format::Latex => latex::fragment(&document()),
        Format::Maple => script::render(&document(), Syntax::Maple),
        Format::Mathematica => script::render(&document(), Syntax::Mathematica),
        Format::Sympy => script::render(&document(), Syntax::Sympy),
        Format::Sage => script::sage::render(&document()),
    };
    out.write_all(whole.as_bytes())
}

pub fn render(result: &Certified, presentation: Presentation, format: Format) -> String {
    let mut bytes = Vec::new();
    write(result, presentation, format, &mut bytes).expect("writing to memory cannot fail");
    String::from_utf8(bytes).expect("every format is UTF-8")
}
