//! The MathML of the signs between values.

use crate::base::markup::Markup;

pub const SIGN: &str = "<mo form=\"prefix\">−</mo>";
pub const PLUS: &str = "<mo form=\"infix\">+</mo>";
pub const MINUS: &str = "<mo form=\"infix\">−</mo>";
pub const EQUALS: &str = "<mo form=\"infix\">=</mo>";
pub const COMMA: &str = "<mo>,</mo>";
pub const OPEN: &str = "<mo stretchy=\"false\">(</mo>";
pub const CLOSE: &str = "<mo stretchy=\"false\">)</mo>";
pub const OPEN_OPERATOR: &str = "<mo minsize=\"1.4em\" maxsize=\"1.4em\">[</mo>";
pub const CLOSE_OPERATOR: &str = "<mo minsize=\"1.4em\" maxsize=\"1.4em\">]</mo>";
pub const TALL: [&str; 2] = ["<mrow><mo>(</mo>", "<mo>)</mo></mrow>"];
/// Around fractions that may be on other lines, so that stretching has nothing to measure.
pub const LARGE: [&str; 2] = [
    "<mo form=\"prefix\" minsize=\"2.2em\" maxsize=\"2.2em\">(</mo>",
    "<mo form=\"postfix\" minsize=\"2.2em\" maxsize=\"2.2em\">)</mo>",
];
pub const TIMES: &str = "<mo form=\"infix\">⋅</mo>";
pub const THIN_SPACE: &str = "<mspace width=\"0.17em\"/>";
pub const PRIME: &str = "<mo lspace=\"0.05em\" rspace=\"0\">′</mo>";
pub const STAR: &str = "<mo lspace=\"0\" rspace=\"0\">∗</mo>";
pub const BECOMES: &str = "<mo stretchy=\"false\">←</mo>";
pub const SWAPS: &str = "<mo stretchy=\"false\">↔</mo>";

pub fn parenthesized(inside: Markup) -> Markup {
    inside.between(OPEN, CLOSE).between("<mrow>", "</mrow>")
}
