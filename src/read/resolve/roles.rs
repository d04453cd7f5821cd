//! Decides what each name stands for: the variable, an unknown, a value, an arbitrary function,
//! a constant or a symbolic parameter.

use super::options;
use super::parsed::Parsed;
use super::parts::Parts;
use super::values::{self, Values};
use crate::base::error::{Error, Part, Result};
use crate::base::limits;
use crate::base::problem::Problem;
use crate::read::evaluate::Role;
use crate::read::formula::{Adjacent, Formula, Usage, Vocabulary};
use crate::read::origin::{Origin, Site};
use crate::read::parse::{is_letter_name, register};
use crate::read::{Symbols, functions};

pub struct Assignment {
    pub symbols: Symbols,
    pub found_parameters: Vec<String>,
    /// One for each name of the vocabulary.
    pub roles: Vec<Role>,
    /// Each needs only those before it.
    pub values: Vec<Formula>,
}

pub fn assign(parts: &mut Parts, system: &Parsed, problem: &Problem) -> Result<Assignment> {
    let unknowns = system.names();
    let asked = options::variable(problem.variable.as_deref())?;
    let values = values::read(parts, unknowns, &problem.values)?;
    let mut vocabulary = std::mem::take(&mut parts.vocabulary);
    parts.mark_functions(&mut vocabulary)?;
    parts.vocabulary = vocabulary;
    let vocabulary = &mut parts.vocabulary;
    for (index, usage) in vocabulary.usages.iter().enumerate() {
        check_use(usage, system, values.contains_key(&index), asked.as_deref())?;
    }
    let variable = variable(
        vocabulary,
        unknowns,
        &values,
        asked,
        parts.shown_variable.take(),
    )?;
    let variable_index = register(vocabulary, &variable, || {
        Origin::new(Part::Variable, "").site(Default::default())
    })?;
    if let Some(value) = values.get(&variable_index) {
        let error = Error::invalid(format!(
            "{variable} is the variable, so it cannot have a value"
        ));
        return Err(value
            .site()
            .locate(error.with_fix("name another symbol as the variable")));
    }

    let mut roles = vec![Role::Variable; vocabulary.usages.len()];
    let (mut found_parameters, mut parameters, mut functions) =
        (Vec::new(), Vec::new(), Vec::new());
    for (name, &index) in vocabulary.indices.iter().filter(|it| *it.0 != variable) {
        let usage = &vocabulary.usages[index];
        let add = |names: &mut Vec<String>| {
            names.push(name.clone());
            names.len() - 1
        };
        roles[index] = if let Some(unknown) = unknowns.iter().position(|it| it == name) {
            Role::Unknown(unknown)
        } else if values.contains_key(&index) {
            add(&mut found_parameters);
            continue;
        } else if usage.is_function() {
            let function = add(&mut functions);
            limits::check_functions(functions.len()).map_err(|error| usage.first.locate(error))?;
            Role::Function(function)
        } else if let Some(role) = constant(usage, &values, parts.has_imaginary_i)? {
            role
        } else {
            add(&mut found_parameters);
            Role::Parameter(add(&mut parameters))
        };
    }
    if let Some(usage) = parameters
        .get(limits::PARAMETERS)
        .and_then(|name| vocabulary.get(name))
    {
        let cause = format!(
            "there are more symbolic parameters than the limit of {}",
            limits::PARAMETERS
        );
        return Err(usage
            .first
            .locate(Error::too_large(cause).with_fix("give some of them values")));
    }
    let values = values::in_order(values, &mut roles)?;
    Ok(Assignment {
        symbols: Symbols {
            variable,
            parameters,
            functions,
        },
        found_parameters,
        roles,
        values,
    })
}

/// The role of a name that is the imaginary unit or Euler's number.
fn constant(usage: &Usage, values: &Values, has_imaginary_i: bool) -> Result<Option<Role>> {
    let is_no_integer = |part: &Option<usize>| part.is_none_or(|name| !values.contains_key(&name));
    Ok(match usage.name.as_str() {
        "I" if has_imaginary_i => Some(Role::ImaginaryUnit),
        "i" | "I" if usage.is_constant => Some(Role::ImaginaryUnit),
        "e" | "E" if usage.is_constant || usage.exponents.iter().any(is_no_integer) => {
            if let Some(site) = &usage.tight_power {
                let error = Error::invalid(format!(
                    "it is unclear where the exponent in `{}` ends",
                    site.quoted()
                ));
                return Err(site.locate(error.with_fix("put the exponent in parentheses")));
            }
            Some(Role::EulersNumber)
        }
        _ => None,
    })
}

