//! Names that are functions or no numbers at all, and must not be taken for parameters.

use crate::base::error::Error;

#[rustfmt::skip]
const ELEMENTARY: [&str; 36] = [
    "sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth", "sech", "csch",
    "arcsin", "arccos", "arctan", "asin", "acos", "atan", "arcsinh", "arccosh", "arctanh", "asinh",
    "acosh", "atanh", "exp", "ln", "log", "lg", "sqrt", "cbrt", "abs", "sgn", "erf", "erfc",
    "polylog", "dilog",
];
#[rustfmt::skip]
const NOT_NUMBERS: [&str; 10] = [
    "nan", "inf", "infinity", "complexinfinity", "indeterminate", "undefined", "oo", "zoo", "null",
    "none",
];

/// Also `sinx` and `log10`.
pub fn is_elementary(name: &str) -> bool {
    let is_listed = |name: &str| ELEMENTARY.iter().any(|it| it.eq_ignore_ascii_case(name));
    let applied = name.strip_suffix(['x', 't', 'z']).unwrap_or(name);
    let bare = applied.trim_end_matches(|it: char| it.is_ascii_digit() || it == '_');
    name.len() > 1 && (is_listed(name) || is_listed(bare))
}

pub fn is_no_number(name: &str) -> bool {
    NOT_NUMBERS.iter().any(|it| it.eq_ignore_ascii_case(name))
}

pub fn refusal(function: &str) -> Error {
    Error::invalid(format!(
        "`{function}` is a function, but the system must be linear with rational coefficients"
    ))
    .with_fix("use only numbers, symbols, + - * / and integer powers; write a constant as a symbol")
}
