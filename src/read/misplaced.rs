//! Why the argument of a sequence is refused.

use super::scan::index::{Argument, Index, Monomial, Stride};
use crate::base::error::Error;

/// For the term `text` of the sequence `name`, whose argument is no whole number of strides from the index.
pub fn argument(name: &str, text: &str, argument: Option<&Argument>, index: Index) -> Error {
    let (variable, next) = (index.name(), index.ahead(1));
    let usual = format!(
        "write terms such as {name}({variable}) and {name}({next}); if it is a product, write {name}*(…)"
    );
    let said = |cause: &str| Error::invalid(format!("`{text}` {cause}")).with_fix(&usual);
    let Some(argument) = argument else {
        return said(&format!("is no term of {name} at a shift of {variable}"));
    };
    if argument.has_comma || argument.letters().all(|it| it != index.letter) {
        return two_indices(text, &variable);
    }
    let is_index = |it: &Monomial| it.number.is_one() && it.letters == [(index.letter, 1)];
    let is_sum = argument.monomials.iter().any(is_index);
    let factor = argument.factor_of(index.letter);
    let is_scaled = |it: &Monomial| !it.letters.is_empty() || !counts(index.letter);
    match index.stride {
        Stride::Unit if is_sum => said("has a shift that is not an integer"),
        Stride::Unit if !factor.as_ref().is_some_and(is_scaled) => said(&format!(
            "has an index that is not {variable} plus an integer"
        )),
        Stride::Symbol(_) | Stride::Number(..) if !is_sum => said(&format!(
            "has an argument that repeating the q-shift from {variable} to {next} does not reach"
        )),
        _ => said("mixes a shift and a q-shift in one system"),
    }
}

/// Whether people count with this letter, so that a multiple of it is no q-shift.
pub fn counts(letter: char) -> bool {
    "nkmijN".contains(letter)
}

pub fn two_indices(text: &str, variable: &str) -> Error {
    Error::invalid(format!(
        "`{text}` brings in another index than {variable}, and a recurrence in two indices cannot be read"
    ))
    .with_fix("use one index throughout")
}

pub fn difference() -> Error {
    Error::invalid("Δ before a term may be a forward or a backward difference")
        .with_fix("write it out, as a(n+1) - a(n); if Δ is a factor, put * after it")
}

pub fn delay(text: &str) -> Error {
    Error::invalid(format!(
        "`{text}` makes this a delay equation: a shift together with a derivative cannot be uncoupled"
    ))
    .with_fix("give a differential system or a recurrence; if this is a product, write it with *")
}
