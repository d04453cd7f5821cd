//! Which symbol is the variable.

use super::parts::Parts;
use super::values::Values;
use crate::base::choices::OperatorKind;
use crate::base::error::{Error, Part, Result};
use crate::read::formula::Usage;
use crate::read::origin::listed;
use crate::read::scan::index::Index;

/// The variable that is asked for or shown; else x or t; else one of y, z and s; else x.
/// For a shift, n takes the place of x and t, and more letters that of y, z and s.
pub fn find(parts: &Parts, unknowns: &[String], values: &Values) -> Result<String> {
    let (vocabulary, asked) = (&parts.vocabulary, &parts.asked_variable);
    let several = vocabulary.usages.iter().find_map(|it| it.arguments.first());
    let mut label = parts.chosen.variable.clone().or(several
        .filter(|_| !unknowns.is_empty() && parts.index.is_none())
        .cloned());
    if parts.chosen.among > 1 && asked.is_none() && label.is_none() {
        label = of_listed_matrix(parts, values)?;
    }
    let mut shown = vocabulary
        .usages
        .iter()
        .filter_map(|it| Some((&it.name, it.argument.as_ref()?)));
    let first = shown.next();
    let expected = asked.as_ref().or(first.map(|(name, _)| name));
    if let Some((name, site)) = first
        .into_iter()
        .chain(shown)
        .find(|(name, _)| Some(*name) != expected)
    {
        let cause = format!(
            "this depends on {name}, but the variable is {}",
            expected.unwrap_or(name)
        );
        return Err(
            site.locate(Error::invalid(cause).with_fix("use one independent variable throughout"))
        );
    }
    let is_unknown = |name: &str| {
        unknowns.iter().any(|it| it == name)
            || vocabulary.get(name).is_some_and(|it| it.is_replaced)
    };
    let is_taken = |name: &str| is_unknown(name) || parts.asked_roles.contains_key(name);
    let occurs = |name: &&str| {
        let index = vocabulary.indices.get(*name);
        !is_taken(name) && index.is_some_and(|index| !values.contains_key(index))
    };
    let (usual, others): (_, &[&str]) = match parts.index.map(Index::kind) {
        Some(OperatorKind::Shift) => (["n", "n"], &["k", "m", "t", "x", "z", "s"]),
        _ if vocabulary.suggests_time => (["t", "x"], &["y", "z", "s"]),
        _ => (["x", "t"], &["y", "z", "s"]),
    };
    // Beside x or t, `a(b)` in a matrix is as likely a product as a function of b.
    if let Some((name, site)) =
        first.filter(|_| unknowns.is_empty() && asked.is_none() && label.is_none())
        && !usual.contains(&name.as_str())
        && let Some(rival) = usual.into_iter().find(occurs)
    {
        let error = Error::invalid(format!(
            "it is unclear whether {name} or {rival} is the variable"
        ));
        return Err(site.locate(error.with_fix("name the variable (--var on the command line), and give each function that as its argument")));
    }
    let others: Vec<_> = others.iter().copied().filter(occurs).collect();
    let name = match (
        expected.cloned().or(label),
        usual.into_iter().find(occurs),
        &others[..],
    ) {
        (Some(name), ..) => name,
        (_, Some(name), _) | (_, _, &[name]) => name.to_owned(),
        (_, _, []) => {
            let free = usual.into_iter().find(|name| !is_taken(name));
            let spare = (0..)
                .map(|it| format!("t{it}"))
                .find(|it| vocabulary.get(it).is_none());
            free.map(str::to_owned).or(spare).unwrap_or_default()
        }
        (_, _, several) => return Err(unclear(&format!("whether {}", several.join(" or ")))),
    };
    match is_unknown(&name) {
        true => Err(Error::invalid(format!(
            "{name} is an unknown, so it cannot be the variable"
        ))
        .in_part(Part::Variable)),
        false => Ok(name),
    }
}

/// The variable of a matrix that is one of several, and has no key. A guess would give the
/// equations of another system.
fn of_listed_matrix(parts: &Parts, values: &Values) -> Result<Option<String>> {
    const NEVER: [&str; 8] = ["eps", "ep", "epsilon", "e", "d", "I", "i", "Pi"];
    let is_open = |(name, index): &(&String, &usize)| {
        !values.contains_key(index)
            && !NEVER.contains(&name.as_str())
            && !parts.asked_roles.contains_key(*name)
    };
    match &Vec::from_iter(
        parts
            .vocabulary
            .indices
            .iter()
            .filter(is_open)
            .map(|it| it.0),
    )[..]
    {
        [] => Ok(None),
        [only] => Ok(Some((*only).clone())),
        several => Err(unclear(&format!(
            "which of {}",
            listed(several.iter().copied())
        ))),
    }
}

fn unclear(choice: &str) -> Error {
    Error::invalid(format!("it is unclear {choice} is the variable"))
        .with_fix("name the variable (--var on the command line)")
        .in_part(Part::Variable)
}

/// Refuses a function of several variables that does not depend on the variable, or does on an unknown.
pub fn check_arguments(usage: &Usage, variable: &str, unknowns: &[String]) -> Result<()> {
    let cause = match usage.arguments.iter().find(|it| unknowns.contains(it)) {
        Some(unknown) => {
            format!("the system is not linear: this is a function of the unknown {unknown}")
        }
        None if usage.arguments.is_empty() || usage.arguments.iter().any(|it| it == variable) => {
            return Ok(());
        }
        None => format!(
            "{} does not depend on the variable, which is {variable}",
            usage.name
        ),
    };
    Err(usage
        .applied
        .as_ref()
        .unwrap_or(&usage.first)
        .locate(Error::invalid(cause)))
}
