//! The punctuation of each syntax.

use super::Syntax;

/// What stands before, between and after two operands.
pub type Frame = [&'static str; 3];

pub struct Marks {
    pub plus: &'static str,
    pub minus: &'static str,
    pub plus_minus: &'static str,
    /// The minus that begins an expression.
    pub sign: &'static str,
    pub times: &'static str,
    /// Beside a name of several letters.
    pub spaced_times: &'static str,
    /// Before a digit or a fraction, where a blank would mislead.
    pub visible_times: &'static str,
    pub number: [&'static str; 2],
    /// Makes one operand of several, unseen.
    pub row: [&'static str; 2],
    pub parentheses: [&'static str; 2],
    /// Around something that holds a fraction.
    pub tall_parentheses: [&'static str; 2],
    pub quotient: Frame,
    /// The sign of a quotient that stays on one line.
    pub slash: &'static str,
    pub power: Frame,
}

const TEXT: Marks = Marks {
    plus: "+",
    minus: "-",
    plus_minus: "±",
    sign: "-",
    times: "*",
    spaced_times: "*",
    visible_times: "*",
    number: ["", ""],
    row: ["", ""],
    parentheses: ["(", ")"],
    tall_parentheses: ["(", ")"],
    quotient: ["", "/", ""],
    slash: "/",
    power: ["", "^", ""],
};

const CODE: Marks = Marks {
    plus: " + ",
    minus: " - ",
    ..TEXT
};

const PYTHON: Marks = Marks {
    power: ["", "**", ""],
    ..CODE
};

const LATEX: Marks = Marks {
    plus_minus: " \\pm ",
    times: " ",
    spaced_times: "\\,",
    visible_times: " \\cdot ",
    tall_parentheses: ["\\left(", "\\right)"],
    quotient: ["\\frac{", "}{", "}"],
    power: ["", "^{", "}"],
    ..CODE
};

const MATHML: Marks = Marks {
    plus: "<mo>+</mo>",
    minus: "<mo>−</mo>",
    plus_minus: "<mo>±</mo>",
    sign: "<mo form=\"prefix\">−</mo>",
    times: "<mo>\u{2062}</mo>",
    spaced_times: "<mo rspace=\"0.17em\">\u{2062}</mo>",
    visible_times: "<mo>⋅</mo>",
    number: ["<mn>", "</mn>"],
    row: ["<mrow>", "</mrow>"],
    parentheses: [
        "<mrow><mo stretchy=\"false\">(</mo>",
        "<mo stretchy=\"false\">)</mo></mrow>",
    ],
    tall_parentheses: ["<mrow><mo>(</mo>", "<mo>)</mo></mrow>"],
    quotient: ["<mfrac>", "", "</mfrac>"],
    slash: "<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">/</mo>",
    power: ["<msup>", "", "</msup>"],
};

pub fn of(syntax: Syntax) -> &'static Marks {
    match syntax {
        Syntax::Text => &TEXT,
        Syntax::MathMl => &MATHML,
        Syntax::Latex => &LATEX,
        Syntax::Maple | Syntax::Mathematica | Syntax::Sage => &CODE,
        Syntax::Sympy => &PYTHON,
    }
}
