//! The options that go with a text, as they are typed.

use super::names;
use crate::base::error::{Error, Part, Result};
use crate::base::limits;
use crate::base::roles::Role;
use crate::kernel::PrimeField;
use crate::read::functions;
use crate::read::origin::quote;
use dashu_int::{IBig, UBig};
use std::collections::BTreeMap;

fn given(text: Option<&str>) -> Option<&str> {
    text.map(str::trim).filter(|text| !text.is_empty())
}

/// Digits, or a power with an offset such as `2^61-1`.
fn integer(text: &str) -> Option<UBig> {
    let text: String = text.split_whitespace().collect();
    let Some((base, rest)) = text.split_once('^') else {
        return text.parse().ok();
    };
    let (exponent, offset) = rest.split_at(rest.find(['+', '-']).unwrap_or(rest.len()));
    let power = UBig::from(base.parse::<u32>().ok()?).pow(exponent.parse::<u8>().ok()?.into());
    let offset = if offset.is_empty() {
        0
    } else {
        offset.parse::<i64>().ok()?
    };
    (IBig::from(power) + offset).try_into().ok()
}

pub fn modulus(text: Option<&str>) -> Result<Option<PrimeField>> {
    let Some(text) = given(text) else {
        return Ok(None);
    };
    let shown = quote(text);
    let small = |number: &UBig| u64::try_from(number).ok().filter(|it| it >> 63 == 0);
    let error = match (text.len() < 100)
        .then(|| integer(text))
        .flatten()
        .as_ref()
        .map(small)
    {
        Some(Some(number)) => match PrimeField::new(number) {
            Some(field) => return Ok(Some(field)),
            None => Error::invalid(format!("the modulus {shown} is not a prime")),
        },
        Some(None) => Error::too_large(format!(
            "the modulus {shown} is not below the limit of 2^63"
        )),
        None => Error::invalid(format!("the modulus `{shown}` is not a prime number")),
    };
    let fix = "give a prime below 2^63, such as 1048583, or none to work over the rationals";
    Err(error.with_fix(fix).in_part(Part::Modulus))
}

/// A name typed for the variable or for a parameter.
pub fn name(text: &str, part: Part) -> Result<String> {
    let is_usable = |name: &String| {
        name.len() <= limits::NAME_LENGTH && !name.contains('\\') && !functions::is_elementary(name)
    };
    names::canonical(text).filter(is_usable).ok_or_else(|| {
        Error::invalid(format!("`{}` is not a name", quote(text)))
            .with_fix("a name is a letter, followed by letters, digits or _")
            .in_part(part)
    })
}

pub fn variable(text: Option<&str>) -> Result<Option<String>> {
    given(text)
        .map(|text| name(text, Part::Variable))
        .transpose()
}

pub fn matrix(text: Option<&str>) -> Result<Option<usize>> {
    let number = |text: &str| {
        text.parse().ok().filter(|&it| it > 0).ok_or_else(|| {
            Error::invalid(format!("`{}` is not the number of a matrix", quote(text)))
                .with_fix("count them from 1")
                .in_part(Part::Matrix)
        })
    };
    given(text).map(number).transpose()
}

/// The last role given to a name holds.
pub fn roles(given: &[(String, Role)]) -> Result<BTreeMap<String, Role>> {
    let one = |(typed, role): &(String, Role)| Ok((name(typed, Part::Role(quote(typed)))?, *role));
    given.iter().map(one).collect()
}
