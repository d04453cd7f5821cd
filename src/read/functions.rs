//! Names that are functions or no numbers at all, and must not be taken for parameters.

use crate::base::error::Error;
use crate::ore::tower::Function::{self, *};

#[rustfmt::skip]
const READ: [(&str, Function); 26] = [
    ("exp", Exp), ("ln", Log), ("log", Log), ("sqrt", Sqrt),
    ("sin", Sin), ("cos", Cos), ("tan", Tan), ("cot", Cot), ("sec", Sec), ("csc", Csc),
    ("sinh", Sinh), ("cosh", Cosh), ("tanh", Tanh), ("coth", Coth), ("sech", Sech), ("csch", Csch),
    ("arcsin", Asin), ("arctan", Atan), ("arcsinh", Asinh), ("arccosh", Acosh), ("arctanh", Atanh),
    ("asin", Asin), ("atan", Atan), ("asinh", Asinh), ("acosh", Acosh), ("atanh", Atanh),
];
#[rustfmt::skip]
const REFUSED: [&str; 10] = [
    "arccos", "acos", "lg", "cbrt", "abs", "sgn", "erf", "erfc", "polylog", "dilog",
];
#[rustfmt::skip]
const NOT_NUMBERS: [&str; 10] = [
    "nan", "inf", "infinity", "complexinfinity", "indeterminate", "undefined", "oo", "zoo", "null",
    "none",
];

/// In any case, but `Asin` is rather A times a sine.
pub fn named(name: &str) -> Option<Function> {
    let is_product =
        name.starts_with('A') && !name.starts_with("Arc") && name != name.to_uppercase();
    let found = READ.iter().find(|(it, _)| it.eq_ignore_ascii_case(name));
    found.filter(|_| !is_product).map(|&(_, function)| function)
}

/// The name of the function that a word such as `sin`, `sinx` or `log10` begins with.
pub fn stem(word: &str) -> Option<&str> {
    let names = || READ.iter().map(|(name, _)| name).chain(&REFUSED);
    let is_listed = |name: &&str| names().any(|it| it.eq_ignore_ascii_case(name));
    let applied = word.strip_suffix(['x', 't', 'z']).unwrap_or(word);
    let bare = applied.trim_end_matches(|it: char| it.is_ascii_digit() || it == '_');
    [word, bare]
        .into_iter()
        .filter(|_| word.len() > 1)
        .find(is_listed)
}

pub fn is_elementary(name: &str) -> bool {
    stem(name).is_some()
}

pub fn is_no_number(name: &str) -> bool {
    NOT_NUMBERS.iter().any(|it| it.eq_ignore_ascii_case(name))
}

pub fn refusal(function: &str) -> Error {
    Error::invalid(format!("`{function}` is a function that cannot be used here"))
        .with_fix("use exp, log, sqrt, circular or hyperbolic functions, or an arbitrary function such as f(t)")
}

pub fn substitutes(name: &str) -> bool {
    ["subs", "subst", "substitute", "ReplaceAll"].contains(&name)
}

pub fn substitution() -> Error {
    Error::invalid("a substitution cannot be read")
        .with_fix("carry it out, or give each value on a line of its own, as k = 2")
}

pub fn matrix_computation() -> Error {
    Error::invalid("a computation with a matrix cannot be read, other than sums, multiples and its product with a vector")
        .with_fix("give the result, with its entries written out")
}

/// Whether a call of this name only changes the form of its argument.
pub fn simplifies(name: &str) -> bool {
    #[rustfmt::skip]
    const NAMES: [&str; 8] = [
        "Simplify", "FullSimplify", "simplify", "Expand", "expand", "Together", "together", "Factor",
    ];
    NAMES.contains(&name)
}

pub fn higher_root(text: &str) -> Error {
    Error::invalid(format!(
        "`{text}` is a cube root or a higher one, and only square roots can be used"
    ))
}

/// For a name before a bracket that holds more than the variable.
pub fn misapplied(name: &str) -> Error {
    if substitutes(name) {
        return substitution();
    }
    let fix = format!(
        "an arbitrary function takes the variable alone, as {name}(t); only if {name} is a constant factor, write {name}*(…)"
    );
    let error = refusal(name);
    if is_elementary(name) {
        error
    } else {
        error.with_fix(fix)
    }
}

/// Whether a name in lower case is that of a known function of several arguments.
pub fn takes_several(name: &str) -> bool {
    [
        "bessel",
        "legendre",
        "hyper",
        "binomial",
        "atan",
        "max",
        "min",
        "mod",
        "int",
        "diff",
        "pow",
        "piecewise",
        "subs",
        "eval",
    ]
    .iter()
    .any(|it| name.starts_with(it))
}

/// A function that only a recurrence can have.
#[derive(Clone, Copy)]
pub enum OfSequences {
    Unary(Function),
    Binomial,
}

/// By its spelling, since `γ` and `\gamma` are parameters.
pub fn of_sequences(spelling: &str) -> Option<OfSequences> {
    let last = spelling.rsplit('.').next().unwrap_or(spelling);
    Some(match last {
        "factorial" | "Factorial" => OfSequences::Unary(Factorial),
        "gamma" | "Gamma" | "GAMMA" | "Γ" | "\\Gamma" => OfSequences::Unary(Gamma),
        "binomial" | "Binomial" | "binom" | "\\binom" | "\\dbinom" | "\\tbinom" => {
            OfSequences::Binomial
        }
        _ => return None,
    })
}