/// Refuses a function of anything but the variable, and an unknown where a coefficient must stand.
fn check_use(usage: &Usage, system: &Parsed, has_value: bool, asked: Option<&str>) -> Result<()> {
    let name = usage.name.as_str();
    let as_product = |text: &str| {
        functions::refusal(text).with_fix(format!("if a product is meant, write {name}*(…)"))
    };
    if system.names().contains(&usage.name) {
        let is_bracketed = |site: &&Site| {
            site.origin.text[..site.span.start]
                .trim_end()
                .ends_with(['(', '['])
        };
        if let Some(site) = usage.argument.as_ref().filter(is_bracketed) {
            let error = Error::invalid(format!(
                "the system is not linear: this is a function of the unknown {name}"
            ));
            return Err(
                site.locate(error.with_fix("if a product is meant, put * before the bracket"))
            );
        }
        return match (&usage.applied, &usage.before_bracket) {
            _ if matches!(system, Parsed::Matrix { .. }) => Err(usage.first.locate(
                Error::invalid("the system is not linear: an unknown stands in its matrix"),
            )),
            (Some(_), Some((site, _))) => Err(site.locate(Error::invalid(format!(
                "the unknown {name} can only have the variable as its argument"
            )))),
            _ => Ok(()),
        };
    }
    let Some((site, adjacent)) = &usage.before_bracket else {
        return Ok(());
    };
    if usage.applied.is_some() || (usage.declared && *adjacent != Adjacent::SpacedSum) {
        let error = Error::invalid(format!(
            "the function {name} can only have the variable as its argument"
        ));
        return Err(site.locate(error.with_fix("if a product is meant, put * before the bracket")));
    }
    const FUNCTIONS: [&str; 10] = [
        "f", "g", "h", "F", "G", "H", "gamma", "Gamma", "zeta", "psi",
    ];
    let is_symbol = usage.plain || has_value || usage.argument.is_some() || asked == Some(name);
    let is_likely_symbol = match adjacent {
        Adjacent::SpacedSum => true,
        Adjacent::Sum => is_letter_name(name) && !FUNCTIONS.contains(&name),
        Adjacent::Term => ["x", "t"].contains(&name),
    };
    if is_symbol || is_likely_symbol {
        Ok(())
    } else {
        Err(site.locate(as_product(name)))
    }
}

/// The variable that is asked for or shown; else x or t; else one of y, z and s; else x.
fn variable(
    vocabulary: &Vocabulary,
    unknowns: &[String],
    values: &Values,
    asked: Option<String>,
    label: Option<String>,
) -> Result<String> {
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
    let is_unknown = |name: &str| unknowns.iter().any(|it| it == name);
    let occurs = |name: &&str| {
        let index = vocabulary.indices.get(*name);
        !is_unknown(name) && index.is_some_and(|index| !values.contains_key(index))
    };
    let usual = if vocabulary.dotted {
        ["t", "x"]
    } else {
        ["x", "t"]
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
        return Err(site.locate(error.with_fix("name the variable, or put * before the bracket")));
    }
    let others: Vec<_> = ["y", "z", "s"].into_iter().filter(occurs).collect();
    let name = match (
        expected.cloned().or(label),
        usual.into_iter().find(occurs),
        &others[..],
    ) {
        (Some(name), ..) => name,
        (_, Some(name), _) | (_, _, &[name]) => name.to_owned(),
        (_, _, []) => {
            let free = usual.into_iter().find(|name| !is_unknown(name));
            let spare = (0..)
                .map(|it| format!("t{it}"))
                .find(|it| vocabulary.get(it).is_none());
            free.map(str::to_owned).or(spare).unwrap_or_default()
        }
        (_, _, several) => {
            let cause = format!(
                "it is unclear whether {} is the variable",
                several.join(" or ")
            );
            return Err(Error::invalid(cause)
                .with_fix("name the variable (--var on the command line)")
                .in_part(Part::Variable));
        }
    };
    match is_unknown(&name) {
        true => Err(Error::invalid(format!(
            "{name} is an unknown, so it cannot be the variable"
        ))
        .in_part(Part::Variable)),
        false => Ok(name),
    }
}
